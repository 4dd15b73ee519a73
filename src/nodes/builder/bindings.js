// The uniforms, textures and buffers of a build. Both stages share one layout:
//
//   group 0   0 render block   1 material block   2 draw   3 transforms   4 entries
//   group 1   textures, samplers and storage, in the order of their first use
//
// An object's entry is a row that holds the index of its transform, followed by its own uniforms.

import { createError } from '../../utils/errors.js';
import { shapeOf, vectorType } from '../core/typeNames.js';
import { convert } from './conversion.js';
/** @import { BuildResource, BuildUniform, InputScope, ShaderStage } from '../core/ShaderBuild.js' */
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
 * @param {NodeBuilder} builder
 * @param {InputScope} scope
 * @param {Omit<BuildUniform, 'offset'>} uniform
 * @returns {NodeUniform}
 */
export function addUniform(builder, scope, { name, type, count, get }) {
  const block = builder._blocks[scope];
  const { scalar, size, isMatrix } = shapeOf(type);
  const rows = (isMatrix ? size : 1) * (count || 1);
  const isPadded = count > 0 || isMatrix;
  const alignment = isPadded || size > 2 ? 4 : size;
  const offset = Math.ceil(block.size / alignment) * alignment;
  block.size = offset + (isPadded ? rows * 4 : size);
  const limit = builder.getUniformBufferLimit();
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
    const row = builder._readEntry(`${entry} + ${first}${1 + (offset >> 2) + column}u`) + swizzle;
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

/**
 * @param {NodeBuilder} builder
 * @param {Pick<NodeResource, 'name' | 'scope' | 'kind' | 'get' | 'node'> & Partial<NodeResource>} resource
 * @returns {NodeResource}
 */
export function addResource(builder, resource) {
  /** @type {NodeResource} */
  const added = {
    binding: builder._bindingCount++,
    samplerBinding: -1,
    sampler: '',
    dimension: '2d',
    sampleType: 'unfilterable-float',
    samplerType: null,
    access: null,
    format: null,
    visibility: 0,
    type: '',
    ...resource,
    name: builder._globalName(resource.name),
  };
  builder._resources.push(added);
  return added;
}

/**
 * Gives the name of a texture's sampler, which WGSL binds apart from it.
 *
 * @param {NodeBuilder} builder
 * @param {NodeResource} resource
 */
export function samplerOf(builder, resource) {
  if (resource.samplerBinding < 0) resource.samplerBinding = builder._bindingCount++;
  return (resource.sampler ||= builder._globalName(`${resource.name}_sampler`));
}

/**
 * Gives the first node of the build that holds the same texture or buffer, so that both take one
 * binding for as long as they do.
 *
 * @template {{ value: unknown }} T
 * @param {NodeBuilder} builder
 * @param {T} node
 * @param {string} use Nodes share only within one use.
 * @returns {T}
 */
export function firstHolder(builder, node, use) {
  const holders = builder._holders;
  const first = holders.find((other) => other.use === use && other.node.value === node.value);
  if (!first) holders.push({ node, use });
  if (!first || first.node === node) return node;
  builder.watch('render', sameValue(first.node, node));
  return /** @type {T} */ (first.node);
}

/**
 * @param {{ value: unknown }} a
 * @param {{ value: unknown }} b
 */
const sameValue = (a, b) => () => a.value === b.value;

/**
 * @param {NodeBuilder} builder
 * @param {ShaderStage} stage
 */
export function resourcesOf(builder, stage) {
  return builder._resources.filter(({ visibility }) => visibility & STAGE_BITS[stage]);
}
