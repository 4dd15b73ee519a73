import { InterpolateDiscrete, InterpolateSmooth } from '../constants.js';
import { QuaternionLinearInterpolant } from './interpolants/QuaternionLinearInterpolant.js';
import { KeyframeTrack } from './KeyframeTrack.js';

/** @import { InterpolationModes } from '../constants.js' */

/**
 * Keyframes of numbers.
 *
 * @extends {KeyframeTrack<number>}
 */
export class NumberKeyframeTrack extends KeyframeTrack {
  get ValueTypeName() {
    return 'number';
  }
}

/**
 * Keyframes of vectors.
 *
 * @extends {KeyframeTrack<number>}
 */
export class VectorKeyframeTrack extends KeyframeTrack {
  get ValueTypeName() {
    return 'vector';
  }
}

/**
 * Keyframes of colors, in the working color space.
 *
 * @extends {KeyframeTrack<number>}
 */
export class ColorKeyframeTrack extends KeyframeTrack {
  get ValueTypeName() {
    return 'color';
  }
}

/**
 * Keyframes of rotations. They cannot use `InterpolateSmooth`.
 *
 * @extends {KeyframeTrack<number>}
 */
export class QuaternionKeyframeTrack extends KeyframeTrack {
  get ValueTypeName() {
    return 'quaternion';
  }

  /** @type {KeyframeTrack['InterpolantFactoryMethodLinear']} */
  InterpolantFactoryMethodLinear(result) {
    return this._interpolant(QuaternionLinearInterpolant, result);
  }

  /**
   * @internal A cubic would leave the unit sphere.
   * @param {InterpolationModes} mode
   */
  _allows(mode) {
    return mode !== InterpolateSmooth;
  }
}

/**
 * Keyframes of booleans, each held until the next.
 *
 * @extends {KeyframeTrack<boolean>}
 */
export class BooleanKeyframeTrack extends KeyframeTrack {
  get ValueTypeName() {
    return 'bool';
  }

  get ValueBufferType() {
    return Array;
  }

  /** @returns {InterpolationModes} */
  get DefaultInterpolation() {
    return InterpolateDiscrete;
  }
}

/**
 * Keyframes of strings, each held until the next.
 *
 * @extends {KeyframeTrack<string>}
 */
export class StringKeyframeTrack extends KeyframeTrack {
  /** @returns {InterpolationModes} */
  get DefaultInterpolation() {
    return InterpolateDiscrete;
  }

  get ValueBufferType() {
    return Array;
  }

  get ValueTypeName() {
    return 'string';
  }
}
