import { componentName } from './componentName.js';
import { readRotation } from './rotation.js';

/** @import { Matrix4 } from './Matrix4.js' */
/** @import { QuaternionLike } from './Quaternion.js' */
/** @import { Vector3Like } from './Vector3.js' */
/** @import { AttributeReader, NumberArray } from './types.js' */

/**
 * Any object with the components of a {@link Vector4}.
 *
 * @typedef {{ readonly x: number, readonly y: number, readonly z: number, readonly w: number }}
 *   Vector4Like
 */

/**
 * The components of a {@link Vector4} as an array.
 *
 * @typedef {[x: number, y: number, z: number, w: number]} Vector4Tuple
 */

/**
 * Four numbers, such as a homogeneous point or a rectangle. Methods change the vector in place
 * and return it.
 */
export class Vector4 {
  /**
   * @param {number} [x]
   * @param {number} [y]
   * @param {number} [z]
   * @param {number} [w]
   */
  constructor(x = 0, y = 0, z = 0, w = 1) {
    /** The first component. */
    this.x = x;
    /** The second component. */
    this.y = y;
    /** The third component. */
    this.z = z;
    /** The fourth component. */
    this.w = w;
  }

  /**
   * Always `true`, for type checks.
   *
   * @returns {true}
   */
  get isVector4() {
    return true;
  }

  /** Another name for `z`. */
  get width() {
    return this.z;
  }

  set width(value) {
    this.z = value;
  }

  /** Another name for `w`. */
  get height() {
    return this.w;
  }

  set height(value) {
    this.w = value;
  }

  /**
   * Sets the components.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @param {number} w
   * @returns {this}
   */
  set(x, y, z, w) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Vector3Like & Partial<Vector4Like>} v A missing `w` counts as 1.
   * @returns {this}
   */
  copy(v) {
    this.x = v.x;
    this.y = v.y;
    this.z = v.z;
    this.w = v.w ?? 1;
    return this;
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new (...args: unknown[]) => this} */ (this.constructor)(
      this.x,
      this.y,
      this.z,
      this.w,
    );
  }

  /**
   * Gives every component the same value.
   *
   * @param {number} value
   * @returns {this}
   */
  setScalar(value) {
    return this.set(value, value, value, value);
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
   * Sets one component.
   *
   * @param {number} value
   * @returns {this}
   */
  setZ(value) {
    this.z = value;
    return this;
  }

  /**
   * Sets one component.
   *
   * @param {number} value
   * @returns {this}
   */
  setW(value) {
    this.w = value;
    return this;
  }

  /**
   * Reads a component by its position, counting from 0.
   *
   * @param {number} index
   * @returns {number}
   */
  getComponent(index) {
    return this[componentName('xyzw', index)];
  }

  /**
   * Sets a component by its position, counting from 0.
   *
   * @param {number} index
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, value) {
    this[componentName('xyzw', index)] = value;
    return this;
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {Vector4Like} v
   * @returns {boolean}
   */
  equals(v) {
    return this.x === v.x && this.y === v.y && this.z === v.z && this.w === v.w;
  }

  /**
   * Adds a vector.
   *
   * @param {Vector4Like} v
   * @returns {this}
   */
  add(v) {
    this.x += v.x;
    this.y += v.y;
    this.z += v.z;
    this.w += v.w;
    return this;
  }

  /**
   * Subtracts a vector.
   *
   * @param {Vector4Like} v
   * @returns {this}
   */
  sub(v) {
    this.x -= v.x;
    this.y -= v.y;
    this.z -= v.z;
    this.w -= v.w;
    return this;
  }

  /**
   * Multiplies component by component.
   *
   * @param {Vector4Like} v
   * @returns {this}
   */
  multiply(v) {
    this.x *= v.x;
    this.y *= v.y;
    this.z *= v.z;
    this.w *= v.w;
    return this;
  }

  /**
   * Divides component by component.
   *
   * @param {Vector4Like} v
   * @returns {this}
   */
  divide(v) {
    this.x /= v.x;
    this.y /= v.y;
    this.z /= v.z;
    this.w /= v.w;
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
    this.z += amount;
    this.w += amount;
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
    this.z *= factor;
    this.w *= factor;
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
   * @param {Vector4Like} a
   * @param {Vector4Like} b
   * @returns {this}
   */
  addVectors(a, b) {
    this.x = a.x + b.x;
    this.y = a.y + b.y;
    this.z = a.z + b.z;
    this.w = a.w + b.w;
    return this;
  }

  /**
   * Becomes `a - b`.
   *
   * @param {Vector4Like} a
   * @param {Vector4Like} b
   * @returns {this}
   */
  subVectors(a, b) {
    this.x = a.x - b.x;
    this.y = a.y - b.y;
    this.z = a.z - b.z;
    this.w = a.w - b.w;
    return this;
  }

  /**
   * Adds `v * factor`.
   *
   * @param {Vector4Like} v
   * @param {number} factor
   * @returns {this}
   */
  addScaledVector(v, factor) {
    this.x += v.x * factor;
    this.y += v.y * factor;
    this.z += v.z * factor;
    this.w += v.w * factor;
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
   * @param {Vector4Like} v
   * @param {number} t
   * @returns {this}
   */
  lerp(v, t) {
    return this.lerpVectors(this, v, t);
  }

  /**
   * Becomes the value at the fraction `t` of the way from `a` to `b`.
   *
   * @param {Vector4Like} a
   * @param {Vector4Like} b
   * @param {number} t
   * @returns {this}
   */
  lerpVectors(a, b, t) {
    this.x = a.x + (b.x - a.x) * t;
    this.y = a.y + (b.y - a.y) * t;
    this.z = a.z + (b.z - a.z) * t;
    this.w = a.w + (b.w - a.w) * t;
    return this;
  }

  /**
   * Gives the dot product.
   *
   * @param {Vector4Like} v
   * @returns {number}
   */
  dot(v) {
    return this.x * v.x + this.y * v.y + this.z * v.z + this.w * v.w;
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
    return Math.abs(this.x) + Math.abs(this.y) + Math.abs(this.z) + Math.abs(this.w);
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
   * Keeps the lesser of each pair of components.
   *
   * @param {Vector4Like} v
   * @returns {this}
   */
  min(v) {
    return this.set(
      Math.min(this.x, v.x),
      Math.min(this.y, v.y),
      Math.min(this.z, v.z),
      Math.min(this.w, v.w),
    );
  }

  /**
   * Keeps the greater of each pair of components.
   *
   * @param {Vector4Like} v
   * @returns {this}
   */
  max(v) {
    return this.set(
      Math.max(this.x, v.x),
      Math.max(this.y, v.y),
      Math.max(this.z, v.z),
      Math.max(this.w, v.w),
    );
  }

  /**
   * Keeps each component between those of two vectors.
   *
   * @param {Vector4Like} min
   * @param {Vector4Like} max
   * @returns {this}
   */
  clamp(min, max) {
    return this.set(
      Math.max(min.x, Math.min(max.x, this.x)),
      Math.max(min.y, Math.min(max.y, this.y)),
      Math.max(min.z, Math.min(max.z, this.z)),
      Math.max(min.w, Math.min(max.w, this.w)),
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
    return this.set(
      Math.max(min, Math.min(max, this.x)),
      Math.max(min, Math.min(max, this.y)),
      Math.max(min, Math.min(max, this.z)),
      Math.max(min, Math.min(max, this.w)),
    );
  }

  /**
   * Rounds each component down.
   *
   * @returns {this}
   */
  floor() {
    return this.set(Math.floor(this.x), Math.floor(this.y), Math.floor(this.z), Math.floor(this.w));
  }

  /**
   * Rounds each component up.
   *
   * @returns {this}
   */
  ceil() {
    return this.set(Math.ceil(this.x), Math.ceil(this.y), Math.ceil(this.z), Math.ceil(this.w));
  }

  /**
   * Rounds each component to the nearest integer.
   *
   * @returns {this}
   */
  round() {
    return this.set(Math.round(this.x), Math.round(this.y), Math.round(this.z), Math.round(this.w));
  }

  /**
   * Rounds each component toward zero.
   *
   * @returns {this}
   */
  roundToZero() {
    return this.set(Math.trunc(this.x), Math.trunc(this.y), Math.trunc(this.z), Math.trunc(this.w));
  }

  /**
   * Gives each component a random value from 0 up to 1.
   *
   * @returns {this}
   */
  random() {
    return this.set(Math.random(), Math.random(), Math.random(), Math.random());
  }

  /**
   * Copies a matrix's translation.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  setFromMatrixPosition(m) {
    return this.fromArray(m.elements, 12);
  }

  /**
   * Multiplies by a matrix.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  applyMatrix4(m) {
    const { elements } = m;
    return this.set(
      timesRow(this, elements, 0),
      timesRow(this, elements, 1),
      timesRow(this, elements, 2),
      timesRow(this, elements, 3),
    );
  }

  /**
   * Stores a unit quaternion's axis in `xyz` and its angle in `w`.
   *
   * @param {QuaternionLike} q
   * @returns {this}
   */
  setAxisAngleFromQuaternion(q) {
    const { x, y, z, w } = q;
    const cosine = Math.min(Math.max(w, -1), 1);
    const sine = Math.sqrt(1 - cosine * cosine);
    const angle = 2 * Math.acos(cosine);
    return sine < 1e-4 ? this.set(1, 0, 0, angle) : this.set(x / sine, y / sine, z / sine, angle);
  }

  /**
   * Stores an unscaled rotation's axis in `xyz` and its angle in `w`.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  setAxisAngleFromRotationMatrix(m) {
    const { x, y, z, w } = readRotation(m.elements, this);
    const sine = Math.sqrt(x * x + y * y + z * z);
    if (sine < 1e-12) return this.set(1, 0, 0, 0);
    const scale = (w < 0 ? -1 : 1) / sine;
    return this.set(x * scale, y * scale, z * scale, 2 * Math.atan2(sine, Math.abs(w)));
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
    this.z = array[offset + 2];
    this.w = array[offset + 3];
    return this;
  }

  /**
   * Writes the values into an array, a new one by default.
   *
   * @template {NumberArray} [T=Vector4Tuple]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    array[offset] = this.x;
    array[offset + 1] = this.y;
    array[offset + 2] = this.z;
    array[offset + 3] = this.w;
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
    this.z = attribute.getZ(index);
    this.w = attribute.getW(index);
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

/**
 * The dot product of a vector and one row of a matrix.
 *
 * @param {Vector4} vector
 * @param {ArrayLike<number>} columns
 * @param {number} row
 */
function timesRow({ x, y, z, w }, columns, row) {
  return columns[row] * x + columns[row + 4] * y + columns[row + 8] * z + columns[row + 12] * w;
}
