// Computes operators and constructors on constants, in 32 bits. WGSL refuses overflow, NaN and
// division by zero in a constant expression, so none is ever left for it to compute.
import { applyOperator } from '../operators.js';

/** @import { Expression, Value } from '../tree.js' */
/** @import { Type } from '../types.js' */

/**
 * The components of a constant scalar, vector or matrix.
 *
 * @param {Expression} node
 */
export const numbersOf = (node) => /** @type {number[]} */ (node.value);

/**
 * Rounds or wraps a number to a kind of scalar, as a constructor does.
 *
 * @param {number} value
 * @param {string} kind
 */
export function convert(value, kind) {
  if (kind === 'f32') return Math.fround(value);
  if (kind === 'bool') return Number(value !== 0);
  return kind === 'i32' ? value | 0 : value >>> 0;
}

/**
 * @param {number} length
 * @param {(index: number) => number} make
 */
export function fill(length, make) {
  const values = [];
  for (let i = 0; i < length; i++) values.push(make(i));
  return values;
}

/**
 * @param {Value | number} a
 * @param {Value | number} b
 * @returns {boolean}
 */
function areEqual(a, b) {
  if (typeof a === 'number' || typeof b === 'number') return a === b;
  return a.every((part, i) => areEqual(part, b[i]));
}

/**
 * Whether `*` on these is a product of linear algebra.
 *
 * @param {Type} left
 * @param {Type} right
 */
export function isProduct(left, right) {
  return left.size > 1 && right.size > 1 && left.columns + right.columns > 2;
}

/**
 * @param {string} operator
 * @param {Expression} left
 * @param {Expression} right
 * @param {Type} type
 */
export function foldBinary(operator, left, right, { kind, components }) {
  const [a, b] = [numbersOf(left), numbersOf(right)];
  if (operator === '==' || operator === '!=') {
    return [Number(areEqual(a, b) === (operator === '=='))];
  }
  if (operator === '*' && isProduct(left.type, right.type)) {
    const inner = right.type.size;
    const rows = a.length / inner;
    return fill(components, (i) => {
      const [row, column] = [i % rows, Math.floor(i / rows)];
      let sum = 0;
      for (let k = 0; k < inner; k++) sum += a[k * rows + row] * b[column * inner + k];
      return Math.fround(sum);
    });
  }
  return fill(components, (i) =>
    convert(applyOperator(operator, a[i % a.length], b[i % b.length], left.type.kind), kind),
  );
}

/**
 * @param {string} operator
 * @param {Expression} operand
 */
export function foldUnary(operator, operand) {
  return numbersOf(operand).map((x) => {
    if (operator === '!') return 1 - x;
    return convert(operator === '-' ? -x : operator === '~' ? ~x : x, operand.type.kind);
  });
}

/**
 * Spreads a constructor's components over the scalar, vector or matrix that it makes.
 *
 * @template T
 * @param {Type} type
 * @param {Type} first The type of its first argument.
 * @param {T[]} parts The components of all its arguments.
 * @param {T} zero
 * @param {T} one
 */
export function arrange({ size, columns, components }, first, parts, zero, one) {
  const all = [];
  for (let i = 0; i < components; i++) {
    const [row, column] = [i % size, Math.floor(i / size)];
    if (parts.length === 1) all.push(columns === 1 || row === column ? parts[0] : zero);
    else if (columns === 1 || first.columns === 1) all.push(parts[i]);
    else if (row < first.size && column < first.columns) all.push(parts[column * first.size + row]);
    else all.push(row === column ? one : zero);
  }
  return all;
}

/**
 * @param {Type} type
 * @param {Expression[]} args
 * @returns {Value}
 */
export function foldConstructor(type, args) {
  if (type.size === 0) return args.map(numbersOf);
  const parts = [];
  for (const arg of args) for (const x of numbersOf(arg)) parts.push(convert(x, type.kind));
  return arrange(type, args[0].type, parts, 0, 1);
}
