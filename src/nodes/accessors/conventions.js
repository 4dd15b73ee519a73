/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */

/** @param {NodeFrame} frame */
const readConventions = (frame) => frame.pass.conventions;

/**
 * The conventions of the renderer that the shader is for.
 *
 * @param {NodeBuilder} builder
 */
export const conventionsOf = (builder) => builder.watch('render', readConventions);
