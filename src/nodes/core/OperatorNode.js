import { OPERATORS } from './chaining.js';
import { OperationNode } from './Node.js';
/** @import { NodeValue } from './Node.js' */

/** An operation that is written as a symbol. */
export class OperatorNode extends OperationNode {
  /**
   * @param {string} [op] Such as `+` or `<=`.
   * @param {...NodeValue} operands
   */
  constructor(op, ...operands) {
    super(Object.entries(OPERATORS).find(([, symbol]) => symbol === op)?.[0] ?? op, operands);
  }
}
