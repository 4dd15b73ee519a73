import { Color } from '../../math/Color.js';
import { ConstNode } from '../core/ConstNode.js';
import { isNode } from '../core/graph.js';
import { operation } from '../core/Node.js';
import { componentCount, plainType, shapeOf } from '../core/typeNames.js';
import { createValue, typeOfValue, warnOfSurplus } from '../core/values.js';
/** @import { Constructor, Signatures } from '../../../types/nodeFunctions.js' */
/** @import { PlainValue } from '../../../types/nodes.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * @param {string} type
 * @param {unknown[]} args
 * @returns {Node<any>}
 */
function construct(type, args) {
  const { size, isMatrix } = shapeOf(type);
  const count = componentCount(type);
  if (args.length === 1 && plainType(typeOfValue(args[0])) === type) {
    return new ConstNode(/** @type {PlainValue} */ (args[0]), type);
  }
  const isPlain = args.length <= count && args.every((arg) => typeof arg === 'number');
  if (!isPlain) return operation('convert', args, type);
  const components = [];
  for (let i = 0; i < count; i++) {
    const row = i % size;
    const column = (i - row) / size;
    if (!isMatrix) components.push(args[args.length === 1 ? 0 : i] ?? Number(i === 3));
    else components.push(args[row * size + column] ?? Number(row === column));
  }
  return new ConstNode(createValue(type, components), type);
}

/**
 * Makes or converts to a 32-bit float.
 *
 * @type {Constructor<'float'>}
 */
export const float = (...args) => construct('float', args);

/**
 * Makes or converts to a signed 32-bit integer, dropping any fraction.
 *
 * @type {Constructor<'int'>}
 */
export const int = (...args) => construct('int', args);

/**
 * Makes or converts to an unsigned 32-bit integer, dropping any fraction.
 *
 * @type {Constructor<'uint'>}
 */
export const uint = (...args) => construct('uint', args);

/**
 * Makes or converts to a boolean; all but zero is true.
 *
 * @type {Constructor<'bool'>}
 */
export const bool = (...args) => construct('bool', args);

/**
 * Makes a vector of two floats.
 *
 * @type {Constructor<'vec2'>}
 */
export const vec2 = (...args) => construct('vec2', args);

/**
 * Makes a vector of three floats.
 *
 * @type {Constructor<'vec3'>}
 */
export const vec3 = (...args) => construct('vec3', args);

/**
 * Makes a vector of four floats.
 *
 * @type {Constructor<'vec4'>}
 */
export const vec4 = (...args) => construct('vec4', args);

/**
 * Makes a vector of two signed integers.
 *
 * @type {Constructor<'ivec2'>}
 */
export const ivec2 = (...args) => construct('ivec2', args);

/**
 * Makes a vector of three signed integers.
 *
 * @type {Constructor<'ivec3'>}
 */
export const ivec3 = (...args) => construct('ivec3', args);

/**
 * Makes a vector of four signed integers.
 *
 * @type {Constructor<'ivec4'>}
 */
export const ivec4 = (...args) => construct('ivec4', args);

/**
 * Makes a vector of two unsigned integers.
 *
 * @type {Constructor<'uvec2'>}
 */
export const uvec2 = (...args) => construct('uvec2', args);

/**
 * Makes a vector of three unsigned integers.
 *
 * @type {Constructor<'uvec3'>}
 */
export const uvec3 = (...args) => construct('uvec3', args);

/**
 * Makes a vector of four unsigned integers.
 *
 * @type {Constructor<'uvec4'>}
 */
export const uvec4 = (...args) => construct('uvec4', args);

/**
 * Makes a vector of two booleans.
 *
 * @type {Constructor<'bvec2'>}
 */
export const bvec2 = (...args) => construct('bvec2', args);

/**
 * Makes a vector of three booleans.
 *
 * @type {Constructor<'bvec3'>}
 */
export const bvec3 = (...args) => construct('bvec3', args);

/**
 * Makes a vector of four booleans.
 *
 * @type {Constructor<'bvec4'>}
 */
export const bvec4 = (...args) => construct('bvec4', args);

/**
 * Makes a 2×2 matrix: plain numbers go row by row, nodes column by column.
 *
 * @type {Constructor<'mat2'>}
 */
export const mat2 = (...args) => construct('mat2', args);

/**
 * Makes a 3×3 matrix: plain numbers go row by row, nodes column by column.
 *
 * @type {Constructor<'mat3'>}
 */
export const mat3 = (...args) => construct('mat3', args);

/**
 * Makes a 4×4 matrix: plain numbers go row by row, nodes column by column.
 *
 * @type {Constructor<'mat4'>}
 */
export const mat4 = (...args) => construct('mat4', args);

/**
 * Makes a `vec3` in the working color space from what {@link Color} takes, or from nodes.
 *
 * @type {Signatures['color']}
 */
export const color = (...args) =>
  args.some(isNode)
    ? construct('vec3', args)
    : new ConstNode(new Color(.../** @type {[number, number, number]} */ (args)), 'color');

/**
 * Turns a number, boolean, vector, color or matrix into a constant node, and leaves all else as it is.
 *
 * @type {Signatures['nodeObject']}
 */
export const nodeObject = (/** @type {unknown} */ value) =>
  /** @type {never} */ (
    typeOfValue(value) ? new ConstNode(/** @type {PlainValue} */ (value)) : value
  );

/**
 * Makes an array from its elements, or a zeroed one from a type and a length.
 *
 * @type {Signatures['array']}
 */
export const array = (/** @type {unknown[]} */ ...args) => {
  const [source, count = 0] = args;
  const isList = Array.isArray(source);
  warnOfSurplus('array', args, isList ? 1 : 2);
  return /** @type {never} */ (
    isList
      ? operation('array', [...source])
      : operation('convert', [], `${plainType(`${source}`)}[${count}]`)
  );
};
