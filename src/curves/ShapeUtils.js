// The version of earcut is pinned: later ones give other triangles than three.js does.
import earcut from 'earcut';
import { signedArea } from './signedArea.js';

/** @import { Vector2Like } from '../math/Vector2.js' */

/** Measures and triangulates polygons. */
export class ShapeUtils {
  /**
   * Gives a polygon's area, negative if it runs clockwise.
   *
   * @param {readonly Vector2Like[]} contour
   */
  static area(contour) {
    return signedArea(contour);
  }

  /**
   * Tells whether a polygon runs clockwise.
   *
   * @param {readonly Vector2Like[]} contour
   */
  static isClockWise(contour) {
    return signedArea(contour) < 0;
  }

  /**
   * Fills a polygon with triangles, by earcut. A last point that repeats the first is removed from
   * its list.
   *
   * @param {Vector2Like[]} contour
   * @param {Vector2Like[][]} [holes]
   * @returns {number[][]} Indices into the contour's points, followed by the holes'.
   */
  static triangulateShape(contour, holes = []) {
    /** @type {number[]} */
    const coordinates = [];
    const starts = [contour, ...holes].map((ring) => {
      const last = ring[ring.length - 1];
      if (ring.length > 2 && last.x === ring[0].x && last.y === ring[0].y) ring.pop();
      const start = coordinates.length / 2;
      for (const { x, y } of ring) coordinates.push(x, y);
      return start;
    });
    const corners = earcut(
      coordinates,
      starts.slice(1).filter((_, hole) => holes[hole].length > 0),
    );
    return Array.from({ length: corners.length / 3 }, (_, face) =>
      corners.slice(3 * face, 3 * face + 3),
    );
  }
}
