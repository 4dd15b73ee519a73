import { WebGLCoordinateSystem, WebGPUCoordinateSystem } from '../constants.js';
import { createError } from '../utils/errors.js';
import { composeEuler, writeRotation } from './rotation.js';
import { Vector3 } from './Vector3.js';

/** @import { CoordinateSystem } from '../constants.js' */
/** @import { Euler } from './Euler.js' */
/** @import { Matrix3 } from './Matrix3.js' */
/** @import { Quaternion, QuaternionLike } from './Quaternion.js' */
/** @import { Vector3Like } from './Vector3.js' */
/** @import { NumberArray } from './types.js' */

/**
 * A 4×4 matrix, for transforms of space and for projections.
 *
 * @example
 * import { Matrix4, Vector3 } from 'trefoil3d';
 *
 * const matrix = new Matrix4().makeRotationY(Math.PI).setPosition(0, 2, 0);
 * new Vector3(1, 0, 0).applyMatrix4(matrix); // (-1, 2, 0)
 */
export class Matrix4 {
  /**
   * Takes the elements row by row, or none for the identity.
   *
   * @param {[] | Parameters<Matrix4['set']>} rows
   */
  constructor(...rows) {
    /** The elements, column by column. */
    this.elements = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    if (rows.length !== 0 && rows[0] !== undefined) this.set(...rows);
  }

  /**
   * Always `true`, for type checks.
   *
   * @returns {true}
   */
  get isMatrix4() {
    return true;
  }

  /**
   * Sets the elements, given row by row.
   *
   * @param {number} n11
   * @param {number} n12
   * @param {number} n13
   * @param {number} n14
   * @param {number} n21
   * @param {number} n22
   * @param {number} n23
   * @param {number} n24
   * @param {number} n31
   * @param {number} n32
   * @param {number} n33
   * @param {number} n34
   * @param {number} n41
   * @param {number} n42
   * @param {number} n43
   * @param {number} n44
   * @returns {this}
   */
  set(n11, n12, n13, n14, n21, n22, n23, n24, n31, n32, n33, n34, n41, n42, n43, n44) {
    setColumn(this, 0, n11, n21, n31, n41);
    setColumn(this, 1, n12, n22, n32, n42);
    setColumn(this, 2, n13, n23, n33, n43);
    setColumn(this, 3, n14, n24, n34, n44);
    return this;
  }

  /**
   * Resets it to the identity matrix.
   *
   * @returns {this}
   */
  identity() {
    const e = this.elements;
    for (let i = 0; i < 16; i++) e[i] = i % 5 === 0 ? 1 : 0;
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  copy(m) {
    const to = this.elements,
      from = m.elements;
    for (let i = 0; i < 16; i++) to[i] = from[i];
    return this;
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
   * @param {Matrix4} m
   * @returns {boolean}
   */
  equals(m) {
    for (let i = 0; i < 16; i++) if (this.elements[i] !== m.elements[i]) return false;
    return true;
  }

  /**
   * Becomes `this × m`, so that `m` acts first.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  multiply(m) {
    return this.multiplyMatrices(this, m);
  }

  /**
   * Becomes `m × this`, so that `m` acts last.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  premultiply(m) {
    return this.multiplyMatrices(m, this);
  }

  /**
   * Becomes `a × b`.
   *
   * @param {Matrix4} a
   * @param {Matrix4} b
   * @returns {this}
   */
  multiplyMatrices(a, b) {
    const left = a.elements,
      right = b.elements,
      e = this.elements;
    const xx = left[0],
      xy = left[1],
      xz = left[2],
      xw = left[3];
    const yx = left[4],
      yy = left[5],
      yz = left[6],
      yw = left[7];
    const zx = left[8],
      zy = left[9],
      zz = left[10],
      zw = left[11];
    const wx = left[12],
      wy = left[13],
      wz = left[14],
      ww = left[15];
    for (let i = 0; i < 16; i += 4) {
      const x = right[i],
        y = right[i + 1],
        z = right[i + 2],
        w = right[i + 3];
      e[i] = xx * x + yx * y + zx * z + wx * w;
      e[i + 1] = xy * x + yy * y + zy * z + wy * w;
      e[i + 2] = xz * x + yz * y + zz * z + wz * w;
      e[i + 3] = xw * x + yw * y + zw * z + ww * w;
    }
    return this;
  }

  /**
   * Multiplies every element by a number.
   *
   * @param {number} factor
   * @returns {this}
   */
  multiplyScalar(factor) {
    for (let i = 0; i < 16; i++) this.elements[i] *= factor;
    return this;
  }

  /**
   * Swaps rows and columns.
   *
   * @returns {this}
   */
  transpose() {
    const source = spare.copy(this).elements;
    for (let i = 0; i < 16; i++) this.elements[i] = source[(i & 3) * 4 + (i >> 2)];
    return this;
  }

  /**
   * Gives the determinant, which is negative for a mirroring transform.
   *
   * @returns {number}
   */
  determinant() {
    factorize(this.elements);
    return s.dot(v) + t.dot(u);
  }

  /**
   * Gives the determinant more quickly, for a matrix without perspective.
   *
   * @returns {number}
   */
  determinantAffine() {
    const e = this.elements;
    return (
      e[0] * (e[5] * e[10] - e[6] * e[9]) +
      e[1] * (e[6] * e[8] - e[4] * e[10]) +
      e[2] * (e[4] * e[9] - e[5] * e[8])
    );
  }

  /**
   * Becomes its inverse, or all zeros if it has none.
   *
   * @returns {this}
   */
  invert() {
    const e = this.elements;
    factorize(e);
    const determinant = s.dot(v) + t.dot(u);
    if (determinant === 0) {
      e.fill(0);
      return this;
    }
    const source = spare.copy(this).elements;
    for (let row = 0; row < 4; row++) {
      // Rows come in pairs; each is built from its partner's column, with alternating sign.
      const at = 4 * (row ^ 1);
      const x = source[at],
        y = source[at + 1],
        z = source[at + 2],
        w = source[at + 3];
      const moment = row < 2 ? v : u,
        area = row < 2 ? t : s;
      const scale = (row & 1 ? -1 : 1) / determinant;
      e[row] = (y * moment.z - z * moment.y + w * area.x) * scale;
      e[row + 4] = (z * moment.x - x * moment.z + w * area.y) * scale;
      e[row + 8] = (x * moment.y - y * moment.x + w * area.z) * scale;
      e[row + 12] = (0 - x * area.x - y * area.y - z * area.z) * scale;
    }
    return this;
  }

  /**
   * Becomes the transform that scales, then rotates, then translates.
   *
   * @param {Vector3Like} position
   * @param {QuaternionLike} quaternion
   * @param {Vector3Like} scale
   * @returns {this}
   */
  compose(position, quaternion, scale) {
    const e = this.elements;
    const { x, y, z, w } = quaternion;
    const { x: width, y: height, z: depth } = scale;
    e[0] = (1 - 2 * (y * y + z * z)) * width;
    e[1] = 2 * (x * y + w * z) * width;
    e[2] = 2 * (x * z - w * y) * width;
    e[4] = 2 * (x * y - w * z) * height;
    e[5] = (1 - 2 * (x * x + z * z)) * height;
    e[6] = 2 * (y * z + w * x) * height;
    e[8] = 2 * (x * z + w * y) * depth;
    e[9] = 2 * (y * z - w * x) * depth;
    e[10] = (1 - 2 * (x * x + y * y)) * depth;
    e[12] = position.x;
    e[13] = position.y;
    e[14] = position.z;
    e[3] = e[7] = e[11] = 0;
    e[15] = 1;
    return this;
  }

  /**
   * Splits into position, rotation and scale. A mirror becomes a negative X scale; a singular matrix gives no rotation and a scale of 1.
   *
   * @param {Vector3} position
   * @param {Quaternion} quaternion
   * @param {Vector3} scale
   * @returns {this}
   */
  decompose(position, quaternion, scale) {
    const determinant = this.determinantAffine();
    position.setFromMatrixPosition(this);
    if (determinant === 0) {
      scale.setScalar(1);
      quaternion.identity();
      return this;
    }
    s.setFromMatrixScale(this);
    if (determinant < 0) s.x = -s.x;
    scale.copy(s);
    quaternion.setFromRotationMatrix(spare.copy(this).scale(t.setScalar(1).divide(s)));
    return this;
  }

  /**
   * Copies the three axes into vectors; a singular matrix gives the unit axes.
   *
   * @param {Vector3} xAxis
   * @param {Vector3} yAxis
   * @param {Vector3} zAxis
   * @returns {this}
   */
  extractBasis(xAxis, yAxis, zAxis) {
    const { elements } = this.determinantAffine() === 0 ? spare.identity() : this;
    xAxis.fromArray(elements, 0);
    yAxis.fromArray(elements, 4);
    zAxis.fromArray(elements, 8);
    return this;
  }

  /**
   * Sets it to the rotation of a matrix, without its scale and translation.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  extractRotation(m) {
    m.extractBasis(s, t, u);
    return this.makeBasis(s.normalize(), t.normalize(), u.normalize());
  }

  /**
   * Gives the length of the longest of the three axes.
   *
   * @returns {number}
   */
  getMaxScaleOnAxis() {
    const e = this.elements;
    let longest = 0;
    for (let i = 0; i < 12; i += 4) {
      longest = Math.max(longest, e[i] * e[i] + e[i + 1] * e[i + 1] + e[i + 2] * e[i + 2]);
    }
    return Math.sqrt(longest);
  }

  /**
   * Sets only the translation, given as numbers or as one vector.
   *
   * @param {number | Vector3Like} x
   * @param {number} [y]
   * @param {number} [z]
   * @returns {this}
   */
  setPosition(x, y = 0, z = 0) {
    if (typeof x === 'object') return this.setPosition(x.x, x.y, x.z);
    const e = this.elements;
    e[12] = x;
    e[13] = y;
    e[14] = z;
    return this;
  }

  /**
   * Copies only the translation of another matrix.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  copyPosition(m) {
    for (let i = 12; i < 15; i++) this.elements[i] = m.elements[i];
    return this;
  }

  /**
   * Adds a scaling that acts first.
   *
   * @param {Vector3Like} factors
   * @returns {this}
   */
  scale(factors) {
    const e = this.elements;
    for (let row = 0; row < 4; row++) {
      e[row] *= factors.x;
      e[row + 4] *= factors.y;
      e[row + 8] *= factors.z;
    }
    return this;
  }

  /**
   * Sets only the rotation, so that -Z points from `eye` to `target`.
   *
   * @param {Vector3Like} eye
   * @param {Vector3Like} target
   * @param {Vector3Like} up
   * @returns {this}
   */
  lookAt(eye, target, up) {
    const back = u.subVectors(eye, target);
    if (back.lengthSq() === 0) back.set(0, 0, 1);
    const right = s.crossVectors(up, back.normalize());
    if (right.lengthSq() === 0) {
      // Looking along `up` leaves the roll open; a slight tilt settles it.
      back[Math.abs(up.z) === 1 ? 'x' : 'z'] += 1e-4;
      right.crossVectors(up, back.normalize());
    }
    right.normalize().toArray(this.elements, 0);
    t.crossVectors(back, right).toArray(this.elements, 4);
    back.toArray(this.elements, 8);
    return this;
  }

  /**
   * Becomes the transform of a 3×3 matrix, with no translation.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  setFromMatrix3(m) {
    m.extractBasis(s, t, u);
    return this.makeBasis(s, t, u);
  }

  /**
   * Becomes the transform with these three axes.
   *
   * @param {Vector3Like} xAxis
   * @param {Vector3Like} yAxis
   * @param {Vector3Like} zAxis
   * @returns {this}
   */
  makeBasis(xAxis, yAxis, zAxis) {
    setColumn(this, 0, xAxis.x, xAxis.y, xAxis.z, 0);
    setColumn(this, 1, yAxis.x, yAxis.y, yAxis.z, 0);
    setColumn(this, 2, zAxis.x, zAxis.y, zAxis.z, 0);
    setColumn(this, 3, 0, 0, 0, 1);
    return this;
  }

  /**
   * Becomes a translation, given as numbers or as one vector.
   *
   * @param {number | Vector3Like} x
   * @param {number} [y]
   * @param {number} [z]
   * @returns {this}
   */
  makeTranslation(x, y, z) {
    return this.identity().setPosition(x, y, z);
  }

  /**
   * Becomes a scaling along the axes.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} z
   * @returns {this}
   */
  makeScale(x, y, z) {
    const e = this.identity().elements;
    e[0] = x;
    e[5] = y;
    e[10] = z;
    return this;
  }

  /**
   * Becomes a shear, where `xy` is how far Y moves for each unit of X.
   *
   * @param {number} xy
   * @param {number} xz
   * @param {number} yx
   * @param {number} yz
   * @param {number} zx
   * @param {number} zy
   * @returns {this}
   */
  makeShear(xy, xz, yx, yz, zx, zy) {
    return this.makeBasis(s.set(1, xy, xz), t.set(yx, 1, yz), u.set(zx, zy, 1));
  }

  /**
   * Becomes a rotation about the X axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  makeRotationX(angle) {
    return turnInPlane(this, 1, 2, angle);
  }

  /**
   * Becomes a rotation about the Y axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  makeRotationY(angle) {
    return turnInPlane(this, 2, 0, angle);
  }

  /**
   * Becomes a rotation about the Z axis, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  makeRotationZ(angle) {
    return turnInPlane(this, 0, 1, angle);
  }

  /**
   * Becomes a rotation about a unit axis, in radians.
   *
   * @param {Vector3Like} axis
   * @param {number} angle
   * @returns {this}
   */
  makeRotationAxis(axis, angle) {
    // Rodrigues' formula, applied to each unit vector.
    const cos = Math.cos(angle),
      sin = Math.sin(angle);
    const e = this.identity().elements;
    for (let i = 0; i < 12; i += 4) {
      s.fromArray(e, i);
      t.crossVectors(axis, s).multiplyScalar(sin).addScaledVector(s, cos);
      t.addScaledVector(axis, s.dot(axis) * (1 - cos)).toArray(e, i);
    }
    return this;
  }

  /**
   * Becomes the rotation of Euler angles.
   *
   * @param {Euler} euler
   * @returns {this}
   */
  makeRotationFromEuler(euler) {
    return this.makeRotationFromQuaternion(composeEuler(euler, turn));
  }

  /**
   * Becomes the rotation of a unit quaternion.
   *
   * @param {QuaternionLike} q
   * @returns {this}
   */
  makeRotationFromQuaternion(q) {
    writeRotation(q, this.identity().elements);
    return this;
  }

  /**
   * Becomes a perspective projection; the sides are measured on the near plane.
   *
   * @param {number} left
   * @param {number} right
   * @param {number} top
   * @param {number} bottom
   * @param {number} near
   * @param {number} far
   * @param {CoordinateSystem} [coordinateSystem]
   * @param {boolean} [reversedDepth] Maps near to 1 and far to 0.
   * @returns {this}
   */
  makePerspective(
    left,
    right,
    top,
    bottom,
    near,
    far,
    coordinateSystem = WebGLCoordinateSystem,
    reversedDepth = false,
  ) {
    const width = right - left,
      height = top - bottom;
    const atNear = nearDepth(coordinateSystem, reversedDepth),
      atFar = reversedDepth ? 0 : 1;
    // Written with near / far, so that an infinite far plane works.
    const slope = (atNear - atFar) / (1 - near / far);
    setColumn(this, 0, (2 * near) / width, 0, 0, 0);
    setColumn(this, 1, 0, (2 * near) / height, 0, 0);
    setColumn(
      this,
      2,
      (right + left) / width,
      (top + bottom) / height,
      (slope * near) / far - atFar,
      -1,
    );
    setColumn(this, 3, 0, 0, slope * near, 0);
    return this;
  }

  /**
   * Becomes an orthographic projection.
   *
   * @param {number} left
   * @param {number} right
   * @param {number} top
   * @param {number} bottom
   * @param {number} near
   * @param {number} far
   * @param {CoordinateSystem} [coordinateSystem]
   * @param {boolean} [reversedDepth] Maps near to 1 and far to 0.
   * @returns {this}
   */
  makeOrthographic(
    left,
    right,
    top,
    bottom,
    near,
    far,
    coordinateSystem = WebGLCoordinateSystem,
    reversedDepth = false,
  ) {
    const width = right - left,
      height = top - bottom,
      depth = far - near;
    const atNear = nearDepth(coordinateSystem, reversedDepth),
      atFar = reversedDepth ? 0 : 1;
    this.makeScale(2 / width, 2 / height, (atNear - atFar) / depth);
    return this.setPosition(
      -(right + left) / width,
      -(top + bottom) / height,
      (atNear * far - atFar * near) / depth,
    );
  }

  /**
   * Reads the elements from an array, column by column.
   *
   * @param {ArrayLike<number>} array
   * @param {number} [offset]
   * @returns {this}
   */
  fromArray(array, offset = 0) {
    const e = this.elements;
    for (let i = 0; i < 16; i++) e[i] = array[offset + i];
    return this;
  }

  /**
   * Writes the elements into an array, column by column.
   *
   * @template {NumberArray} [T=number[]]
   * @param {T} [array]
   * @param {number} [offset]
   * @returns {T}
   */
  toArray(array = /** @type {never} */ ([]), offset = 0) {
    const e = this.elements;
    for (let i = 0; i < 16; i++) array[offset + i] = e[i];
    return array;
  }
}

const spare = /* @__PURE__ */ new Matrix4();
const s = /* @__PURE__ */ new Vector3();
const t = /* @__PURE__ */ new Vector3();
const u = /* @__PURE__ */ new Vector3();
const v = /* @__PURE__ */ new Vector3();
const turn = { x: 0, y: 0, z: 0, w: 1 };

/**
 * Fills `s`, `t`, `u` and `v` with the minors that the determinant and the inverse are
 * made of (Lengyel, "Foundations of Game Engine Development", volume 1, 1.7.5).
 *
 * @param {number[]} e
 */
function factorize(e) {
  pairMinors(e, 0, s, u);
  pairMinors(e, 8, t, v);
}

/**
 * Finds the six 2×2 minors of two neighboring columns.
 *
 * @param {number[]} e
 * @param {number} at
 * @param {Vector3} area
 * @param {Vector3} moment
 */
function pairMinors(e, at, area, moment) {
  const ax = e[at],
    ay = e[at + 1],
    az = e[at + 2],
    aw = e[at + 3];
  const bx = e[at + 4],
    by = e[at + 5],
    bz = e[at + 6],
    bw = e[at + 7];
  area.x = ay * bz - az * by;
  area.y = az * bx - ax * bz;
  area.z = ax * by - ay * bx;
  moment.x = ax * bw - bx * aw;
  moment.y = ay * bw - by * aw;
  moment.z = az * bw - bz * aw;
}

/**
 * @param {Matrix4} matrix
 * @param {number} column
 * @param {number} x
 * @param {number} y
 * @param {number} z
 * @param {number} w
 */
function setColumn({ elements }, column, x, y, z, w) {
  elements[4 * column] = x;
  elements[4 * column + 1] = y;
  elements[4 * column + 2] = z;
  elements[4 * column + 3] = w;
}

/**
 * Makes the rotation that turns axis `from` toward axis `to`.
 *
 * @template {Matrix4} T
 * @param {T} matrix
 * @param {number} from
 * @param {number} to
 * @param {number} angle
 * @returns {T}
 */
function turnInPlane(matrix, from, to, angle) {
  const e = matrix.identity().elements;
  e[5 * from] = e[5 * to] = Math.cos(angle);
  e[4 * from + to] = Math.sin(angle);
  e[4 * to + from] = -e[4 * from + to];
  return matrix;
}

/**
 * The depth of the near plane in normalized device coordinates.
 *
 * @param {CoordinateSystem} coordinateSystem
 * @param {boolean} reversedDepth
 */
export function nearDepth(coordinateSystem, reversedDepth) {
  if (reversedDepth) return 1;
  if (coordinateSystem === WebGLCoordinateSystem) return -1;
  if (coordinateSystem === WebGPUCoordinateSystem) return 0;
  throw createError('MATH_COORDINATE_SYSTEM', `Unknown coordinate system ${coordinateSystem}.`);
}
