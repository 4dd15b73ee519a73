import { Frustum } from '../../math/Frustum.js';
import { Matrix4 } from '../../math/Matrix4.js';
import { Sphere } from '../../math/Sphere.js';
import { Vector3 } from '../../math/Vector3.js';
import { ALONE, HAS_CALLBACKS, SPRITE } from '../scene/flags.js';
import { mayReachInto } from './deformedBounds.js';

/**
 * @import { Pass } from '../passes/Pass.js'
 * @import { Batch } from './Batch.js'
 * @import { ObjectTable } from '../tables/ObjectTable.js'
 * @import { ObjectRecord } from '../scene/records.js'
 * @import { SceneIndex } from '../scene/SceneIndex.js'
 */

// The queues of a list, in drawing order.
export const OPAQUE = 0;
export const TRANSMISSIVE = 1;
export const TRANSPARENT = 2;
const HIDDEN = 3;

// What a list takes.
export const EVERYTHING = 0;
export const CASTERS = 1;
export const CASTERS_AND_RECEIVERS = 2;

const frustum = /* @__PURE__ */ new Frustum();
const spriteBounds = /* @__PURE__ */ new Sphere();
let listings = 0;

/** What one camera sees: pairs of an object and a batch, with the pairs of each batch together. */
export class DrawList {
  /** @type {ObjectRecord[]} */
  records = [];
  /** @type {Batch[]} */
  batches = [];
  /** Where each queue starts, and where the last ends. */
  starts = [0, 0, 0, 0];
  /** From the pass's relative space. */
  viewProjection = new Matrix4();
  hasCallbacks = false;
  /** @type {SceneIndex | null} What it was collected from. */
  index = null;
  #origin = new Vector3();
  #planes = new Float64Array(24);
  /** @type {ObjectRecord[]} */
  #foundRecords = [];
  /** @type {Batch[]} */
  #foundBatches = [];
  #found = 0;

  /**
   * @param {SceneIndex} index
   * @param {Pass} pass
   * @param {number} layers
   * @param {number} choice
   * @param {boolean} culls
   */
  collect(index, pass, layers, choice, culls) {
    const { table } = index;
    const { drawables } = index.mirror;
    const listing = ++listings;
    this.#aim(pass);
    this.clear();
    this.index = index;
    for (let i = 0; i < drawables.length; i++) {
      const record = drawables[i];
      if ((record.layers & layers) === 0) continue;
      const isChosen =
        choice === EVERYTHING ||
        record.castsShadow ||
        (choice === CASTERS_AND_RECEIVERS && record.object.receiveShadow);
      if (!isChosen) continue;
      const { batch, parts } = record;
      if (batch !== null) this.#consider(record, batch, table, listing, culls);
      else if (parts !== null) {
        for (const part of parts) if (part) this.#consider(record, part, table, listing, culls);
      }
    }
    this.#groupByBatch(index.batches.sorted, listing);
  }

  /** Lets go of the scene. */
  clear() {
    const count = this.#found;
    forget(this.records, count);
    forget(this.batches, count);
    forget(this.#foundRecords, count);
    forget(this.#foundBatches, count);
    this.#found = 0;
    this.hasCallbacks = false;
    this.index = null;
  }

  /** @param {Pass} pass */
  #aim({ camera, origin }) {
    this.viewProjection
      .makeTranslation(this.#origin.copy(origin))
      .premultiply(camera.matrixWorldInverse)
      .premultiply(camera.projectionMatrix);
    frustum.setFromProjectionMatrix(this.viewProjection, camera.coordinateSystem);
    const planes = this.#planes;
    for (let i = 0; i < 6; i++) {
      const { normal, constant } = frustum.planes[i];
      normal.toArray(planes, i * 4);
      planes[i * 4 + 3] = constant;
    }
  }

  /**
   * @param {ObjectRecord} record
   * @param {Batch} batch
   * @param {ObjectTable} table
   * @param {number} listing
   * @param {boolean} culls
   */
  #consider(record, batch, table, listing, culls) {
    if (batch.listedAt !== listing) openBatch(batch, record, listing);
    if (record.kind === SPRITE) {
      batch.setBounds(boundsOfSprite(record));
      record.boundsVersion = -1;
    }
    if (record.boundsVersion !== batch.boundsVersion) {
      table.setSphere(record.row, batch.bounds);
      record.boundsVersion = batch.boundsVersion;
    }
    if (culls && record.isCulled) {
      const { spheres } = table;
      const planes = this.#planes;
      const at = record.row * 4;
      const x = spheres[at];
      const y = spheres[at + 1];
      const z = spheres[at + 2];
      const limit = -spheres[at + 3];
      for (let p = 0; p < 24; p += 4) {
        if (!(planes[p] * x + planes[p + 1] * y + planes[p + 2] * z + planes[p + 3] < limit))
          continue;
        if (batch.flags & ALONE && mayReachInto(record.object, planes, this.#origin)) break;
        return;
      }
    }
    if (batch.queue === HIDDEN) return;
    batch.size++;
    this.#foundRecords[this.#found] = record;
    this.#foundBatches[this.#found++] = batch;
  }

  /**
   * A counting sort: the batches are in order already.
   *
   * @param {Batch[]} sorted
   * @param {number} listing
   */
  #groupByBatch(sorted, listing) {
    const { records, batches, starts } = this;
    const count = this.#found;
    const foundRecords = this.#foundRecords;
    const foundBatches = this.#foundBatches;
    let end = 0;
    for (let queue = OPAQUE; queue <= TRANSPARENT; queue++) {
      starts[queue] = end;
      for (let i = 0; i < sorted.length && end < count; i++) {
        const batch = sorted[i];
        if (batch.listedAt !== listing || batch.queue !== queue) continue;
        if (batch.flags & HAS_CALLBACKS) this.hasCallbacks = true;
        batch.cursor = end;
        end += batch.size;
      }
    }
    starts[HIDDEN] = end;
    for (let i = records.length; i < count; i++) {
      records.push(foundRecords[i]);
      batches.push(foundBatches[i]);
    }
    for (let i = 0; i < count; i++) {
      const batch = foundBatches[i];
      records[batch.cursor] = foundRecords[i];
      batches[batch.cursor++] = batch;
    }
  }
}

/**
 * Reads what a batch's geometry and material say now.
 *
 * @param {Batch} batch
 * @param {ObjectRecord} record
 * @param {number} listing
 */
function openBatch(batch, { object, hasOwnBounds }, listing) {
  const { material } = batch;
  batch.listedAt = listing;
  batch.size = 0;
  if (batch.groupIndex >= 0) batch.group = batch.geometry.groups[batch.groupIndex] ?? batch.group;
  if (!material.visible) batch.queue = HIDDEN;
  else if (transmits(material)) batch.queue = TRANSMISSIVE;
  else batch.queue = material.transparent ? TRANSPARENT : OPAQUE;

  const bounded = hasOwnBounds ? object : batch.geometry;
  if (!bounded.boundingSphere) bounded.computeBoundingSphere?.();
  if (bounded.boundingSphere) batch.setBounds(bounded.boundingSphere);
}

/** @param {Batch['material'] & { transmission?: number, transmissionNode?: unknown }} material */
const transmits = (material) => Boolean(material.transmission || material.transmissionNode);

/** @param {ObjectRecord} record A sprite, which turns about its `center`. */
function boundsOfSprite({ object: { center } }) {
  spriteBounds.radius = Math.SQRT1_2 + (center ? Math.hypot(center.x - 0.5, center.y - 0.5) : 0);
  return spriteBounds;
}

/**
 * Drops references without giving up the array's storage.
 *
 * @param {unknown[]} list
 * @param {number} count
 */
export function forget(list, count) {
  list.fill(null, 0, count);
}
