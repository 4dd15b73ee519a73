import { OperationNode } from './Node.js';
/** @import { NodeValue } from './Node.js' */

/** A call of a built-in function. */
export class MathNode extends OperationNode {
  /**
   * @param {string} [method] Such as `sin` or `mix`.
   * @param {...(NodeValue | null)} operands
   */
  constructor(method, ...operands) {
    super(
      method,
      operands.filter((operand) => operand !== null),
    );
  }
}
