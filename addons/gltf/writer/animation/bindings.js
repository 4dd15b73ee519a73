// Finds what each track drives before anything is written, since that decides what must be written.
import { AdditiveAnimationBlendMode, PropertyBinding } from 'trefoil3d';
import { fields } from '../../format.js';
import { memo } from '../../maybe.js';
import { walk } from '../transforms.js';

/** @import { AnimationClip, KeyframeTrack, Material, Object3D, SkinnedMesh, Texture } from 'trefoil3d' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */

/** @typedef {Object3D | Material | Texture} Owner */
/** @typedef {{ track: KeyframeTrack, element: number | undefined }} Driver */
/** @typedef {Map<Owner, Map<string, Driver[]>>} Owners The tracks of a clip, by owner and property. */

/**
 * What a track's first name finds: the root, else a bone of its skeleton, else the first descendant.
 *
 * @param {Object3D} root
 */
function namesIn(root) {
  /** @type {Map<string | undefined, Object3D>} */
  const names = new Map([undefined, '', '.', root.name, root.uuid].map((name) => [name, root]));
  const add = (/** @type {Object3D} */ object) => {
    for (const name of [object.name, object.uuid]) if (!names.has(name)) names.set(name, object);
    return true;
  };
  /** @type {SkinnedMesh} */ (root).skeleton?.bones.filter(Boolean).forEach(add);
  walk(root, add);
  return names;
}

/**
 * @param {Object3D} node
 * @param {string | undefined} objectName
 * @param {string | undefined} objectIndex
 * @returns {unknown}
 */
function ownerOf(node, objectName, objectIndex) {
  if (!objectName) return node;
  if (objectName === 'bones') {
    const { bones = [] } = /** @type {SkinnedMesh} */ (node).skeleton ?? {};
    return bones.find(({ name }) => name === objectIndex) ?? bones[Number(objectIndex)];
  }
  const { material } = fields(node);
  const owner =
    objectName === 'map' ? (fields(node).map ?? fields(material)?.map) : fields(node)[objectName];
  return objectIndex === undefined ? owner : fields(owner)?.[objectIndex];
}

/**
 * @param {Owner} owner
 * @param {string} property
 * @param {string} index
 */
function elementOf(owner, property, index) {
  const names =
    property === 'morphTargetInfluences' ? Object(fields(owner).morphTargetDictionary) : {};
  if (Object.hasOwn(names, index)) return Number(names[index]);
  return /^[xyzwrgb]$/.test(index) ? 'xyzwrgb'.indexOf(index) % 4 : Number(index);
}

/**
 * @param {KeyframeTrack} track
 * @param {Map<string | undefined, Object3D>[]} scopes
 */
function resolve(track, scopes) {
  let path;
  try {
    path = PropertyBinding.parseTrackName(track.name);
  } catch {
    return undefined;
  }
  const { nodeName, objectName, objectIndex, propertyName: property, propertyIndex } = path;
  const node = scopes.find((names) => names.has(nodeName))?.get(nodeName);
  const owner = /** @type {Owner | undefined} */ (node && ownerOf(node, objectName, objectIndex));
  if (!owner || fields(owner)[property] == null) return undefined;
  const element =
    propertyIndex === undefined ? undefined : elementOf(owner, property, propertyIndex);
  return Number.isNaN(element) ? undefined : { owner, property, element };
}

/**
 * @param {GLTFWriter} writer
 * @param {AnimationClip} clip
 * @param {Map<string | undefined, Object3D>[]} scopes
 */
function bindClip(writer, clip, scopes) {
  /** @type {Owners} */
  const owners = new Map();
  if (clip.blendMode === AdditiveAnimationBlendMode)
    writer.warn(clip, 'loses its additive blend mode.');
  for (const track of clip.tracks) {
    const found = resolve(track, scopes);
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
