import { composeEuler, readRotation } from './rotation.js';

/** @import { Euler } from './Euler.js' */
/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Vector3Like } from './Vector3.js' */
/** @import { AttributeReader, NumberArray } from './types.js' */

/**
 * Any object with the components of a {@link Quaternion}.
 *
 * @typedef {{ readonly x: number, readonly y: number, readonly z: number, readonly w: number }}
 *   QuaternionLike
 */

/**
 * The components of a {@link Quaternion} as an array.
 *
 * @typedef {[x: number, y: number, z: number, w: number]} QuaternionTuple
 */

const result = { x: 0, y: 0, z: 0, w: 1 };

/**
 * A rotation, stored as four numbers of unit length.
 *
 * @example
 * import { Quaternion, Vector3 } from 'trefoil3d';
 *
 * const quarterTurn = new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), Math.PI / 2);
 * new Vector3(1, 0, 0).applyQuaternion(quarterTurn); // (0, 0, -1)
 */
export class Quaternion {
  /**
   * @param {number} [x]
   * @param {number} [y]
   * @param {number} [z]
   * @param {number} [w]
   */
  constructor(x = 0, y = 0, z = 0, w = 1) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isQuaternion = true;
    /** @internal Read without the accessor. */
    this._x = x;
    /** @internal Read without the accessor. */
    this._y = y;
    /** @internal Read without the accessor. */
    this._z = z;
    /** @internal Read without the accessor. */
    this._w = w;
  }

  /**
   * Interpolates two quaternions that are stored in arrays.
   *
   * @param {NumberArray} target
   * @param {number} targetOffset
   * @param {ArrayLike<number>} a
   * @param {number} aOffset
   * @param {ArrayLike<number>} b
   * @param {number} bOffset
   * @param {number} t
   */
  static slerpFlat(target, targetOffset, a, aOffset, b, bOffset, t) {
    first.fromArray(a, aOffset);
    second.fromArray(b, bOffset);
    if (!first.equals(second)) first.slerpQuaternions(first, second, t);
    first.toArray(target, targetOffset);
  }

  /**
   * Multiplies two quaternions that are stored in arrays.
   *
   * @template {NumberArray} T
   * @param {T} target
   * @param {number} targetOffset
   * @param {ArrayLike<number>} a
   * @param {number} aOffset
   * @param {ArrayLike<number>} b
   * @param {number} bOffset
   * @returns {T}
   */
  static multiplyQuaternionsFlat(target, targetOffset, a, aOffset, b, bOffset) {
    return first
      .fromArray(a, aOffset)
      .multiply(second.fromArray(b, bOffset))
      .toArray(target, targetOffset);
  }

  /** The first component. */
  get x() {
    return this._x;
  }

  set x(x) {
    this._x = x;
    this._onChangeCallback();
  }

  /** The second component. */
  get y() {
    return this._y;
  }

  set y(y) {
    this._y = y;
    this._onChangeCallback();
  }

  /** The third component. */
  get z() {
    return this._z;
  }

  set z(z) {
    this._z = z;
    this._onChangeCallback();
  }

  /** The cosine of half the angle. */
  get w() {
    return this._w;
  }

  set w(w) {
    this._w = w;
    this._onChangeCallback();
  }

  /**
   * Resets it to no rotation.
   *
   * @returns {this}
   */
  identity() {
    return this.set(0, 0, 0, 1);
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
    this._x = x;
    this._y = y;
    this._z = z;
    this._w = w;
    this._onChangeCallback();
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {QuaternionLike} q
   * @returns {this}
   */
  copy(q) {
    return this.set(q.x, q.y, q.z, q.w);
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new (...args: unknown[]) => this} */ (this.constructor)(
      this._x,
      this._y,
      this._z,
      this._w,
    );
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {Quaternion} q
   * @returns {boolean}
   */
  equals(q) {
    return this._x === q._x && this._y === q._y && this._z === q._z && this._w === q._w;
  }

  /**
   * Sets it to the rotation of Euler angles.
   *
   * @param {Euler} euler
   * @param {boolean} [update] Whether its object's other form of the rotation is updated too.
   * @returns {this}
   */
  setFromEuler(euler, update = true) {
    composeEuler(euler, result);
    this._x = result.x;
    this._y = result.y;
    this._z = result.z;
    this._w = result.w;
    if (update) this._onChangeCallback();
    return this;
  }

  /**
   * Becomes a rotation about a unit axis, in radians.
   *
   * @param {Vector3Like} axis
   * @param {number} angle
   * @returns {this}
   */
  setFromAxisAngle(axis, angle) {
    const sine = Math.sin(angle / 2);
    return this.set(axis.x * sine, axis.y * sine, axis.z * sine, Math.cos(angle / 2));
  }

  /**
   * Sets it to the rotation of a matrix that has no scale.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  setFromRotationMatrix(m) {
    return this.copy(readRotation(m.elements, result));
  }

  /**
   * Becomes the shortest rotation from one unit vector to another.
   *
   * @param {Vector3Like} from
   * @param {Vector3Like} to
   * @returns {this}
   */
  setFromUnitVectors(from, to) {
    const { x, y, z } = from;
    const w = x * to.x + y * to.y + z * to.z + 1;
    if (w >= 1e-8) first.set(y * to.z - z * to.y, z * to.x - x * to.z, x * to.y - y * to.x, w);
    // Opposite vectors: half a turn about any perpendicular axis.
    else if (Math.abs(x) > Math.abs(z)) first.set(-y, x, 0, 0);
    else first.set(0, -z, y, 0);
    return this.copy(first.normalize());
  }

  /**
   * Becomes a random rotation, with all equally likely.
   *
   * @returns {this}
   */
  random() {
    // Shoemake, "Uniform Random Rotations", 1992.
    const a = 2 * Math.PI * Math.random();
    const b = 2 * Math.PI * Math.random();
    const split = Math.random();
    const ofA = Math.sqrt(1 - split),
      ofB = Math.sqrt(split);
    return this.set(ofA * Math.sin(a), ofA * Math.cos(a), ofB * Math.sin(b), ofB * Math.cos(b));
  }

  /**
   * Gives the dot product.
   *
   * @param {Quaternion} q
   * @returns {number}
   */
  dot(q) {
    return this._x * q._x + this._y * q._y + this._z * q._z + this._w * q._w;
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
   * Scales to length 1; zero becomes the identity.
   *
   * @returns {this}
   */
  normalize() {
    const scale = 1 / this.length();
    if (scale === Infinity) return this.identity();
    return this.set(this._x * scale, this._y * scale, this._z * scale, this._w * scale);
  }

  /**
   * Negates `x`, `y` and `z`.
   *
   * @returns {this}
   */
  conjugate() {
    return this.set(-this._x, -this._y, -this._z, this._w);
  }

  /**
   * Becomes the opposite rotation; the length must be 1.
   *
   * @returns {this}
   */
  invert() {
    return this.conjugate();
  }

  /**
   * Becomes `this × q`, so that `q` acts first.
   *
   * @param {Quaternion} q
   * @returns {this}
   */
  multiply(q) {
    return this.multiplyQuaternions(this, q);
  }

  /**
   * Becomes `q × this`, so that `q` acts last.
   *
   * @param {Quaternion} q
   * @returns {this}
   */
  premultiply(q) {
    return this.multiplyQuaternions(q, this);
  }

  /**
   * Becomes `a × b`.
   *
   * @param {Quaternion} a
   * @param {Quaternion} b
   * @returns {this}
   */
  multiplyQuaternions(a, b) {
    const { _x: x, _y: y, _z: z, _w: w } = a;
    return this.set(
      x * b._w + w * b._x + y * b._z - z * b._y,
      y * b._w + w * b._y + z * b._x - x * b._z,
      z * b._w + w * b._z + x * b._y - y * b._x,
      w * b._w - x * b._x - y * b._y - z * b._z,
    );
  }

  /**
   * Gives the angle to another rotation, in radians.
   *
   * @param {Quaternion} q
   * @returns {number}
   */
  angleTo(q) {
    return 2 * Math.acos(Math.min(Math.abs(this.dot(q)), 1));
  }

  /**
   * Turns toward another rotation by at most `step` radians.
   *
   * @param {Quaternion} q
   * @param {number} step
   * @returns {this}
   */
  rotateTowards(q, step) {
    const remaining = this.angleTo(q);
    return remaining === 0 ? this : this.slerp(q, Math.min(step / remaining, 1));
  }

  /**
   * Turns the fraction `t` of the shortest way to another rotation.
   *
   * @param {Quaternion} q
   * @param {number} t
   * @returns {this}
   */
  slerp(q, t) {
    return this.slerpQuaternions(this, q, t);
  }

  /**
   * Becomes the rotation at the fraction `t` of the shortest way from `a` to `b`.
   *
   * @param {Quaternion} a
   * @param {Quaternion} b
   * @param {number} t
   * @returns {this}
   */
  slerpQuaternions(a, b, t) {
    const cosine = a.dot(b);
    // Over a short arc the sines lose precision, and the normalized chord serves as well.
    const isShort = Math.abs(cosine) >= 0.9995;
    let ofA = 1 - t,
      ofB = t;
    if (!isShort) {
      const arc = Math.acos(Math.abs(cosine));
      const sine = Math.sqrt(1 - cosine * cosine);
      ofA = Math.sin(ofA * arc) / sine;
      ofB = Math.sin(ofB * arc) / sine;
    }
    if (cosine < 0) ofB = -ofB;
    this._x = a._x * ofA + b._x * ofB;
    this._y = a._y * ofA + b._y * ofB;
    this._z = a._z * ofA + b._z * ofB;
    this._w = a._w * ofA + b._w * ofB;
    if (isShort) return this.normalize();
    this._onChangeCallback();
    return this;
  }

  /**
   * Reads the values from an array.
   *
   * @param {ArrayLike<number>} array
   * @param {number} [offset]
   * @returns {this}
   */
  fromArray(array, offset = 0) {
    // Not through set(): animation runs this for every bone, and arguments would be boxed.
    this._x = array[offset];
    this._y = array[offset + 1];
    this._z = array[offset + 2];
    this._w = array[offset + 3];
    this._onChangeCallback();
    return this;
  }

  /**
   * Reads one item of an attribute.
   *
   * @param {AttributeReader} attribute
   * @param {number} index
   * @returns {this}
   */
  fromBufferAttribute(attribute, index) {
    return this.set(
      attribute.getX(index),
      attribute.getY(index),
      attribute.getZ(index),
      attribute.getW(index),
    );
  }

  /**
   * Writes the values into an array, a new one by default.
   *
   * @template {NumberArray} [T=QuaternionTuple]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    array[offset] = this._x;
    array[offset + 1] = this._y;
    array[offset + 2] = this._z;
    array[offset + 3] = this._w;
    return array;
  }

  /**
   * Gives the values as plain data.
   *
   * @returns {QuaternionTuple}
   */
  toJSON() {
    return this.toArray();
  }

  /**
   * Yields its values, in the order of `toArray()`.
   *
   * @returns {Generator<number, void>}
   */
  *[Symbol.iterator]() {
    yield* this.toArray();
  }

  /**
   * @internal Sets the one function that hears of every change.
   * @param {() => void} callback
   * @returns {this}
   */
  _onChange(callback) {
    this._onChangeCallback = callback;
    return this;
  }

  /** @internal Replaced by `_onChange`. */
  _onChangeCallback() {}
}

const first = /* @__PURE__ */ new Quaternion();
const second = /* @__PURE__ */ new Quaternion();
