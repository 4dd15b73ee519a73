import { Euler, Quaternion } from 'trefoil3d';
import { fields, keyOf, NODE_PATHS } from '../../format.js';
import { addAccessor, clearNonFinite } from '../accessors.js';
import { numbersOf } from '../materials.js';
import { exportError } from '../messages.js';
import { pivotOf } from '../nodes.js';
import { keysOf, normalizeRotations, widthOf } from './keyframes.js';

/** @import { AnimationClip, Object3D } from 'trefoil3d' */
/** @import { GLTFAnimationDef } from '../../../../types/gltf.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { GLTFChannel } from '../writerTypes.js' */
/** @import { Driver, Owner, Owners } from './bindings.js' */

/**
 * The channel of a property that glTF animates without an extension.
 *
 * @param {GLTFWriter} writer
 * @param {Object3D} object
 * @param {string} property
 * @returns {GLTFChannel[] | undefined}
 */
function nodeChannels(writer, object, property) {
  const path = property === 'rotation' ? property : keyOf(NODE_PATHS, property);
  const node = (path === 'weights' ? writer._state.contents : writer.nodeMap).get(object);
  if (!path || node === undefined) return undefined;
  /** @type {GLTFChannel} */
  const channel = { target: { node, path }, properties: [property] };
  const pivot = pivotOf(object)?.toArray();
  if (path === 'weights') {
    const { nodes = [], meshes = [] } = writer.json;
    const weights = meshes[nodes[node].mesh ?? -1]?.weights;
    if (!weights) return undefined;
    if (weights.length !== numbersOf(fields(object)[property]).length) {
      channel.convert = (values) => weights.map((_, i) => values[i] ?? 0);
    }
  } else if (property === 'rotation') {
    const { order } = object.rotation;
    channel.convert = ([x, y, z]) =>
      numbersOf(new Quaternion().setFromEuler(new Euler(x, y, z, order)));
  } else if (property === 'position' && pivot)
    channel.convert = (values) => values.map((value, i) => value + pivot[i]);
  return [channel];
}

/**
 * Drops, with a warning, the tracks that do not fit their property.
 *
 * @param {GLTFWriter} writer
 * @param {AnimationClip} clip
 * @param {Driver[]} drivers
 * @param {number} size
 */
function fitting(writer, clip, drivers, size) {
  return drivers.filter(({ track, element }) => {
    const width = widthOf(track);
    const fits =
      element === undefined ? width === size : width === 1 && element >= 0 && element < size;
    const { times, name } = track;
    if (!fits)
      writer.warn(
        clip,
        `loses the track "${name}", whose values do not fit its property.`,
        'GLTF_TRACK',
      );
    else if (times[0] < 0)
      writer.warn(clip, `loses the keys before time 0 in the track "${name}".`, 'GLTF_TRACK');
    if (times.some((time, i) => !Number.isFinite(time) || time < times[i - 1])) {
      throw exportError(
        clip,
        `has times that are out of order or not finite in the track "${name}".`,
      );
    }
    return fits;
  });
}

/**
 * @param {GLTFWriter} writer
 * @param {AnimationClip} clip
 * @param {Owner} owner
 * @param {Map<string, Driver[]>} tracks
 * @param {GLTFChannel} channel
 * @param {Map<string, number>} timelines The clip's time accessors, which most tracks can share.
 */
function writeSampler(
  writer,
  clip,
  owner,
  tracks,
  { target, properties, convert, isBoolean },
  timelines,
) {
  const inputs = properties.map((property) => {
    const rest = numbersOf(fields(owner)[property]);
    return { rest, drivers: fitting(writer, clip, tracks.get(property) ?? [], rest.length) };
  });
  const [driver] = inputs.flatMap(({ drivers }) => drivers);
  if (!driver) return undefined;
  const keys = keysOf(inputs, convert, target.path === 'rotation' && properties[0] === 'rotation');
  const { times, values } = keys;
  if (clearNonFinite(values) >= 0)
    throw exportError(clip, `has a value that is not finite in the track "${driver.track.name}".`);
  if (target.path === 'rotation') normalizeRotations(keys);
  const width = values.length / times.length / (keys.interpolation === 'CUBICSPLINE' ? 3 : 1);
  const timeline = times.join();
  const input = timelines.get(timeline) ?? addAccessor(writer, { array: times, itemSize: 1 });
  timelines.set(timeline, input);
  const array = isBoolean ? Uint8Array.from(values, (value) => Number(value !== 0)) : values;
  const output = addAccessor(writer, { array, itemSize: target.path === 'weights' ? 1 : width });
  return { input, output, interpolation: isBoolean ? 'STEP' : keys.interpolation };
}

/**
 * @param {GLTFWriter} writer
 * @param {Owner} owner
 * @param {string} property
 */
function channelsOf(writer, owner, property) {
  for (const plugin of writer.plugins) {
    const channels = plugin.getChannels?.(owner, property);
    if (channels) return channels;
  }
  return nodeChannels(writer, /** @type {Object3D} */ (owner), property);
}

/**
 * @param {GLTFWriter} writer
 * @param {AnimationClip} clip
 * @param {Owners} owners
 */
function writeAnimation(writer, clip, owners) {
  /** @type {GLTFAnimationDef} */
  const def = {
    name: clip.name || `clip_${writer.json.animations?.length ?? 0}`,
    samplers: [],
    channels: [],
  };
  const targets = new Set();
  const timelines = new Map();
  for (const [owner, tracks] of owners) {
    for (const [property, [{ track }]] of tracks) {
      const channels = channelsOf(writer, owner, property);
      if (!channels)
        writer.warn(
          clip,
          `loses the track "${track.name}": the file has nothing for it to drive.`,
          'GLTF_TRACK',
        );
      for (const channel of channels ?? []) {
        const { target } = channel;
        const key = JSON.stringify(target);
        const sampler =
          !targets.has(key) && writeSampler(writer, clip, owner, tracks, channel, timelines);
        if (!sampler) continue;
        targets.add(key);
        def.channels.push({ sampler: def.samplers.push(sampler) - 1, target });
        for (const name in target.extensions) writer.extensionsUsed[name] = true;
      }
    }
  }
  if (def.channels.length === 0)
    return writer.warn(clip, 'drives nothing, and is left out.', 'GLTF_EMPTY');
  writer.serializeUserData(clip, def);
  (writer.json.animations ??= []).push(def);
}

/** @param {GLTFWriter} writer */
export function writeAnimations(writer) {
  for (const { clip, owners } of writer._state.clips) writeAnimation(writer, clip, owners);
}
