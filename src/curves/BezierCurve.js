import { cubicBezier, quadraticBezier } from '../math/polynomials.js';
import { Curve } from './Curve.js';

/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */

/**
 * What quadratic and cubic Bézier curves in two and three dimensions share.
 *
 * @template {Vector2 | Vector3} T
 * @extends {Curve<T>}
 */
export class BezierCurve extends Curve {
  /**
   * @param {T} v0
   * @param {T} v1
   * @param {T} v2
   */
  constructor(v0, v1, v2) {
    super();
    /** The start. */
    this.v0 = v0;
    /** The first control point. */
    this.v1 = v1;
    /** The end of a quadratic curve, or the second control point of a cubic one. */
    this.v2 = v2;
  }

  /** @internal Its control points. */
  get _stored() {
    return 'v3' in this ? ['v0', 'v1', 'v2', 'v3'] : ['v0', 'v1', 'v2'];
  }

  /**
   * @param {number} t
   * @param {T} [target]
   * @returns {T}
   */
  getPoint(t, target) {
    const { v0, v1, v2, v3 } = /** @type {BezierCurve<Vector3> & { v3?: Vector3 }} */ (this);
    const point = /** @type {Vector3} */ (target ?? v0.clone());
    const blend = v3 ? cubicBezier : quadraticBezier;
    const end = v3 ?? v2;
    const z = v0.z === undefined ? point.z : blend(t, v0.z, v1.z, v2.z, end.z);
    return /** @type {T} */ (
      point.set(blend(t, v0.x, v1.x, v2.x, end.x), blend(t, v0.y, v1.y, v2.y, end.y), z)
    );
  }
}
