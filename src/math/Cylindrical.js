/** @import { Vector3Like } from './Vector3.js' */

/** A point given by its distance from the Y axis, an angle and a height. */
export class Cylindrical {
  /**
   * @param {number} [radius]
   * @param {number} [theta]
   * @param {number} [y]
   */
  constructor(radius = 1, theta = 0, y = 0) {
    /** The distance from the Y axis. */
    this.radius = radius;
    /** Radians about +Y, from +Z. */
    this.theta = theta;
    /** The height above the origin. */
    this.y = y;
  }

  /**
   * Sets the components.
   *
   * @param {number} radius
   * @param {number} theta
   * @param {number} y
   * @returns {this}
   */
  set(radius, theta, y) {
    this.radius = radius;
    this.theta = theta;
    this.y = y;
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Cylindrical} point
   * @returns {this}
   */
  copy(point) {
    return this.set(point.radius, point.theta, point.y);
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
   * Converts from Cartesian coordinates.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {this}
   */
  setFromCartesianCoords(x, y, z) {
    return this.set(Math.sqrt(x * x + z * z), Math.atan2(x, z), y);
  }

  /**
   * Converts from Cartesian coordinates.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  setFromVector3(v) {
    return this.setFromCartesianCoords(v.x, v.y, v.z);
  }
}
