import {
  InterpolateBezier,
  InterpolateDiscrete,
  InterpolateLinear,
  InterpolateSmooth,
} from '../constants.js';
import { createError, warnOnce } from '../utils/errors.js';
import { BezierInterpolant } from './interpolants/BezierInterpolant.js';
import { CubicInterpolant } from './interpolants/CubicInterpolant.js';
import { DiscreteInterpolant } from './interpolants/DiscreteInterpolant.js';
import { LinearInterpolant } from './interpolants/LinearInterpolant.js';
import { findFault, isRedundant, keepKeys, mapHandleTimes } from './keyframes.js';

/** @import { InterpolationModes } from '../constants.js' */
/** @import { Interpolant } from './interpolants/Interpolant.js' */

/**
 * What a keyframe can hold.
 *
 * @typedef {number | boolean | string} KeyframeValue
 */

/**
 * A track as plain data.
 *
 * @typedef {{ name: string, type: string, times: number[], values: KeyframeValue[],
 *   interpolation?: InterpolationModes,
 *   settings?: { inTangents: number[], outTangents: number[] } }} KeyframeTrackJSON
 */

const FACTORIES = /** @type {const} */ ([
  'InterpolantFactoryMethodDiscrete',
  'InterpolantFactoryMethodLinear',
  'InterpolantFactoryMethodSmooth',
  'InterpolantFactoryMethodBezier',
]);

/**
 * The values that one property takes over time.
 *
 * @template {KeyframeValue} [T=number]
 */
export class KeyframeTrack {
  /**
   * @param {string} name The property's path, such as `Arm.position` or `.material.map.offset[x]`.
   * @param {ArrayLike<number>} times In seconds, ascending.
   * @param {ArrayLike<T>} values The keyframes' values, one after another.
   * @param {InterpolationModes} [interpolation]
   */
  constructor(name, times, values, interpolation) {
    if (typeof name !== 'string') throw createError('TRACK_NAME', 'A keyframe track needs a name.');
    if (!times?.length || !values)
      throw createError('TRACK_EMPTY', `The track "${name}" needs at least one keyframe.`);
    const Values = this.ValueBufferType;
    const stored =
      values.constructor === Values
        ? values
        : Values === Array
          ? Array.from(values)
          : Float32Array.from(values, Number);
    /** The path of the property. */
    this.name = name;
    /** In seconds. */
    this.times = times instanceof Float32Array ? times : Float32Array.from(times);
    /** The keyframes' values, one after another. */
    this.values = /** @type {T extends number ? Float32Array : T[]} */ (stored);
    /**
     * Makes what samples the track. Replace it for an interpolation of your own.
     *
     * @type {(result?: ArrayLike<KeyframeValue> | null) => Interpolant<T>}
     */
    this.createInterpolant = this.InterpolantFactoryMethodDiscrete;
    /**
     * Bézier handles: a time and a value for each entry of `values`.
     *
     * @type {{ inTangents: ArrayLike<number>, outTangents: ArrayLike<number> } | undefined}
     */
    this.settings = undefined;
    this.setInterpolation(this.DefaultInterpolation);
    if (interpolation) this.setInterpolation(interpolation);
  }

  /**
   * Describes a track as plain data.
   *
   * @param {KeyframeTrack<KeyframeValue>} track
   * @returns {KeyframeTrackJSON}
   */
  static toJSON(track) {
    const Track = /** @type {typeof KeyframeTrack} */ (track.constructor);
    if (Track.toJSON !== KeyframeTrack.toJSON && this !== Track) return Track.toJSON(track);
    const { name, times, values, settings } = track;
    const interpolation = track.getInterpolation();
    return {
      name,
      times: [...times],
      values: [...values],
      ...(interpolation && interpolation !== track.DefaultInterpolation && { interpolation }),
      ...(settings?.inTangents && {
        settings: {
          inTangents: Array.from(settings.inTangents),
          outTangents: Array.from(settings.outTangents),
        },
      }),
      type: track.ValueTypeName,
    };
  }

  /** The kind of value, as JSON names it. */
  get ValueTypeName() {
    return '';
  }

  /**
   * The class of `values`.
   *
   * @returns {Float32ArrayConstructor | ArrayConstructor}
   */
  get ValueBufferType() {
    return Float32Array;
  }

  /** The class of `times`. */
  get TimeBufferType() {
    return Float32Array;
  }

  /**
   * Used unless another is asked for.
   *
   * @returns {InterpolationModes}
   */
  get DefaultInterpolation() {
    return InterpolateLinear;
  }

  /**
   * Makes an interpolant that holds each keyframe.
   *
   * @param {ArrayLike<KeyframeValue> | null} [result]
   * @returns {Interpolant<T>}
   */
  InterpolantFactoryMethodDiscrete(result) {
    return this._interpolant(DiscreteInterpolant, result);
  }

  /**
   * Makes a linear interpolant.
   *
   * @param {ArrayLike<KeyframeValue> | null} [result]
   * @returns {Interpolant<T>}
   */
  InterpolantFactoryMethodLinear(result) {
    return this._interpolant(LinearInterpolant, result);
  }

  /**
   * Makes a cubic interpolant.
   *
   * @param {ArrayLike<KeyframeValue> | null} [result]
   * @returns {Interpolant<T>}
   */
  InterpolantFactoryMethodSmooth(result) {
    return this._interpolant(CubicInterpolant, result);
  }

  /**
   * Makes an interpolant that follows the handles in `settings`.
   *
   * @param {ArrayLike<KeyframeValue> | null} [result]
   * @returns {Interpolant<T>}
   */
  InterpolantFactoryMethodBezier(result) {
    const { inTangents, outTangents } = this.settings ?? {};
    return Object.assign(this._interpolant(BezierInterpolant, result), { inTangents, outTangents });
  }

  /**
   * @internal Builds an interpolant over the keyframes; `_allows` has matched it to their type.
   * @param {new (times: Float32Array, values: never, size: number, result: never) => unknown} Kind
   * @param {unknown} result
   */
  _interpolant(Kind, result) {
    const values = /** @type {never} */ (this.values);
    return /** @type {Interpolant<T>} */ (
      new Kind(this.times, values, this.getValueSize(), /** @type {never} */ (result))
    );
  }

  /**
   * @internal Whether its values can be interpolated that way.
   * @param {InterpolationModes} mode
   * @returns {boolean}
   */
  _allows(mode) {
    if (this.ValueBufferType === Array) return mode === InterpolateDiscrete;
    return mode >= InterpolateDiscrete && mode <= InterpolateBezier;
  }

  /**
   * Chooses the interpolation. One that does not suit the values is refused with a warning.
   *
   * @param {InterpolationModes} interpolation
   */
  setInterpolation(interpolation) {
    const factory = FACTORIES[interpolation - InterpolateDiscrete];
    if (factory && this._allows(interpolation)) this.createInterpolant = this[factory];
    else
      warnOnce(
        `The ${this.ValueTypeName} track "${this.name}" cannot use interpolation ${interpolation}.`,
      );
    return this;
  }

  /**
   * Tells the interpolation, or `undefined` for a custom one.
   *
   * @returns {InterpolationModes | undefined}
   */
  getInterpolation() {
    const index = FACTORIES.findIndex((factory) => this[factory] === this.createInterpolant);
    return index < 0 ? undefined : /** @type {InterpolationModes} */ (InterpolateDiscrete + index);
  }

  /** Counts the values in one keyframe. */
  getValueSize() {
    return this.values.length / this.times.length;
  }

  /**
   * Moves every keyframe in time.
   *
   * @param {number} seconds
   */
  shift(seconds) {
    return this.#retime((time) => time + seconds);
  }

  /**
   * Multiplies every keyframe's time.
   *
   * @param {number} factor
   */
  scale(factor) {
    return this.#retime((time) => time * factor);
  }

  /** @param {(time: number) => number} change */
  #retime(change) {
    this.times.set(this.times.map(change));
    if (this.settings?.inTangents) this.settings = mapHandleTimes(this.settings, change);
    return this;
  }

  /**
   * Drops the keyframes outside a span of seconds, but always keeps one.
   *
   * @param {number} startTime
   * @param {number} endTime
   */
  trim(startTime, endTime) {
    const { times } = this;
    const kept = [...times.keys()].filter(
      (key) => times[key] >= startTime && times[key] <= endTime,
    );
    if (kept.length === 0)
      kept.push(Math.max(times.filter((time) => time <= endTime).length - 1, 0));
    keepKeys(this, kept);
    return this;
  }

  /** Tells whether the keyframes are in order and are numbers, and logs the first problem. */
  validate() {
    const fault = findFault(this);
    if (fault) console.error(`Trefoil3D: The track "${this.name}" ${fault}.`);
    return !fault;
  }

  /** Drops the keyframes that change nothing. */
  optimize() {
    const mode = this.getInterpolation();
    // A curve's shape depends on keyframes of equal value too.
    const isCurved = mode === InterpolateSmooth || mode === InterpolateBezier;
    keepKeys(
      this,
      [...this.times.keys()].filter((key) => !isRedundant(this, key, isCurved)),
    );
    return this;
  }

  /**
   * Makes a copy with its own keyframes.
   *
   * @returns {this}
   */
  clone() {
    const Track = /** @type {new (...args: unknown[]) => this} */ (this.constructor);
    const copy = new Track(this.name, this.times.slice(), this.values.slice());
    copy.createInterpolant = this.createInterpolant;
    if (this.settings?.inTangents) copy.settings = mapHandleTimes(this.settings, (time) => time);
    return copy;
  }

  /** @internal Keeps Vue from wrapping it in a proxy, through which private members fail. */
  get [Symbol.toStringTag]() {
    return 'KeyframeTrack';
  }
}
