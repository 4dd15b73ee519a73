// Turns tracks into one glTF sampler: copied where glTF interpolates alike, and otherwise sampled.
import { InterpolateDiscrete, InterpolateLinear } from 'trefoil3d';
import { fields } from '../../format.js';

/** @import { Driver, Track } from './bindings.js' */

/** @typedef {{ rest: number[], drivers: Driver[] }} Input One property: its value when still, and its tracks. */
/** @typedef {{ times: Float32Array, values: Float32Array, interpolation: string }} Keys */

/** Curves that glTF lacks are sampled at this rate, within these counts between two keys. */
const [SAMPLES_PER_SECOND, FEWEST_SAMPLES, MOST_SAMPLES] = [30, 4, 1024];

/**
 * A track's interpolation in glTF, if it has one.
 *
 * @param {Track} track
 */
function interpolationOf(track) {
  if (fields(track.createInterpolant).isInterpolantFactoryMethodGLTFCubicSpline)
    return 'CUBICSPLINE';
  const kind = track.getInterpolation();
  return kind === InterpolateDiscrete ? 'STEP' : kind === InterpolateLinear ? 'LINEAR' : undefined;
}

/**
 * How many numbers a track gives at one time.
 *
 * @param {Track} track
 */
export const widthOf = (track) =>
  track.getValueSize() / (interpolationOf(track) === 'CUBICSPLINE' ? 3 : 1);

/**
 * A step in time that 32 bits can still tell apart, and nobody can see.
 *
 * @param {number} time
 */
const instant = (time) => Math.max(time * 2 ** -22, 1e-7);

/**
 * @param {Track[]} tracks
 * @param {boolean} isStepped
 * @param {boolean} isAngle The values are radians, of which a sample may not skip many.
 */
function sampleTimes(tracks, isStepped, isAngle) {
  /** @type {Set<number>} */
  const found = new Set();
  const add = (/** @type {number} */ time) => found.add(Math.fround(Math.max(time, 0)));
  for (const track of tracks) {
    const { times, values } = track;
    const kind = interpolationOf(track);
    const size = track.getValueSize();
    add(times[0]);
    for (let i = 1; i < times.length; i++) {
      const span = times[i] - times[i - 1];
      add(times[i]);
      if (kind === 'STEP' || span === 0) {
        if (!isStepped) add(times[i] - instant(times[i]));
      } else if (kind !== 'LINEAR' || isAngle) {
        let steps = Math.max(span * SAMPLES_PER_SECOND, FEWEST_SAMPLES);
        for (let c = i * size; isAngle && c < (i + 1) * size; c++) {
          steps = Math.max(steps, Math.abs(Number(values[c]) - Number(values[c - size])) * 8);
        }
        steps = Math.min(Math.ceil(steps), MOST_SAMPLES);
        for (let step = 1; step < steps; step++) add(times[i - 1] + (span * step) / steps);
      }
    }
  }
  return Float32Array.from(found).sort();
}

/**
 * @param {Input[]} inputs
 * @param {(...values: number[][]) => number[]} convert
 * @param {boolean} isAngle
 * @returns {Keys}
 */
function sample(inputs, convert, isAngle) {
  const tracks = inputs.flatMap(({ drivers }) => drivers.map(({ track }) => track));
  const isStepped = tracks.every((track) => interpolationOf(track) === 'STEP');
  const times = sampleTimes(tracks, isStepped, isAngle);
  const readers = inputs.map(({ rest, drivers }) => {
    const curves = drivers.map(({ track, element = 0 }) => ({
      element,
      curve: track.createInterpolant(),
    }));
    return (/** @type {number} */ time) => {
      const value = [...rest];
      for (const { element, curve } of curves) {
        const result = curve.evaluate(time);
        for (let c = 0; c < result.length; c++) value[element + c] = Number(result[c]);
      }
      return value;
    };
  });
  const rows = Array.from(times, (time) => convert(...readers.map((read) => read(time))));
  return {
    times,
    values: Float32Array.from(rows.flat()),
    interpolation: isStepped ? 'STEP' : 'LINEAR',
  };
}

/**
 * @param {Track} track
 * @param {string} interpolation
 * @returns {Keys}
 */
function copy(track, interpolation) {
  const times = Float32Array.from(track.times);
  // A jump is two keys at one time, and glTF's times must rise.
  for (let i = 1; i < times.length; i++)
    if (times[i] <= times[i - 1]) times[i] = times[i - 1] + instant(times[i - 1]);
  return {
    times,
    values: Float32Array.from(/** @type {ArrayLike<number>} */ (track.values)),
    interpolation,
  };
}

/**
 * @param {Input[]} inputs
 * @param {((...values: number[][]) => number[]) | undefined} convert
 * @param {boolean} isAngle
 * @returns {Keys}
 */
export function keysOf(inputs, convert, isAngle) {
  const [{ rest, drivers }] = inputs;
  if (!convert && drivers.length === 1) {
    const [{ track }] = drivers;
    const interpolation = interpolationOf(track);
    const isWhole = widthOf(track) === rest.length && track.times[0] >= 0 && track.times.length > 1;
    if (interpolation && isWhole) return copy(track, interpolation);
  }
  return sample(inputs, convert ?? ((value) => value), isAngle);
}

/**
 * @param {Keys} keys Quaternions. A spline's tangents are left as they are.
 */
export function normalizeRotations({ values, interpolation }) {
  const [first, stride] = interpolation === 'CUBICSPLINE' ? [4, 12] : [0, 4];
  for (let at = first; at < values.length; at += stride) {
    const length = Math.hypot(values[at], values[at + 1], values[at + 2], values[at + 3]);
    if (Math.abs(length - 1) < 1e-6) continue;
    for (let c = 0; c < 4; c++)
      values[at + c] = length > 0 ? values[at + c] / length : Number(c === 3);
  }
}
