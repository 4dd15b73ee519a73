import { Interpolant } from './Interpolant.js';

/**
 * Joins samples with straight lines.
 *
 * @extends {Interpolant<number>}
 */
export class LinearInterpolant extends Interpolant {
  /** @type {Interpolant['interpolate_']} */
  interpolate_(index, start, t, end) {
    const { resultBuffer, sampleValues, valueSize } = this;
    const share = (t - start) / (end - start);
    for (let k = 0, at = index * valueSize; k < valueSize; k++, at++)
      resultBuffer[k] = (1 - share) * sampleValues[at - valueSize] + share * sampleValues[at];
    return resultBuffer;
  }
}
