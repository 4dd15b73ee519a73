import { Node } from '../nodes/core/Node.js';
import { nodeObject } from '../nodes/language/constructors.js';

/** @import { NodeValue } from '../nodes/core/Node.js' */

/** One color for each texture of a render target. */
export class OutputStructNode extends Node {
  static get type() {
    return 'OutputStructNode';
  }

  /** @param {...NodeValue} members */
  constructor(...members) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isOutputStructNode = true;
    /**
     * The colors, in the order of the textures.
     *
     * @type {Node[]}
     */
    this.members = members.map((member) => /** @type {Node} */ (nodeObject(member)));
  }

  setup() {
    return this.members[0];
  }
}

/**
 * Writes several textures of a render target at once, as a material's `fragmentNode` or
 * `outputNode`.
 *
 * @param {...NodeValue} members One color for each texture.
 * @returns {Node}
 */
export function outputStruct(...members) {
  return new OutputStructNode(...members);
}
