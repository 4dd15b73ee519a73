import { BufferAttribute } from './BufferAttribute.js';
/** @import { BufferAttributeJSON } from '../../types/json.js' */
/** @import { TypedArray } from './typedArrays.js' */

/** An attribute with an item for each instance instead of each vertex. */
export class InstancedBufferAttribute extends BufferAttribute {
  /**
   * @param {TypedArray} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   * @param {number} [meshPerAttribute]
   */
  constructor(array, itemSize, normalized, meshPerAttribute = 1) {
    super(array, itemSize, normalized);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isInstancedBufferAttribute = true;
    /** How many instances in a row share an item. */
    this.meshPerAttribute = meshPerAttribute;
  }

  /**
   * @param {BufferAttribute & { meshPerAttribute?: number }} source
   * @returns {this}
   */
  copy(source) {
    this.meshPerAttribute = source.meshPerAttribute ?? 1;
    return super.copy(source);
  }

  /** @returns {BufferAttributeJSON} */
  toJSON() {
    const { meshPerAttribute, isInstancedBufferAttribute } = this;
    return { ...super.toJSON(), meshPerAttribute, isInstancedBufferAttribute };
  }
}
