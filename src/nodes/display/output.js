import { property } from '../language/variables.js';

/** @import { Node } from '../core/Node.js' */

/**
 * The material's shaded color, for `outputNode` and `fogNode` to work on.
 *
 * @type {Node<'vec4'>}
 */
export const output = /* @__PURE__ */ property('vec4', 'Output');
