import { Vector3 } from './Vector3.js';

/** @import { Object3D } from '../core/Object3D.js' */
/** @import { InstancedMesh } from '../objects/InstancedMesh.js' */
/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Plane } from './Plane.js' */
/** @import { Sphere } from './Sphere.js' */
/** @import { Triangle } from './Triangle.js' */
/** @import { AttributeReader } from './types.js' */
/** @import { Vector3Like } from './Vector3.js' */

/**
 * A box whose edges follow the axes. It starts empty.
 *
 * @example
 * import { Box3, BoxGeometry, Mesh, Vector3 } from 'trefoil3d';
 *
 * const bounds = new Box3().setFromObject(new Mesh(new BoxGeometry(2, 4, 6)));
 * bounds.getSize(new Vector3()); // (2, 4, 6)
 */
export class Box3 {
  /**
   * @param {Vector3} [min]
   * @param {Vector3} [max]
   */
  constructor(min = new Vector3().setScalar(Infinity), max = new Vector3().setScalar(-Infinity)) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isBox3 = true;
    /** The corner with the lowest coordinates. */
    this.min = min;
    /** The corner with the highest coordinates. */
    this.max = max;
  }

  /**
   * Copies the two corners.
   *
   * @param {Vector3Like} min
   * @param {Vector3Like} max
   * @returns {this}
   */
  set(min, max) {
    this.min.copy(min);
    this.max.copy(max);
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Box3} box
   * @returns {this}
   */
  copy(box) {
    return this.set(box.min, box.max);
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
   * @param {Box3} box
   * @returns {boolean}
   */
  equals(box) {
    return this.min.equals(box.min) && this.max.equals(box.max);
  }

  /**
   * Makes it empty, so that it contains no point.
   *
   * @returns {this}
   */
  makeEmpty() {
    this.min.setScalar(Infinity);
    this.max.setScalar(-Infinity);
    return this;
  }

  /**
   * Tests whether it contains no point.
   *
   * @returns {boolean}
   */
  isEmpty() {
    const { min, max } = this;
    return min.x > max.x || min.y > max.y || min.z > max.z;
  }

  /**
   * Fits tightly around points.
   *
   * @param {Iterable<Vector3Like>} points
   * @returns {this}
   */
  setFromPoints(points) {
    this.makeEmpty();
    for (const each of points) this.expandByPoint(each);
    return this;
  }

  /**
   * Sets it from a center and the lengths of the edges.
   *
   * @param {Vector3Like} center
   * @param {Vector3Like} size
   * @returns {this}
   */
  setFromCenterAndSize(center, size) {
    point.copy(size).multiplyScalar(0.5);
    return this.set(center, center).expandByVector(point);
  }

  /**
   * Gives the middle, or zero if empty.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getCenter(target) {
    return this.isEmpty()
      ? target.setScalar(0)
      : target.addVectors(this.min, this.max).divideScalar(2);
  }

  /**
   * Gives the lengths of the edges, or zero if empty.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getSize(target) {
    return this.isEmpty() ? target.setScalar(0) : target.subVectors(this.max, this.min);
  }

  /**
   * Gives a point's place in the box, from 0 at `min` to 1 at `max`.
   *
   * @param {Vector3Like} position
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getParameter(position, target) {
    return target.subVectors(position, this.min).divide(point.subVectors(this.max, this.min));
  }

  /**
   * Grows to contain a point.
   *
   * @param {Vector3Like} position
   * @returns {this}
   */
  expandByPoint(position) {
    this.min.min(position);
    this.max.max(position);
    return this;
  }

  /**
   * Moves each side outward by the margin for its axis.
   *
   * @param {Vector3Like} margin
   * @returns {this}
   */
  expandByVector(margin) {
    this.min.sub(margin);
    this.max.add(margin);
    return this;
  }

  /**
   * Moves every side outward.
   *
   * @param {number} margin
   * @returns {this}
   */
  expandByScalar(margin) {
    return this.expandByVector(point.setScalar(margin));
  }

  /**
   * Grows to contain another of its kind.
   *
   * @param {Box3} box
   * @returns {this}
   */
  union(box) {
    this.min.min(box.min);
    this.max.max(box.max);
    return this;
  }

  /**
   * Shrinks to the part shared with another box.
   *
   * @param {Box3} box
   * @returns {this}
   */
  intersect(box) {
    this.min.max(box.min);
    this.max.min(box.max);
    return this.isEmpty() ? this.makeEmpty() : this;
  }

  /**
   * Moves by an offset.
   *
   * @param {Vector3Like} offset
   * @returns {this}
   */
  translate(offset) {
    point.copy(offset);
    this.min.add(point);
    this.max.add(point);
    return this;
  }

  /**
   * Tests whether a point is inside or on the boundary.
   *
   * @param {Vector3Like} position
   * @returns {boolean}
   */
  containsPoint(position) {
    return isOrdered(this.min, position) && isOrdered(position, this.max);
  }

  /**
   * Tests whether a box lies wholly inside.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  containsBox(box) {
    return isOrdered(this.min, box.min) && isOrdered(box.max, this.max);
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  intersectsBox(box) {
    return isOrdered(this.min, box.max) && isOrdered(box.min, this.max);
  }

  /**
   * Gives the nearest point that is inside or on the boundary.
   *
   * @param {Vector3Like} position
   * @param {Vector3} target
   * @returns {Vector3}
   */
  clampPoint(position, target) {
    return target.copy(position).clamp(this.min, this.max);
  }

  /**
   * Gives the distance to a point, which is 0 inside.
   *
   * @param {Vector3Like} position
   * @returns {number}
   */
  distanceToPoint(position) {
    return this.clampPoint(position, point).distanceTo(position);
  }

  /**
   * Fits tightly around points stored as x, y, z, x, y, z…
   *
   * @param {ArrayLike<number>} array
   * @returns {this}
   */
  setFromArray(array) {
    this.makeEmpty();
    for (let at = 0; at < array.length; at += 3) this.expandByPoint(point.fromArray(array, at));
    return this;
  }

  /**
   * Fits tightly around the points of an attribute.
   *
   * @param {AttributeReader & { count: number }} attribute
   * @returns {this}
   */
  setFromBufferAttribute(attribute) {
    this.makeEmpty();
    for (let i = 0; i < attribute.count; i++)
      this.expandByPoint(point.fromBufferAttribute(attribute, i));
    return this;
  }

  /**
   * Fits around an object and its descendants, in world space.
   *
   * @param {Object3D} object
   * @param {boolean} [precise] Measures every vertex, for a tighter but slower fit.
   * @returns {this}
   */
  setFromObject(object, precise) {
    return this.makeEmpty().expandByObject(object, precise);
  }

  /**
   * Grows to contain an object and its descendants, in world space.
   *
   * @param {Object3D} object
   * @param {boolean} [precise] Measures every vertex, for a tighter but slower fit.
   * @returns {this}
   */
  expandByObject(object, precise = false) {
    object.traverse((each) => {
      each.updateWorldMatrix(false, false);
      includeGeometry(this, /** @type {InstancedMesh} */ (each), precise);
    });
    return this;
  }

  /**
   * Gives the sphere through the corners.
   *
   * @param {Sphere} target
   * @returns {Sphere}
   */
  getBoundingSphere(target) {
    if (this.isEmpty()) return target.makeEmpty();
    return target.set(this.getCenter(point), this.min.distanceTo(this.max) / 2);
  }

  /**
   * Transforms its corners, and fits around the result.
   *
   * @param {Matrix4} matrix
   * @returns {this}
   */
  applyMatrix4(matrix) {
    if (this.isEmpty()) return this;
    const { min, max } = original.copy(this);
    this.makeEmpty();
    for (let corner = 0; corner < 8; corner++) {
      point.set((corner & 1 ? max : min).x, (corner & 2 ? max : min).y, (corner & 4 ? max : min).z);
      this.expandByPoint(point.applyMatrix4(matrix));
    }
    return this;
  }

  /**
   * Tests whether it touches a sphere.
   *
   * @param {Sphere} sphere
   * @returns {boolean}
   */
  intersectsSphere({ center, radius }) {
    return this.clampPoint(center, point).distanceToSquared(center) <= radius * radius;
  }

  /**
   * Tests whether it touches a plane.
   *
   * @param {Plane} plane
   * @returns {boolean}
   */
  intersectsPlane({ normal, constant }) {
    return reachesAlong(this, normal, -constant, -constant);
  }

  /**
   * Tests whether it touches a triangle.
   *
   * @param {Triangle} triangle
   * @returns {boolean}
   */
  intersectsTriangle(triangle) {
    // Akenine-Möller, "Fast 3D Triangle-Box Overlap Testing", 2001: look for a separating axis.
    if (this.isEmpty()) return false;
    const { a, b, c } = triangle;
    for (let i = 0; i < 3; i++) {
      point.setScalar(0).setComponent(i, 1);
      if (
        separates(point, this, triangle) ||
        separates(axis.subVectors(b, a).cross(point), this, triangle) ||
        separates(axis.subVectors(c, b).cross(point), this, triangle) ||
        separates(axis.subVectors(a, c).cross(point), this, triangle)
      ) {
        return false;
      }
    }
    return !separates(axis.subVectors(b, a).cross(point.subVectors(c, a)), this, triangle);
  }

  /**
   * Gives the values as plain data.
   *
   * @returns {{ min: number[], max: number[] }}
   */
  toJSON() {
    return { min: [...this.min], max: [...this.max] };
  }

  /**
   * Reads what `toJSON` gave.
   *
   * @param {{ min: number[], max: number[] }} json
   * @returns {this}
   */
  fromJSON({ min, max }) {
    // JSON stores the infinite corners of an empty box as null.
    if ([...min, ...max].every((value) => value === null)) return this.makeEmpty();
    this.min.fromArray(min);
    this.max.fromArray(max);
    return this;
  }
}

const point = /* @__PURE__ */ new Vector3();
const axis = /* @__PURE__ */ new Vector3();
const original = /* @__PURE__ */ new Box3();
const part = /* @__PURE__ */ new Box3();

/**
 * @param {Vector3Like} low
 * @param {Vector3Like} high
 */
function isOrdered(low, high) {
  return low.x <= high.x && low.y <= high.y && low.z <= high.z;
}

/**
 * Whether the box, projected on a direction, meets an interval.
 *
 * @param {Box3} box
 * @param {Vector3Like} direction
 * @param {number} from
 * @param {number} to
 */
function reachesAlong({ min, max }, { x, y, z }, from, to) {
  const lowest = x * (x > 0 ? min : max).x + y * (y > 0 ? min : max).y + z * (z > 0 ? min : max).z;
  const highest = x * (x > 0 ? max : min).x + y * (y > 0 ? max : min).y + z * (z > 0 ? max : min).z;
  return lowest <= to && highest >= from;
}

/**
 * @param {Vector3} direction
 * @param {Box3} box
 * @param {Triangle} triangle
 */
function separates(direction, box, triangle) {
  const a = direction.dot(triangle.a),
    b = direction.dot(triangle.b),
    c = direction.dot(triangle.c);
  return !reachesAlong(box, direction, Math.min(a, b, c), Math.max(a, b, c));
}

/**
 * @param {Box3} box
 * @param {InstancedMesh} object Any object; this type has all the members that one may have.
 * @param {boolean} precise
 */
function includeGeometry(box, object, precise) {
  const { geometry, matrixWorld } = object;
  if (!geometry) return;
  const positions = precise && geometry.getAttribute('position');
  if (positions && !('isInstancedMesh' in /** @type {object} */ (object))) {
    for (let i = 0; i < positions.count; i++) {
      if (object.isMesh) object.getVertexPosition(i, point);
      else point.fromBufferAttribute(positions, i);
      box.expandByPoint(point.applyMatrix4(matrixWorld));
    }
    return;
  }
  const owner = object.boundingBox === undefined ? geometry : object;
  if (owner.boundingBox === null) owner.computeBoundingBox();
  box.union(part.copy(/** @type {Box3} */ (owner.boundingBox)).applyMatrix4(matrixWorld));
}
