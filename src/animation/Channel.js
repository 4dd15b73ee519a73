import { Quaternion } from '../math/Quaternion.js';

/** @import { KeyframeTrack, KeyframeValue } from './KeyframeTrack.js' */
/** @import { PropertyBinding } from './PropertyBinding.js' */
/** @import { AnimationAction } from './AnimationAction.js' */
/** @import { AnimationClip } from './AnimationClip.js' */

/**
 * What a mixer keeps for one root.
 *
 * @typedef {{ actions: Map<AnimationClip, AnimationAction[]>, channels: Map<string, Channel> }} RootRecord
 */

const turned = /* @__PURE__ */ new Float64Array(4);

/**
 * Blends what all the actions of a mixer want for one property. Booleans and strings take the same
 * way as numbers, but are only ever copied.
 */
export class Channel {
  /** Actions that hold it, playing or not. */
  holders = 0;
  /** Actions that play it. */
  players = 0;
  #weight = 0;
  #addedWeight = 0;
  #isRotation;
  #isDiscrete;
  #mixed;
  #added;
  #original;
  #written;

  /**
   * @param {PropertyBinding} binding
   * @param {KeyframeTrack<KeyframeValue>} track
   */
  constructor(binding, track) {
    const isSpline = 'isInterpolantFactoryMethodGLTFCubicSpline' in track.createInterpolant;
    const size = track.getValueSize() / (isSpline ? 3 : 1);
    this.binding = binding;
    this.#isRotation = track.ValueTypeName === 'quaternion';
    this.#isDiscrete = Array.isArray(track.values);
    /** @returns {number[] | Float64Array} */
    const allocate = () => (this.#isDiscrete ? new Array(size) : new Float64Array(size));
    /** Where an action's interpolant leaves its value. */
    this.incoming = allocate();
    this.#mixed = allocate();
    this.#added = allocate();
    this.#original = allocate();
    this.#written = allocate();
  }

  /** Remembers the value from before any action. */
  save() {
    this.binding.getValue(this.#original, 0);
    copy(this.#written, this.#original);
    this.#weight = this.#addedWeight = 0;
  }

  restore() {
    this.binding.setValue(this.#original, 0);
  }

  /**
   * Takes `incoming` into the weighted mean.
   *
   * @param {number} weight
   */
  mix(weight) {
    if (this.#weight === 0) copy(this.#mixed, this.incoming);
    else this.#approach(this.#mixed, this.incoming, weight / (this.#weight + weight));
    this.#weight += weight;
  }

  /**
   * Takes `incoming` into the sum that goes on top of the mean.
   *
   * @param {number} weight
   */
  add(weight) {
    const added = this.#added;
    if (this.#addedWeight === 0) {
      if (this.#isDiscrete) copy(added, this.#original);
      else added.fill(0);
      if (this.#isRotation) added[3] = 1;
    }
    this.#stack(added, this.incoming, weight);
    this.#addedWeight += weight;
  }

  /** Writes the frame's result, if it differs from the last. The original fills any weight short of 1. */
  apply() {
    const mixed = this.#mixed;
    if (this.#weight === 0) copy(mixed, this.#original);
    else if (this.#weight < 1) this.#approach(mixed, this.#original, 1 - this.#weight);
    if (this.#addedWeight > 0) this.#stack(mixed, this.#added, 1);
    this.#weight = this.#addedWeight = 0;
    for (let k = 0; k < mixed.length; k++) {
      if (mixed[k] === this.#written[k]) continue;
      copy(this.#written, mixed);
      return this.binding.setValue(mixed, 0);
    }
  }

  /**
   * @param {number[] | Float64Array} value
   * @param {ArrayLike<number>} goal
   * @param {number} share
   */
  #approach(value, goal, share) {
    if (this.#isRotation) Quaternion.slerpFlat(value, 0, value, 0, goal, 0, share);
    else if (!this.#isDiscrete)
      for (let k = 0; k < value.length; k++) value[k] = (1 - share) * value[k] + share * goal[k];
    else if (share >= 0.5) copy(value, goal);
  }

  /**
   * @param {number[] | Float64Array} value
   * @param {ArrayLike<number>} change
   * @param {number} weight
   */
  #stack(value, change, weight) {
    if (this.#isRotation)
      this.#approach(
        value,
        Quaternion.multiplyQuaternionsFlat(turned, 0, value, 0, change, 0),
        weight,
      );
    else if (this.#isDiscrete) this.#approach(value, change, weight);
    else for (let k = 0; k < value.length; k++) value[k] += weight * change[k];
  }
}

/**
 * @param {number[] | Float64Array} target
 * @param {ArrayLike<number>} source
 */
function copy(target, source) {
  for (let k = 0; k < target.length; k++) target[k] = source[k];
}
