import { InterleavedBuffer } from './InterleavedBuffer.js';
/** @import { ResourceJSON } from '../../types/json.js' */
/** @import { TypedArray } from './typedArrays.js' */

/** An interleaved buffer with an item for each instance instead of each vertex. */
export class InstancedInterleavedBuffer extends InterleavedBuffer {
  /**
   * @param {TypedArray} array
   * @param {number} stride
   * @param {number} [meshPerAttribute]
   */
  constructor(array, stride, meshPerAttribute = 1) {
    super(array, stride);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isInstancedInterleavedBuffer = true;
    /** How many instances in a row share an item. */
    this.meshPerAttribute = meshPerAttribute;
  }

  /**
   * @param {InterleavedBuffer & { meshPerAttribute?: number }} source
   * @returns {this}
   */
  copy(source) {
    this.meshPerAttribute = source.meshPerAttribute ?? 1;
    return super.copy(source);
  }

  /**
   * @param {{ arrayBuffers?: Record<string, number[]> }} [shared]
   * @returns {ResourceJSON}
   */
  toJSON(shared) {
    const { isInstancedInterleavedBuffer, meshPerAttribute } = this;
    return { ...super.toJSON(shared), isInstancedInterleavedBuffer, meshPerAttribute };
  }
}
