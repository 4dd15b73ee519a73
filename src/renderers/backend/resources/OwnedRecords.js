/**
 * @typedef {(type: 'dispose', listener: DisposeListener) => void} Listen
 * @typedef {{ addEventListener?: Listen, removeEventListener?: Listen }} Disposing
 * @typedef {(event: { target: Disposing }) => void} DisposeListener
 */

/**
 * What the GPU holds for each of users' objects of one kind. It keeps no owner alive, and frees a
 * record when its owner is collected. So a record must have no link to any object of the user's.
 *
 * @template {object} K An owner.
 * @template {object} R A record.
 */
export class OwnedRecords {
  /** @type {WeakMap<K, R>} */
  #records = new WeakMap();
  /** @type {Map<R, WeakRef<K>>} */
  #owners = new Map();
  /** @type {FinalizationRegistry<R>} */
  #collected = new FinalizationRegistry((record) => this.#end(record));
  #listener = listenWeakly(new WeakRef(this));
  #free;
  #onDispose;
  /** @type {{ beforeDispose(): void } | undefined} Is told before a disposal frees anything. */
  ledger;

  /**
   * @param {(record: R) => void} free
   * @param {(owner: K) => void} [onDispose] Runs after a disposed owner's record was freed.
   */
  constructor(free, onDispose) {
    this.#free = free;
    this.#onDispose = onDispose;
  }

  /** @param {K} owner */
  get(owner) {
    return this.#records.get(owner);
  }

  /** @param {R} record */
  ownerOf(record) {
    return this.#owners.get(record)?.deref();
  }

  /**
   * Frees the record that the owner had, if any.
   *
   * @param {K} owner
   * @param {R} record
   */
  set(owner, record) {
    this.delete(owner);
    this.#records.set(owner, record);
    this.#owners.set(record, new WeakRef(owner));
    this.#collected.register(owner, record, record);
    /** @type {Disposing} */ (owner).addEventListener?.('dispose', this.#listener);
  }

  /** @param {K} owner */
  delete(owner) {
    const record = this.#records.get(owner);
    if (record) this.#end(record);
  }

  /** @param {object} owner */
  handleDispose(owner) {
    this.ledger?.beforeDispose();
    this.delete(/** @type {K} */ (owner));
    this.#onDispose?.(/** @type {K} */ (owner));
  }

  /**
   * The owners that are alive.
   *
   * @param {(record: R) => boolean} [isWanted]
   */
  list(isWanted = () => true) {
    return [...this.#owners].flatMap(
      ([record, owner]) => (isWanted(record) && owner.deref()) || [],
    );
  }

  /** Frees every record, also those whose owners were collected a moment ago. */
  clear() {
    for (const record of this.#owners.keys()) this.#end(record);
  }

  /** @param {R} record */
  #end(record) {
    const owner = this.ownerOf(record);
    if (!this.#owners.delete(record)) return;
    this.#collected.unregister(record);
    if (owner) {
      this.#records.delete(owner);
      /** @type {Disposing} */ (owner).removeEventListener?.('dispose', this.#listener);
    }
    this.#free(record);
  }
}

/**
 * A listener that keeps no renderer alive, and takes itself off once its renderer is gone.
 *
 * @param {WeakRef<{ handleDispose(owner: object): void }>} reference
 * @returns {DisposeListener}
 */
export function listenWeakly(reference) {
  return function onDispose({ target }) {
    const handler = reference.deref();
    if (handler) handler.handleDispose(target);
    else target.removeEventListener?.('dispose', onDispose);
  };
}
