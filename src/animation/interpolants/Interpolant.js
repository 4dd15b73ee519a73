/** @import { InterpolationEndingModes } from '../../constants.js' */

/**
 * How a smooth curve behaves at its first and last sample.
 *
 * @typedef {{ endingStart?: InterpolationEndingModes, endingEnd?: InterpolationEndingModes }} InterpolantSettings
 */

/**
 * Finds values between samples. A subclass implements `interpolate_`.
 *
 * @template [T=number]
 */
export class Interpolant {
  /** The sample that ended the latest interval. */
  #next = 0;

  /**
   * @param {ArrayLike<number>} parameterPositions In ascending order.
   * @param {ArrayLike<T>} sampleValues
   * @param {number} sampleSize Values in each sample.
   * @param {{ [index: number]: T, readonly length: number } | null} [resultBuffer]
   */
  constructor(parameterPositions, sampleValues, sampleSize, resultBuffer) {
    const Values = /** @type {new (length: number) => T[]} */ (sampleValues.constructor);
    /** Where the samples lie, usually in seconds. */
    this.parameterPositions = parameterPositions;
    /** The samples, one after another. */
    this.sampleValues = sampleValues;
    /** Values in each sample. */
    this.valueSize = sampleSize;
    /** Holds the latest result. */
    this.resultBuffer = resultBuffer ?? new Values(sampleSize);
    /**
     * Used in place of `DefaultSettings_`.
     *
     * @type {InterpolantSettings | null}
     */
    this.settings = null;
    /**
     * Used while `settings` is null.
     *
     * @type {InterpolantSettings}
     */
    this.DefaultSettings_ = {};
  }

  /**
   * Fills and returns `resultBuffer`. Outside the samples, the nearest one holds.
   *
   * @param {number} t
   * @returns {this['resultBuffer']}
   */
  evaluate(t) {
    const positions = this.parameterPositions;
    const previous = this.#next;
    let low = 0;
    let high = positions.length;
    // Playback mostly stays in one interval or moves to the next.
    if (previous > 0 && previous < high && positions[previous - 1] <= t) {
      low = previous;
      if (t < positions[previous]) high = previous;
      else if (previous + 1 < high && t < positions[previous + 1]) high = previous + 1;
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (positions[middle] <= t) low = middle + 1;
      else high = middle;
    }
    this.#next = low;
    if (low === 0) return this.copySampleValue_(0);
    if (low === positions.length) return this.copySampleValue_(low - 1);
    if (low !== previous) this.intervalChanged_(low, positions[low - 1], positions[low]);
    return this.interpolate_(low, positions[low - 1], t, positions[low]);
  }

  /** Gives the settings that apply. */
  getSettings_() {
    return this.settings ?? this.DefaultSettings_;
  }

  /**
   * Makes one sample the result.
   *
   * @param {number} index
   * @returns {this['resultBuffer']}
   */
  copySampleValue_(index) {
    const { resultBuffer, sampleValues, valueSize } = this;
    for (let k = 0; k < valueSize; k++) resultBuffer[k] = sampleValues[index * valueSize + k];
    return resultBuffer;
  }

  /**
   * Computes the result between two samples; by default the earlier one.
   *
   * @param {number} index The index of the later sample.
   * @param {number} start
   * @param {number} t
   * @param {number} end
   * @returns {this['resultBuffer']}
   */
  interpolate_(index, start, t, end) {
    return this.copySampleValue_(index - 1);
  }

  /**
   * Lets a subclass prepare for another pair of samples.
   *
   * @param {number} index The index of the later sample.
   * @param {number} start
   * @param {number} end
   */
  intervalChanged_(index, start, end) {}
}
