import { denormalize, normalize } from '../math/MathUtils.js';
import { BufferAttribute } from './BufferAttribute.js';
import { VertexAttribute } from './VertexAttribute.js';
import { arrayLike } from './typedArrays.js';
/** @import { InterleavedBuffer } from './InterleavedBuffer.js' */
/** @import { TypedArray } from './typedArrays.js' */

/** One attribute inside an {@link InterleavedBuffer}. */
export class InterleavedBufferAttribute extends VertexAttribute {
  /**
   * @param {InterleavedBuffer} interleavedBuffer
   * @param {number} itemSize
   * @param {number} offset
   * @param {boolean} [normalized]
   */
  constructor(interleavedBuffer, itemSize, offset, normalized = false) {
    super(itemSize, normalized);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isInterleavedBufferAttribute = true;
    /** The buffer that holds the values. */
    this.data = interleavedBuffer;
    /** Where the item starts within a vertex, in array elements. */
    this.offset = offset;
  }

  /**
   * The number of items.
   *
   * @returns {number}
   */
  get count() {
    return this.data.count;
  }

  /**
   * The buffer's whole array.
   *
   * @returns {TypedArray}
   */
  get array() {
    return this.data.array;
  }

  /**
   * Set it to true after changing values, to upload them.
   *
   * @param {boolean} value
   */
  set needsUpdate(value) {
    this.data.needsUpdate = value;
  }

  /**
   * @param {number} index
   * @param {number} component
   * @returns {number}
   */
  getComponent(index, component) {
    const { array, stride } = this.data;
    const stored = array[index * stride + this.offset + component];
    return this.normalized ? denormalize(stored, array) : stored;
  }

  /**
   * @param {number} index
   * @param {number} component
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, component, value) {
    const { array, stride } = this.data;
    array[index * stride + this.offset + component] = this.normalized
      ? normalize(value, array)
      : value;
    return this;
  }

  /**
   * Makes a copy: a plain attribute, unless `shared` is given.
   *
   * @param {{ interleavedBuffers?: Record<string, InterleavedBuffer> }} [shared] Gathers the copied buffers, so that copies share them.
   * @returns {BufferAttribute | InterleavedBufferAttribute}
   */
  clone(shared) {
    const { data, itemSize, offset, normalized, name } = this;
    if (shared) {
      const buffer = ((shared.interleavedBuffers ??= {})[data.uuid] ??= data.clone());
      return Object.assign(new InterleavedBufferAttribute(buffer, itemSize, offset, normalized), {
        name,
      });
    }
    const packed = arrayLike(data.array, data.count * itemSize);
    for (let i = 0; i < packed.length; i++) {
      packed[i] = data.array[Math.floor(i / itemSize) * data.stride + offset + (i % itemSize)];
    }
    return Object.assign(new BufferAttribute(packed, itemSize, normalized), { name });
  }

  /**
   * Describes it as plain data: as a plain attribute, unless `shared` is given.
   *
   * @param {{ interleavedBuffers?: Record<string, object>, arrayBuffers?: Record<string, number[]> }} [shared] Receives the buffer.
   * @returns {Record<string, unknown>}
   */
  toJSON(shared) {
    if (typeof shared !== 'object') return this.clone().toJSON();
    const { isInterleavedBufferAttribute, data, itemSize, offset, normalized, name } = this;
    (shared.interleavedBuffers ??= {})[data.uuid] ??= data.toJSON(shared);
    return {
      isInterleavedBufferAttribute,
      itemSize,
      data: data.uuid,
      offset,
      normalized,
      ...(name && { name }),
    };
  }
}
