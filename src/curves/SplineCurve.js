import { clamp } from '../math/MathUtils.js';
import { hermite } from '../math/polynomials.js';
import { Vector2 } from '../math/Vector2.js';
import { createError } from '../utils/errors.js';
import { Curve } from './Curve.js';

/**
 * A smooth curve through points in the plane.
 *
 * @extends {Curve<Vector2>}
 */
export class SplineCurve extends Curve {
  /** @param {Vector2[]} [points] */
  constructor(points = []) {
    super();
    this.type = 'SplineCurve';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSplineCurve = true;
    /** The points that it passes through. */
    this.points = points;
  }

  /** @internal Its points. */
  get _stored() {
    return ['points'];
  }

  /**
   * @param {number} t
   * @param {Vector2} [target]
   * @returns {Vector2}
   */
  getPoint(t, target = new Vector2()) {
    const { points } = this;
    const last = points.length - 1;
    if (last < 0) throw createError('CURVE_EMPTY', 'A SplineCurve needs at least one point.');
    const index = clamp(Math.floor(t * last), 0, last);
    const share = t * last - index;
    const before = points[Math.max(index - 1, 0)];
    const from = points[index];
    const to = points[Math.min(index + 1, last)];
    const after = points[Math.min(index + 2, last)];
    return target.set(
      hermite(share, from.x, to.x, (to.x - before.x) / 2, (after.x - from.x) / 2),
      hermite(share, from.y, to.y, (to.y - before.y) / 2, (after.y - from.y) / 2),
    );
  }
}
