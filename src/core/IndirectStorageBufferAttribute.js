import { StorageBufferAttribute } from './StorageBufferAttribute.js';

/** Arguments of a draw or dispatch that the GPU itself can write. WebGPU only. */
export class IndirectStorageBufferAttribute extends StorageBufferAttribute {
  /**
   * @param {number | Uint32Array} count A number of items, or their values.
   * @param {number} itemSize
   */
  constructor(count, itemSize) {
    super(count, itemSize, Uint32Array);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isIndirectStorageBufferAttribute = true;
  }
}
