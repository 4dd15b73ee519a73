/** @import { Handle, Ledger } from './Handle.js' */

/**
 * Shares handles by key and counts their users.
 *
 * @template {Handle} H
 */
export class HandleCache {
  alive = true;
  /** @type {Map<string, H>} */
  #handles = new Map();
  #memory;
  #counter;
  #destroy;
  #list;

  /**
   * @param {Ledger} ledger
   * @param {'programs' | 'vertexInputs' | 'bindings'} counter
   * @param {(handle: H) => void} [destroy]
   * @param {H[]} [list] Is kept filled with the handles that are alive.
   */
  constructor(ledger, counter, destroy, list) {
    this.#list = list;
    this.#memory = ledger.memory;
    this.#counter = counter;
    this.#destroy = destroy;
  }

  /**
   * @param {string} key
   * @param {() => H} create
   */
  acquire(key, create) {
    let handle = this.#handles.get(key);
    if (!handle) {
      handle = create();
      handle.key = key;
      handle.cache = this;
      this.#handles.set(key, handle);
      this.#list?.push(handle);
      this.#memory[this.#counter]++;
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
    for (const handle of this.#handles.values()) this.#free(handle);
  }

  /** @param {H} handle */
  #free(handle) {
    handle.cache = null;
    this.#handles.delete(handle.key);
    // Some libraries empty `info.programs` themselves.
    if (this.#list?.includes(handle)) this.#list.splice(this.#list.indexOf(handle), 1);
    this.#memory[this.#counter]--;
    this.#destroy?.(handle);
  }
}
