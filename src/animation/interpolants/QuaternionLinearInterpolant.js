import { Quaternion } from '../../math/Quaternion.js';
import { Interpolant } from './Interpolant.js';

/**
 * Turns at a steady rate between quaternion samples, the shorter way round.
 *
 * @extends {Interpolant<number>}
 */
export class QuaternionLinearInterpolant extends Interpolant {
  /** @type {Interpolant['interpolate_']} */
  interpolate_(index, start, t, end) {
    const { resultBuffer, sampleValues: keys, valueSize } = this;
    const share = (t - start) / (end - start);
    for (let k = 0, at = index * valueSize; k < valueSize; k += 4, at += 4)
      Quaternion.slerpFlat(resultBuffer, k, keys, at - valueSize, keys, at, share);
    return resultBuffer;
  }
}
