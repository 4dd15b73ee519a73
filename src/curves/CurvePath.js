import { createError } from '../utils/errors.js';
import { Curve } from './Curve.js';
import { parseCurve } from './parseCurve.js';
import { LineCurve, LineCurve3 } from './segments.js';

/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */
/** @import { CurveJSON } from './Curve.js' */

/**
 * Curves joined end to end. Its parameter runs evenly with distance.
 *
 * @template {Vector2 | Vector3} [T=Vector3]
 * @extends {Curve<T>}
 */
export class CurvePath extends Curve {
  constructor() {
    super();
    this.type = 'CurvePath';
    /**
     * Its parts, in order.
     *
     * @type {Curve<T>[]}
     */
    this.curves = [];
    /** Makes lists of its points end with the first. */
    this.autoClose = false;
    /**
     * The latest result of `getCurveLengths`.
     *
     * @type {number[] | null}
     */
    this.cacheLengths = null;
  }

  /** @internal Its options. */
  get _stored() {
    return ['autoClose'];
  }

  /**
   * Appends a curve.
   *
   * @param {Curve<T>} curve
   */
  add(curve) {
    this.curves.push(curve);
  }

  /** Adds a line back to the start, unless it ends there. */
  closePath() {
    const start = /** @type {Vector2 & Vector3 | undefined} */ (this.curves[0]?.getPoint(0));
    const end = /** @type {Vector2 & Vector3 | undefined} */ (this.curves.at(-1)?.getPoint(1));
    if (start && end && !same(start, end)) {
      const Line = 'z' in start ? LineCurve3 : LineCurve;
      this.curves.push(/** @type {Curve<T>} */ (/** @type {unknown} */ (new Line(end, start))));
    }
    return this;
  }

  /**
   * Gives the point at a fraction of its length. Throws if it has no curves.
   *
   * @param {number} t From 0 to 1.
   * @param {T} [target]
   * @returns {T}
   */
  getPoint(t, target) {
    const ends = this.getCurveLengths();
    if (ends.length === 0)
      throw createError('CURVE_EMPTY', `A ${this.type} needs at least one curve.`);
    const goal = Math.min(t, 1) * ends[ends.length - 1];
    let index = 0;
    for (let high = ends.length - 1; index < high;) {
      const middle = (index + high) >> 1;
      if (ends[middle] < goal) index = middle + 1;
      else high = middle;
    }
    const curve = this.curves[index];
    const length = curve.getLength();
    return curve.getPointAt(length > 0 ? 1 - (ends[index] - goal) / length : 0, target);
  }

  getLength() {
    return this.getCurveLengths().at(-1) ?? 0;
  }

  updateArcLengths() {
    this.cacheLengths = null;
    this.needsUpdate = true;
    this.getCurveLengths();
  }

  /**
   * Measures the length up to the end of each curve.
   *
   * @returns {number[]}
   */
  getCurveLengths() {
    if (this.cacheLengths?.length !== this.curves.length)
      this.cacheLengths = runningLengths(this.curves);
    return this.cacheLengths;
  }

  /**
   * @param {number} [divisions]
   * @returns {T[]}
   */
  getSpacedPoints(divisions = 40) {
    const points = this.curves.length > 0 ? super.getPoints(divisions) : [];
    return this.autoClose ? [...points, ...points.slice(0, 1)] : points;
  }

  /**
   * Gives its outline, without repeating a point.
   *
   * @param {number} [divisions] Segments for each curve or spline piece; a line gets 1, an arc
   *   twice as many.
   * @returns {T[]}
   */
  getPoints(divisions = 12) {
    /** @type {T[]} */
    const points = [];
    for (const curve of this.curves) {
      let steps = divisions;
      if ('isLineCurve' in curve || 'isLineCurve3' in curve) steps = 1;
      if ('isEllipseCurve' in curve) steps *= 2;
      if ('isSplineCurve' in curve && 'points' in curve)
        steps *= /** @type {T[]} */ (curve.points).length;
      for (const point of curve.getPoints(steps))
        if (points.length === 0 || !same(point, points[points.length - 1])) points.push(point);
    }
    if (this.autoClose && points.length > 1 && !same(points[0], points[points.length - 1]))
      points.push(points[0]);
    return points;
  }

  /**
   * @param {CurvePath<T>} source
   * @returns {this}
   */
  copy(source) {
    this.curves = source.curves.map((curve) => curve.clone());
    this.cacheLengths = null;
    return super.copy(source);
  }

  /** @returns {CurveJSON} */
  toJSON() {
    return { ...super.toJSON(), curves: this.curves.map((curve) => curve.toJSON()) };
  }

  /**
   * @param {CurveJSON} json
   * @returns {this}
   */
  fromJSON(json) {
    if (!Array.isArray(json.curves))
      throw createError('CURVE_LIST', `${this.type} /curves: must be a list of curves.`);
    this.curves = json.curves.map((curve, index) =>
      parseCurve(curve, `${this.type} /curves/${index}`, { CurvePath }),
    );
    this.cacheLengths = null;
    return super.fromJSON(json);
  }
}

/**
 * @param {Vector2 | Vector3} a
 * @param {Vector2 | Vector3} b
 */
function same(a, b) {
  return a.equals(/** @type {Vector3} */ (b));
}

/** @param {{ getLength(): number }[]} curves */
function runningLengths(curves) {
  let total = 0;
  return curves.map((curve) => (total += curve.getLength()));
}
