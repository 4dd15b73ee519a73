import { InstancedBufferAttribute } from './InstancedBufferAttribute.js';
/** @import { TypedArray } from './typedArrays.js' */

/** A per-instance attribute that compute shaders can read and write. */
export class StorageInstancedBufferAttribute extends InstancedBufferAttribute {
  /**
   * @param {number | TypedArray} count A number of items, or their values.
   * @param {number} itemSize
   * @param {new (length: number) => TypedArray} [typeClass]
   */
  constructor(count, itemSize, typeClass = Float32Array) {
    super(typeof count === 'number' ? new typeClass(count * itemSize) : count, itemSize);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isStorageInstancedBufferAttribute = true;
  }
}
