import { axesOf, composeEuler, writeRotation } from './rotation.js';

/** @import { Matrix4 } from './Matrix4.js' */
/** @import { QuaternionLike } from './Quaternion.js' */
/** @import { Vector3Like } from './Vector3.js' */

/**
 * The order of three turns, each about the axes as the turns before it left them.
 *
 * @typedef {'XYZ' | 'YXZ' | 'ZXY' | 'ZYX' | 'YZX' | 'XZY'} EulerOrder
 */

/**
 * The angles and order of an {@link Euler} as an array.
 *
 * @typedef {[x: number, y: number, z: number, order?: EulerOrder]} EulerTuple
 */

const rotation = { elements: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] };
const angles = [0, 0, 0];
const turn = { x: 0, y: 0, z: 0, w: 1 };

/** A rotation as three turns about the axes, in radians. */
export class Euler {
  /**
   * The order that new instances get.
   *
   * @type {EulerOrder}
   */
  static DEFAULT_ORDER = 'XYZ';

  /**
   * @param {number} [x]
   * @param {number} [y]
   * @param {number} [z]
   * @param {EulerOrder} [order]
   */
  constructor(x = 0, y = 0, z = 0, order = Euler.DEFAULT_ORDER) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isEuler = true;
    /** @internal Read without the accessor. */
    this._x = x;
    /** @internal Read without the accessor. */
    this._y = y;
    /** @internal Read without the accessor. */
    this._z = z;
    /** @internal Read without the accessor. */
    this._order = order;
  }

  /** The angle about the X axis. */
  get x() {
    return this._x;
  }

  set x(x) {
    this._x = x;
    this._onChangeCallback();
  }

  /** The angle about the Y axis. */
  get y() {
    return this._y;
  }

  set y(y) {
    this._y = y;
    this._onChangeCallback();
  }

  /** The angle about the Z axis. */
  get z() {
    return this._z;
  }

  set z(z) {
    this._z = z;
    this._onChangeCallback();
  }

  /** The order of the turns; see {@link Euler#reorder} to change it and keep the rotation. */
  get order() {
    return this._order;
  }

  set order(order) {
    this._order = order;
    this._onChangeCallback();
  }

  /**
   * Sets the angles and, if given, the order.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @param {EulerOrder} [order]
   * @returns {this}
   */
  set(x, y, z, order = this._order) {
    this._order = order;
    this._x = x;
    this._y = y;
    this._z = z;
    this._onChangeCallback();
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Euler} euler
   * @returns {this}
   */
  copy(euler) {
    return this.set(euler._x, euler._y, euler._z, euler._order);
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
      this._order,
    );
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {Euler} other
   * @returns {boolean}
   */
  equals(other) {
    return (
      this._order === other._order &&
      this._x === other._x &&
      this._y === other._y &&
      this._z === other._z
    );
  }

  /**
   * Copies a vector's components into the angles.
   *
   * @param {Vector3Like} v
   * @param {EulerOrder} [order]
   * @returns {this}
   */
  setFromVector3(v, order) {
    return this.set(v.x, v.y, v.z, order);
  }

  /**
   * Sets it to the rotation of a matrix that has no scale.
   *
   * @param {Matrix4} m
   * @param {EulerOrder} [order]
   * @param {boolean} [update] Whether its object's other form of the rotation is updated too.
   * @returns {this}
   */
  setFromRotationMatrix(m, order = this._order, update = true) {
    // One formula for all orders, after Shoemake, "Euler Angle Conversion", 1994.
    const e = m.elements;
    const axes = axesOf(order);
    const i = axes[0],
      j = axes[1],
      k = axes[2],
      parity = axes[3];
    const sine = parity * e[4 * k + i];
    angles[j] = Math.asin(Math.min(Math.max(sine, -1), 1));
    if (Math.abs(sine) < 0.9999999) {
      angles[i] = Math.atan2(-parity * e[4 * k + j], e[5 * k]);
      angles[k] = Math.atan2(-parity * e[4 * j + i], e[5 * i]);
    } else {
      // Gimbal lock: the first and last axes coincide, so the first takes the whole turn.
      angles[i] = Math.atan2(parity * e[4 * j + k], e[5 * j]);
      angles[k] = 0;
    }
    this._order = order;
    this._x = angles[0];
    this._y = angles[1];
    this._z = angles[2];
    if (update) this._onChangeCallback();
    return this;
  }

  /**
   * Sets it to the rotation of a unit quaternion.
   *
   * @param {QuaternionLike} q
   * @param {EulerOrder} [order]
   * @param {boolean} [update] Whether its object's other form of the rotation is updated too.
   * @returns {this}
   */
  setFromQuaternion(q, order, update) {
    writeRotation(q, rotation.elements);
    return this.setFromRotationMatrix(/** @type {Matrix4} */ (rotation), order, update);
  }

  /**
   * Expresses the same rotation in another order, dropping whole turns.
   *
   * @param {EulerOrder} order
   * @returns {this}
   */
  reorder(order) {
    return this.setFromQuaternion(composeEuler(this, turn), order);
  }

  /**
   * Reads the values from an array.
   *
   * @param {Readonly<EulerTuple>} array
   * @returns {this}
   */
  fromArray(array) {
    return this.set(array[0], array[1], array[2], array[3]);
  }

  /**
   * Writes the values into an array, a new one by default.
   *
   * @template {{ [index: number]: unknown }} [T=EulerTuple]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    array[offset] = this._x;
    array[offset + 1] = this._y;
    array[offset + 2] = this._z;
    array[offset + 3] = this._order;
    return array;
  }

  /**
   * Yields its values, in the order of `toArray()`.
   *
   * @returns {Generator<number | EulerOrder, void>}
   */
  *[Symbol.iterator]() {
    yield* [this._x, this._y, this._z, this._order];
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
