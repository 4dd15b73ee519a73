// What the ray tests of meshes, lines and points have in common.

import { Matrix4 } from './Matrix4.js';
import { Sphere } from './Sphere.js';
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Raycaster } from '../core/Raycaster.js' */
/** @import { Ray } from './Ray.js' */

const worldSphere = /* @__PURE__ */ new Sphere();
const toLocal = /* @__PURE__ */ new Matrix4();
/** @type {Ray | undefined} Cloned from the first raycaster's, so that other programs need no `Ray`. */
let localRay;

/**
 * @param {{ boundingSphere: Sphere | null, computeBoundingSphere(): void }} owner
 * @returns {Sphere}
 */
export function boundsOf(owner) {
  if (!owner.boundingSphere) owner.computeBoundingSphere();
  return /** @type {Sphere} */ (owner.boundingSphere);
}

/**
 * Tells whether a ray may reach an object's bounds.
 *
 * @param {Raycaster} raycaster
 * @param {Object3D} object
 * @param {Sphere} bounds In local space.
 * @param {number} margin In world units.
 * @returns {Ray | null} If it may, the ray in local space, which the next call overwrites.
 */
export function approach({ ray, far }, { matrixWorld }, bounds, margin) {
  worldSphere.copy(bounds).applyMatrix4(matrixWorld).radius += margin;
  if (!ray.intersectsSphere(worldSphere) || worldSphere.distanceToPoint(ray.origin) > far)
    return null;
  return (localRay ??= ray.clone()).copy(ray).applyMatrix4(toLocal.copy(matrixWorld).invert());
}

/**
 * Gives the end of the draw range, within the data.
 *
 * @param {BufferGeometry} geometry
 * @returns {number}
 */
export function drawEnd({ index, attributes, drawRange }) {
  return Math.min((index ?? attributes.position)?.count ?? 0, drawRange.start + drawRange.count);
}

/**
 * Gives the vertex at a place in the drawing order.
 *
 * @param {BufferGeometry} geometry
 * @param {number} place
 * @returns {number}
 */
export function vertexAt({ index }, place) {
  return index ? index.getX(place) : place;
}

/**
 * Gives how many world units one local unit is, averaged over the axes.
 *
 * @param {Object3D} object
 * @returns {number}
 */
export function meanScale({ matrixWorld: { elements: m } }) {
  return (
    (Math.hypot(m[0], m[1], m[2]) + Math.hypot(m[4], m[5], m[6]) + Math.hypot(m[8], m[9], m[10])) /
    3
  );
}
