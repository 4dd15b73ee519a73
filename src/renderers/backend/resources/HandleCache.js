/** @import { Handle, Ledger } from './Handle.js' */

/**
 * Shares handles by key and counts their users. It holds them weakly, so that one which is dropped
 * without a release goes with its buffers.
 *
 * @template {Handle} H
 */
export class HandleCache {
  alive = true;
  /** @type {Map<string, WeakRef<H>>} */
  #handles = new Map();
  /** The size at which to look for handles that were collected. */
  #sweepAt = 256;
  #memory;
  #counter;
  #destroy;

  /**
   * @param {Ledger} ledger
   * @param {'programs' | 'vertexInputs' | 'bindings'} counter
   * @param {(handle: H) => void} [destroy]
   */
  constructor(ledger, counter, destroy) {
    this.#memory = ledger.memory;
    this.#counter = counter;
    this.#destroy = destroy;
  }

  /**
   * @param {string} key
   * @param {() => H} create
   */
  acquire(key, create) {
    let handle = this.#handles.get(key)?.deref();
    if (!handle) {
      handle = create();
      handle.key = key;
      handle.cache = this;
      this.#handles.set(key, new WeakRef(handle));
      this.#memory[this.#counter]++;
      if (this.#handles.size > this.#sweepAt) this.#sweep();
    }
    handle.usedTimes++;
    return handle;
  }

  /** @param {H} handle */
  release(handle) {
    if (handle.cache === this && --handle.usedTimes === 0) this.#free(handle);
  }

  /** Frees everything for good. */
  clear() {
    this.alive = false;
    for (const reference of this.#handles.values()) {
      const handle = reference.deref();
      if (handle) this.#free(handle);
    }
  }

  /** @param {H} handle */
  #free(handle) {
    handle.cache = null;
    this.#handles.delete(handle.key);
    this.#memory[this.#counter]--;
    this.#destroy?.(handle);
  }

  #sweep() {
    for (const [key, reference] of this.#handles) if (!reference.deref()) this.#handles.delete(key);
    this.#sweepAt = 2 * this.#handles.size + 256;
  }
}
