// Where the uniforms, textures and buffers of a build lie. Both stages share one layout:
//
//   group 0   0 render block   1 material block   2 draw   3 transforms   4 entries
//   group 1   textures, samplers and storage, in the order of their first use
//
// An object's entry is a row that holds the index of its transform, followed by its own uniforms.

import { createError } from '../../utils/errors.js';
import { shapeOf, vectorType } from '../core/typeNames.js';
import { convert } from './conversion.js';
/** @import { BuildResource, BuildUniform, InputScope } from '../core/ShaderBuild.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */

/**
 * A uniform in its block.
 *
 * @typedef {BuildUniform & { scope: InputScope, storedType: string }} NodeUniform
 */

/** The bits of `GPUShaderStage`. */
export const STAGE_BITS = { vertex: 1, fragment: 2, compute: 4 };

/**
 * Gives a uniform its place, by the rules of std140.
 *
 * @param {{ size: number, uniforms: NodeUniform[] }} block
 * @param {InputScope} scope
 * @param {Omit<BuildUniform, 'offset'>} uniform
 * @param {number} limit The most bytes that the block may take.
 * @returns {NodeUniform}
 */
export function placeUniform(block, scope, { name, type, count, get }, limit) {
  const { scalar, size, isMatrix } = shapeOf(type);
  const rows = (isMatrix ? size : 1) * (count || 1);
  const isPadded = count > 0 || isMatrix;
  const alignment = isPadded || size > 2 ? 4 : size;
  const offset = Math.ceil(block.size / alignment) * alignment;
  block.size = offset + (isPadded ? rows * 4 : size);
  if (block.size * 4 > limit) {
    throw createError(
      'NODE_LIMIT',
      `With "${name}" the uniforms take ${block.size * 4} bytes, and the limit is ${limit}. Use a texture or a storage buffer.`,
    );
  }
  // WGSL pads less than std140, so where they would differ the block holds whole rows.
  const stored = scalar === 'bool' ? 'uint' : scalar;
  let storedType = isMatrix ? type : vectorType(stored, size);
  if (isPadded && !(isMatrix && size > 2)) storedType = `${vectorType(stored, 4)}[${rows}]`;
  else if (count) storedType += `[${count}]`;
  const uniform = { name, type, count, offset, get, scope, storedType };
  block.uniforms.push(uniform);
  return uniform;
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeUniform} uniform
 * @param {string} entry The code of the object's entry, for a uniform of that scope.
 * @param {string} index The code of an unsigned index, for an array.
 */
export function readUniform(builder, uniform, entry, index) {
  const { type, offset, scope, storedType } = uniform;
  const { scalar, size, isMatrix } = shapeOf(type);
  const stored = isMatrix ? type : vectorType(scalar === 'bool' ? 'uint' : scalar, size);
  const name = builder.getPropertyName(uniform);
  if (scope !== 'object' && storedType.startsWith(stored)) {
    return convert(builder, index ? `${name}[${index}]` : name, stored, type);
  }
  const swizzle = size < 4 ? `.${'xyzw'.slice(offset % 4, (offset % 4) + size)}` : '';
  const first = index && (isMatrix ? `${index} * ${size}u + ` : `${index} + `);
  const columns = Array.from({ length: isMatrix ? size : 1 }, (_, column) => {
    if (scope !== 'object') return `${name}[${isMatrix ? `${first}${column}u` : index}]${swizzle}`;
    const row =
      builder._dialect.readEntry(`${entry} + ${first}${1 + (offset >> 2) + column}u`) + swizzle;
    if (scalar === 'uint' || scalar === 'bool') return row;
    const method = builder.getBitcastMethod(vectorType(scalar, size), vectorType('uint', size));
    return `${method}(${row})`;
  });
  if (isMatrix) return `${builder.getType(type)}(${columns.join(', ')})`;
  return convert(builder, columns[0], stored, type);
}

/**
 * A resource, with what its declaration needs.
 *
 * @typedef {BuildResource & { type: string, isAtomic?: boolean, sampler: string,
 *   node: import('../core/Node.js').Node }} NodeResource
 */
