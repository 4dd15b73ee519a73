import { memo } from '../maybe.js';

/**
 * What has been loaded, by type and index. Plugins written for three.js use keys such as `mesh:0`.
 *
 * @internal Not for new plugins.
 */
export class DependencyCache {
  /** @type {Map<string, Map<number, unknown>>} */
  #types = new Map();

  /** @param {string} type */
  of(type) {
    return memo(this.#types, type, createMap);
  }

  /**
   * @param {string} key
   * @returns {[Map<number, unknown>, number]}
   */
  #place(key) {
    const [, type = key, index = -1] = /^(.*):(\d+)$/.exec(key) ?? [];
    return [this.of(type), Number(index)];
  }

  /** @param {string} key */
  get(key) {
    const [values, index] = this.#place(key);
    return values.get(index);
  }

  /**
   * @param {string} key
   * @param {unknown} value
   */
  add(key, value) {
    const [values, index] = this.#place(key);
    values.set(index, value);
  }

  /** @param {string} key */
  remove(key) {
    const [values, index] = this.#place(key);
    values.delete(index);
  }

  removeAll() {
    this.#types.clear();
  }
}

const createMap = () => new Map();
