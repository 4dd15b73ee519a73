import { fromHalfFloat, toHalfFloat } from '../math/DataUtils.js';
import { BufferAttribute } from './BufferAttribute.js';
/** @import { BufferAttributeJSON } from '../../types/json.js' */

/**
 * A length, values to copy, or a buffer to view.
 *
 * @typedef {number | ArrayLike<number> | Iterable<number> | ArrayBufferLike} AttributeContent
 */

/** An attribute of signed 8-bit integers. */
export class Int8BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Int8Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of unsigned 8-bit integers. */
export class Uint8BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Uint8Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of bytes that clamp to 0–255. */
export class Uint8ClampedBufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Uint8ClampedArray(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of signed 16-bit integers. */
export class Int16BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Int16Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of unsigned 16-bit integers. */
export class Uint16BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Uint16Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of signed 32-bit integers. */
export class Int32BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Int32Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of unsigned 32-bit integers. */
export class Uint32BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Uint32Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of 32-bit floats. */
export class Float32BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Float32Array(/** @type {number[]} */ (array)), itemSize, normalized);
  }
}

/** An attribute of 16-bit floats. Its array holds their bits; its accessors convert. */
export class Float16BufferAttribute extends BufferAttribute {
  /**
   * @param {AttributeContent} array
   * @param {number} itemSize
   * @param {boolean} [normalized]
   */
  constructor(array, itemSize, normalized) {
    super(new Uint16Array(/** @type {number[]} */ (array)), itemSize, normalized);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isFloat16BufferAttribute = true;
  }

  /**
   * @param {number} index
   * @param {number} component
   * @returns {number}
   */
  getComponent(index, component) {
    return fromHalfFloat(this.array[index * this.itemSize + component]);
  }

  /**
   * @param {number} index
   * @param {number} component
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, component, value) {
    this.array[index * this.itemSize + component] = toHalfFloat(value);
    return this;
  }

  /** @returns {BufferAttributeJSON} */
  toJSON() {
    return { ...super.toJSON(), isFloat16BufferAttribute: true };
  }
}
