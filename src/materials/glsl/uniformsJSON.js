// Uniforms in the JSON scene format: each is `{ value }`, with a `type` unless it is plain data.

import { Color } from '../../math/Color.js';
import { Matrix2 } from '../../math/Matrix2.js';
import { Matrix3 } from '../../math/Matrix3.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Quaternion } from '../../math/Quaternion.js';
import { Vector2 } from '../../math/Vector2.js';
import { Vector3 } from '../../math/Vector3.js';
import { Vector4 } from '../../math/Vector4.js';
import { createError } from '../../utils/errors.js';

/**
 * @import { Texture } from '../../textures/Texture.js'
 * @import { MaterialMeta } from '../parameters.js'
 * @import { ShaderUniforms } from '../UniformsUtils.js'
 * @typedef {{ type?: string, value: any, linear?: number[] }} UniformJSON
 */

const MATH_TYPES = /** @type {const} */ ([
  ['v2', 'isVector2', Vector2],
  ['v3', 'isVector3', Vector3],
  ['v4', 'isVector4', Vector4],
  ['q', 'isQuaternion', Quaternion],
  ['m2', 'isMatrix2', Matrix2],
  ['m3', 'isMatrix3', Matrix3],
  ['m4', 'isMatrix4', Matrix4],
]);

/**
 * @param {any} value Anything that a uniform can hold.
 * @param {MaterialMeta} meta
 * @returns {UniformJSON}
 */
function writeValue(value, meta) {
  if (Object(value) !== value) return { value };
  if (value.isTexture) return { type: 't', value: value.toJSON(meta).uuid };
  if (value.isColor) {
    const hex = value.getHex();
    // Eight bits cannot hold every color that a shader is given.
    return {
      type: 'c',
      value: hex,
      ...(new Color(hex).equals(value) ? {} : { linear: value.toArray() }),
    };
  }
  const math = MATH_TYPES.find(([, flag]) => value[flag]);
  if (math) return { type: math[0], value: Array.from(value.elements ?? value.toArray()) };

  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const members = Object.entries(value).map(
    ([key, member]) => /** @type {const} */ ([key, writeValue(member, meta)]),
  );
  const isPlain = members.every(([, member]) => !member.type);
  const entries = members.map(([key, member]) => [key, isPlain ? member.value : member]);
  const written = isList ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  return isPlain ? { value: written } : { type: isList ? 'array' : 'struct', value: written };
}

/**
 * @param {ShaderUniforms} uniforms
 * @param {MaterialMeta} meta
 */
export function writeUniforms(uniforms, meta) {
  return Object.fromEntries(
    Object.entries(uniforms).map(([name, { value }]) => [name, writeValue(value, meta)]),
  );
}

/**
 * @param {Record<string, UniformJSON>} json
 * @param {Record<string, Texture>} textures
 * @param {string} owner Names the material in errors.
 * @returns {ShaderUniforms}
 */
export function readUniforms(json, textures, owner) {
  /** @type {(entry: UniformJSON, path: string) => unknown} */
  const read = ({ type, value, linear }, path) => {
    if (type === 'c') return linear ? new Color().fromArray(linear) : new Color(value);
    if (type === 'array' || type === 'struct') {
      const members = Object.entries(value).map(([key, member]) => [
        key,
        read(member, `${path}.${key}`),
      ]);
      return type === 'array' ? members.map(([, member]) => member) : Object.fromEntries(members);
    }
    if (type === 't') {
      if (Object.hasOwn(textures, value)) return textures[value];
      throw createError(
        'MATERIAL_JSON_TEXTURE',
        `${owner}, uniform ${path}: there is no texture with the uuid "${value}".`,
      );
    }
    const Type = MATH_TYPES.find(([name]) => name === type)?.[2];
    return Type ? new Type().fromArray(value) : structuredClone(value);
  };
  return Object.fromEntries(
    Object.entries(json).map(([name, entry]) => [name, { value: read(entry, name) }]),
  );
}
