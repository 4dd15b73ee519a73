import { clamp } from './MathUtils.js';

/** @import { Vector3Like } from './Vector3.js' */

/** A point given by its distance from the origin and two angles. */
export class Spherical {
  /**
   * @param {number} [radius]
   * @param {number} [phi]
   * @param {number} [theta]
   */
  constructor(radius = 1, phi = 0, theta = 0) {
    /** The distance from the origin. */
    this.radius = radius;
    /** Radians down from +Y. */
    this.phi = phi;
    /** Radians about +Y, from +Z. */
    this.theta = theta;
  }

  /**
   * Sets the components.
   *
   * @param {number} radius
   * @param {number} phi
   * @param {number} theta
   * @returns {this}
   */
  set(radius, phi, theta) {
    this.radius = radius;
    this.phi = phi;
    this.theta = theta;
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Spherical} point
   * @returns {this}
   */
  copy(point) {
    return this.set(point.radius, point.phi, point.theta);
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
    const radius = Math.sqrt(x * x + y * y + z * z);
    if (radius === 0) return this.set(0, 0, 0);
    return this.set(radius, Math.acos(clamp(y / radius, -1, 1)), Math.atan2(x, z));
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

  /**
   * Keeps `phi` just off the poles, where `theta` has no meaning.
   *
   * @returns {this}
   */
  makeSafe() {
    this.phi = clamp(this.phi, 1e-6, Math.PI - 1e-6);
    return this;
  }
}
