import {
  AnimationClip,
  InterpolateDiscrete,
  InterpolateLinear,
  NumberKeyframeTrack,
  QuaternionKeyframeTrack,
  VectorKeyframeTrack,
} from 'trefoil3d';
import { floatsOf, lookUp, NODE_PATHS } from '../format.js';
import { after, all, memo } from '../maybe.js';
import { list, oneOf } from './checks.js';
import { useCubicSpline } from './CubicSplineInterpolant.js';
import { assignUserData } from './userData.js';

/** @import { ColorKeyframeTrack, KeyframeTrack, Mesh, Object3D } from 'trefoil3d' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { Maybe } from '../maybe.js' */

/** @typedef {{ times: Float32Array, values: Float32Array, interpolation: string, size: number, pointer: string }} Keys */

const VALUES_PER_KEY = { LINEAR: 1, STEP: 1, CUBICSPLINE: 3 };

/** @param {Object3D} object */
export const trackTarget = (object) => object.name || object.uuid;

/**
 * The primitives of a node's own mesh, and not those of the nodes below it.
 *
 * @param {GLTFParser} parser
 * @param {Object3D} node
 */
export const ownParts = (parser, node) => parser._state.nodeParts.get(node) ?? [node];

/**
 * The keyframes of one channel.
 *
 * @param {GLTFParser} parser
 * @param {number} animation
 * @param {number} channel
 * @returns {Maybe<Keys>}
 */
export function readKeys(parser, animation, channel) {
  const { channels, samplers } = parser.definition('animations', animation);
  const { sampler: index } = channels[channel];
  const sampler = Number.isInteger(index) ? samplers?.[index] : undefined;
  if (!sampler) {
    throw parser.error(
      `/animations/${animation}/channels/${channel}/sampler`,
      `there is no sampler ${index}.`,
      'GLTF_INDEX',
    );
  }
  const pointer = `/animations/${animation}/samplers/${index}`;
  const { interpolation = 'LINEAR' } = sampler;
  const width = oneOf(parser, VALUES_PER_KEY, interpolation, `${pointer}/interpolation`);
  const accessors = all([
    parser._need('accessor', sampler.input, `${pointer}/input`),
    parser._need('accessor', sampler.output, `${pointer}/output`),
  ]);
  return after(accessors, ([input, output]) => {
    const [times, values] = [input, output].map((each) =>
      memo(parser._state.keyframes, each, () => floatsOf(each)),
    );
    if (times.length === 0 || !Number.isFinite(times[0] + times[times.length - 1])) {
      throw parser.error(`${pointer}/input`, 'must hold finite times.');
    }
    return { times, values, interpolation, size: values.length / times.length / width, pointer };
  });
}

/**
 * @param {GLTFParser} parser
 * @param {Keys} keys
 * @param {number} size
 */
export function checkKeySize(parser, keys, size) {
  if (keys.size === size) return;
  throw parser.error(
    `${keys.pointer}/output`,
    `holds ${keys.size} numbers a key, but its target takes ${size}.`,
    'GLTF_ACCESSOR_RANGE',
  );
}

/**
 * @param {typeof NumberKeyframeTrack | typeof VectorKeyframeTrack | typeof QuaternionKeyframeTrack | typeof ColorKeyframeTrack} Type
 * @param {string} name
 * @param {Pick<Keys, 'times' | 'values' | 'interpolation'>} keys
 * @returns {KeyframeTrack}
 */
export function createTrack(Type, name, { times, values, interpolation }) {
  const track = new Type(
    name,
    times,
    values,
    interpolation === 'STEP' ? InterpolateDiscrete : InterpolateLinear,
  );
  if (interpolation === 'CUBICSPLINE') useCubicSpline(track);
  return track;
}

/**
 * @param {GLTFParser} parser
 * @param {Object3D} node
 * @param {string} path
 * @param {Keys} keys
 */
export function createNodeTracks(parser, node, path, keys) {
  if (path !== 'weights') {
    checkKeySize(parser, keys, path === 'rotation' ? 4 : 3);
    const Type = path === 'rotation' ? QuaternionKeyframeTrack : VectorKeyframeTrack;
    return [createTrack(Type, `${trackTarget(node)}.${NODE_PATHS[path]}`, keys)];
  }
  return ownParts(parser, node).flatMap((part) => {
    const influences = /** @type {Mesh} */ (part).morphTargetInfluences;
    if (!influences) return [];
    checkKeySize(parser, keys, influences.length);
    return createTrack(NumberKeyframeTrack, `${trackTarget(part)}.morphTargetInfluences`, keys);
  });
}

/**
 * The tracks of a channel that drives a node's transform or weights.
 *
 * @param {GLTFParser} parser
 * @param {number} animation
 * @param {number} channel
 * @param {number} node
 * @param {string} path
 */
export function readNodeChannel(parser, animation, channel, node, path) {
  const pointer = `/animations/${animation}/channels/${channel}/target`;
  parser.definition('nodes', node, `${pointer}/node`);
  if (parser._state.sceneNodes?.has(node) === false) return [];
  if (!lookUp(NODE_PATHS, path)) {
    parser.warn(`${pointer}/path`, `${path} cannot be animated.`, 'GLTF_UNSUPPORTED');
    return [];
  }
  return after(
    all([parser._need('node', node), readKeys(parser, animation, channel)]),
    ([object, keys]) => createNodeTracks(parser, object, path, keys),
  );
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export function readAnimation(parser, index) {
  const def = parser.definition('animations', index);
  const requests = list(parser, def.channels, `/animations/${index}/channels`).map((channel, i) => {
    if (!channel?.target)
      throw parser.error(`/animations/${index}/channels/${i}`, 'has no target.');
    const { node, path } = channel.target;
    return (
      parser._ask('loadAnimationChannel', index, i) ??
      (node === undefined ? [] : readNodeChannel(parser, index, i, node, path))
    );
  });
  return after(all(requests), (tracks) => {
    const clip = new AnimationClip(def.name || `animation_${index}`, -1, tracks.flat());
    assignUserData(parser, clip, def);
    return clip;
  });
}
