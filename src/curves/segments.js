import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';
import { BezierCurve } from './BezierCurve.js';
import { StraightCurve } from './StraightCurve.js';

/**
 * A straight line in the plane.
 *
 * @extends {StraightCurve<Vector2>}
 */
export class LineCurve extends StraightCurve {
  /**
   * @param {Vector2} [v1]
   * @param {Vector2} [v2]
   */
  constructor(v1 = new Vector2(), v2 = new Vector2()) {
    super(v1, v2);
    this.type = 'LineCurve';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineCurve = true;
  }
}

/**
 * A straight line in space.
 *
 * @extends {StraightCurve<Vector3>}
 */
export class LineCurve3 extends StraightCurve {
  /**
   * @param {Vector3} [v1]
   * @param {Vector3} [v2]
   */
  constructor(v1 = new Vector3(), v2 = new Vector3()) {
    super(v1, v2);
    this.type = 'LineCurve3';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineCurve3 = true;
  }
}

/**
 * A Bézier curve with one control point, in the plane.
 *
 * @extends {BezierCurve<Vector2>}
 */
export class QuadraticBezierCurve extends BezierCurve {
  /**
   * @param {Vector2} [v0]
   * @param {Vector2} [v1]
   * @param {Vector2} [v2]
   */
  constructor(v0 = new Vector2(), v1 = new Vector2(), v2 = new Vector2()) {
    super(v0, v1, v2);
    this.type = 'QuadraticBezierCurve';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isQuadraticBezierCurve = true;
  }
}

/**
 * A Bézier curve with one control point, in space.
 *
 * @extends {BezierCurve<Vector3>}
 */
export class QuadraticBezierCurve3 extends BezierCurve {
  /**
   * @param {Vector3} [v0]
   * @param {Vector3} [v1]
   * @param {Vector3} [v2]
   */
  constructor(v0 = new Vector3(), v1 = new Vector3(), v2 = new Vector3()) {
    super(v0, v1, v2);
    this.type = 'QuadraticBezierCurve3';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isQuadraticBezierCurve3 = true;
  }
}

/**
 * A Bézier curve with two control points, in the plane.
 *
 * @extends {BezierCurve<Vector2>}
 */
export class CubicBezierCurve extends BezierCurve {
  /**
   * @param {Vector2} [v0]
   * @param {Vector2} [v1]
   * @param {Vector2} [v2]
   * @param {Vector2} [v3]
   */
  constructor(v0 = new Vector2(), v1 = new Vector2(), v2 = new Vector2(), v3 = new Vector2()) {
    super(v0, v1, v2);
    this.type = 'CubicBezierCurve';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCubicBezierCurve = true;
    /** The end. */
    this.v3 = v3;
  }
}

/**
 * A Bézier curve with two control points, in space.
 *
 * @extends {BezierCurve<Vector3>}
 */
export class CubicBezierCurve3 extends BezierCurve {
  /**
   * @param {Vector3} [v0]
   * @param {Vector3} [v1]
   * @param {Vector3} [v2]
   * @param {Vector3} [v3]
   */
  constructor(v0 = new Vector3(), v1 = new Vector3(), v2 = new Vector3(), v3 = new Vector3()) {
    super(v0, v1, v2);
    this.type = 'CubicBezierCurve3';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCubicBezierCurve3 = true;
    /** The end. */
    this.v3 = v3;
  }
}
