import { cubicBezier } from '../../math/polynomials.js';
import { LinearInterpolant } from './LinearInterpolant.js';

/** Joins samples with Bézier curves, or with lines while it has no handles. */
export class BezierInterpolant extends LinearInterpolant {
  /**
   * @param {ArrayLike<number>} parameterPositions In ascending order.
   * @param {ArrayLike<number>} sampleValues
   * @param {number} sampleSize Values in each sample.
   * @param {{ [index: number]: number, readonly length: number } | null} [resultBuffer]
   */
  constructor(parameterPositions, sampleValues, sampleSize, resultBuffer) {
    super(parameterPositions, sampleValues, sampleSize, resultBuffer);
    /**
     * The handle before each value, as time and value.
     *
     * @type {ArrayLike<number> | undefined}
     */
    this.inTangents = undefined;
    /**
     * The handle after each value, as time and value.
     *
     * @type {ArrayLike<number> | undefined}
     */
    this.outTangents = undefined;
  }

  /** @type {LinearInterpolant['interpolate_']} */
  interpolate_(index, start, t, end) {
    const { resultBuffer, sampleValues: keys, valueSize, inTangents, outTangents } = this;
    if (!inTangents || !outTangents) return super.interpolate_(index, start, t, end);
    for (let k = 0; k < valueSize; k++) {
      const to = index * valueSize + k;
      const from = to - valueSize;
      // Bisection finds where the curve reaches `t`, even where its handles stall it.
      let s = 0.5;
      for (let step = 0.25; step > 1e-9; step /= 2) {
        const reached = cubicBezier(s, start, outTangents[2 * from], inTangents[2 * to], end);
        s += Math.sign(t - reached) * step;
      }
      if (t === start) s = 0;
      resultBuffer[k] = cubicBezier(
        s,
        keys[from],
        outTangents[2 * from + 1],
        inTangents[2 * to + 1],
        keys[to],
      );
    }
    return resultBuffer;
  }
}
