/**
 * The cubic that runs between two values with given slopes, as `t` goes from 0 to 1.
 *
 * @param {number} t
 * @param {number} from
 * @param {number} to
 * @param {number} fromSlope
 * @param {number} toSlope
 */
export function hermite(t, from, to, fromSlope, toSlope) {
  const rise = to - from;
  return from + t * (rise + (1 - t) * ((1 - t) * (fromSlope - rise) + t * (rise - toSlope)));
}

/**
 * One coordinate of a quadratic Bézier curve.
 *
 * @param {number} t
 * @param {number} from
 * @param {number} handle
 * @param {number} to
 */
export function quadraticBezier(t, from, handle, to) {
  const rest = 1 - t;
  return rest * (rest * from + 2 * t * handle) + t * t * to;
}

/**
 * One coordinate of a cubic Bézier curve.
 *
 * @param {number} t
 * @param {number} from
 * @param {number} fromHandle
 * @param {number} toHandle
 * @param {number} to
 */
export function cubicBezier(t, from, fromHandle, toHandle, to) {
  const rest = 1 - t;
  return rest * rest * (rest * from + 3 * t * fromHandle) + t * t * (3 * rest * toHandle + t * to);
}
