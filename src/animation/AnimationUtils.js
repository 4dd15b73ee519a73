import { AdditiveAnimationBlendMode } from '../constants.js';
import { Quaternion } from '../math/Quaternion.js';
import { keepKeys } from './keyframes.js';

/** @import { AnimationClip } from './AnimationClip.js' */
/** @import { KeyframeTrack } from './KeyframeTrack.js' */

/**
 * Takes a reference value out of every keyframe.
 *
 * @param {KeyframeTrack} track
 * @param {ArrayLike<number>} reference
 */
function subtract(track, reference) {
  // Loaders share one array among tracks, which must not lose the reference twice.
  const values = (track.values = track.values.slice());
  const stride = track.getValueSize();
  // A glTF spline keyframe holds a tangent, the value and a tangent.
  const isSpline = 'isInterpolantFactoryMethodGLTFCubicSpline' in track.createInterpolant;
  if (track.ValueTypeName === 'quaternion') {
    const undo = new Quaternion().fromArray(reference).normalize().conjugate().toArray();
    for (let at = 0; at < values.length; at += 4)
      Quaternion.multiplyQuaternionsFlat(values, at, undo, 0, values, at);
    return;
  }
  const size = isSpline ? stride / 3 : stride;
  for (let at = isSpline ? size : 0; at < values.length; at += stride)
    for (let k = 0; k < size; k++) values[at + k] -= reference[k];
  if (!track.settings?.inTangents) return;
  for (const side of /** @type {const} */ (['inTangents', 'outTangents'])) {
    track.settings[side] = Float32Array.from(track.settings[side], (entry, at) =>
      at % 2 ? entry - reference[(at >> 1) % size] : entry,
    );
  }
}

/** Cuts and converts animation clips. */
export class AnimationUtils {
  /**
   * Copies a list into another kind of array, unless it is of that kind.
   *
   * @template {ArrayLike<unknown>} T
   * @param {ArrayLike<unknown>} array
   * @param {{ new (length: number): T, from(list: never): unknown }} type
   * @returns {T}
   */
  static convertArray(array, type) {
    const isKept = !array || array.constructor === type;
    return /** @type {T} */ (isKept ? array : type.from(/** @type {never} */ (array)));
  }

  /**
   * Tells whether a value is a typed array.
   *
   * @param {unknown} object
   * @returns {boolean}
   */
  static isTypedArray(object) {
    return ArrayBuffer.isView(object) && !(object instanceof DataView);
  }

  /**
   * The indices of keyframes, sorted by time.
   *
   * @param {ArrayLike<number>} times
   * @returns {number[]}
   */
  static getKeyframeOrder(times) {
    return Array.from(times, (_, key) => key).sort((a, b) => times[a] - times[b]);
  }

  /**
   * Copies keyframe values into the order of {@link AnimationUtils.getKeyframeOrder}.
   *
   * @template {{ [index: number]: unknown, length: number, slice(): T }} T
   * @param {T} values
   * @param {number} stride
   * @param {number[]} order
   * @returns {T}
   */
  static sortedArray(values, stride, order) {
    const sorted = values.slice();
    for (let at = 0; at < values.length; at++)
      sorted[at] = values[order[Math.floor(at / stride)] * stride + (at % stride)];
    return sorted;
  }

  /**
   * Appends to `times` and `values` each key that has the named value.
   *
   * @param {{ time: number, [name: string]: unknown }[]} jsonKeys
   * @param {number[]} times
   * @param {unknown[]} values
   * @param {string} valuePropertyName
   */
  static flattenJSON(jsonKeys, times, values, valuePropertyName) {
    for (const { time, [valuePropertyName]: value } of jsonKeys) {
      if (value === undefined) continue;
      times.push(time);
      for (const part of [Object(value).toArray?.() ?? value].flat()) values.push(part);
    }
  }

  /**
   * Makes a clip of the keyframes in a range of frames, moved to start at 0.
   *
   * @param {AnimationClip} sourceClip
   * @param {string} name
   * @param {number} startFrame
   * @param {number} endFrame The first frame that is left out.
   * @param {number} [fps]
   * @returns {AnimationClip}
   */
  static subclip(sourceClip, name, startFrame, endFrame, fps = 30) {
    const clip = Object.assign(sourceClip.clone(), { name });
    clip.tracks = clip.tracks.filter((track) => {
      const { times } = track;
      const keys = [...times.keys()].filter(
        (key) => times[key] * fps >= startFrame && times[key] * fps < endFrame,
      );
      keepKeys(track, keys);
      return keys.length > 0;
    });
    const start = clip.tracks.reduce((first, { times }) => Math.min(first, times[0]), Infinity);
    clip.tracks.forEach((track) => track.shift(-start));
    return clip.resetDuration();
  }

  /**
   * Rewrites a clip as differences from one frame, to be played on top of other clips.
   *
   * @param {AnimationClip} targetClip
   * @param {number} [referenceFrame]
   * @param {AnimationClip} [referenceClip]
   * @param {number} [fps]
   * @returns {AnimationClip}
   */
  static makeClipAdditive(targetClip, referenceFrame = 0, referenceClip = targetClip, fps = 30) {
    const time = referenceFrame / (fps > 0 ? fps : 30);
    /** @param {AnimationClip} clip */
    const numeric = (clip) =>
      /** @type {KeyframeTrack[]} */ (clip.tracks.filter((track) => !Array.isArray(track.values)));
    /** @param {KeyframeTrack} track */
    const keyOf = (track) => `${track.ValueTypeName} ${track.name}`;
    const pose = new Map(
      numeric(referenceClip).map((track) => [
        keyOf(track),
        track.createInterpolant().evaluate(time),
      ]),
    );
    for (const track of numeric(targetClip)) {
      const reference = pose.get(keyOf(track));
      if (reference) subtract(track, reference);
    }
    targetClip.blendMode = AdditiveAnimationBlendMode;
    return targetClip;
  }
}
