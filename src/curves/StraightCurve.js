import { Curve } from './Curve.js';

/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */

/**
 * What straight lines in two and three dimensions share.
 *
 * @template {Vector2 | Vector3} T
 * @extends {Curve<T>}
 */
export class StraightCurve extends Curve {
  /**
   * @param {T} v1
   * @param {T} v2
   */
  constructor(v1, v2) {
    super();
    /** The start. */
    this.v1 = v1;
    /** The end. */
    this.v2 = v2;
  }

  /** @internal Its ends. */
  get _stored() {
    return ['v1', 'v2'];
  }

  /**
   * @param {number} t
   * @param {T} [target]
   * @returns {T}
   */
  getPoint(t, target) {
    const { v1, v2 } = /** @type {StraightCurve<Vector3>} */ (this);
    const point = /** @type {Vector3} */ (target ?? v1.clone());
    // The end is exact, so that the next curve of a path starts at an equal point.
    return /** @type {T} */ (t === 1 ? point.copy(v2) : point.lerpVectors(v1, v2, t));
  }

  /**
   * @param {number} u
   * @param {T} [target]
   * @returns {T}
   */
  getPointAt(u, target) {
    return this.getPoint(u, target);
  }

  /**
   * @param {number} t
   * @param {T} [target]
   * @returns {T}
   */
  getTangent(t, target) {
    const end = /** @type {Vector3} */ (this.getPoint(1, target));
    return /** @type {T} */ (end.sub(/** @type {Vector3} */ (this.v1)).normalize());
  }

  /**
   * @param {number} u
   * @param {T} [target]
   * @returns {T}
   */
  getTangentAt(u, target) {
    return this.getTangent(u, target);
  }
}
