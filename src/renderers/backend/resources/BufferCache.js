import { createError } from '../../../utils/errors.js';
import { nextId } from './Handle.js';
import { OwnedRecords } from './OwnedRecords.js';

/**
 * @import { BufferAttribute } from '../../../core/BufferAttribute.js'
 * @import { InterleavedBuffer } from '../../../core/InterleavedBuffer.js'
 * @import { Attribute, BufferRecord, NumberArray } from '../Backend.js'
 * @import { Ledger } from './Handle.js'
 */

/**
 * @typedef {BufferAttribute | InterleavedBuffer} Source What holds an array and its `version`.
 * @typedef {{ new (length: number): NumberArray, BYTES_PER_ELEMENT: number, name: string }} ArrayType
 */

/**
 * How to rewrite an array that the API cannot read as it is: from each `stride` elements, `size`
 * are taken at `offset` and written `repeat` times as a row of `width`.
 *
 * @typedef {object} Conversion
 * @property {ArrayType} Type
 * @property {number} stride
 * @property {number} offset
 * @property {number} size
 * @property {number} width
 * @property {number} repeat
 * @property {((value: number) => number) | null} decode
 */

/**
 * @template B
 * @typedef {object} BufferDriver
 * @property {(bytes: number, role: string, usage: number) => B} create
 * @property {(buffer: B, byteOffset: number, array: NumberArray, start: number, end: number) => void} write
 * @property {(buffer: B) => void} destroy
 */

/**
 * One source can have several copies on the GPU, each made when a draw first needs it. A copy's
 * `role` is `vertex`, `index` or `storage`, followed by whatever tells its conversion apart.
 *
 * @template B
 * @typedef {BufferRecord & {
 *   Type: ArrayType,
 *   length: number,
 *   isStorage: boolean,
 *   uploaded: boolean,
 *   copies: BufferCopy<B>[],
 * }} BufferEntry
 */

/**
 * @template B
 * @typedef {{ id: number, role: string, buffer: B, conversion: Conversion | null }} BufferCopy
 */

/**
 * @param {Attribute | Source} attribute
 * @returns {Source}
 */
export function sourceOf(attribute) {
  return 'isInterleavedBufferAttribute' in attribute ? attribute.data : attribute;
}

/**
 * Keeps GPU buffers in step with attributes' arrays.
 *
 * @template B
 */
export class BufferCache {
  /** @type {OwnedRecords<Source, BufferEntry<B>>} */
  #records = new OwnedRecords((record) => {
    this.renew(record);
    record.version = -1;
    this.#ledger.memory.attributes--;
  });
  #ledger;
  #driver;

  /**
   * @param {Ledger} ledger
   * @param {BufferDriver<B>} driver
   */
  constructor(ledger, driver) {
    this.#ledger = this.#records.ledger = ledger;
    this.#driver = driver;
  }

  /** @param {Attribute | Source} attribute */
  get(attribute) {
    const source = sourceOf(attribute);
    let record = this.#records.get(source);
    if (!record) {
      record = {
        version: source.version,
        generation: nextId(),
        Type: /** @type {ArrayType} */ (arrayOf(source).constructor),
        length: source.array.length,
        isStorage: false,
        uploaded: false,
        copies: [],
      };
      this.#records.set(source, record);
      this.#ledger.memory.attributes++;
    } else if (record.version !== source.version) this.#update(record, source);
    return record;
  }

  /**
   * @param {BufferEntry<B>} record
   * @param {string} role
   * @param {Conversion | null} conversion
   */
  getCopy(record, role, conversion) {
    for (const copy of record.copies) if (copy.role === role) return copy;
    const { length, Type } = record;
    // Whoever has the record has just passed its source to `get`.
    const source = /** @type {Source} */ (this.#records.ownerOf(record));
    const bytes = conversion
      ? Math.ceil(length / conversion.stride) *
        conversion.repeat *
        conversion.width *
        conversion.Type.BYTES_PER_ELEMENT
      : length * Type.BYTES_PER_ELEMENT;
    const array = arrayOf(source);
    const buffer = this.#driver.create(bytes, role, source.usage);
    const copy = { id: nextId(), role, buffer, conversion };
    this.#write(copy, array, 0, Math.min(length, array.length));
    if (record.copies.length === 0) source.updateRanges.length = 0;
    record.copies = [...record.copies, copy];
    record.uploaded = true;
    return copy;
  }

  /**
   * Tells the source of an upload. It may drop its array then, so every copy is made first.
   *
   * @param {BufferEntry<B>} record
   * @param {Source} [source]
   */
  finish(record, source) {
    if (!record.uploaded) return;
    record.uploaded = false;
    (source ?? this.#records.ownerOf(record))?.onUploadCallback?.();
  }

  /**
   * Drops the copies, so that whatever used them is made anew.
   *
   * @param {BufferEntry<B>} record
   */
  renew(record) {
    for (const copy of record.copies) this.#driver.destroy(copy.buffer);
    record.copies = [];
    record.generation = nextId();
    this.#ledger.epoch++;
  }

  /** @param {Attribute | Source} attribute */
  destroy(attribute) {
    this.#records.delete(sourceOf(attribute));
  }

  /** What shaders may have written to. */
  listStorage() {
    return this.#records.list(({ isStorage }) => isStorage);
  }

  clear() {
    this.#records.clear();
  }

  /**
   * @param {BufferEntry<B>} record
   * @param {Source} source
   */
  #update(record, source) {
    const array = arrayOf(source);
    const ranges = source.updateRanges;
    record.version = source.version;
    if (array.length !== record.length || array.constructor !== record.Type) {
      record.length = array.length;
      record.Type = /** @type {ArrayType} */ (array.constructor);
      this.renew(record);
    }
    for (const copy of record.copies) {
      if (ranges.length === 0) this.#write(copy, array, 0, array.length);
      for (const { start, count } of ranges) {
        this.#write(copy, array, Math.max(start, 0), Math.min(start + count, array.length));
      }
      record.uploaded = true;
    }
    ranges.length = 0;
    this.finish(record, source);
  }

  /**
   * @param {BufferCopy<B>} copy
   * @param {NumberArray} array
   * @param {number} start
   * @param {number} end
   */
  #write({ buffer, conversion }, array, start, end) {
    if (end <= start) return;
    if (!conversion) {
      this.#driver.write(buffer, start * array.BYTES_PER_ELEMENT, array, start, end);
      return;
    }
    const { Type, stride, offset, size, width, repeat, decode } = conversion;
    // Rows of two bytes are taken in pairs, since WebGPU writes whole words.
    const pair = Type.BYTES_PER_ELEMENT < 4 ? 1 : 0;
    const first = Math.floor(start / stride) & ~pair;
    const last = Math.min(
      (Math.ceil(end / stride) + pair) & ~pair,
      Math.ceil(array.length / stride),
    );
    const rows = new Type((last - first) * repeat * width);
    for (let row = first * repeat, to = 0; to < rows.length; row++, to += width) {
      const from = Math.floor(row / repeat) * stride + offset;
      for (let i = 0; i < size; i++)
        rows[to + i] = decode ? decode(array[from + i]) : array[from + i];
    }
    this.#driver.write(
      buffer,
      first * repeat * width * Type.BYTES_PER_ELEMENT,
      rows,
      0,
      rows.length,
    );
  }
}

/** @param {Source} source */
function arrayOf(source) {
  if (source.array) return /** @type {NumberArray} */ (source.array);
  throw createError(
    'ATTRIBUTE_NO_ARRAY',
    `The attribute "${'name' in source ? source.name : ''}" must be uploaded, but its array is gone. Keep the array.`,
  );
}
