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
  type = 'LineCurve';
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isLineCurve = true;

  /**
   * @param {Vector2} [v1]
   * @param {Vector2} [v2]
   */
  constructor(v1 = new Vector2(), v2 = new Vector2()) {
    super(v1, v2);
  }
}

/**
 * A straight line in space.
 *
 * @extends {StraightCurve<Vector3>}
 */
export class LineCurve3 extends StraightCurve {
  type = 'LineCurve3';
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isLineCurve3 = true;

  /**
   * @param {Vector3} [v1]
   * @param {Vector3} [v2]
   */
  constructor(v1 = new Vector3(), v2 = new Vector3()) {
    super(v1, v2);
  }
}

/**
 * A Bézier curve with one control point, in the plane.
 *
 * @extends {BezierCurve<Vector2>}
 */
export class QuadraticBezierCurve extends BezierCurve {
  type = 'QuadraticBezierCurve';
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isQuadraticBezierCurve = true;

  /**
   * @param {Vector2} [v0]
   * @param {Vector2} [v1]
   * @param {Vector2} [v2]
   */
  constructor(v0 = new Vector2(), v1 = new Vector2(), v2 = new Vector2()) {
    super(v0, v1, v2);
  }
}

/**
 * A Bézier curve with one control point, in space.
 *
 * @extends {BezierCurve<Vector3>}
 */
export class QuadraticBezierCurve3 extends BezierCurve {
  type = 'QuadraticBezierCurve3';
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isQuadraticBezierCurve3 = true;

  /**
   * @param {Vector3} [v0]
   * @param {Vector3} [v1]
   * @param {Vector3} [v2]
   */
  constructor(v0 = new Vector3(), v1 = new Vector3(), v2 = new Vector3()) {
    super(v0, v1, v2);
  }
}

/**
 * A Bézier curve with two control points, in the plane.
 *
 * @extends {BezierCurve<Vector2>}
 */
export class CubicBezierCurve extends BezierCurve {
  type = 'CubicBezierCurve';
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isCubicBezierCurve = true;

  /**
   * @param {Vector2} [v0]
   * @param {Vector2} [v1]
   * @param {Vector2} [v2]
   * @param {Vector2} [v3]
   */
  constructor(v0 = new Vector2(), v1 = new Vector2(), v2 = new Vector2(), v3 = new Vector2()) {
    super(v0, v1, v2);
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
  type = 'CubicBezierCurve3';
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isCubicBezierCurve3 = true;

  /**
   * @param {Vector3} [v0]
   * @param {Vector3} [v1]
   * @param {Vector3} [v2]
   * @param {Vector3} [v3]
   */
  constructor(v0 = new Vector3(), v1 = new Vector3(), v2 = new Vector3(), v3 = new Vector3()) {
    super(v0, v1, v2);
    /** The end. */
    this.v3 = v3;
  }
}
