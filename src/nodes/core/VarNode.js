import { OperationNode } from './Node.js';
/** @import { NodeValue } from './Node.js' */

/** A variable of the shader. */
export class VarNode extends OperationNode {
  /**
   * @param {NodeValue} [node] Its first value.
   * @param {string | null} [name]
   * @param {boolean} [readOnly]
   */
  constructor(node = 0, name, readOnly) {
    super(readOnly ? 'const' : 'var', [node]);
    this.name = name ?? '';
  }
}
