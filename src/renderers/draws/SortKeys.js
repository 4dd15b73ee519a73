/** Sorts numbers by 32-bit floats, as integers, which is several times faster than comparing. */
export class SortKeys {
  /** The number in the low half, and its value as ordered bits in the high half. */
  #keys = new BigUint64Array(0);
  #floats = new Float32Array(0);
  halves = new Uint32Array(0);

  /** @param {number} count */
  reserve(count) {
    if (count <= this.#keys.length) return;
    this.#keys = new BigUint64Array(count * 2);
    this.#floats = new Float32Array(this.#keys.buffer);
    this.halves = new Uint32Array(this.#keys.buffer);
  }

  /**
   * @param {number} i
   * @param {number} number Decides between equal values.
   * @param {number} value
   */
  set(i, number, value) {
    const { halves } = this;
    this.#floats[i * 2 + 1] = value;
    const bits = halves[i * 2 + 1];
    halves[i * 2 + 1] = bits >>> 31 ? ~bits : bits | 0x80000000;
    halves[i * 2] = number;
  }

  /** @param {number} count */
  sort(count) {
    this.#keys.subarray(0, count).sort();
  }
}
