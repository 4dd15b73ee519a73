import { clamp } from './MathUtils.js';
import { Vector3 } from './Vector3.js';

/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Vector3Like } from './Vector3.js' */

const along = /* @__PURE__ */ new Vector3();
const across = /* @__PURE__ */ new Vector3();
const gap = /* @__PURE__ */ new Vector3();

/** A straight segment between two points. */
export class Line3 {
  /**
   * @param {Vector3} [start]
   * @param {Vector3} [end]
   */
  constructor(start = new Vector3(), end = new Vector3()) {
    /** The first point. */
    this.start = start;
    /** The last point. */
    this.end = end;
  }

  /**
   * Copies the two ends.
   *
   * @param {Vector3Like} start
   * @param {Vector3Like} end
   * @returns {this}
   */
  set(start, end) {
    this.start.copy(start);
    this.end.copy(end);
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Line3} line
   * @returns {this}
   */
  copy(line) {
    return this.set(line.start, line.end);
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {Line3} line
   * @returns {boolean}
   */
  equals(line) {
    return this.start.equals(line.start) && this.end.equals(line.end);
  }

  /**
   * Transforms by a matrix.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  applyMatrix4(matrix) {
    return this.set(this.start.applyMatrix4(matrix), this.end.applyMatrix4(matrix));
  }

  /**
   * Gives the point at the fraction `t` of the way along.
   *
   * @param {number} t
   * @param {Vector3} target
   * @returns {Vector3}
   */
  at(t, target) {
    return target.lerpVectors(this.start, this.end, t);
  }

  /**
   * Gives the point halfway along.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getCenter(target) {
    return this.at(0.5, target);
  }

  /**
   * Gives the vector from start to end.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  delta(target) {
    return target.subVectors(this.end, this.start);
  }

  /**
   * Gives the Euclidean length.
   *
   * @returns {number}
   */
  distance() {
    return Math.sqrt(this.distanceSq());
  }

  /**
   * Gives the squared length, which is quicker to find.
   *
   * @returns {number}
   */
  distanceSq() {
    return this.end.distanceToSquared(this.start);
  }

  /**
   * Gives the fraction of the way along at which a point is nearest.
   *
   * @param {Vector3Like} point
   * @param {boolean} [clampToLine] If false, the line goes on past its ends.
   * @returns {number}
   */
  closestPointToPointParameter(point, clampToLine) {
    const lengthSq = this.delta(along).lengthSq();
    const t = lengthSq === 0 ? 0 : gap.subVectors(point, this.start).dot(along) / lengthSq;
    return clampToLine ? clamp(t, 0, 1) : t;
  }

  /**
   * Gives its closest point to a given point.
   *
   * @param {Vector3Like} point
   * @param {boolean} clampToLine If false, the line goes on past its ends.
   * @param {Vector3} target
   * @returns {Vector3}
   */
  closestPointToPoint(point, clampToLine, target) {
    return this.at(this.closestPointToPointParameter(point, clampToLine), target);
  }

  /**
   * Gives the squared distance to a segment, and the nearest point on each.
   *
   * @param {Line3} line
   * @param {Vector3} [onThis]
   * @param {Vector3} [onOther]
   * @returns {number}
   */
  distanceSqToLine3(line, onThis = along, onOther = across) {
    // Start from the nearest point of the endless lines, then project back and forth once.
    const a = this.delta(along).lengthSq(),
      b = line.delta(across).lengthSq();
    const shared = along.dot(across);
    const spread = a * b - shared * shared;
    gap.subVectors(line.start, this.start);
    const guess = spread > 0 ? (b * gap.dot(along) - shared * gap.dot(across)) / spread : 0;
    line.closestPointToPoint(this.at(clamp(guess, 0, 1), across), true, across);
    this.closestPointToPoint(across, true, onThis);
    return onOther.copy(across).distanceToSquared(onThis);
  }
}
