import { NormalAnimationBlendMode } from '../constants.js';
import { generateUUID } from '../math/MathUtils.js';
import { createError } from '../utils/errors.js';
import { KeyframeTrack } from './KeyframeTrack.js';
import { parseTrack } from './parseTrack.js';
import { NumberKeyframeTrack } from './tracks.js';

/** @import { AnimationBlendMode } from '../constants.js' */
/** @import { KeyframeTrackJSON, KeyframeValue } from './KeyframeTrack.js' */

/**
 * A clip as plain data.
 *
 * @typedef {{ name: string, duration: number, tracks: KeyframeTrackJSON[], uuid?: string,
 *   blendMode?: AnimationBlendMode, userData?: string, fps?: number }} AnimationClipJSON
 */

/**
 * Tracks that play together, such as a walk.
 *
 * @example
 * import { AnimationClip, VectorKeyframeTrack } from 'trefoil3d';
 *
 * const rise = new VectorKeyframeTrack('.position', [0, 2], [0, 0, 0, 0, 1, 0]);
 * const clip = new AnimationClip('rise', -1, [rise]);
 */
export class AnimationClip {
  /**
   * @param {string} [name]
   * @param {number} [duration] In seconds; if negative, the time of the last keyframe.
   * @param {KeyframeTrack<KeyframeValue>[]} [tracks]
   * @param {AnimationBlendMode} [blendMode]
   */
  constructor(name = '', duration = -1, tracks = [], blendMode = NormalAnimationBlendMode) {
    /** What `findByName` looks for. */
    this.name = name;
    /** One for each animated property. */
    this.tracks = tracks;
    /** In seconds. */
    this.duration = duration;
    /** Whether it mixes with other clips or adds to them. */
    this.blendMode = blendMode;
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /**
     * Your own data, which is stored as JSON.
     *
     * @type {Record<string, any>}
     */
    this.userData = {};
    if (duration < 0) this.resetDuration();
  }

  /**
   * Builds a clip from JSON.
   *
   * @param {AnimationClipJSON} json
   * @returns {AnimationClip}
   */
  static parse(json) {
    const place = `Animation "${json?.name}"`;
    if (!Array.isArray(json?.tracks))
      throw createError('CLIP_TRACKS', `${place}: "tracks" must be a list.`);
    const tracks = json.tracks.map((track, index) =>
      parseTrack(track, `${place} /tracks/${index}`).scale(1 / (json.fps || 1)),
    );
    const clip = new this(json.name, json.duration, tracks, json.blendMode);
    clip.uuid = json.uuid ?? clip.uuid;
    try {
      clip.userData =
        typeof json.userData === 'object'
          ? { .../** @type {object} */ (json.userData) }
          : JSON.parse(json.userData || '{}');
    } catch (cause) {
      throw createError('CLIP_USER_DATA', `${place}: "userData" is not valid JSON.`, cause);
    }
    return clip;
  }

  /**
   * Describes a clip as plain data.
   *
   * @param {AnimationClip} clip
   * @returns {AnimationClipJSON & { uuid: string }}
   */
  static toJSON({ name, duration, tracks, uuid, blendMode, userData }) {
    const stored = tracks.map((track) => KeyframeTrack.toJSON(track));
    return { name, duration, tracks: stored, uuid, blendMode, userData: JSON.stringify(userData) };
  }

  /**
   * Finds a clip in a list, or among an object's `animations`.
   *
   * @param {ReadonlyArray<AnimationClip> | { animations: AnimationClip[], geometry?: object }} source
   * @param {string} name
   * @returns {AnimationClip | null}
   */
  static findByName(source, name) {
    const owner =
      /** @type {{ animations?: AnimationClip[], geometry?: { animations?: AnimationClip[] } }} */ (
        source
      );
    const clips = Array.isArray(source) ? source : (owner.geometry?.animations ?? owner.animations);
    return clips?.find((clip) => clip.name === name) ?? null;
  }

  /**
   * Makes a clip that shows morph targets one after another.
   *
   * @param {string} name
   * @param {readonly { name: string }[]} morphTargets
   * @param {number} fps
   * @param {boolean} [noLoop] Leaves out the return to the first target.
   * @returns {AnimationClip}
   */
  static CreateFromMorphTargetSequence(name, morphTargets, fps, noLoop) {
    const count = morphTargets.length;
    const tracks = morphTargets.map((target, frame) => {
      const keys = [-1, 0, 1]
        .map((step) => [(frame + step + count) % count, step ? 0 : 1])
        .sort((a, b) => a[0] - b[0]);
      if (!noLoop && keys[0][0] === 0) keys.push([count, keys[0][1]]);
      const times = keys.map((key) => key[0]);
      const path = `.morphTargetInfluences[${target.name}]`;
      return new NumberKeyframeTrack(
        path,
        times,
        keys.map((key) => key[1]),
      ).scale(1 / fps);
    });
    return new this(name, -1, tracks);
  }

  /**
   * Makes a clip of each series of numbered morph targets, such as `run_01`, `run_02`.
   *
   * @param {readonly { name: string }[]} morphTargets
   * @param {number} fps
   * @param {boolean} [noLoop] Leaves out the return to the first target.
   * @returns {AnimationClip[]}
   */
  static CreateClipsFromMorphTargetSequences(morphTargets, fps, noLoop) {
    /** @type {Map<string, { name: string }[]>} */
    const series = new Map();
    for (const target of morphTargets) {
      const stem = /^([\w-]*[a-z_-])?\d+$/i.exec(target.name);
      if (!stem) continue;
      const name = stem[1] ?? '';
      if (!series.get(name)?.push(target)) series.set(name, [target]);
    }
    return [...series].map(([name, frames]) =>
      this.CreateFromMorphTargetSequence(name, frames, fps, noLoop),
    );
  }

  /** Sets `duration` to the time of the last keyframe. */
  resetDuration() {
    this.duration = this.tracks.reduce((end, { times }) => Math.max(end, times.at(-1) ?? 0), 0);
    return this;
  }

  /** Drops the keyframes before 0 and after `duration`. */
  trim() {
    this.tracks.forEach((track) => track.trim(0, this.duration));
    return this;
  }

  /** Tells whether every track is valid. */
  validate() {
    return this.tracks.every((track) => track.validate());
  }

  /** Drops the keyframes that change nothing. */
  optimize() {
    this.tracks.forEach((track) => track.optimize());
    return this;
  }

  /**
   * Makes a copy with its own tracks.
   *
   * @returns {this}
   */
  clone() {
    const Clip = /** @type {new (...args: unknown[]) => this} */ (this.constructor);
    const copy = new Clip(
      this.name,
      this.duration,
      this.tracks.map((track) => track.clone()),
      this.blendMode,
    );
    copy.userData = JSON.parse(JSON.stringify(this.userData));
    return copy;
  }

  /** Describes it as plain data. */
  toJSON() {
    return /** @type {typeof AnimationClip} */ (this.constructor).toJSON(this);
  }
}
