// Finds what each track drives before anything is written, since that decides what must be written.
import { AdditiveAnimationBlendMode } from 'trefoil3d';
import { fields } from '../../format.js';
import { memo } from '../../maybe.js';
import { walk } from '../transforms.js';

/** @import { AnimationClip, Material, Object3D, SkinnedMesh, Texture } from 'trefoil3d' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */

/** @typedef {Object3D | Material | Texture} Owner */
/** @typedef {AnimationClip['tracks'][number]} Track */
/** @typedef {{ track: Track, element: number | undefined }} Driver */
/** @typedef {Map<Owner, Map<string, Driver[]>>} Owners The tracks of a clip, by owner and property. */

/**
 * What a track's first name finds: the root, else a bone of its skeleton, else the first descendant.
 *
 * @param {Object3D} root
 */
function namesIn(root) {
  /** @type {Map<string, Object3D>} */
  const names = new Map(['', root.name, root.uuid].map((name) => [name, root]));
  const add = (/** @type {Object3D} */ object) => {
    for (const name of [object.name, object.uuid]) if (!names.has(name)) names.set(name, object);
    return true;
  };
  /** @type {SkinnedMesh} */ (root).skeleton?.bones.filter(Boolean).forEach(add);
  walk(root, add);
  return names;
}

/**
 * One step of a track's path, with the shorthands that a mesh allows.
 *
 * @param {unknown} holder
 * @param {string} key
 * @returns {unknown}
 */
function follow(holder, key) {
  if (!holder || typeof holder !== 'object' || key in Object.prototype) return undefined;
  const { material, skeleton, [key]: own } = fields(holder);
  if (Array.isArray(holder)) return holder.find((item) => item?.isBone && item.name === key) ?? own;
  if (own !== undefined) return own;
  if (key === 'materials') return material;
  return fields(key === 'map' ? material : key === 'bones' ? skeleton : undefined)?.[key];
}

/**
 * @param {Owner} owner
 * @param {string} property
 * @param {string} key
 */
function elementOf(owner, property, key) {
  const names =
    property === 'morphTargetInfluences' ? Object(fields(owner).morphTargetDictionary) : {};
  if (Object.hasOwn(names, key)) return Number(names[key]);
  return /^[xyzwrgb]$/.test(key) ? 'xyzwrgb'.indexOf(key) % 4 : Number(key);
}

/**
 * Follows a path to the last object, material or texture on it, and names what is left.
 *
 * @param {Object3D} node
 * @param {string[]} keys
 */
function locate(node, keys) {
  /** @type {Owner} */
  let owner = node;
  let rest = keys;
  /** @type {unknown} */
  let holder = node;
  keys.forEach((key, i) => {
    holder = follow(holder, key);
    const { isObject3D, isMaterial, isTexture } = Object(holder);
    if (isObject3D || isMaterial || isTexture)
      [owner, rest] = [/** @type {Owner} */ (holder), keys.slice(i + 1)];
  });
  const [property, key] = rest;
  if (rest.length === 0 || rest.length > 2 || fields(owner)[property] == null) return undefined;
  const element = key === undefined ? undefined : elementOf(owner, property, key);
  return Number.isNaN(element) ? undefined : { owner, property, element };
}

/**
 * Reads a track's name as the mixer does: folders are ignored, and since a node's name may hold
 * dots, the longest that exists wins.
 *
 * @param {string} name
 * @param {Map<string, Object3D>[]} scopes
 */
function resolve(name, scopes) {
  const [head] = name.split(/[.[]/, 1);
  const steps = [...(name.slice(head.length).match(/\.[^.[\]]*|\[[^\]]+\]/g) ?? [])];
  const keys = steps.map((step) => (step[0] === '.' ? step.slice(1) : step.slice(1, -1)));
  for (let taken = steps.length - 1; taken >= 0; taken--) {
    const nodeName = head.replace(/.*[/:]/, '') + steps.slice(0, taken).join('');
    const node = scopes.find((names) => names.has(nodeName))?.get(nodeName);
    const found = node && locate(node, keys.slice(taken));
    if (found) return found;
  }
  return undefined;
}

/**
 * @param {GLTFWriter} writer
 * @param {AnimationClip} clip
 * @param {Map<string, Object3D>[]} scopes
 */
function bindClip(writer, clip, scopes) {
  /** @type {Owners} */
  const owners = new Map();
  if (clip.blendMode === AdditiveAnimationBlendMode)
    writer.warn(clip, 'loses its additive blend mode.');
  for (const track of clip.tracks) {
    const found = resolve(track.name, scopes);
    if (!found) {
      writer.warn(
        clip,
        `loses the track "${track.name}", whose target is not in the export.`,
        'GLTF_TRACK',
      );
      continue;
    }
    const { owner, property, element } = found;
    memo(
      memo(owners, owner, () => new Map()),
      property,
      () => [],
    ).push({ track, element });
    memo(writer._state.animated, owner, () => new Set()).add(property);
  }
  writer._state.clips.push({ clip, owners });
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D[]} input
 */
export function bindClips(writer, input) {
  const { animations } = writer.options;
  if (animations.length === 0) return;
  const scopes = input.map(namesIn);
  animations.forEach((entry, i) => {
    if (!Array.isArray(entry)) bindClip(writer, entry, scopes);
    else for (const clip of entry) bindClip(writer, clip, scopes.slice(i, i + 1));
  });
}
