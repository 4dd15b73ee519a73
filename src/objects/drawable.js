/**
 * What meshes, lines and points have in common.
 */

import { store } from '../core/serialize.js';
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { Material } from '../materials/Material.js' */

/**
 * @typedef {Object3D & {
 *   geometry: BufferGeometry,
 *   material: Material | Material[],
 *   morphTargetDictionary: Record<string, number> | undefined,
 *   morphTargetInfluences: number[] | undefined,
 * }} Drawable
 */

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
