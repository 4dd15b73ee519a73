import { fields } from '../../format.js';
import { addAccessor, floatItems, VERTICES } from '../accessors.js';
import { exportError } from '../messages.js';

/** @import { SkinnedMesh } from 'trefoil3d' */
/** @import { Components } from '../../format.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { Drawable, Span } from './ranges.js' */

/**
 * Makes one vertex obey glTF: each joint at most once, unused ones 0, and weights that add up to 1.
 *
 * @param {Components} joints
 * @param {Components} weights
 * @param {number} at
 */
function tidyVertex(joints, weights, at) {
  let sum = 0;
  for (let i = at; i < at + 4; i++) {
    if (!(weights[i] > 0 && weights[i] < Infinity)) weights[i] = 0;
    sum += weights[i];
    for (let earlier = at; earlier < i; earlier++) {
      if (joints[earlier] !== joints[i] || weights[earlier] === 0) continue;
      weights[earlier] += weights[i];
      weights[i] = 0;
    }
  }
  if (sum === 0) weights[at] = sum = 1;
  for (let i = at; i < at + 4; i++) {
    if (Math.abs(sum - 1) > 1e-7) weights[i] /= sum;
    if (weights[i] === 0) joints[i] = 0;
  }
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {Span} window
 * @returns {Record<string, number>}
 */
export function writeSkinAttributes(writer, object, { start, end }) {
  const { skinIndex, skinWeight } = object.geometry.attributes;
  if (!(skinIndex?.count >= end && skinWeight?.count >= end)) return {};
  const key = `joints ${writer.getUID(skinIndex)} ${writer.getUID(skinWeight)} ${start} ${end}`;
  const { needed, ...accessors } = writer._state.once(key, () => {
    const joints = floatItems(skinIndex, start, end - start, 4).array;
    const weights = floatItems(skinWeight, start, end - start, 4);
    for (let at = 0; at < joints.length; at += 4) tidyVertex(joints, weights.array, at);
    let needed = 0;
    for (const joint of joints) {
      if (!(joint >= 0 && joint <= 0xffff))
        throw exportError(object, `has a skinIndex of ${joint}.`, 'GLTF_INDEX');
      needed = Math.max(needed, joint + 1);
    }
    const isNarrow = needed <= 256 && skinIndex.array.BYTES_PER_ELEMENT === 1;
    const array = isNarrow ? new Uint8Array(joints) : new Uint16Array(joints);
    return {
      needed,
      JOINTS_0: addAccessor(writer, { array, itemSize: 4 }, VERTICES),
      WEIGHTS_0: addAccessor(writer, weights, VERTICES),
    };
  });
  const bones = fields(object).isSkinnedMesh
    ? /** @type {SkinnedMesh} */ (object).skeleton?.bones.length
    : 0;
  if (bones > 0 && needed > bones) {
    throw exportError(
      object,
      `has a skinIndex of ${needed - 1}, but ${bones} bones.`,
      'GLTF_INDEX',
    );
  }
  return accessors;
}
