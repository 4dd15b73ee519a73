/**
 * A set that can be walked and yet keeps nothing alive.
 *
 * @template {object} T
 */
export class WeakList {
  /** @type {WeakMap<T, WeakRef<T>>} */
  #references = new WeakMap();
  /** @type {Set<WeakRef<T>>} */
  #all = new Set();
  #sweepAt = 256;

  /** @param {T} item */
  add(item) {
    if (this.#references.has(item)) return;
    const reference = new WeakRef(item);
    this.#references.set(item, reference);
    if (this.#all.add(reference).size > this.#sweepAt) this.#sweepAt = 2 * this.list().length + 256;
  }

  /** @param {T} item */
  delete(item) {
    const reference = this.#references.get(item);
    if (reference) this.#all.delete(reference);
    this.#references.delete(item);
  }

  list() {
    const items = [];
    for (const reference of this.#all) {
      const item = reference.deref();
      if (item) items.push(item);
      else this.#all.delete(reference);
    }
    return items;
  }
}
