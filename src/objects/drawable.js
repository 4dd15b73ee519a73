/**
 * What meshes, lines and points have in common.
 */

import { store } from '../core/serialize.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Sphere } from '../math/Sphere.js';
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Ray } from '../math/Ray.js' */

/**
 * @typedef {Object3D & {
 *   geometry: BufferGeometry,
 *   material: Material | Material[],
 *   morphTargetDictionary: Record<string, number> | undefined,
 *   morphTargetInfluences: number[] | undefined,
 * }} Drawable
 */

const worldSphere = /* @__PURE__ */ new Sphere();
const toLocal = /* @__PURE__ */ new Matrix4();
/** @type {Ray | undefined} Cloned from the first raycaster's, so that other programs need no `Ray`. */
let localRay;

/** @param {Drawable} object */
export function resetMorphs(object) {
  const { morphAttributes } = object.geometry;
  for (const kind in morphAttributes) {
    const targets = morphAttributes[kind];
    if (!targets) continue;
    object.morphTargetInfluences = targets.map(() => 0);
    object.morphTargetDictionary = Object.fromEntries(targets.map(({ name }, i) => [name || i, i]));
    return;
  }
}

/**
 * @param {Drawable} target
 * @param {Drawable} source
 */
export function copyDrawable(
  target,
  { geometry, material, morphTargetDictionary, morphTargetInfluences },
) {
  target.geometry = geometry;
  target.material = Array.isArray(material) ? [...material] : material;
  target.morphTargetDictionary = morphTargetDictionary && { ...morphTargetDictionary };
  target.morphTargetInfluences = morphTargetInfluences?.slice();
}

/**
 * @param {Drawable} object
 * @param {Object3DJSONObject} data
 * @param {JSONMeta} meta
 */
export function writeDrawable(
  { geometry, material, morphTargetDictionary, morphTargetInfluences },
  data,
  meta,
) {
  data.geometry = store(meta, 'geometries', geometry);
  const { parameters } = /** @type {{ parameters?: { shapes?: Parameters<typeof store>[2] } }} */ (
    geometry
  );
  for (const shape of [parameters?.shapes ?? []].flat()) store(meta, 'shapes', shape);
  data.material = Array.isArray(material)
    ? material.map((each) => store(meta, 'materials', each))
    : store(meta, 'materials', material);
  if (morphTargetDictionary) data.morphTargetDictionary = { ...morphTargetDictionary };
  if (morphTargetInfluences) data.morphTargetInfluences = [...morphTargetInfluences];
}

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
