import { WrapAroundEnding, ZeroCurvatureEnding, ZeroSlopeEnding } from '../../constants.js';
import { hermite } from '../../math/polynomials.js';
import { Interpolant } from './Interpolant.js';

/** @import { InterpolantSettings } from './Interpolant.js' */

/**
 * Joins samples smoothly: the slope at each is the mean of those on its two sides.
 *
 * @extends {Interpolant<number>}
 */
export class CubicInterpolant extends Interpolant {
  // The samples outside the interval, and what turns the rise to each into a rise over the interval.
  #before = 0;
  #after = 0;
  #beforeScale = 0;
  #afterScale = 0;

  /**
   * @param {ArrayLike<number>} parameterPositions In ascending order.
   * @param {ArrayLike<number>} sampleValues
   * @param {number} sampleSize Values in each sample.
   * @param {{ [index: number]: number, readonly length: number } | null} [resultBuffer]
   */
  constructor(parameterPositions, sampleValues, sampleSize, resultBuffer) {
    super(parameterPositions, sampleValues, sampleSize, resultBuffer);
    /** @type {InterpolantSettings} */
    this.DefaultSettings_ = { endingStart: ZeroCurvatureEnding, endingEnd: ZeroCurvatureEnding };
  }

  /** @type {Interpolant['intervalChanged_']} */
  intervalChanged_(index, start, end) {
    const times = this.parameterPositions;
    const last = times.length - 1;
    const { endingStart, endingEnd } = this.getSettings_();
    const span = end - start;

    if (index > 1 || endingStart === WrapAroundEnding) {
      const before = (this.#before = index > 1 ? index - 2 : last - 1);
      this.#beforeScale = span / (times[before + 1] - times[before]);
    } else {
      this.#before = index;
      this.#beforeScale = endingStart === ZeroSlopeEnding ? 1 : -1;
    }
    if (index < last || endingEnd === WrapAroundEnding) {
      const after = (this.#after = index < last ? index + 1 : 1);
      this.#afterScale = span / (times[after] - times[after - 1]);
    } else {
      this.#after = index - 1;
      this.#afterScale = endingEnd === ZeroSlopeEnding ? 0 : -1;
    }
    // Two samples at one time are a jump, which has no slope.
    if (this.#beforeScale === Infinity) this.#beforeScale = 0;
    if (this.#afterScale === Infinity) this.#afterScale = 0;
  }

  /** @type {Interpolant['interpolate_']} */
  interpolate_(index, start, t, end) {
    const { resultBuffer, sampleValues: keys, valueSize: size } = this;
    const share = (t - start) / (end - start);
    for (let k = 0; k < size; k++) {
      const from = keys[(index - 1) * size + k];
      const to = keys[index * size + k];
      const leadIn = (from - keys[this.#before * size + k]) * this.#beforeScale;
      const leadOut = (keys[this.#after * size + k] - to) * this.#afterScale;
      resultBuffer[k] = hermite(
        share,
        from,
        to,
        (leadIn + to - from) / 2,
        (to - from + leadOut) / 2,
      );
    }
    return resultBuffer;
  }
}
