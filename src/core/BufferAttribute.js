import { FloatType, StaticDrawUsage } from '../constants.js';
import { denormalize, normalize } from '../math/MathUtils.js';
import { createError } from '../utils/errors.js';
import { VertexAttribute } from './VertexAttribute.js';
import { nextId } from './ids.js';
import { arrayLike, arrayType } from './typedArrays.js';
/** @import { BufferAttributeJSON } from '../../types/json.js' */
/** @import { Usage, IntType } from '../constants.js' */
/** @import { TypedArray, UpdateRange } from './typedArrays.js' */

/**
 * Values for each vertex, such as positions or colors, in one typed array.
 *
 * @example
 * import { BufferAttribute } from 'trefoil3d';
 *
 * const positions = new BufferAttribute(new Float32Array(9), 3);
 * positions.setXYZ(2, 0, 1, 0);
 * positions.needsUpdate = true;
 */
export class BufferAttribute extends VertexAttribute {
  /**
   * @param {TypedArray} array Kept, not copied.
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized = false) {
    if (Array.isArray(array)) {
      throw createError(
        'ATTRIBUTE_ARRAY',
        'BufferAttribute needs a typed array. For a plain one, use Float32BufferAttribute.',
      );
    }
    super(itemSize, normalized);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isBufferAttribute = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** The values as stored. */
    this.array = array;
    /** The number of items. */
    this.count = array ? array.length / itemSize : 0;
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
    /**
     * Whether shaders read integers as floats or as integers.
     *
     * @type {typeof FloatType | typeof IntType}
     */
    this.gpuType = FloatType;
    /** Increases each time `needsUpdate` is set. */
    this.version = 0;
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
   * @param {number} index
   * @param {number} component
   * @returns {number}
   */
  getComponent(index, component) {
    const stored = this.array[index * this.itemSize + component];
    return this.normalized ? denormalize(stored, this.array) : stored;
  }

  /**
   * @param {number} index
   * @param {number} component
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, component, value) {
    const { array } = this;
    array[index * this.itemSize + component] = this.normalized ? normalize(value, array) : value;
    return this;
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
   * Copies raw values into `array`, from its start.
   *
   * @param {ArrayLike<number>} values
   * @returns {this}
   */
  copyArray(values) {
    return this.set(values);
  }

  /**
   * Copies one raw item from another attribute.
   *
   * @param {number} index
   * @param {BufferAttribute} source
   * @param {number} sourceIndex
   * @returns {this}
   */
  copyAt(index, source, sourceIndex) {
    for (let c = 0; c < this.itemSize; c++) {
      this.array[index * this.itemSize + c] = source.array[sourceIndex * source.itemSize + c];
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
   * Copies another attribute's settings and array.
   *
   * @param {BufferAttribute} source
   * @returns {this}
   */
  copy(source) {
    const { name, itemSize, count, normalized, usage, gpuType } = source;
    const array = arrayLike(source.array, source.array);
    return Object.assign(this, { name, array, itemSize, count, normalized, usage, gpuType });
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    const Class = /** @type {new (array: TypedArray, itemSize: number) => this} */ (
      this.constructor
    );
    return new Class(this.array, this.itemSize).copy(this);
  }

  /**
   * Describes it as plain data.
   *
   * @returns {BufferAttributeJSON}
   */
  toJSON() {
    const { itemSize, array, normalized, name, usage, gpuType } = this;
    return {
      itemSize,
      type: arrayType(array),
      array: Array.from(array),
      normalized,
      name,
      usage,
      gpuType,
    };
  }

  /** Tells renderers to free its GPU memory. */
  dispose() {
    this.dispatchEvent({ type: 'dispose' });
  }
}
