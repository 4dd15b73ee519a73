/** Keeps what loaders have fetched, while `enabled` is true. */
export const Cache = {
  /** Off by default. */
  enabled: false,

  /**
   * The entries by key.
   *
   * @type {Record<string, unknown>}
   */
  files: {},

  /**
   * Stores an entry, unless its key is a blob URL.
   *
   * @param {string} key
   * @param {unknown} file
   */
  add(key, file) {
    if (this.enabled && !/^([\w-]+:)?blob:/.test(key))
      Object.defineProperty(this.files, key, {
        value: file,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  },

  /**
   * Gives an entry, if there is one.
   *
   * @param {string} key
   * @returns {unknown}
   */
  get(key) {
    return this.enabled && Object.hasOwn(this.files, key) ? this.files[key] : undefined;
  },

  /**
   * Drops an entry.
   *
   * @param {string} key
   */
  remove(key) {
    delete this.files[key];
  },

  /** Drops all entries. */
  clear() {
    this.files = {};
  },
};
