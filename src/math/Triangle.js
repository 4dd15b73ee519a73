import { blendItems, normalOf, span, weightsAt } from './corners.js';
import { clamp } from './MathUtils.js';
import { Vector3 } from './Vector3.js';

/** @import { Box3 } from './Box3.js' */
/** @import { Plane } from './Plane.js' */
/** @import { Vector2 } from './Vector2.js' */
/** @import { Vector3Like } from './Vector3.js' */
/** @import { Vector4 } from './Vector4.js' */
/** @import { AttributeReader } from './types.js' */

const toPoint = /* @__PURE__ */ new Vector3();
const nearest = /* @__PURE__ */ new Vector3();
const weights = /* @__PURE__ */ new Vector3();

/** Three points in space. Seen from the front, they run counterclockwise. */
export class Triangle {
  /**
   * @param {Vector3} [a]
   * @param {Vector3} [b]
   * @param {Vector3} [c]
   */
  constructor(a = new Vector3(), b = new Vector3(), c = new Vector3()) {
    /** The first corner. */
    this.a = a;
    /** The second corner. */
    this.b = b;
    /** The third corner. */
    this.c = c;
  }

  /**
   * Gives the unit normal, or zero for a triangle without area.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @param {Vector3} target
   * @returns {Vector3}
   */
  static getNormal(a, b, c, target) {
    return normalOf(a, b, c, target);
  }

  /**
   * Gives the corners' weights at a point's projection, or null for a triangle without area.
   *
   * @param {Vector3Like} point
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @param {Vector3} target
   * @returns {Vector3 | null}
   */
  static getBarycoord(point, a, b, c, target) {
    return weightsAt(point, a, b, c, target);
  }

  /**
   * Tests whether a point's projection falls within the triangle.
   *
   * @param {Vector3Like} point
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @returns {boolean}
   */
  static containsPoint(point, a, b, c) {
    return (
      Triangle.getBarycoord(point, a, b, c, weights) !== null &&
      Math.min(weights.x, weights.y, weights.z) >= 0
    );
  }

  /**
   * Blends the corners' values at a point, or gives null for a triangle without area.
   *
   * @template {Vector2 | Vector3 | Vector4} T
   * @param {Vector3Like} point
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @param {T} atA
   * @param {T} atB
   * @param {T} atC
   * @param {T} target
   * @returns {T | null}
   */
  static getInterpolation(point, a, b, c, atA, atB, atC, target) {
    const sum = /** @type {Vector4} */ (target).setScalar(0);
    if (Triangle.getBarycoord(point, a, b, c, weights) === null) return null;
    sum.addScaledVector(/** @type {Vector4} */ (atA), weights.x);
    sum.addScaledVector(/** @type {Vector4} */ (atB), weights.y);
    sum.addScaledVector(/** @type {Vector4} */ (atC), weights.z);
    return target;
  }

  /**
   * Blends three items of an attribute by their weights.
   *
   * @template {Vector2 | Vector3 | Vector4} T
   * @param {AttributeReader} attribute
   * @param {number} indexA
   * @param {number} indexB
   * @param {number} indexC
   * @param {Vector3Like} barycoord
   * @param {T} target
   * @returns {T}
   */
  static getInterpolatedAttribute(attribute, indexA, indexB, indexC, barycoord, target) {
    return blendItems(attribute, indexA, indexB, indexC, barycoord, target);
  }

  /**
   * Tests whether the front is seen when looking in a direction.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @param {Vector3Like} direction
   * @returns {boolean}
   */
  static isFrontFacing(a, b, c, direction) {
    return span(a, b, c).dot(direction) < 0;
  }

  /**
   * Copies the three corners.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {Vector3Like} c
   * @returns {this}
   */
  set(a, b, c) {
    this.a.copy(a);
    this.b.copy(b);
    this.c.copy(c);
    return this;
  }

  /**
   * Copies the corners from a list, by index.
   *
   * @param {readonly Vector3Like[]} points
   * @param {number} a
   * @param {number} b
   * @param {number} c
   * @returns {this}
   */
  setFromPointsAndIndices(points, a, b, c) {
    return this.set(points[a], points[b], points[c]);
  }

  /**
   * Copies the corners from an attribute, by index.
   *
   * @param {AttributeReader} attribute
   * @param {number} a
   * @param {number} b
   * @param {number} c
   * @returns {this}
   */
  setFromAttributeAndIndices(attribute, a, b, c) {
    this.a.fromBufferAttribute(attribute, a);
    this.b.fromBufferAttribute(attribute, b);
    this.c.fromBufferAttribute(attribute, c);
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Triangle} other
   * @returns {this}
   */
  copy(other) {
    return this.set(other.a, other.b, other.c);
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
   * @param {Triangle} other
   * @returns {boolean}
   */
  equals(other) {
    return this.a.equals(other.a) && this.b.equals(other.b) && this.c.equals(other.c);
  }

  /**
   * Gives the surface area.
   *
   * @returns {number}
   */
  getArea() {
    return span(this.a, this.b, this.c).length() / 2;
  }

  /**
   * Gives the average of the corners.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getMidpoint(target) {
    return target.addVectors(this.a, this.b).add(this.c).divideScalar(3);
  }

  /**
   * Gives the plane that it lies in.
   *
   * @param {Plane} target
   * @returns {Plane}
   */
  getPlane(target) {
    return target.setFromCoplanarPoints(this.a, this.b, this.c);
  }

  /**
   * Gives the unit normal, or zero for a triangle without area.
   *
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getNormal(target) {
    return Triangle.getNormal(this.a, this.b, this.c, target);
  }

  /**
   * Tests whether the front is seen when looking in a direction.
   *
   * @param {Vector3Like} direction
   * @returns {boolean}
   */
  isFrontFacing(direction) {
    return Triangle.isFrontFacing(this.a, this.b, this.c, direction);
  }

  /**
   * Tests whether a point's projection falls within the triangle.
   *
   * @param {Vector3Like} point
   * @returns {boolean}
   */
  containsPoint(point) {
    return Triangle.containsPoint(point, this.a, this.b, this.c);
  }

  /**
   * Gives the corners' weights at a point's projection, or null for a triangle without area.
   *
   * @param {Vector3Like} point
   * @param {Vector3} target
   * @returns {Vector3 | null}
   */
  getBarycoord(point, target) {
    return Triangle.getBarycoord(point, this.a, this.b, this.c, target);
  }

  /**
   * Blends the corners' values at a point, or gives null for a triangle without area.
   *
   * @template {Vector2 | Vector3 | Vector4} T
   * @param {Vector3Like} point
   * @param {T} atA
   * @param {T} atB
   * @param {T} atC
   * @param {T} target
   * @returns {T | null}
   */
  getInterpolation(point, atA, atB, atC, target) {
    return Triangle.getInterpolation(point, this.a, this.b, this.c, atA, atB, atC, target);
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  intersectsBox(box) {
    return box.intersectsTriangle(this);
  }

  /**
   * Gives its closest point to a given point.
   *
   * @param {Vector3Like} point
   * @param {Vector3} target
   * @returns {Vector3}
   */
  closestPointToPoint(point, target) {
    const { a, b, c } = this;
    if (this.containsPoint(point)) {
      nearest.copy(a).addScaledVector(toPoint.subVectors(b, a), weights.y);
      return target.copy(nearest.addScaledVector(toPoint.subVectors(c, a), weights.z));
    }
    const best = nearestOnEdge(point, a, b, nearest);
    for (let i = 0; i < 2; i++) {
      const other = nearestOnEdge(point, i === 0 ? a : b, c, weights);
      if (other.distanceToSquared(point) < best.distanceToSquared(point)) best.copy(other);
    }
    return target.copy(best);
  }
}

/**
 * @param {Vector3Like} point
 * @param {Vector3Like} start
 * @param {Vector3Like} end
 * @param {Vector3} target
 */
function nearestOnEdge(point, start, end, target) {
  const lengthSq = target.subVectors(end, start).lengthSq();
  const t = lengthSq === 0 ? 0 : toPoint.subVectors(point, start).dot(target) / lengthSq;
  return target.lerpVectors(start, end, clamp(t, 0, 1));
}
