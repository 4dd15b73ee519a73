// The JavaScript values that stand for constants and uniforms.

import { Color } from '../../math/Color.js';
import { Matrix2 } from '../../math/Matrix2.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Vector2 } from '../../math/Vector2.js';
import { Vector3 } from '../../math/Vector3.js';
import { Vector4 } from '../../math/Vector4.js';
import { createError, warnOnce } from '../../utils/errors.js';
/** @import { PlainValue } from '../../../types/nodes.js' */

/** @typedef {number | boolean | { type: string, components: number[] }} ValueJSON */

/**
 * @param {unknown} value
 * @returns {string | null}
 */
export function typeOfValue(value) {
  if (typeof value === 'number') return 'float';
  if (typeof value === 'boolean') return 'bool';
  const flags = /** @type {Record<string, unknown> | null} */ (value);
  if (!flags || flags.isNode) return null;
  if (flags.isColor) return 'color';
  if (flags.isVector4 || flags.isQuaternion) return 'vec4';
  if (flags.isVector3) return 'vec3';
  if (flags.isVector2) return 'vec2';
  if (flags.isMatrix4) return 'mat4';
  return flags.isMatrix3 ? 'mat3' : flags.isMatrix2 ? 'mat2' : null;
}

/**
 * Like `typeOfValue`, but refuses what no shader can hold.
 *
 * @param {unknown} value
 * @param {string} user What was given the value.
 */
export function requireValueType(value, user) {
  const type = typeOfValue(value);
  if (type) return type;
  const found = typeof value === 'function' ? 'a function that was not called' : describe(value);
  throw createError(
    'NODE_TYPE',
    `${user} takes nodes, numbers, booleans, vectors, colors and matrices, but got ${found}.`,
  );
}

/** @param {unknown} value */
function describe(value) {
  if (typeof value === 'string') return `the text "${value}"`;
  return value && typeof value === 'object' ? `an object (${value.constructor?.name})` : `${value}`;
}

/**
 * @param {PlainValue} value
 * @returns {number[]} A matrix gives column after column.
 */
export function componentsOf(value) {
  if (typeof value !== 'object') return [Number(value)];
  return 'elements' in value ? [...value.elements] : [...value];
}

/**
 * @param {string} type
 * @param {number[]} components
 * @returns {PlainValue}
 */
export function createValue(type, components) {
  const [x, y, z, w] = components;
  const size = Number(type.at(-1));
  if (type === 'color') return new Color(x, y, z);
  if (!size) return type === 'bool' ? Boolean(x) : x;
  if (type[0] === 'm') return new [Matrix2, Matrix3, Matrix4][size - 2]().fromArray(components);
  return size === 2
    ? new Vector2(x, y)
    : size === 3
      ? new Vector3(x, y, z)
      : new Vector4(x, y, z, w);
}

/**
 * @param {PlainValue} value
 * @returns {ValueJSON}
 */
export function valueToJSON(value) {
  if (typeof value === 'boolean') return value;
  // JSON has no infinity; a shader takes the largest float for it in any case.
  const components = componentsOf(value).map((x) => Math.max(-1e39, Math.min(x, 1e39)));
  if (typeof value === 'number') return components[0];
  return { type: requireValueType(value, 'toJSON()'), components };
}

/** @param {ValueJSON} json */
export function valueFromJSON(json) {
  return typeof json === 'object' ? createValue(json.type, json.components) : json;
}

/**
 * Lets a callback destructure its inputs either by position or by name.
 *
 * @param {Record<string, unknown>} named
 */
export function destructurable(named) {
  return { ...named, [Symbol.iterator]: () => Object.values(named).values() };
}

/**
 * A function that has no inputs gets the builder in their place, and may take it for an empty list.
 *
 * @param {object} builder
 */
export function withoutInputs(builder) {
  return Object.assign(builder, { [Symbol.iterator]: () => [].values() });
}

/**
 * @param {string} name Of a function or method.
 * @param {{ length: number }} args All that it was given.
 * @param {number} most How many it has a use for.
 */
export function warnOfSurplus(name, { length }, most) {
  if (length > most)
    warnOnce(`${name}() got ${length} arguments, and uses only the first ${most}.`);
}
