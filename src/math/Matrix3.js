/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Vector2Like } from './Vector2.js' */
/** @import { Vector3 } from './Vector3.js' */
/** @import { NumberArray } from './types.js' */

/** A 3×3 matrix, for transforms of normals and of the plane. */
export class Matrix3 {
  /**
   * Takes the elements row by row, or none for the identity.
   *
   * @param {[] | Parameters<Matrix3['set']>} rows
   */
  constructor(...rows) {
    /** The elements, column by column. */
    this.elements = [1, 0, 0, 0, 1, 0, 0, 0, 1];
    if (rows.length !== 0 && rows[0] !== undefined) this.set(...rows);
  }

  /**
   * Always `true`, for type checks.
   *
   * @returns {true}
   */
  get isMatrix3() {
    return true;
  }

  /**
   * Sets the elements, given row by row.
   *
   * @param {number} n11
   * @param {number} n12
   * @param {number} n13
   * @param {number} n21
   * @param {number} n22
   * @param {number} n23
   * @param {number} n31
   * @param {number} n32
   * @param {number} n33
   * @returns {this}
   */
  set(n11, n12, n13, n21, n22, n23, n31, n32, n33) {
    const e = this.elements;
    e[0] = n11;
    e[1] = n21;
    e[2] = n31;
    e[3] = n12;
    e[4] = n22;
    e[5] = n32;
    e[6] = n13;
    e[7] = n23;
    e[8] = n33;
    return this;
  }

  /**
   * Resets it to the identity matrix.
   *
   * @returns {this}
   */
  identity() {
    return this.makeScale(1, 1);
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  copy(m) {
    return this.fromArray(m.elements);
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
   * @param {Matrix3} m
   * @returns {boolean}
   */
  equals(m) {
    for (let i = 0; i < 9; i++) if (this.elements[i] !== m.elements[i]) return false;
    return true;
  }

  /**
   * Copies the upper left 3×3 of a 4×4 matrix.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  setFromMatrix4(m) {
    for (let i = 0; i < 9; i++) this.elements[i] = m.elements[i + ((i / 3) | 0)];
    return this;
  }

  /**
   * Becomes the matrix that transforms normals as `m` transforms surfaces.
   *
   * @param {Matrix4} m
   * @returns {this}
   */
  getNormalMatrix(m) {
    return this.setFromMatrix4(m).invert().transpose();
  }

  /**
   * Copies the three axes into vectors.
   *
   * @param {Vector3} xAxis
   * @param {Vector3} yAxis
   * @param {Vector3} zAxis
   * @returns {this}
   */
  extractBasis(xAxis, yAxis, zAxis) {
    xAxis.fromArray(this.elements, 0);
    yAxis.fromArray(this.elements, 3);
    zAxis.fromArray(this.elements, 6);
    return this;
  }

  /**
   * Becomes `this × m`, so that `m` acts first.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  multiply(m) {
    return this.multiplyMatrices(this, m);
  }

  /**
   * Becomes `m × this`, so that `m` acts last.
   *
   * @param {Matrix3} m
   * @returns {this}
   */
  premultiply(m) {
    return this.multiplyMatrices(m, this);
  }

  /**
   * Becomes `a × b`.
   *
   * @param {Matrix3} a
   * @param {Matrix3} b
   * @returns {this}
   */
  multiplyMatrices(a, b) {
    const left = a.elements,
      right = b.elements;
    for (let column = 0; column < 9; column += 3) {
      for (let row = 0; row < 3; row++) {
        result[column + row] =
          left[row] * right[column] +
          left[row + 3] * right[column + 1] +
          left[row + 6] * right[column + 2];
      }
    }
    return this.fromArray(result);
  }

  /**
   * Multiplies every element by a number.
   *
   * @param {number} factor
   * @returns {this}
   */
  multiplyScalar(factor) {
    for (let i = 0; i < 9; i++) this.elements[i] *= factor;
    return this;
  }

  /**
   * Gives the determinant, which is negative for a mirroring transform.
   *
   * @returns {number}
   */
  determinant() {
    const e = this.elements;
    return (
      e[0] * (e[4] * e[8] - e[5] * e[7]) +
      e[1] * (e[5] * e[6] - e[3] * e[8]) +
      e[2] * (e[3] * e[7] - e[4] * e[6])
    );
  }

  /**
   * Becomes its inverse, or all zeros if it has none.
   *
   * @returns {this}
   */
  invert() {
    const e = this.elements;
    const determinant = this.determinant();
    if (determinant === 0) return this.fromArray(result.fill(0));
    // Each row of the inverse is the cross product of the other two columns.
    for (let row = 0; row < 3; row++) {
      const a = ((row + 1) % 3) * 3,
        b = ((row + 2) % 3) * 3;
      result[row] = (e[a + 1] * e[b + 2] - e[a + 2] * e[b + 1]) / determinant;
      result[row + 3] = (e[a + 2] * e[b] - e[a] * e[b + 2]) / determinant;
      result[row + 6] = (e[a] * e[b + 1] - e[a + 1] * e[b]) / determinant;
    }
    return this.fromArray(result);
  }

  /**
   * Swaps rows and columns.
   *
   * @returns {this}
   */
  transpose() {
    return this.transposeIntoArray(result).fromArray(result);
  }

  /**
   * Writes the elements into an array, row by row.
   *
   * @param {NumberArray} array
   * @returns {this}
   */
  transposeIntoArray(array) {
    for (let i = 0; i < 9; i++) array[i] = this.elements[(i % 3) * 3 + ((i / 3) | 0)];
    return this;
  }

  /**
   * Becomes a texture's transform: scale and rotation in radians about a center, then an offset.
   *
   * @param {number} offsetX
   * @param {number} offsetY
   * @param {number} scaleX
   * @param {number} scaleY
   * @param {number} rotation
   * @param {number} centerX
   * @param {number} centerY
   * @returns {this}
   */
  setUvTransform(offsetX, offsetY, scaleX, scaleY, rotation, centerX, centerY) {
    const e = this.elements;
    const cos = Math.cos(rotation),
      sin = Math.sin(rotation);
    e[0] = scaleX * cos;
    e[1] = -scaleY * sin;
    e[3] = scaleX * sin;
    e[4] = scaleY * cos;
    e[6] = centerX - (e[0] * centerX + e[3] * centerY) + offsetX;
    e[7] = centerY - (e[1] * centerX + e[4] * centerY) + offsetY;
    e[2] = e[5] = 0;
    e[8] = 1;
    return this;
  }

  /**
   * Becomes a translation, given as numbers or as one vector.
   *
   * @param {number | Vector2Like} x
   * @param {number} [y]
   * @returns {this}
   */
  makeTranslation(x, y = 0) {
    return typeof x === 'object'
      ? this.makeTranslation(x.x, x.y)
      : this.set(1, 0, x, 0, 1, y, 0, 0, 1);
  }

  /**
   * Becomes a counterclockwise rotation, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  makeRotation(angle) {
    return this.setUvTransform(0, 0, 1, 1, -angle, 0, 0);
  }

  /**
   * Becomes a scaling along the axes.
   *
   * @param {number} x
   * @param {number} y
   * @returns {this}
   */
  makeScale(x, y) {
    return this.set(x, 0, 0, 0, y, 0, 0, 0, 1);
  }

  /**
   * Adds a scaling that acts last.
   *
   * @param {number} x
   * @param {number} y
   * @returns {this}
   */
  scale(x, y) {
    return this.premultiply(step.makeScale(x, y));
  }

  /**
   * Adds a clockwise rotation that acts last, in radians.
   *
   * @param {number} angle
   * @returns {this}
   */
  rotate(angle) {
    return this.premultiply(step.makeRotation(-angle));
  }

  /**
   * Adds a translation that acts last.
   *
   * @param {number} x
   * @param {number} y
   * @returns {this}
   */
  translate(x, y) {
    return this.premultiply(step.makeTranslation(x, y));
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
    for (let i = 0; i < 9; i++) e[i] = array[offset + i];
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
    for (let i = 0; i < 9; i++) array[offset + i] = e[i];
    return array;
  }
}

const result = [0, 0, 0, 0, 0, 0, 0, 0, 0];
const step = /* @__PURE__ */ new Matrix3();
