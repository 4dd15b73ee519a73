import { operation } from '../core/Node.js';
import { withdraw } from '../core/stack.js';
/** @import { Signatures } from '../../../types/nodeFunctions.js' */

/**
 * Adds the operands, component by component.
 *
 * @type {Signatures['arithmetic']}
 */
export const add = (...args) => operation('add', args);

/**
 * Subtracts the other operands from the first.
 *
 * @type {Signatures['arithmetic']}
 */
export const sub = (...args) => operation('sub', args);

/**
 * Multiplies components, or matrices as in linear algebra.
 *
 * @type {Signatures['product']}
 */
export const mul = (...args) => operation('mul', args);

/**
 * Divides the first operand by the others; integers truncate.
 *
 * @type {Signatures['arithmetic']}
 */
export const div = (...args) => operation('div', args);

/**
 * Gives the remainder: truncated for integers, floored for floats.
 *
 * @type {Signatures['arithmetic']}
 */
export const mod = (...args) => operation('mod', args);

/**
 * Tests `a == b` for each component.
 *
 * @type {Signatures['comparison']}
 */
export const equal = (...args) => operation('equal', args);

/**
 * Tests `a != b` for each component.
 *
 * @type {Signatures['comparison']}
 */
export const notEqual = (...args) => operation('notEqual', args);

/**
 * Tests `a < b` for each component.
 *
 * @type {Signatures['comparison']}
 */
export const lessThan = (...args) => operation('lessThan', args);

/**
 * Tests `a <= b` for each component.
 *
 * @type {Signatures['comparison']}
 */
export const lessThanEqual = (...args) => operation('lessThanEqual', args);

/**
 * Tests `a > b` for each component.
 *
 * @type {Signatures['comparison']}
 */
export const greaterThan = (...args) => operation('greaterThan', args);

/**
 * Tests `a >= b` for each component.
 *
 * @type {Signatures['comparison']}
 */
export const greaterThanEqual = (...args) => operation('greaterThanEqual', args);

/**
 * True where all operands are true.
 *
 * @type {Signatures['logic']}
 */
export const and = (...args) => operation('and', args);

/**
 * True where any operand is true.
 *
 * @type {Signatures['logic']}
 */
export const or = (...args) => operation('or', args);

/**
 * True where the two operands differ.
 *
 * @type {Signatures['logic']}
 */
export const xor = (...args) => operation('xor', args);

/**
 * True where the operand is false.
 *
 * @type {Signatures['negation']}
 */
export const not = (...args) => operation('not', args);

/**
 * Keeps the bits that are set in both integers.
 *
 * @type {Signatures['bitwise']}
 */
export const bitAnd = (...args) => operation('bitAnd', args);

/**
 * Keeps the bits that are set in either integer.
 *
 * @type {Signatures['bitwise']}
 */
export const bitOr = (...args) => operation('bitOr', args);

/**
 * Keeps the bits in which two integers differ.
 *
 * @type {Signatures['bitwise']}
 */
export const bitXor = (...args) => operation('bitXor', args);

/**
 * Flips every bit of an integer.
 *
 * @type {Signatures['bitwiseNot']}
 */
export const bitNot = (...args) => operation('bitNot', args);

/**
 * Moves bits up, by a count taken modulo 32.
 *
 * @type {Signatures['shift']}
 */
export const shiftLeft = (...args) => operation('shiftLeft', args);

/**
 * Moves bits down, by a count taken modulo 32; signed integers keep their sign.
 *
 * @type {Signatures['shift']}
 */
export const shiftRight = (...args) => operation('shiftRight', args);

/**
 * Chooses `a` where the condition holds and `b` elsewhere.
 *
 * @type {Signatures['select']}
 */
export const select = (condition, a, b) =>
  operation('select', [condition, withdraw(a), withdraw(b)]);
