import { ALONE, Batch } from './Batch.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Material } from '../../materials/Material.js'
 * @import { Draw } from './Draw.js'
 * @import { ObjectRecord } from '../scene/records.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/**
 * Materials come in the order of their making, as in three.js. Nothing here depends on when a batch
 * was made, so a scene draws the same whatever its history.
 *
 * @param {Batch} a
 * @param {Batch} b
 */
const compareBatches = (a, b) =>
  a.groupOrder - b.groupOrder ||
  a.renderOrder - b.renderOrder ||
  a.material.id - b.material.id ||
  a.geometry.id - b.geometry.id ||
  a.groupIndex - b.groupIndex ||
  a.flags - b.flags ||
  a.ownerId - b.ownerId;

/** The batches of one scene, in drawing order. */
export class BatchSet {
  /** @type {Batch[]} */
  sorted = [];
  /** @type {Set<Draw>} */
  draws = new Set();
  /** @type {Map<Material, Map<BufferGeometry, Map<string, Batch>>>} */
  #shared = new Map();
  #hasNew = false;
  #hasUnused = false;

  /** @param {RenderStore} store */
  constructor(store) {
    this.store = store;
  }

  /**
   * Moves an object into the batches that now describe it.
   *
   * @param {ObjectRecord} record
   * @param {number} flags
   * @param {number} groupOrder
   */
  assign(record, flags, groupOrder) {
    const { geometry, material, renderOrder } = record.object;
    if (!geometry || !material) return this.leave(record);
    if (!Array.isArray(material)) {
      this.leave(record);
      record.batch = this.#join(record, material, -1, flags, groupOrder);
      return;
    }
    const { groups } = geometry;
    if (record.parts?.length !== groups.length) {
      this.leave(record);
      record.parts = groups.map(() => null);
    }
    const { parts } = record;
    for (let i = 0; i < groups.length; i++) {
      const part = parts[i];
      const own = material[groups[i].materialIndex ?? 0];
      if (part?.matches(geometry, own, flags, groupOrder, renderOrder)) continue;
      this.#drop(part);
      parts[i] = own ? this.#join(record, own, i, flags, groupOrder) : null;
    }
  }

  /** @param {ObjectRecord} record */
  leave(record) {
    this.#drop(record.batch);
    record.parts?.forEach(this.#drop, this);
    record.batch = record.parts = null;
  }

  /** Frees the batches that the last walk left empty, and sorts the new ones in. */
  settle() {
    if (!this.#hasNew && !this.#hasUnused) return;
    const { sorted } = this;
    if (this.#hasUnused) {
      let kept = 0;
      for (const batch of sorted) {
        if (batch.users > 0) sorted[kept++] = batch;
        else this.#forget(batch);
      }
      sorted.length = kept;
    }
    // The list is sorted but for its tail, which the built-in merge sort handles in one pass.
    if (this.#hasNew) sorted.sort(compareBatches);
    for (let i = 0; i < sorted.length; i++) sorted[i].rank = i;
    this.#hasNew = this.#hasUnused = false;
  }

  /**
   * @param {ObjectRecord} record
   * @param {Material} material
   * @param {number} group
   * @param {number} flags
   * @param {number} groupOrder
   */
  #join({ object: { geometry, renderOrder, id } }, material, group, flags, groupOrder) {
    const known = flags & ALONE ? null : childOf(childOf(this.#shared, material), geometry);
    const key = keyOf(group, flags, groupOrder, renderOrder);
    let batch = known?.get(key);
    if (!batch) {
      const record = this.store.getMaterial(material);
      batch = new Batch(geometry, material, record, group, flags, groupOrder, renderOrder);
      if (known) known.set(key, batch);
      else batch.ownerId = id;
      this.sorted.push(batch);
      this.#hasNew = true;
    }
    batch.users++;
    return batch;
  }

  /** @param {Batch | null} batch */
  #drop(batch) {
    if (batch && --batch.users === 0) this.#hasUnused = true;
  }

  /** @param {Batch} batch */
  #forget(batch) {
    const { geometry, material, groupIndex, flags, groupOrder, renderOrder } = batch;
    batch.release(this.store, this.draws);
    if (flags & ALONE) return;
    const byGeometry = childOf(this.#shared, material);
    const known = childOf(byGeometry, geometry);
    known.delete(keyOf(groupIndex, flags, groupOrder, renderOrder));
    if (known.size === 0) byGeometry.delete(geometry);
    if (byGeometry.size === 0) this.#shared.delete(material);
  }
}

/** @param {number[]} numbers */
const keyOf = (...numbers) => numbers.join();

/**
 * @template A, B, C
 * @param {Map<A, Map<B, C>>} map
 * @param {A} key
 */
function childOf(map, key) {
  let child = map.get(key);
  if (!child) map.set(key, (child = new Map()));
  return child;
}
