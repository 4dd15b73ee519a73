import { Vector2 } from './Vector2.js';

/** @import { Vector2Like } from './Vector2.js' */

/** A rectangle whose edges follow the axes. It starts empty. */
export class Box2 {
  /**
   * @param {Vector2} [min]
   * @param {Vector2} [max]
   */
  constructor(min = new Vector2().setScalar(Infinity), max = new Vector2().setScalar(-Infinity)) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isBox2 = true;
    /** The corner with the lowest coordinates. */
    this.min = min;
    /** The corner with the highest coordinates. */
    this.max = max;
  }

  /**
   * Copies the two corners.
   *
   * @param {Vector2Like} min
   * @param {Vector2Like} max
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
   * @param {Box2} box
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
   * @param {Box2} box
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
    return min.x > max.x || min.y > max.y;
  }

  /**
   * Fits tightly around points.
   *
   * @param {Iterable<Vector2Like>} points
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
   * @param {Vector2Like} center
   * @param {Vector2Like} size
   * @returns {this}
   */
  setFromCenterAndSize(center, size) {
    point.copy(size).multiplyScalar(0.5);
    return this.set(center, center).expandByVector(point);
  }

  /**
   * Gives the middle, or zero if empty.
   *
   * @param {Vector2} target
   * @returns {Vector2}
   */
  getCenter(target) {
    return this.isEmpty()
      ? target.setScalar(0)
      : target.addVectors(this.min, this.max).divideScalar(2);
  }

  /**
   * Gives the lengths of the edges, or zero if empty.
   *
   * @param {Vector2} target
   * @returns {Vector2}
   */
  getSize(target) {
    return this.isEmpty() ? target.setScalar(0) : target.subVectors(this.max, this.min);
  }

  /**
   * Gives a point's place in the box, from 0 at `min` to 1 at `max`.
   *
   * @param {Vector2Like} position
   * @param {Vector2} target
   * @returns {Vector2}
   */
  getParameter(position, target) {
    return target.subVectors(position, this.min).divide(point.subVectors(this.max, this.min));
  }

  /**
   * Grows to contain a point.
   *
   * @param {Vector2Like} position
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
   * @param {Vector2Like} margin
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
   * @param {Box2} box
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
   * @param {Box2} box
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
   * @param {Vector2Like} offset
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
   * @param {Vector2Like} position
   * @returns {boolean}
   */
  containsPoint(position) {
    return isOrdered(this.min, position) && isOrdered(position, this.max);
  }

  /**
   * Tests whether a box lies wholly inside.
   *
   * @param {Box2} box
   * @returns {boolean}
   */
  containsBox(box) {
    return isOrdered(this.min, box.min) && isOrdered(box.max, this.max);
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box2} box
   * @returns {boolean}
   */
  intersectsBox(box) {
    return isOrdered(this.min, box.max) && isOrdered(box.min, this.max);
  }

  /**
   * Gives the nearest point that is inside or on the boundary.
   *
   * @param {Vector2Like} position
   * @param {Vector2} target
   * @returns {Vector2}
   */
  clampPoint(position, target) {
    return target.copy(position).clamp(this.min, this.max);
  }

  /**
   * Gives the distance to a point, which is 0 inside.
   *
   * @param {Vector2Like} position
   * @returns {number}
   */
  distanceToPoint(position) {
    return this.clampPoint(position, point).distanceTo(position);
  }
}

const point = /* @__PURE__ */ new Vector2();

/**
 * @param {Vector2Like} low
 * @param {Vector2Like} high
 */
function isOrdered(low, high) {
  return low.x <= high.x && low.y <= high.y;
}
