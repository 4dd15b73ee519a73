import { OperationNode } from './Node.js';
import { withdraw } from './stack.js';
/** @import { NodeValue } from './Node.js' */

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
}
