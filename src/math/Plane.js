import { Matrix3 } from './Matrix3.js';
import { Vector3 } from './Vector3.js';

/** @import { Box3 } from './Box3.js' */
/** @import { Line3 } from './Line3.js' */
/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Sphere } from './Sphere.js' */
/** @import { Vector3Like } from './Vector3.js' */

const first = /* @__PURE__ */ new Vector3();
const second = /* @__PURE__ */ new Vector3();
const forNormals = /* @__PURE__ */ new Matrix3();

/** An infinite plane: the points where `normal · point + constant` is zero. */
export class Plane {
  /**
   * @param {Vector3} [normal]
   * @param {number} [constant]
   */
  constructor(normal = new Vector3(1, 0, 0), constant = 0) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPlane = true;
    /** The unit vector that points to the front side. */
    this.normal = normal;
    /** The signed distance from the plane to the origin. */
    this.constant = constant;
  }

  /**
   * Copies the normal and sets the constant.
   *
   * @param {Vector3Like} normal
   * @param {number} constant
   * @returns {this}
   */
  set(normal, constant) {
    return this.setComponents(normal.x, normal.y, normal.z, constant);
  }

  /**
   * Sets the normal's components and the constant.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @param {number} constant
   * @returns {this}
   */
  setComponents(x, y, z, constant) {
    this.constant = constant;
    this.normal.set(x, y, z);
    return this;
  }

  /**
   * Passes through a point, facing along a unit normal.
   *
   * @param {Vector3Like} normal
   * @param {Vector3Like} point
   * @returns {this}
   */
  setFromNormalAndCoplanarPoint(normal, point) {
    return this.set(normal, -second.copy(point).dot(normal));
  }

  /**
   * Passes through three points, which run counterclockwise seen from the front.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @returns {this}
   */
  setFromCoplanarPoints(a, b, c) {
    first.subVectors(c, b).cross(second.subVectors(a, b));
    return this.setFromNormalAndCoplanarPoint(first.normalize(), a);
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Plane} plane
   * @returns {this}
   */
  copy(plane) {
    return this.set(plane.normal, plane.constant);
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
   * @param {Plane} plane
   * @returns {boolean}
   */
  equals(plane) {
    return this.constant === plane.constant && this.normal.equals(plane.normal);
  }

  /**
   * Scales the normal to length 1 without moving the plane.
   *
   * @returns {this}
   */
  normalize() {
    const scale = 1 / this.normal.length();
    return this.set(this.normal.multiplyScalar(scale), this.constant * scale);
  }

  /**
   * Swaps the front and back sides.
   *
   * @returns {this}
   */
  negate() {
    return this.set(this.normal.negate(), -this.constant);
  }

  /**
   * Moves by an offset.
   *
   * @param {Vector3Like} offset
   * @returns {this}
   */
  translate(offset) {
    this.constant -= this.normal.dot(offset);
    return this;
  }

  /**
   * Transforms by a matrix.
   *
   * @param {Matrix4} matrix
   * @param {Matrix3} [normalMatrix] Saves work if already known.
   * @returns {this}
   */
  applyMatrix4(matrix, normalMatrix) {
    this.coplanarPoint(first).applyMatrix4(matrix);
    this.normal.applyNormalMatrix(normalMatrix ?? forNormals.getNormalMatrix(matrix));
    return this.setFromNormalAndCoplanarPoint(this.normal, first);
  }

  /**
   * Gives the distance to a point, which is negative behind the plane.
   *
   * @param {Vector3Like} point
   * @returns {number}
   */
  distanceToPoint(point) {
    return this.constant + this.normal.dot(point);
  }

  /**
   * Gives the signed distance to a sphere's center, less its radius.
   *
   * @param {Sphere} sphere
   * @returns {number}
   */
  distanceToSphere({ center, radius }) {
    return this.distanceToPoint(center) - radius;
  }

  /**
   * Gives the plane's point nearest to the origin.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  coplanarPoint(target) {
    return target.copy(this.normal).multiplyScalar(-this.constant);
  }

  /**
   * Gives its closest point to a given point.
   *
   * @param {Vector3Like} point
   * @param {Vector3} target
   * @returns {Vector3}
   */
  projectPoint(point, target) {
    const height = this.distanceToPoint(point);
    return target.copy(point).addScaledVector(this.normal, -height);
  }

  /**
   * Finds where a segment meets the plane.
   *
   * @param {Line3} line
   * @param {Vector3} target
   * @param {boolean} [clampToLine] If false, the line goes on past its ends.
   * @returns {Vector3 | null}
   */
  intersectLine(line, target, clampToLine = true) {
    const height = this.distanceToPoint(line.start);
    const climb = this.normal.dot(line.delta(first));
    if (climb === 0) return height === 0 ? target.copy(line.start) : null;
    const t = -height / climb;
    return clampToLine && (t < 0 || t > 1) ? null : line.at(t, target);
  }

  /**
   * Tests whether a segment's ends lie on opposite sides.
   *
   * @param {Line3} line
   * @returns {boolean}
   */
  intersectsLine({ start, end }) {
    return Math.sign(this.distanceToPoint(start)) * Math.sign(this.distanceToPoint(end)) < 0;
  }

  /**
   * Tests whether it touches a sphere.
   *
   * @param {Sphere} sphere
   * @returns {boolean}
   */
  intersectsSphere(sphere) {
    return sphere.intersectsPlane(this);
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  intersectsBox(box) {
    return box.intersectsPlane(this);
  }

  /**
   * Gives the values as plain data.
   *
   * @returns {{ normal: number[], constant: number }}
   */
  toJSON() {
    return { normal: [...this.normal], constant: this.constant };
  }

  /**
   * Reads what `toJSON` gave.
   *
   * @param {{ normal: number[], constant: number }} json
   * @returns {this}
   */
  fromJSON(json) {
    return this.set(first.fromArray(json.normal), json.constant);
  }
}
