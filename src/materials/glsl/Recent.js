const CAPACITY = 32;

/**
 * Remembers what was made for the last few texts.
 *
 * @template T
 */
export class Recent {
  /** @type {Map<string, T>} From the least recently used on. */
  #values = new Map();

  /**
   * @param {string} key
   * @param {() => T} make
   */
  get(key, make) {
    const values = this.#values;
    const value = values.get(key) ?? make();
    values.delete(key);
    values.set(key, value);
    if (values.size > CAPACITY) values.delete(/** @type {string} */ (values.keys().next().value));
    return value;
  }

  clear() {
    this.#values.clear();
  }
}
