import { isNode } from '../core/graph.js';
import { OperationNode, operation } from '../core/Node.js';
import { collect, openStack } from '../core/stack.js';
import { typeOfValue } from '../core/values.js';

/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { Stack } from '../core/stack.js' */

/**
 * Makes a statement before its blocks are written, which keeps a stack in the order of its ids.
 *
 * @param {Stack} stack
 * @param {string} op
 * @param {unknown[]} args
 * @param {string} [detail]
 */
export function statement(stack, op, args, detail) {
  const node = new OperationNode(op, args, detail);
  stack.statements.push(node);
  return node;
}

/**
 * @param {Stack} stack
 * @param {() => unknown} body
 * @param {boolean} [isLoop]
 */
export function block(stack, body, isLoop) {
  const { statements, result } = collect(stack.builder, stack, body, isLoop);
  // A short arrow function also returns the target of its last assignment, which is no result.
  const last = /** @type {OperationNode | undefined} */ (statements.at(-1));
  const isResult =
    (isNode(result) || typeOfValue(result)) && result !== last && !last?.args?.includes(result);
  if (isResult && !isLoop) statements.push(operation('return', [result], 'implied'));
  return operation('block', statements);
}

/**
 * Repeats statements for each integer from zero up to `end`. The engine's own shading needs no more
 * than this, so a program that has no `Loop` of its own is spared its code.
 *
 * @param {NodeValue} end The first that is left out.
 * @param {(i: Node<'int'>) => void} body
 */
export function repeat(end, body) {
  const stack = openStack('Loop()');
  const counter = /** @type {Node<'int'>} */ (operation('counter', [], 'int').setName('i'));
  const loop = statement(stack, 'loop', [counter, 0, end, 1], '<');
  loop.args.push(block(stack, () => body(counter), true));
}
