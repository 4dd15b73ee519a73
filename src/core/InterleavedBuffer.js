import { StaticDrawUsage } from '../constants.js';
import { generateUUID } from '../math/MathUtils.js';
import { arrayLike, arrayType } from './typedArrays.js';
/** @import { ResourceJSON } from '../../types/json.js' */
/** @import { Usage } from '../constants.js' */
/** @import { TypedArray, UpdateRange } from './typedArrays.js' */

/** One array that holds several attributes, vertex after vertex. */
export class InterleavedBuffer {
  /**
   * @param {TypedArray} array Kept, not copied.
   * @param {number} stride
   */
  constructor(array, stride) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isInterleavedBuffer = true;
    /**
     * Hints how often the values change.
     *
     * @type {Usage}
     */
    this.usage = StaticDrawUsage;
    /**
     * The parts to upload next; empty means all.
     *
     * @type {UpdateRange[]}
     */
    this.updateRanges = [];
    /** Increases each time `needsUpdate` is set. */
    this.version = 0;
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /** The values as stored. */
    this.array = array;
    /** Array elements per vertex. */
    this.stride = stride;
    /** The number of items. */
    this.count = array ? array.length / stride : 0;
  }

  /**
   * Set it to true after changing values, to upload them.
   *
   * @param {boolean} value
   */
  set needsUpdate(value) {
    if (value) this.version++;
  }

  /**
   * Copies raw values into `array`, starting at an offset.
   *
   * @param {ArrayLike<number>} values
   * @param {number} [offset]
   * @returns {this}
   */
  set(values, offset = 0) {
    this.array.set(values, offset);
    return this;
  }

  /**
   * Copies one vertex from another buffer.
   *
   * @param {number} index
   * @param {InterleavedBuffer} source
   * @param {number} sourceIndex
   * @returns {this}
   */
  copyAt(index, source, sourceIndex) {
    for (let c = 0; c < this.stride; c++) {
      this.array[index * this.stride + c] = source.array[sourceIndex * source.stride + c];
    }
    return this;
  }

  /**
   * Sets the usage hint.
   *
   * @param {Usage} usage
   * @returns {this}
   */
  setUsage(usage) {
    this.usage = usage;
    return this;
  }

  /**
   * Limits the next upload to a range of array elements. Ranges add up.
   *
   * @param {number} start
   * @param {number} count
   */
  addUpdateRange(start, count) {
    this.updateRanges.push({ start, count });
  }

  /** Removes the update ranges, so that the whole array is uploaded. */
  clearUpdateRanges() {
    this.updateRanges.length = 0;
  }

  /** Runs after each upload. */
  onUploadCallback() {}

  /**
   * Sets the function that runs after each upload.
   *
   * @param {() => void} callback
   * @returns {this}
   */
  onUpload(callback) {
    this.onUploadCallback = callback;
    return this;
  }

  /**
   * Copies another buffer's settings and array.
   *
   * @param {InterleavedBuffer} source
   * @returns {this}
   */
  copy(source) {
    const { array, count, stride, usage } = source;
    return Object.assign(this, { array: arrayLike(array, array), count, stride, usage });
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    const Class = /** @type {new (array: TypedArray, stride: number) => this} */ (this.constructor);
    return new Class(this.array, this.stride).copy(this);
  }

  /**
   * Describes it as plain data.
   *
   * @param {{ arrayBuffers?: Record<string, number[]> }} [shared] Receives the bytes, as 32-bit words.
   * @returns {ResourceJSON}
   */
  toJSON(shared) {
    const { uuid, array, stride, usage } = this;
    const json = { uuid, buffer: uuid, type: arrayType(array), stride, usage };
    if (typeof shared === 'object') {
      const words = new Uint32Array(Math.ceil(array.byteLength / 4));
      new Uint8Array(words.buffer).set(
        new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
      );
      (shared.arrayBuffers ??= {})[uuid] = Array.from(words);
    }
    // Without its length, the padding of the last word would load as data.
    return array.byteLength % 4 ? { ...json, length: array.length } : json;
  }
}
