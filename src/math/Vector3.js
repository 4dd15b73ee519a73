import { componentName } from './componentName.js';
import { composeEuler } from './rotation.js';

/** @import { Camera } from '../cameras/Camera.js' */
/** @import { Color } from './Color.js' */
/** @import { Cylindrical } from './Cylindrical.js' */
/** @import { Euler } from './Euler.js' */
/** @import { Matrix3 } from './Matrix3.js' */
/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Spherical } from './Spherical.js' */
/** @import { QuaternionLike } from './Quaternion.js' */
/** @import { AttributeReader, NumberArray } from './types.js' */

const turn = { x: 0, y: 0, z: 0, w: 1 };

/**
 * Any object with the components of a {@link Vector3}.
 *
 * @typedef {{ readonly x: number, readonly y: number, readonly z: number }} Vector3Like
 */

/**
 * The components of a {@link Vector3} as an array.
 *
 * @typedef {[x: number, y: number, z: number]} Vector3Tuple
 */

/**
 * A point or direction in space. Methods change the vector in place and return it.
 *
 * @example
 * import { Vector3 } from 'trefoil3d';
 *
 * const direction = new Vector3(4, 4, 0).sub(new Vector3(1, 0, 0)).normalize(); // (0.6, 0.8, 0)
 */
export class Vector3 {
  /**
   * @param {number} [x]
   * @param {number} [y]
   * @param {number} [z]
   */
  constructor(x = 0, y = 0, z = 0) {
    /** The first component. */
    this.x = x;
    /** The second component. */
    this.y = y;
    /** The third component. */
    this.z = z;
  }

  /**
   * Always `true`, for type checks.
   *
   * @returns {true}
   */
  get isVector3() {
    return true;
  }

  /**
   * Sets the components; an omitted `z` keeps its value.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} [z]
   * @returns {this}
   */
  set(x, y, z = this.z) {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  copy(v) {
    this.x = v.x;
    this.y = v.y;
    this.z = v.z;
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
    );
  }

  /**
   * Gives every component the same value.
   *
   * @param {number} value
   * @returns {this}
   */
  setScalar(value) {
    return this.set(value, value, value);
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
   * Reads a component by its position, counting from 0.
   *
   * @param {number} index
   * @returns {number}
   */
  getComponent(index) {
    return this[componentName('xyz', index)];
  }

  /**
   * Sets a component by its position, counting from 0.
   *
   * @param {number} index
   * @param {number} value
   * @returns {this}
   */
  setComponent(index, value) {
    this[componentName('xyz', index)] = value;
    return this;
  }

  /**
   * Tests for exactly equal values.
   *
   * @param {Vector3Like} v
   * @returns {boolean}
   */
  equals(v) {
    return this.x === v.x && this.y === v.y && this.z === v.z;
  }

  /**
   * Adds a vector.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  add(v) {
    this.x += v.x;
    this.y += v.y;
    this.z += v.z;
    return this;
  }

  /**
   * Subtracts a vector.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  sub(v) {
    this.x -= v.x;
    this.y -= v.y;
    this.z -= v.z;
    return this;
  }

  /**
   * Multiplies component by component.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  multiply(v) {
    this.x *= v.x;
    this.y *= v.y;
    this.z *= v.z;
    return this;
  }

  /**
   * Divides component by component.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  divide(v) {
    this.x /= v.x;
    this.y /= v.y;
    this.z /= v.z;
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
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @returns {this}
   */
  addVectors(a, b) {
    this.x = a.x + b.x;
    this.y = a.y + b.y;
    this.z = a.z + b.z;
    return this;
  }

  /**
   * Becomes `a - b`.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @returns {this}
   */
  subVectors(a, b) {
    this.x = a.x - b.x;
    this.y = a.y - b.y;
    this.z = a.z - b.z;
    return this;
  }

  /**
   * Becomes the product of two vectors, component by component.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @returns {this}
   */
  multiplyVectors(a, b) {
    return this.set(a.x * b.x, a.y * b.y, a.z * b.z);
  }

  /**
   * Adds `v * factor`.
   *
   * @param {Vector3Like} v
   * @param {number} factor
   * @returns {this}
   */
  addScaledVector(v, factor) {
    this.x += v.x * factor;
    this.y += v.y * factor;
    this.z += v.z * factor;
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
   * @param {Vector3Like} v
   * @param {number} t
   * @returns {this}
   */
  lerp(v, t) {
    return this.lerpVectors(this, v, t);
  }

  /**
   * Becomes the value at the fraction `t` of the way from `a` to `b`.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @param {number} t
   * @returns {this}
   */
  lerpVectors(a, b, t) {
    this.x = a.x + (b.x - a.x) * t;
    this.y = a.y + (b.y - a.y) * t;
    this.z = a.z + (b.z - a.z) * t;
    return this;
  }

  /**
   * Gives the dot product.
   *
   * @param {Vector3Like} v
   * @returns {number}
   */
  dot(v) {
    return this.x * v.x + this.y * v.y + this.z * v.z;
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
    return Math.abs(this.x) + Math.abs(this.y) + Math.abs(this.z);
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
   * @param {Vector3Like} v
   * @returns {number}
   */
  distanceTo(v) {
    return Math.sqrt(this.distanceToSquared(v));
  }

  /**
   * Gives the squared distance to a point.
   *
   * @param {Vector3Like} v
   * @returns {number}
   */
  distanceToSquared(v) {
    const x = v.x - this.x;
    const y = v.y - this.y;
    const z = v.z - this.z;
    return x * x + y * y + z * z;
  }

  /**
   * Sums the distances to a point along each axis.
   *
   * @param {Vector3Like} v
   * @returns {number}
   */
  manhattanDistanceTo(v) {
    return Math.abs(v.x - this.x) + Math.abs(v.y - this.y) + Math.abs(v.z - this.z);
  }

  /**
   * Gives the angle to a vector in radians, or π/2 if either is zero.
   *
   * @param {Vector3} v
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
   * @param {Vector3Like} v
   * @returns {this}
   */
  min(v) {
    return this.set(Math.min(this.x, v.x), Math.min(this.y, v.y), Math.min(this.z, v.z));
  }

  /**
   * Keeps the greater of each pair of components.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  max(v) {
    return this.set(Math.max(this.x, v.x), Math.max(this.y, v.y), Math.max(this.z, v.z));
  }

  /**
   * Keeps each component between those of two vectors.
   *
   * @param {Vector3Like} min
   * @param {Vector3Like} max
   * @returns {this}
   */
  clamp(min, max) {
    return this.set(
      Math.max(min.x, Math.min(max.x, this.x)),
      Math.max(min.y, Math.min(max.y, this.y)),
      Math.max(min.z, Math.min(max.z, this.z)),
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
    );
  }

  /**
   * Rounds each component down.
   *
   * @returns {this}
   */
  floor() {
    return this.set(Math.floor(this.x), Math.floor(this.y), Math.floor(this.z));
  }

  /**
   * Rounds each component up.
   *
   * @returns {this}
   */
  ceil() {
    return this.set(Math.ceil(this.x), Math.ceil(this.y), Math.ceil(this.z));
  }

  /**
   * Rounds each component to the nearest integer.
   *
   * @returns {this}
   */
  round() {
    return this.set(Math.round(this.x), Math.round(this.y), Math.round(this.z));
  }

  /**
   * Rounds each component toward zero.
   *
   * @returns {this}
   */
  roundToZero() {
    return this.set(Math.trunc(this.x), Math.trunc(this.y), Math.trunc(this.z));
  }

  /**
   * Gives each component a random value from 0 up to 1.
   *
   * @returns {this}
   */
  random() {
    return this.set(Math.random(), Math.random(), Math.random());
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
   * Becomes a unit vector, with every direction equally likely.
   *
   * @returns {this}
   */
  randomDirection() {
    const azimuth = 2 * Math.PI * Math.random();
    const height = 2 * Math.random() - 1;
    const radius = Math.sqrt(1 - height * height);
    return this.set(radius * Math.cos(azimuth), height, radius * Math.sin(azimuth));
  }

  /**
   * Becomes its cross product with a vector.
   *
   * @param {Vector3Like} v
   * @returns {this}
   */
  cross(v) {
    return this.crossVectors(this, v);
  }

  /**
   * Becomes the cross product `a × b`.
   *
   * @param {Vector3Like} a
   * @param {Vector3Like} b
   * @returns {this}
   */
  crossVectors(a, b) {
    return this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  /**
   * Keeps only the part along a vector.
   *
   * @param {Vector3} v
   * @returns {this}
   */
  projectOnVector(v) {
    const share = shareAlong(this, v);
    return this.copy(v).multiplyScalar(share);
  }

  /**
   * Removes the part along a normal.
   *
   * @param {Vector3} normal
   * @returns {this}
   */
  projectOnPlane(normal) {
    return this.addScaledVector(normal, -shareAlong(this, normal));
  }

  /**
   * Reflects it off a plane with the given unit normal.
   *
   * @param {Vector3Like} normal
   * @returns {this}
   */
  reflect(normal) {
    return this.addScaledVector(normal, -2 * this.dot(normal));
  }

  /**
   * Multiplies by a matrix.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  applyMatrix3(m) {
    const { x, y, z } = this;
    const e = m.elements;
    this.x = e[0] * x + e[3] * y + e[6] * z;
    this.y = e[1] * x + e[4] * y + e[7] * z;
    this.z = e[2] * x + e[5] * y + e[8] * z;
    return this;
  }

  /**
   * Multiplies by a normal matrix, then normalizes.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  applyNormalMatrix(m) {
    return this.applyMatrix3(m).normalize();
  }

  /**
   * Transforms as a point, dividing by the resulting `w`.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  applyMatrix4(m) {
    const { x, y, z } = this;
    const e = m.elements;
    const perspective = 1 / (e[3] * x + e[7] * y + e[11] * z + e[15]);
    this.x = perspective * (e[0] * x + e[4] * y + e[8] * z + e[12]);
    this.y = perspective * (e[1] * x + e[5] * y + e[9] * z + e[13]);
    this.z = perspective * (e[2] * x + e[6] * y + e[10] * z + e[14]);
    return this;
  }

  /**
   * Transforms as a direction, without translation, then normalizes.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  transformDirection(m) {
    const { x, y, z } = this;
    const e = m.elements;
    this.x = e[0] * x + e[4] * y + e[8] * z;
    this.y = e[1] * x + e[5] * y + e[9] * z;
    this.z = e[2] * x + e[6] * y + e[10] * z;
    return this.normalize();
  }

  /**
   * Rotates by a unit quaternion.
   *
   * @param {QuaternionLike} q
   * @returns {this}
   */
  applyQuaternion(q) {
    const { x, y, z, w } = q;
    const armX = 2 * (y * this.z - z * this.y);
    const armY = 2 * (z * this.x - x * this.z);
    const armZ = 2 * (x * this.y - y * this.x);
    this.x += w * armX + y * armZ - z * armY;
    this.y += w * armY + z * armX - x * armZ;
    this.z += w * armZ + x * armY - y * armX;
    return this;
  }

  /**
   * Rotates about a unit axis, in radians.
   *
   * @param {Vector3Like} axis
   * @param {number} angle
   * @returns {this}
   */
  applyAxisAngle(axis, angle) {
    const sine = Math.sin(angle / 2);
    turn.x = axis.x * sine;
    turn.y = axis.y * sine;
    turn.z = axis.z * sine;
    turn.w = Math.cos(angle / 2);
    return this.applyQuaternion(turn);
  }

  /**
   * Rotates by Euler angles.
   *
   * @param {Euler} euler
   * @returns {this}
   */
  applyEuler(euler) {
    return this.applyQuaternion(composeEuler(euler, turn));
  }

  /**
   * Maps from world space to a camera's normalized device coordinates.
   *
   * @param {Camera} camera
   * @returns {this}
   */
  project(camera) {
    return this.applyMatrix4(camera.matrixWorldInverse).applyMatrix4(camera.projectionMatrix);
  }

  /**
   * Maps from a camera's normalized device coordinates to world space.
   *
   * @param {Camera} camera
   * @returns {this}
   */
  unproject(camera) {
    return this.applyMatrix4(camera.projectionMatrixInverse).applyMatrix4(camera.matrixWorld);
  }

  /**
   * Converts from spherical coordinates.
   *
   * @param {Spherical} point
   * @returns {this}
   */
  setFromSpherical(point) {
    return this.setFromSphericalCoords(point.radius, point.phi, point.theta);
  }

  /**
   * Converts from spherical coordinates.
   *
   * @param {number} radius
   * @param {number} phi Radians down from +Y.
   * @param {number} theta Radians about +Y, from +Z.
   * @returns {this}
   */
  setFromSphericalCoords(radius, phi, theta) {
    return this.setFromCylindricalCoords(radius * Math.sin(phi), theta, radius * Math.cos(phi));
  }

  /**
   * Converts from cylindrical coordinates.
   *
   * @param {Cylindrical} point
   * @returns {this}
   */
  setFromCylindrical(point) {
    return this.setFromCylindricalCoords(point.radius, point.theta, point.y);
  }

  /**
   * Converts from cylindrical coordinates.
   *
   * @param {number} radius
   * @param {number} theta Radians about +Y, from +Z.
   * @param {number} y
   * @returns {this}
   */
  setFromCylindricalCoords(radius, theta, y) {
    return this.set(radius * Math.sin(theta), y, radius * Math.cos(theta));
  }

  /**
   * Copies a matrix's scale, without sign.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  setFromMatrixScale(m) {
    const x = this.setFromMatrixColumn(m, 0).length();
    const y = this.setFromMatrixColumn(m, 1).length();
    return this.set(x, y, this.setFromMatrixColumn(m, 2).length());
  }

  /**
   * Copies a column of a matrix.
   *
   * @param {Matrix4} m
   * @param {number} column
   * @returns {this}
   */
  setFromMatrixColumn(m, column) {
    return this.fromArray(m.elements, 4 * column);
  }

  /**
   * Copies a column of a matrix.
   *
   * @param {Matrix3} m
   * @param {number} column
   * @returns {this}
   */
  setFromMatrix3Column(m, column) {
    return this.fromArray(m.elements, 3 * column);
  }

  /**
   * Copies the three angles into its components.
   *
   * @param {Euler} euler
   * @returns {this}
   */
  setFromEuler(euler) {
    return this.copy(euler);
  }

  /**
   * Copies red, green and blue into its components.
   *
   * @param {Color} color
   * @returns {this}
   */
  setFromColor(color) {
    return this.set(color.r, color.g, color.b);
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
    return this;
  }

  /**
   * Writes the values into an array, a new one by default.
   *
   * @template {NumberArray} [T=Vector3Tuple]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    array[offset] = this.x;
    array[offset + 1] = this.y;
    array[offset + 2] = this.z;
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
 * How many times `axis` fits into the projection of `v` on it.
 *
 * @param {Vector3} v
 * @param {Vector3} axis
 */
function shareAlong(v, axis) {
  const lengthSq = axis.lengthSq();
  return lengthSq === 0 ? 0 : v.dot(axis) / lengthSq;
}
