import { StorageBufferAttribute } from '../../core/StorageBufferAttribute.js';
import { StorageInstancedBufferAttribute } from '../../core/StorageInstancedBufferAttribute.js';
import { createError } from '../../utils/errors.js';
import { componentCount, plainType } from '../core/typeNames.js';
import { StorageBufferNode } from './StorageBufferNode.js';
/** @import { ArrayType, NodeWith, TypeName } from '../../../types/nodes.js' */
/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { Struct } from '../language/struct.js' */

/**
 * Lets shaders index an attribute's buffer.
 *
 * @template {TypeName | Struct} [N=any]
 * @param {BufferAttribute} attribute
 * @param {N | null} [type] The type of one element; by default that of the attribute.
 * @param {number} [count]
 * @returns {NodeWith<ArrayType<N>, StorageBufferNode>}
 *
 * @example
 * import { StorageBufferAttribute } from 'trefoil3d';
 * import { Fn, instanceIndex, storage } from 'trefoil3d/tsl';
 *
 * const heights = storage(new StorageBufferAttribute(100, 1), 'float', 100);
 * const raise = Fn(() => {
 *   heights.element(instanceIndex).addAssign(0.1);
 * })().compute(100); // Run it with renderer.compute(raise).
 */
export function storage(attribute, type, count) {
  return /** @type {never} */ (new StorageBufferNode(attribute, type, count));
}

/**
 * @param {typeof StorageBufferAttribute | typeof StorageInstancedBufferAttribute} Attribute
 * @param {number | BufferAttribute['array']} contents
 * @param {string | Struct} type
 */
function allocate(Attribute, contents, type) {
  const isStruct = typeof type !== 'string';
  const size = isStruct ? type.layout.getLength() : componentCount(plainType(type));
  if (!size) throw createError('NODE_TYPE', `A buffer cannot hold a ${type}.`);
  const kind = isStruct ? 'f' : type[0];
  const Type = kind === 'u' ? Uint32Array : kind === 'i' ? Int32Array : Float32Array;
  const array = typeof contents === 'number' ? new Type(contents * size) : contents;
  // Items of three or nine numbers are padded as vectors are, which a struct must not be.
  const itemSize = isStruct && (size === 3 || size === 9) ? 1 : size;
  return /** @type {never} */ (storage(new Attribute(array, itemSize), type, array.length / size));
}

/**
 * Makes a storage buffer with one element for each instance.
 *
 * @template {TypeName | Struct} [N='float']
 * @param {number | BufferAttribute['array']} contents The number of elements, or their values.
 * @param {N} [type]
 * @returns {NodeWith<ArrayType<N>, StorageBufferNode>}
 */
export function instancedArray(contents, type) {
  return allocate(StorageInstancedBufferAttribute, contents, type ?? 'float');
}

/**
 * Makes a storage buffer with one element for each vertex.
 *
 * @template {TypeName | Struct} [N='float']
 * @param {number | BufferAttribute['array']} contents The number of elements, or their values.
 * @param {N} [type]
 * @returns {NodeWith<ArrayType<N>, StorageBufferNode>}
 */
export function attributeArray(contents, type) {
  return allocate(StorageBufferAttribute, contents, type ?? 'float');
}
