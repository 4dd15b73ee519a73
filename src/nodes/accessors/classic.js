/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

/** @param {NodeFrame} frame */
const readClassic = (frame) => frame.classic;

/**
 * Whether `WebGLRenderer` is drawing. Its pictures differ a little from `WebGPURenderer`'s.
 *
 * @param {NodeBuilder} builder
 */
export const isClassic = (builder) => builder.watch('render', readClassic);
