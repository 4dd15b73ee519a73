/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * @param {GLTFParser} parser
 * @param {unknown} value
 * @param {string} pointer
 */
export function wholeNumber(parser, value, pointer) {
  if (Number.isSafeInteger(value) && Number(value) >= 0) return Number(value);
  throw parser.error(pointer, `must be a whole number, but is ${JSON.stringify(value)}.`);
}

/**
 * @param {GLTFParser} parser
 * @param {unknown} value
 * @param {string} pointer
 */
export function number(parser, value, pointer) {
  if (Number.isFinite(value)) return Number(value);
  throw parser.error(pointer, `must be a number, but is ${JSON.stringify(value)}.`);
}

/**
 * @param {unknown} value
 * @param {number} length The least length.
 * @returns {value is number[]}
 */
export const areNumbers = (value, length) =>
  Array.isArray(value) && value.length >= length && value.every(Number.isFinite);

/**
 * @param {GLTFParser} parser
 * @param {unknown} value
 * @param {number} length The least length.
 * @param {string} pointer
 * @returns {number[]}
 */
export function numbers(parser, value, length, pointer) {
  if (areNumbers(value, length)) return value;
  throw parser.error(pointer, `must be a list of ${length || 'finite'} numbers.`);
}

/**
 * @template T
 * @param {GLTFParser} parser
 * @param {T[] | undefined} value
 * @param {string} pointer
 * @returns {T[]}
 */
export function list(parser, value, pointer) {
  if (Array.isArray(value ?? [])) return value ?? [];
  throw parser.error(pointer, 'must be a list.');
}

/**
 * @template V
 * @param {GLTFParser} parser
 * @param {Record<string, V>} table
 * @param {string | number} key
 * @param {string} pointer
 */
export function oneOf(parser, table, key, pointer) {
  if (Object.hasOwn(table, key)) return table[key];
  throw parser.error(pointer, `is ${key}, not one of ${Object.keys(table).join(', ')}.`);
}
