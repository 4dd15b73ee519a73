import { Skeleton } from 'trefoil3d';

/** @import { Bone, Object3D, SkinnedMesh } from 'trefoil3d' */

/**
 * @param {Object3D} object
 * @returns {object is SkinnedMesh}
 */
const isSkinned = (object) => 'isSkinnedMesh' in object;

/**
 * Clones a hierarchy so that its skinned meshes follow the cloned bones; geometries and materials stay shared.
 *
 * @template {Object3D} T
 * @param {T} source Bones outside it stay shared too.
 * @returns {T}
 */
export function clone(source) {
  const result = source.clone();

  // A Map also visits the entries added while it is read, so no recursion is needed.
  /** @type {Map<Object3D, Object3D>} */
  const twins = new Map([[source, result]]);
  for (const [original, twin] of twins) {
    original.children.forEach((child, i) => twins.set(child, twin.children[i]));
  }

  for (const [original, twin] of twins) {
    if (!isSkinned(original) || !isSkinned(twin) || !original.skeleton) continue;
    const { bones, boneInverses } = original.skeleton;
    const twinBones = bones.map((bone) => /** @type {Bone} */ (twins.get(bone) ?? bone));
    const inverses = boneInverses.map((inverse) => inverse.clone());
    twin.bind(new Skeleton(twinBones, inverses), original.bindMatrix);
  }
  return result;
}
