import { Interpolant } from 'trefoil3d';

/** @import { KeyframeTrack } from 'trefoil3d' */

/**
 * The Hermite spline of glTF 2.0, appendix C. Each key holds an in-tangent, a value and an out-tangent.
 */
class CubicSplineInterpolant extends Interpolant {
  isRotation = false;

  /** @param {number} key */
  copySampleValue_(key) {
    const { resultBuffer, sampleValues, valueSize } = this;
    for (let c = 0; c < valueSize; c++)
      resultBuffer[c] = sampleValues[(key * 3 + 1) * valueSize + c];
    return resultBuffer;
  }

  /**
   * @param {number} next
   * @param {number} start
   * @param {number} time
   * @param {number} end
   */
  interpolate_(next, start, time, end) {
    const { resultBuffer: result, sampleValues: values, valueSize: size } = this;
    const span = end - start;
    const t = (time - start) / span;
    const rest = 1 - t;
    const blend = t * t * (3 - 2 * t);
    let squares = 0;
    for (let c = 0, from = (next * 3 - 2) * size; c < size; c++, from++) {
      const slopes = values[from + size] * rest - values[from + 2 * size] * t;
      const value =
        values[from] * (1 - blend) + values[from + 3 * size] * blend + span * t * rest * slopes;
      squares += value * value;
      result[c] = value;
    }
    if (this.isRotation && squares > 0)
      for (let c = 0; c < size; c++) result[c] /= Math.sqrt(squares);
    return result;
  }
}

/**
 * @this {KeyframeTrack}
 * @param {Float32Array} [result]
 */
function createInterpolant(result) {
  const interpolant = new CubicSplineInterpolant(
    this.times,
    this.values,
    this.getValueSize() / 3,
    result,
  );
  interpolant.isRotation = this.ValueTypeName === 'quaternion';
  return interpolant;
}

/**
 * The flag tells the exporter and the animation utilities that keys are three values wide.
 *
 * @param {KeyframeTrack} track
 */
export function useCubicSpline(track) {
  Object.assign(track, {
    createInterpolant: Object.assign(createInterpolant, {
      isInterpolantFactoryMethodGLTFCubicSpline: true,
    }),
  });
}
