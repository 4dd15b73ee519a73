import { componentName } from './componentName.js';

/** @import { Matrix3 } from './Matrix3.js' */
/** @import { AttributeReader, NumberArray } from './types.js' */

/**
 * Any object with the components of a {@link Vector2}.
 *
 * @typedef {{ readonly x: number, readonly y: number }} Vector2Like
 */

/**
 * The components of a {@link Vector2} as an array.
 *
 * @typedef {[x: number, y: number]} Vector2Tuple
 */

/** A point or direction in the plane. Methods change the vector in place and return it. */
export class Vector2 {
  /**
   * @param {number} [x]
   * @param {number} [y]
   */
  constructor(x = 0, y = 0) {
    /** The first component. */
    this.x = x;
    /** The second component. */
    this.y = y;
  }

  /**
   * Always `true`, for type checks.
   *
   * @returns {true}
   */
  get isVector2() {
    return true;
  }

  /** Another name for `x`. */
  get width() {
    return this.x;
  }

  set width(value) {
    this.x = value;
  }

  /** Another name for `y`. */
  get height() {
    return this.y;
  }

  set height(value) {
    this.y = value;
  }

  /**
   * Sets the components.
   *
   * @param {number} x
   * @param {number} y
   * @returns {this}
   */
  set(x, y) {
    this.x = x;
    this.y = y;
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  copy(v) {
    this.x = v.x;
    this.y = v.y;
    return this;
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new (...args: unknown[]) => this} */ (this.constructor)(this.x, this.y);
  }

  /**
   * Gives every component the same value.
   *
   * @param {number} value
   * @returns {this}
   */
  setScalar(value) {
    return this.set(value, value);
  }

  /**
   * Sets one component.
   *
   * @param {number} value
   * @returns {this}
   */
  setX(value) {
    this.x = value;
    return this;
  }

  /**
   * Sets one component.
   *
   * @param {number} value
   * @returns {this}
   */
  setY(value) {
    this.y = value;
    return this;
  }

  /**
   * Reads a component by its position, counting from 0.
   *
   * @param {number} index
   * @returns {number}
   */
  getComponent(index) {
    return this[componentName('xy', index)];
  }

  /**
   * Sets a component by its position, counting from 0.
   *
   * @param {number} index
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, value) {
    this[componentName('xy', index)] = value;
    return this;
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {Vector2Like} v
   * @returns {boolean}
   */
  equals(v) {
    return this.x === v.x && this.y === v.y;
  }

  /**
   * Adds a vector.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  add(v) {
    this.x += v.x;
    this.y += v.y;
    return this;
  }

  /**
   * Subtracts a vector.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  sub(v) {
    this.x -= v.x;
    this.y -= v.y;
    return this;
  }

  /**
   * Multiplies component by component.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  multiply(v) {
    this.x *= v.x;
    this.y *= v.y;
    return this;
  }

  /**
   * Divides component by component.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  divide(v) {
    this.x /= v.x;
    this.y /= v.y;
    return this;
  }

  /**
   * Adds a number to every component.
   *
   * @param {number} amount
   * @returns {this}
   */
  addScalar(amount) {
    this.x += amount;
    this.y += amount;
    return this;
  }

  /**
   * Subtracts a number from every component.
   *
   * @param {number} amount
   * @returns {this}
   */
  subScalar(amount) {
    return this.addScalar(-amount);
  }

  /**
   * Multiplies every component by a number.
   *
   * @param {number} factor
   * @returns {this}
   */
  multiplyScalar(factor) {
    this.x *= factor;
    this.y *= factor;
    return this;
  }

  /**
   * Divides every component by a number.
   *
   * @param {number} divisor
   * @returns {this}
   */
  divideScalar(divisor) {
    return this.multiplyScalar(1 / divisor);
  }

  /**
   * Becomes `a + b`.
   *
   * @param {Vector2Like} a
   * @param {Vector2Like} b
   * @returns {this}
   */
  addVectors(a, b) {
    this.x = a.x + b.x;
    this.y = a.y + b.y;
    return this;
  }

  /**
   * Becomes `a - b`.
   *
   * @param {Vector2Like} a
   * @param {Vector2Like} b
   * @returns {this}
   */
  subVectors(a, b) {
    this.x = a.x - b.x;
    this.y = a.y - b.y;
    return this;
  }

  /**
   * Adds `v * factor`.
   *
   * @param {Vector2Like} v
   * @param {number} factor
   * @returns {this}
   */
  addScaledVector(v, factor) {
    this.x += v.x * factor;
    this.y += v.y * factor;
    return this;
  }

  /**
   * Reverses the direction.
   *
   * @returns {this}
   */
  negate() {
    return this.multiplyScalar(-1);
  }

  /**
   * Moves the fraction `t` of the way to another value.
   *
   * @param {Vector2Like} v
   * @param {number} t
   * @returns {this}
   */
  lerp(v, t) {
    return this.lerpVectors(this, v, t);
  }

  /**
   * Becomes the value at the fraction `t` of the way from `a` to `b`.
   *
   * @param {Vector2Like} a
   * @param {Vector2Like} b
   * @param {number} t
   * @returns {this}
   */
  lerpVectors(a, b, t) {
    this.x = a.x + (b.x - a.x) * t;
    this.y = a.y + (b.y - a.y) * t;
    return this;
  }

  /**
   * Gives the dot product.
   *
   * @param {Vector2Like} v
   * @returns {number}
   */
  dot(v) {
    return this.x * v.x + this.y * v.y;
  }

  /**
   * Gives the Euclidean length.
   *
   * @returns {number}
   */
  length() {
    return Math.sqrt(this.dot(this));
  }

  /**
   * Gives the squared length, which is quicker to find.
   *
   * @returns {number}
   */
  lengthSq() {
    return this.dot(this);
  }

  /**
   * Sums the absolute values of the components.
   *
   * @returns {number}
   */
  manhattanLength() {
    return Math.abs(this.x) + Math.abs(this.y);
  }

  /**
   * Scales to length 1; a zero vector stays zero.
   *
   * @returns {this}
   */
  normalize() {
    return this.multiplyScalar(1 / (this.length() || 1));
  }

  /**
   * Scales to a length; a zero vector stays zero.
   *
   * @param {number} length
   * @returns {this}
   */
  setLength(length) {
    return this.normalize().multiplyScalar(length);
  }

  /**
   * Keeps the length within a range.
   *
   * @param {number} min
   * @param {number} max
   * @returns {this}
   */
  clampLength(min, max) {
    return this.setLength(Math.max(min, Math.min(max, this.length())));
  }

  /**
   * Gives the distance to a point.
   *
   * @param {Vector2Like} v
   * @returns {number}
   */
  distanceTo(v) {
    return Math.sqrt(this.distanceToSquared(v));
  }

  /**
   * Gives the squared distance to a point.
   *
   * @param {Vector2Like} v
   * @returns {number}
   */
  distanceToSquared(v) {
    const x = v.x - this.x;
    const y = v.y - this.y;
    return x * x + y * y;
  }

  /**
   * Sums the distances to a point along each axis.
   *
   * @param {Vector2Like} v
   * @returns {number}
   */
  manhattanDistanceTo(v) {
    return Math.abs(v.x - this.x) + Math.abs(v.y - this.y);
  }

  /**
   * Gives the angle to a vector in radians, or π/2 if either is zero.
   *
   * @param {Vector2} v
   * @returns {number}
   */
  angleTo(v) {
    const lengths = Math.sqrt(this.lengthSq() * v.lengthSq());
    const cosine = lengths === 0 ? 0 : this.dot(v) / lengths;
    return Math.acos(Math.min(Math.max(cosine, -1), 1));
  }

  /**
   * Keeps the lesser of each pair of components.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  min(v) {
    return this.set(Math.min(this.x, v.x), Math.min(this.y, v.y));
  }

  /**
   * Keeps the greater of each pair of components.
   *
   * @param {Vector2Like} v
   * @returns {this}
   */
  max(v) {
    return this.set(Math.max(this.x, v.x), Math.max(this.y, v.y));
  }

  /**
   * Keeps each component between those of two vectors.
   *
   * @param {Vector2Like} min
   * @param {Vector2Like} max
   * @returns {this}
   */
  clamp(min, max) {
    return this.set(
      Math.max(min.x, Math.min(max.x, this.x)),
      Math.max(min.y, Math.min(max.y, this.y)),
    );
  }

  /**
   * Keeps every component within a range.
   *
   * @param {number} min
   * @param {number} max
   * @returns {this}
   */
  clampScalar(min, max) {
    return this.set(Math.max(min, Math.min(max, this.x)), Math.max(min, Math.min(max, this.y)));
  }

  /**
   * Rounds each component down.
   *
   * @returns {this}
   */
  floor() {
    return this.set(Math.floor(this.x), Math.floor(this.y));
  }

  /**
   * Rounds each component up.
   *
   * @returns {this}
   */
  ceil() {
    return this.set(Math.ceil(this.x), Math.ceil(this.y));
  }

  /**
   * Rounds each component to the nearest integer.
   *
   * @returns {this}
   */
  round() {
    return this.set(Math.round(this.x), Math.round(this.y));
  }

  /**
   * Rounds each component toward zero.
   *
   * @returns {this}
   */
  roundToZero() {
    return this.set(Math.trunc(this.x), Math.trunc(this.y));
  }

  /**
   * Gives each component a random value from 0 up to 1.
   *
   * @returns {this}
   */
  random() {
    return this.set(Math.random(), Math.random());
  }

  /**
   * Gives the z component of the cross product.
   *
   * @param {Vector2Like} v
   * @returns {number}
   */
  cross(v) {
    return this.x * v.y - this.y * v.x;
  }

  /**
   * Gives the angle from the +X axis, from 0 to 2π.
   *
   * @returns {number}
   */
  angle() {
    return Math.PI + Math.atan2(-this.y, -this.x);
  }

  /**
   * Turns counterclockwise about a point, in radians.
   *
   * @param {Vector2Like} center
   * @param {number} angle
   * @returns {this}
   */
  rotateAround(center, angle) {
    const x = this.x - center.x;
    const y = this.y - center.y;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    return this.set(center.x + (cos * x - sin * y), center.y + (sin * x + cos * y));
  }

  /**
   * Transforms as a point.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  applyMatrix3(m) {
    const { x, y } = this;
    const e = m.elements;
    return this.set(e[0] * x + e[3] * y + e[6], e[1] * x + e[4] * y + e[7]);
  }

  /**
   * Reads the values from an array.
   *
   * @param {ArrayLike<number>} array
   * @param {number} [offset]
   * @returns {this}
   */
  fromArray(array, offset = 0) {
    this.x = array[offset];
    this.y = array[offset + 1];
    return this;
  }

  /**
   * Writes the values into an array, a new one by default.
   *
   * @template {NumberArray} [T=Vector2Tuple]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    array[offset] = this.x;
    array[offset + 1] = this.y;
    return array;
  }

  /**
   * Reads one item of an attribute.
   *
   * @param {AttributeReader} attribute
   * @param {number} index
   * @returns {this}
   */
  fromBufferAttribute(attribute, index) {
    this.x = attribute.getX(index);
    this.y = attribute.getY(index);
    return this;
  }

  /**
   * Yields its values, in the order of `toArray()`.
   *
   * @returns {Generator<number, void>}
   */
  *[Symbol.iterator]() {
    yield* this.toArray();
  }
}
