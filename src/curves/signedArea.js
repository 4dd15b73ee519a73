/** @import { Vector2Like } from '../math/Vector2.js' */

/**
 * The shoelace formula: positive for a counterclockwise polygon.
 *
 * @param {readonly Vector2Like[]} points
 */
export function signedArea(points) {
  let doubled = 0;
  points.forEach((to, index) => {
    const from = points[(index || points.length) - 1];
    doubled += from.x * to.y - from.y * to.x;
  });
  return doubled / 2;
}
