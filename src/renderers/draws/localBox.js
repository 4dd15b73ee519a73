import { Box3 } from '../../math/Box3.js';
import { ALONE, KIND_MASK, MESH, SPRITE } from '../scene/flags.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { Batch } from './Batch.js'
 */

/**
 * A geometry's box, and the sphere that it had when the box was measured. The geometry's own
 * `boundingBox` is left alone, since a stale one would make raycasts miss.
 *
 * @typedef {{ box: Box3, sphere: number[] }} LocalBox
 */

/** @type {WeakMap<BufferGeometry, LocalBox>} */
const known = /* @__PURE__ */ new WeakMap();

/**
 * Gives a batch the box of its geometry, or none if its objects have bounds of their own.
 *
 * @param {Batch} batch
 */
export function fitBox(batch) {
  const { geometry, bounds, flags } = batch;
  const { position } = geometry.attributes;
  batch.boxVersion = batch.boundsVersion;
  batch.isFlat = (flags & KIND_MASK) !== MESH;
  batch.box = null;
  if (!position || (flags & KIND_MASK) === SPRITE) return;
  const center = geometry.boundingSphere?.center;
  const sphere = [geometry.boundingSphere?.radius ?? 0, ...(center ?? [])];
  let local = known.get(geometry);
  if (!local || sphere.some((value, i) => value !== local?.sphere[i])) {
    const box = geometry.boundingBox?.clone() ?? new Box3().setFromBufferAttribute(position);
    known.set(geometry, (local = { box, sphere }));
  }
  const { min, max } = local.box;
  batch.isFlat ||= Math.min(max.x - min.x, max.y - min.y, max.z - min.z) <= sphere[0] * 1e-6;
  if (!(flags & ALONE) && bounds[3] >= 0) batch.box = local;
}
