import { clamp } from './MathUtils.js';
import { raycastTriangles } from './raycastTriangles.js';
import { Vector3 } from './Vector3.js';

/** @import { Box3 } from './Box3.js' */
/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Plane } from './Plane.js' */
/** @import { Sphere } from './Sphere.js' */
/** @import { Vector3Like } from './Vector3.js' */

const first = /* @__PURE__ */ new Vector3();
const second = /* @__PURE__ */ new Vector3();
const sideways = /* @__PURE__ */ new Vector3();
const upwards = /* @__PURE__ */ new Vector3();

/** A line that starts at a point and goes on forever in one direction. */
export class Ray {
  /**
   * @param {Vector3} [origin]
   * @param {Vector3} [direction]
   */
  constructor(origin = new Vector3(), direction = new Vector3(0, 0, -1)) {
    /** Where the ray starts. */
    this.origin = origin;
    /** Where it points, as a unit vector. */
    this.direction = direction;
  }

  /**
   * Copies the origin and the unit direction.
   *
   * @param {Vector3Like} origin
   * @param {Vector3Like} direction
   * @returns {this}
   */
  set(origin, direction) {
    this.origin.copy(origin);
    this.direction.copy(direction);
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Ray} ray
   * @returns {this}
   */
  copy(ray) {
    return this.set(ray.origin, ray.direction);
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
   * @param {Ray} ray
   * @returns {boolean}
   */
  equals(ray) {
    return this.origin.equals(ray.origin) && this.direction.equals(ray.direction);
  }

  /**
   * Transforms by a matrix.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  applyMatrix4(matrix) {
    return this.set(this.origin.applyMatrix4(matrix), this.direction.transformDirection(matrix));
  }

  /**
   * Turns to point at a position.
   *
   * @param {Vector3Like} point
   * @returns {this}
   */
  lookAt(point) {
    this.direction.subVectors(point, this.origin).normalize();
    return this;
  }

  /**
   * Moves the origin along the ray.
   *
   * @param {number} distance
   * @returns {this}
   */
  recast(distance) {
    this.at(distance, this.origin);
    return this;
  }

  /**
   * Gives the point at a distance along the ray.
   *
   * @param {number} distance
   * @param {Vector3} target
   * @returns {Vector3}
   */
  at(distance, target) {
    return target.copy(this.origin).addScaledVector(this.direction, distance);
  }

  /**
   * Gives its closest point to a given point.
   *
   * @param {Vector3Like} point
   * @param {Vector3} target
   * @returns {Vector3}
   */
  closestPointToPoint(point, target) {
    return this.at(Math.max(depthOf(this, point), 0), target);
  }

  /**
   * Gives the squared distance to a point.
   *
   * @param {Vector3Like} point
   * @returns {number}
   */
  distanceSqToPoint(point) {
    return this.closestPointToPoint(point, first).distanceToSquared(point);
  }

  /**
   * Gives the distance to a point.
   *
   * @param {Vector3Like} point
   * @returns {number}
   */
  distanceToPoint(point) {
    return Math.sqrt(this.distanceSqToPoint(point));
  }

  /**
   * Gives the squared distance to a segment, and the nearest point on each.
   *
   * @param {Vector3Like} start
   * @param {Vector3Like} end
   * @param {Vector3} [onRay]
   * @param {Vector3} [onSegment]
   * @returns {number}
   */
  distanceSqToSegment(start, end, onRay, onSegment) {
    const span = sideways.subVectors(end, start);
    const lengthSq = span.lengthSq(),
      shared = span.dot(this.direction);
    const spread = lengthSq - shared * shared;
    const ahead = depthOf(this, start);
    const behind = upwards.subVectors(this.origin, start).dot(span);
    // The nearest place if the ray were a whole line; a parallel segment offers its far end.
    let t =
      spread > 1e-14 * lengthSq
        ? clamp((behind + ahead * shared) / spread, 0, 1)
        : Number(shared > 0);
    let distance = ahead + t * shared;
    if (distance < 0) {
      distance = 0;
      t = lengthSq > 0 ? clamp(behind / lengthSq, 0, 1) : 0;
    }
    this.at(distance, first);
    second.lerpVectors(start, end, t);
    onRay?.copy(first);
    onSegment?.copy(second);
    return first.distanceToSquared(second);
  }

  /**
   * Gives the distance along the ray to a plane, or null if it misses.
   *
   * @param {Plane} plane
   * @returns {number | null}
   */
  distanceToPlane(plane) {
    const height = plane.distanceToPoint(this.origin);
    const distance = height === 0 ? 0 : -height / this.direction.dot(plane.normal);
    return distance >= 0 && distance < Infinity ? distance : null;
  }

  /**
   * Gives the first point hit, or null.
   *
   * @param {Plane} plane
   * @param {Vector3} target
   * @returns {Vector3 | null}
   */
  intersectPlane(plane, target) {
    const distance = this.distanceToPlane(plane);
    return distance === null ? null : this.at(distance, target);
  }

  /**
   * Tests whether it touches a plane.
   *
   * @param {Plane} plane
   * @returns {boolean}
   */
  intersectsPlane(plane) {
    return this.distanceToPlane(plane) !== null;
  }

  /**
   * Gives the first point hit, or null.
   *
   * @param {Sphere} sphere
   * @param {Vector3} target
   * @returns {Vector3 | null}
   */
  intersectSphere({ center, radius }, target) {
    const middle = depthOf(this, center);
    const halfChordSq = radius * radius - this.at(middle, first).distanceToSquared(center);
    if (radius < 0 || halfChordSq < 0) return null;
    const halfChord = Math.sqrt(halfChordSq);
    return firstAhead(this, middle - halfChord, middle + halfChord, target);
  }

  /**
   * Tests whether it touches a sphere.
   *
   * @param {Sphere} sphere
   * @returns {boolean}
   */
  intersectsSphere({ center, radius }) {
    return radius >= 0 && this.distanceSqToPoint(center) <= radius * radius;
  }

  /**
   * Gives the first point hit, or null.
   *
   * @param {Box3} box
   * @param {Vector3} target
   * @returns {Vector3 | null}
   */
  intersectBox({ min, max }, target) {
    // Kay and Kajiya's slabs. A ray that runs within a face gives NaN there, which no comparison takes.
    const { origin, direction } = this;
    const rate = sideways.setScalar(1).divide(direction);
    const low = first.subVectors(min, origin).multiply(rate);
    const high = second.subVectors(max, origin).multiply(rate);
    let enter = -Infinity,
      leave = Infinity;
    for (let axis = 0; axis < 3; axis++) {
      const isForwards = along(rate, axis) >= 0;
      const near = along(isForwards ? low : high, axis),
        far = along(isForwards ? high : low, axis);
      if (near > enter) enter = near;
      if (far < leave) leave = far;
    }
    return enter > leave || enter === Infinity ? null : firstAhead(this, enter, leave, target);
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  intersectsBox(box) {
    return this.intersectBox(box, upwards) !== null;
  }

  /**
   * Gives the point hit, or null. No ray slips between triangles that share an edge.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @param {boolean} backfaceCulling Ignores a triangle that is seen clockwise.
   * @param {Vector3} target
   * @returns {Vector3 | null}
   */
  intersectTriangle(a, b, c, backfaceCulling, target) {
    // After Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", 2013: each corner is
    // flattened on its own, so two triangles get exactly opposite areas for the edge they share.
    const { origin, direction } = this;
    const { x, y, z } = direction;
    if (Math.abs(x) > Math.abs(z)) sideways.set(-y, x, 0);
    else sideways.set(0, -z, y);
    upwards.crossVectors(sideways, direction);
    first.subVectors(a, origin);
    const ax = first.dot(sideways),
      ay = first.dot(upwards),
      az = first.dot(direction);
    first.subVectors(b, origin);
    const bx = first.dot(sideways),
      by = first.dot(upwards),
      bz = first.dot(direction);
    first.subVectors(c, origin);
    const cx = first.dot(sideways),
      cy = first.dot(upwards),
      cz = first.dot(direction);
    const ofA = bx * cy - by * cx,
      ofB = cx * ay - cy * ax,
      ofC = ax * by - ay * bx;
    const isFront = ofA >= 0 && ofB >= 0 && ofC >= 0;
    if (!isFront && (backfaceCulling || ofA > 0 || ofB > 0 || ofC > 0)) return null;
    // Rounding gives a triangle seen edge-on a little area, which its true normal does not have.
    if (first.subVectors(b, a).cross(second.subVectors(c, a)).dot(direction) === 0) return null;
    const distance = (ofA * az + ofB * bz + ofC * cz) / ((ofA + ofB + ofC) * direction.lengthSq());
    return distance >= 0 ? this.at(distance, target) : null;
  }

  /**
   * @internal Does the work of a mesh's `raycast()`, so that only programs with rays carry it.
   * @type {typeof raycastTriangles}
   */
  _hitTriangles(mesh, bounded, raycaster, hits) {
    raycastTriangles(mesh, bounded, raycaster, hits);
  }
}

/**
 * How far along the ray's line a point lies; negative behind the origin.
 *
 * @param {Ray} ray
 * @param {Vector3Like} point
 */
function depthOf({ origin, direction }, point) {
  return second.subVectors(point, origin).dot(direction);
}

/**
 * Picks the entry into a solid, or the exit for a ray that starts inside.
 *
 * @param {Ray} ray
 * @param {number} enter
 * @param {number} leave
 * @param {Vector3} target
 */
function firstAhead(ray, enter, leave, target) {
  return leave < 0 ? null : ray.at(enter >= 0 ? enter : leave, target);
}

/**
 * @param {Vector3} v
 * @param {number} axis
 */
function along(v, axis) {
  return axis === 0 ? v.x : axis === 1 ? v.y : v.z;
}
