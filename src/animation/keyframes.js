/**
 * The part of a track that these functions edit.
 *
 * @typedef {{ inTangents: ArrayLike<number>, outTangents: ArrayLike<number> }} Handles
 * @typedef {{ times: Float32Array, values: Float32Array | unknown[], settings?: Handles }} Keyframes
 */

/**
 * Copies Bézier handles, with other times.
 *
 * @param {Handles} handles
 * @param {(time: number) => number} change
 * @returns {Handles}
 */
export function mapHandleTimes({ inTangents, outTangents }, change) {
  /** @param {ArrayLike<number>} pairs */
  const map = (pairs) => Float32Array.from(pairs, (entry, at) => (at % 2 ? entry : change(entry)));
  return { inTangents: map(inTangents), outTangents: map(outTangents) };
}

/**
 * Cuts a track down to some of its keyframes. Its old arrays, which may be shared, stay as they are.
 *
 * @param {Keyframes} track
 * @param {number[]} keys
 */
export function keepKeys(track, keys) {
  const count = track.times.length;
  if (keys.length === count) return;
  /**
   * @template V
   * @param {ArrayLike<V>} list
   */
  const pick = (list) => {
    const size = list.length / count;
    return Array.from(
      { length: keys.length * size },
      (_, at) => list[keys[Math.floor(at / size)] * size + (at % size)],
    );
  };
  const { times, values, settings } = track;
  track.times = Float32Array.from(pick(times));
  track.values = Array.isArray(values) ? pick(values) : Float32Array.from(pick(values));
  if (!settings?.inTangents) return;
  track.settings = {
    inTangents: Float32Array.from(pick(settings.inTangents)),
    outTangents: Float32Array.from(pick(settings.outTangents)),
  };
}

/**
 * Tells whether a keyframe is overridden by the next, or only repeats its neighbors.
 *
 * @param {Keyframes} track
 * @param {number} key
 * @param {boolean} keepRepeats
 */
export function isRedundant({ times, values }, key, keepRepeats) {
  if (key === 0 || key === times.length - 1) return false;
  if (times[key] === times[key + 1] || (key === 1 && times[1] === times[0])) return true;
  const size = values.length / times.length;
  for (let at = key * size; at < (key + 1) * size; at++)
    if (values[at] !== values[at - size] || values[at] !== values[at + size]) return false;
  return !keepRepeats;
}

/**
 * Describes the first thing wrong with a track, if any.
 *
 * @param {Keyframes} track
 */
export function findFault({ times, values }) {
  if (times.length === 0) return 'has no keyframes';
  if (values.length % times.length)
    return `has ${values.length} values, which do not divide among ${times.length} times`;
  const badTime = times.findIndex((time, key) => Number.isNaN(time) || time < times[key - 1]);
  if (badTime >= 0) return `has a time out of order, or not a number, at index ${badTime}`;
  const badValue = values.findIndex((value) => Number.isNaN(value));
  return badValue < 0 ? '' : `has a value that is not a number at index ${badValue}`;
}
