import { OperationNode } from './Node.js';
import { withdraw } from './stack.js';
/** @import { Node, NodeJSON, NodeValue } from './Node.js' */

/** A value that is computed for each vertex and interpolated for each fragment. */
export class VaryingNode extends OperationNode {
  /**
   * @param {NodeValue} [node]
   * @param {string | null} [name]
   */
  constructor(node = 0, name) {
    super('varying', [withdraw(node)]);
    this.name = name ?? '';
  }

  /** Those of the engine's own varyings whose source has no name are saved by theirs. */
  get #isBuiltIn() {
    const { type, name } = /** @type {Node} */ (this.args[0]);
    return type === 'AccessorNode' && !name && /^(vertexColor|tangentLocal)$/.test(this.name);
  }

  /** @returns {Generator<Node>} */
  *getChildren() {
    if (!this.#isBuiltIn) yield* super.getChildren();
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    if (this.#isBuiltIn) Object.assign(json, { type: 'AccessorNode', name: this.name });
    else super.serialize(json);
  }
}
