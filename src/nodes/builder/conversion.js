// Constants, and conversions between types.

import { createError } from '../../utils/errors.js';
import { SHAPES, arrayParts, shapeOf, vectorType } from '../core/typeNames.js';
/** @import { CodeMethods } from './CodeMethods.js' */
/** @import { NodeData } from './NodeData.js' */

const LARGEST_FLOAT = 3.4028234e38;

/**
 * @param {NodeData} data
 * @param {string} [advice]
 */
export function typeError({ node, inputs }, advice) {
  const types = inputs.map((input) => input.type).join(', ');
  const name = node.op === 'convert' ? node.detail : (node.op ?? node.type);
  return createError(
    'NODE_TYPE',
    `${name}() cannot take (${types})${advice ? `: ${advice}` : ''}.`,
  );
}

/**
 * @param {string} from
 * @param {string} to
 */
export function canConvert(from, to) {
  const shape = SHAPES.get(from);
  return from === to || (shape !== undefined && shape.isMatrix === SHAPES.get(to)?.isMatrix);
}

/**
 * @param {number} value
 * @param {string} scalar
 */
export function castNumber(value, scalar) {
  if (scalar === 'float') return value;
  return scalar === 'bool' ? Number(value !== 0) : scalar === 'int' ? value | 0 : value >>> 0;
}

/**
 * @param {CodeMethods} builder
 * @param {number} value
 * @param {string} type A scalar, or a vector to fill with it.
 * @returns {string}
 */
export function spellNumber(builder, value, type) {
  if (type === 'float') {
    if (Number.isInteger(value) && Math.abs(value) < 1e9) return `${value}.0`;
    if (Number.isNaN(value)) throw createError('NODE_TYPE', 'A constant is NaN.');
    const brief = `${value}`;
    // Rounding is slow, and changes no number that is this short.
    if (brief.length < 10 && brief.includes('.') && !brief.includes('e')) return brief;
    const finite = Math.max(-LARGEST_FLOAT, Math.min(value, LARGEST_FLOAT));
    const text = `${Number(finite.toPrecision(9))}`;
    return /[.e]/.test(text) ? text : `${text}.0`;
  }
  if (type === 'bool') return `${value !== 0}`;
  if (type === 'int' || type === 'uint')
    return castNumber(value, type) + (type === 'uint' ? 'u' : '');
  return `${builder.getType(type)}(${spellNumber(builder, value, shapeOf(type).scalar)})`;
}

/**
 * @param {CodeMethods} builder
 * @param {string} type
 * @returns {string}
 */
export function spellZero(builder, type) {
  const shape = SHAPES.get(type);
  const brief = shape?.size !== 1 && builder._dialect.zero(type);
  if (brief) return brief;
  if (shape) return spellNumber(builder, 0, type);
  const array = arrayParts(type);
  const parts = array
    ? Array(array.count).fill(spellZero(builder, array.element))
    : builder._declarations.membersOf(type).map((member) => spellZero(builder, member.type));
  return `${builder.getType(type)}(${parts.join(', ')})`;
}

/**
 * Vectors are cut, or filled up with 0 for z and 1 for w; matrices with the identity.
 *
 * @param {CodeMethods} builder
 * @param {string} code
 * @param {string} from
 * @param {string} to
 * @param {boolean} [isLoose] Whether the code needs brackets before a dot.
 * @returns {string}
 */
export function convert(builder, code, from, to, isLoose) {
  if (from === to) return code;
  if (!canConvert(from, to)) throw createError('NODE_TYPE', `A ${from} cannot become a ${to}.`);
  const source = shapeOf(from);
  const { size, scalar, isMatrix } = shapeOf(to);
  const tight = isLoose ? `(${code})` : code;
  const cut = `.${'xyzw'.slice(0, size)}`;
  /** @param {string[]} parts */
  const construct = (...parts) => `${builder.getType(to)}(${parts.join(', ')})`;
  if (isMatrix) {
    const columns = Array.from({ length: size }, (_, column) => {
      if (size < source.size) return `${tight}[${column}]${cut}`;
      /** @type {string[]} */
      const rows = Array.from({ length: size }, (_, row) => (row === column ? '1.0' : '0.0'));
      if (column < source.size) rows.splice(0, source.size, `${tight}[${column}]`);
      return `${builder.getType(`vec${size}`)}(${rows.join(', ')})`;
    });
    return construct(...columns);
  }
  if (source.size > size) return convert(builder, tight + cut, vectorType(source.scalar, size), to);
  if (source.size === size) return construct(code);
  const parts = [convert(builder, code, from, vectorType(scalar, source.size))];
  for (let i = source.size; i > 1 && i < size; i++) {
    parts.push(spellNumber(builder, Number(i === 3), scalar));
  }
  return construct(...parts);
}
