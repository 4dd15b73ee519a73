/** @import { Backend, TableName } from '../backend/Backend.js' */

const PAGE_BITS = 8;
/** Clean pages between two dirty ones that are cheaper to upload than to skip. */
const MAX_GAP = 8;

/** A growing array of 4-byte words, mirrored on the GPU. Only the pages that changed are sent. */
export class Table {
  #isDirty = false;

  /** @param {TableName} name */
  constructor(name) {
    this.name = name;
    this.floats = new Float32Array(4096);
    this.words = new Uint32Array(this.floats.buffer);
    this.dirty = new Uint8Array(4096 >> PAGE_BITS);
  }

  /** @param {number} size In words. */
  reserve(size) {
    let { length } = this.words;
    if (size <= length) return;
    while (length < size) length += Math.ceil(length / 32768) * 4096;
    const words = new Uint32Array(length);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.dirty = new Uint8Array(length >> PAGE_BITS).fill(1);
    this.#isDirty = true;
  }

  /**
   * @param {number} start
   * @param {number} size
   */
  touch(start, size) {
    const last = (start + size - 1) >> PAGE_BITS;
    for (let page = start >> PAGE_BITS; page <= last; page++) this.dirty[page] = 1;
    this.#isDirty = true;
  }

  /**
   * @param {number} start
   * @param {Uint32Array} source
   * @param {number} size
   */
  holds(start, source, size) {
    const { words } = this;
    for (let i = 0; i < size; i++) if (words[start + i] !== source[i]) return false;
    return true;
  }

  /**
   * @param {number} start
   * @param {Uint32Array} source
   * @param {number} size
   */
  write(start, source, size) {
    const { words } = this;
    for (let i = 0; i < size; i++) words[start + i] = source[i];
    this.touch(start, size);
  }

  /** @param {Backend} backend */
  upload(backend) {
    if (!this.#isDirty) return;
    const { dirty, name } = this;
    const data = name === 'transforms' ? this.floats : this.words;
    for (let first = dirty.indexOf(1); first >= 0;) {
      let last = first;
      let next = dirty.indexOf(1, last + 1);
      for (; next >= 0 && next - last <= MAX_GAP; next = dirty.indexOf(1, last + 1)) last = next;
      backend.writeTable(name, data, first << PAGE_BITS, (last + 1) << PAGE_BITS);
      first = next;
    }
    dirty.fill(0);
    this.#isDirty = false;
  }
}
