import { SPRITE } from './flags.js';
import { ObjectRecord } from './records.js';

/**
 * @import { Object3D } from '../../core/Object3D.js'
 * @import { BatchSet } from '../draws/BatchSet.js'
 * @import { Branch, SceneObject } from './records.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/** The `seenAt` of a record that has left the scene. */
const GONE = -2;

/** @type {(a: { id: number }, b: { id: number }) => number} */
const byId = (a, b) => a.id - b.id;

/** Keeps one record for each object of a scene graph, linked as the objects are. */
export class SceneMirror {
  /** @type {Map<Object3D, ObjectRecord>} */
  records = new Map();
  /**
   * The records of what can be drawn, oldest first. That is the order in which three.js draws equal
   * things, and about the order in which they lie in memory, however the tree is shaped.
   *
   * @type {ObjectRecord[]}
   */
  drawables = [];
  #isSorted = true;
  /** @type {ObjectRecord[]} Records that lost their parent. They may turn up elsewhere. */
  #orphans = [];
  /** @type {number[]} The rows of records that are gone, which a render under way may still draw. */
  #retiredRows = [];

  /**
   * @param {RenderStore} store
   * @param {BatchSet} batches
   * @param {number} id
   */
  constructor(store, batches, id) {
    this.store = store;
    this.batches = batches;
    this.id = id;
  }

  /**
   * Makes a branch's records follow a list of children.
   *
   * @param {Branch} branch
   * @param {Object3D[]} objects
   */
  follow(branch, objects) {
    const { objects: known, children: before } = branch;
    let same = 0;
    // Unlike `===`, this need not fetch each object from memory to learn its type.
    while (same < objects.length && Object.is(known[same], objects[same])) same++;
    if (same === objects.length && same === known.length) return;

    // Only the tail that differs is looked at, and its runs that kept their order need no lookup.
    const tail = before.splice(same);
    for (let i = same, expected = same; i < objects.length; i++) {
      const object = objects[i];
      const record =
        known[expected] === object
          ? tail[expected - same]
          : (this.records.get(object) ?? this.#add(object));
      if (record.parent !== branch) record.isPosed = false;
      else if (record.slot >= same) expected = record.slot + 1;
      record.parent = branch;
      record.slot = i;
      before.push(record);
    }
    for (const record of tail) {
      if (record.parent === branch && before[record.slot] === record) continue;
      if (record.parent === branch) record.parent = null;
      this.#orphans.push(record);
    }
    known.length = same;
    for (let i = same; i < objects.length; i++) known.push(objects[i]);
    branch.inner = null;
  }

  /**
   * Frees the records that a walk did not reach, and sorts the new ones in.
   *
   * @param {number} walk
   * @param {boolean} isHeld Whether a render is still drawing from an earlier walk.
   */
  settle(walk, isHeld) {
    const { records, drawables } = this;
    const orphans = this.#orphans;
    const { size } = records;
    for (let record = orphans.pop(); record; record = orphans.pop()) {
      if (record.seenAt === walk || !records.delete(record.object)) continue;
      this.batches.leave(record);
      this.#retiredRows.push(record.row);
      record.seenAt = GONE;
      record.isStored = false;
      for (const child of record.branch?.children ?? []) orphans.push(child);
    }
    while (!isHeld && this.#retiredRows.length > 0) {
      this.store.objects.free(/** @type {number} */ (this.#retiredRows.pop()));
    }
    if (records.size < size) {
      let kept = 0;
      for (const record of drawables) if (record.seenAt !== GONE) drawables[kept++] = record;
      drawables.length = kept;
    }
    if (!this.#isSorted) drawables.sort(byId);
    this.#isSorted = true;
  }

  /**
   * Gives a new object's whole subtree its records, oldest first, so that they lie in memory in
   * the order in which they are read.
   *
   * @param {Object3D} object
   */
  #add(object) {
    const { records, drawables, store } = this;
    const found = new Set([object]);
    for (const { children } of found) {
      for (const child of children) if (!records.has(child)) found.add(child);
    }
    for (const each of [...found].sort(byId)) {
      const row = store.objects.allocate(this.id);
      const record = new ObjectRecord(/** @type {SceneObject} */ (each), row);
      records.set(each, record);
      // A callback of the walk may take it away before it is reached.
      this.#orphans.push(record);
      if (record.object.isInstancedMesh) store.watchInstances(each);
      if (record.kind > SPRITE) continue;
      if (record.id < (drawables.at(-1)?.id ?? 0)) this.#isSorted = false;
      drawables.push(record);
    }
    return /** @type {ObjectRecord} */ (records.get(object));
  }
}
