import { Box3 } from './Box3.js';
import { Vector3 } from './Vector3.js';

/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Plane } from './Plane.js' */
/** @import { Vector3Like } from './Vector3.js' */

const offset = /* @__PURE__ */ new Vector3();
const bounds = /* @__PURE__ */ new Box3();

/** A sphere, mostly used as a bounding volume. It starts empty. */
export class Sphere {
  /**
   * @param {Vector3} [center]
   * @param {number} [radius]
   */
  constructor(center = new Vector3(), radius = -1) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSphere = true;
    /** The middle point. */
    this.center = center;
    /** Negative while the sphere is empty. */
    this.radius = radius;
  }

  /**
   * Copies the center and sets the radius.
   *
   * @param {Vector3Like} center
   * @param {number} radius
   * @returns {this}
   */
  set(center, radius) {
    this.radius = radius;
    this.center.copy(center);
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Sphere} sphere
   * @returns {this}
   */
  copy(sphere) {
    return this.set(sphere.center, sphere.radius);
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
   * @param {Sphere} sphere
   * @returns {boolean}
   */
  equals(sphere) {
    return this.radius === sphere.radius && this.center.equals(sphere.center);
  }

  /**
   * Makes it empty, so that it contains no point.
   *
   * @returns {this}
   */
  makeEmpty() {
    return this.set(offset.setScalar(0), -1);
  }

  /**
   * Tests whether it contains no point.
   *
   * @returns {boolean}
   */
  isEmpty() {
    return this.radius < 0;
  }

  /**
   * Fits around points, centered on their bounding box by default.
   *
   * @param {readonly Vector3Like[]} points
   * @param {Vector3Like} [center]
   * @returns {this}
   */
  setFromPoints(points, center = bounds.setFromPoints(points).getCenter(offset)) {
    this.set(center, 0);
    for (const point of points) this.radius = Math.max(this.radius, this.center.distanceTo(point));
    return this;
  }

  /**
   * Grows to contain a point.
   *
   * @param {Vector3Like} point
   * @returns {this}
   */
  expandByPoint(point) {
    return enclose(this, point, 0);
  }

  /**
   * Grows to contain another of its kind.
   *
   * @param {Sphere} sphere
   * @returns {this}
   */
  union(sphere) {
    return sphere.isEmpty() ? this : enclose(this, sphere.center, sphere.radius);
  }

  /**
   * Moves by an offset.
   *
   * @param {Vector3Like} by
   * @returns {this}
   */
  translate(by) {
    this.center.add(by);
    return this;
  }

  /**
   * Transforms the center, and scales the radius by the longest axis.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  applyMatrix4(matrix) {
    this.radius *= matrix.getMaxScaleOnAxis();
    this.center.applyMatrix4(matrix);
    return this;
  }

  /**
   * Gives the smallest box around it.
   *
   * @param {Box3} target
   * @returns {Box3}
   */
  getBoundingBox(target) {
    return this.isEmpty()
      ? target.makeEmpty()
      : target.set(this.center, this.center).expandByScalar(this.radius);
  }

  /**
   * Gives the distance from the surface to a point, which is negative inside.
   *
   * @param {Vector3Like} point
   * @returns {number}
   */
  distanceToPoint(point) {
    return this.center.distanceTo(point) - this.radius;
  }

  /**
   * Tests whether a point is inside or on the boundary.
   *
   * @param {Vector3Like} point
   * @returns {boolean}
   */
  containsPoint(point) {
    return this.center.distanceToSquared(point) <= this.radius ** 2;
  }

  /**
   * Gives the nearest point that is inside or on the boundary.
   *
   * @param {Vector3Like} point
   * @param {Vector3} target
   * @returns {Vector3}
   */
  clampPoint(point, target) {
    if (this.containsPoint(point)) return target.copy(point);
    return target.addVectors(
      this.center,
      offset.subVectors(point, this.center).setLength(this.radius),
    );
  }

  /**
   * Tests whether it touches a sphere.
   *
   * @param {Sphere} sphere
   * @returns {boolean}
   */
  intersectsSphere(sphere) {
    return this.center.distanceToSquared(sphere.center) <= (this.radius + sphere.radius) ** 2;
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  intersectsBox(box) {
    return box.intersectsSphere(this);
  }

  /**
   * Tests whether it touches a plane.
   *
   * @param {Plane} plane
   * @returns {boolean}
   */
  intersectsPlane(plane) {
    return this.radius >= Math.abs(plane.distanceToPoint(this.center));
  }

  /**
   * Gives the values as plain data.
   *
   * @returns {{ radius: number, center: number[] }}
   */
  toJSON() {
    return { radius: this.radius, center: [...this.center] };
  }

  /**
   * Reads what `toJSON` gave.
   *
   * @param {{ radius: number, center: number[] }} json
   * @returns {this}
   */
  fromJSON(json) {
    return this.set(offset.fromArray(json.center), json.radius);
  }
}

/**
 * Grows a sphere as little as it takes to hold another ball.
 *
 * @template {Sphere} T
 * @param {T} sphere
 * @param {Vector3Like} center
 * @param {number} radius
 * @returns {T}
 */
function enclose(sphere, center, radius) {
  const gap = sphere.center.distanceTo(center);
  if (sphere.isEmpty() || radius >= gap + sphere.radius) return sphere.set(center, radius);
  const growth = (gap + radius - sphere.radius) / 2;
  if (growth > 0) {
    sphere.center.lerp(center, growth / gap);
    sphere.radius += growth;
  }
  return sphere;
}
