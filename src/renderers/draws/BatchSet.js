import { ALONE } from '../scene/flags.js';
import { Batch } from './Batch.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Material } from '../../materials/Material.js'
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
  a.variety - b.variety ||
  a.geometry.id - b.geometry.id ||
  a.groupIndex - b.groupIndex ||
  a.flags - b.flags ||
  a.ownerId - b.ownerId;

/** The batches of one scene, in drawing order. */
export class BatchSet {
  /** @type {Batch[]} */
  sorted = [];
  /** @type {Map<Material, Map<BufferGeometry, Map<string, Batch>>>} */
  #known = new Map();
  /** Whether a render is drawing from lists of these batches, so that none may be freed. */
  isHeld = false;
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
      record.hasHadParts = true;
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

  /**
   * The batch to draw an object with, after a callback changed its geometry or its flags.
   *
   * @param {ObjectRecord} record
   * @param {Batch} listed The one that it was listed in.
   * @param {BufferGeometry} geometry
   * @param {number} flags
   */
  lend({ id }, { material, group, groupIndex, groupOrder, renderOrder }, geometry, flags) {
    const batch = this.#find(geometry, material, groupIndex, flags, groupOrder, renderOrder, id);
    batch.group = group;
    batch.isWanted = true;
    this.#hasUnused ||= batch.users === 0;
    return batch;
  }

  /** Frees the batches that the last walk left empty, and sorts the new ones in. */
  settle() {
    if (!this.#hasNew && !this.#hasUnused) return;
    const { sorted } = this;
    if (this.#hasUnused && !this.isHeld) {
      let kept = 0;
      this.#hasUnused = false;
      for (const batch of sorted) {
        if (batch.users > 0 || batch.isWanted) sorted[kept++] = batch;
        else this.#forget(batch);
        this.#hasUnused ||= batch.users === 0 && batch.isWanted;
        batch.isWanted = false;
      }
      sorted.length = kept;
    }
    // The list is sorted but for its tail, which the built-in merge sort handles in one pass.
    if (this.#hasNew) sorted.sort(compareBatches);
    for (let i = 0; i < sorted.length; i++) sorted[i].rank = i;
    this.#hasNew = false;
  }

  /**
   * @param {ObjectRecord} record
   * @param {Material} material
   * @param {number} group
   * @param {number} flags
   * @param {number} groupOrder
   */
  #join({ object: { geometry, renderOrder, id } }, material, group, flags, groupOrder) {
    const batch = this.#find(geometry, material, group, flags, groupOrder, renderOrder, id);
    batch.isWanted ||= this.isHeld;
    batch.users++;
    return batch;
  }

  /**
   * @param {BufferGeometry} geometry
   * @param {Material} material
   * @param {number} group
   * @param {number} flags
   * @param {number} groupOrder
   * @param {number} renderOrder
   * @param {number} id The object's.
   */
  #find(geometry, material, group, flags, groupOrder, renderOrder, id) {
    const known = childOf(childOf(this.#known, material), geometry);
    const ownerId = flags & ALONE ? id : 0;
    const key = keyOf(group, flags, groupOrder, renderOrder, ownerId);
    let batch = known.get(key);
    if (!batch) {
      const record = this.store.getMaterial(material);
      batch = new Batch(geometry, material, record, group, flags, groupOrder, renderOrder);
      batch.ownerId = ownerId;
      known.set(key, batch);
      this.sorted.push(batch);
      this.#hasNew = true;
    }
    return batch;
  }

  /** @param {Batch | null} batch */
  #drop(batch) {
    if (batch && --batch.users === 0) this.#hasUnused = true;
  }

  /** @param {Batch} batch */
  #forget(batch) {
    const { geometry, material, groupIndex, flags, groupOrder, renderOrder, ownerId } = batch;
    batch.release(this.store);
    const byGeometry = childOf(this.#known, material);
    const known = childOf(byGeometry, geometry);
    known.delete(keyOf(groupIndex, flags, groupOrder, renderOrder, ownerId));
    if (known.size === 0) byGeometry.delete(geometry);
    if (byGeometry.size === 0) this.#known.delete(material);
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
