/** A 2×2 matrix. */
export class Matrix2 {
  /**
   * Takes the elements row by row, or none for the identity.
   *
   * @param {[] | Parameters<Matrix2['set']>} rows
   */
  constructor(...rows) {
    /** The elements, column by column. */
    this.elements = [1, 0, 0, 1];
    if (rows.length !== 0 && rows[0] !== undefined) this.set(...rows);
  }

  /**
   * Always `true`, for type checks.
   *
   * @returns {true}
   */
  get isMatrix2() {
    return true;
  }

  /**
   * Sets the elements, given row by row.
   *
   * @param {number} n11
   * @param {number} n12
   * @param {number} n21
   * @param {number} n22
   * @returns {this}
   */
  set(n11, n12, n21, n22) {
    const e = this.elements;
    e[0] = n11;
    e[1] = n21;
    e[2] = n12;
    e[3] = n22;
    return this;
  }

  /**
   * Resets it to the identity matrix.
   *
   * @returns {this}
   */
  identity() {
    return this.set(1, 0, 0, 1);
  }

  /**
   * Reads the elements from an array, column by column.
   *
   * @param {ArrayLike<number>} array
   * @param {number} [offset]
   * @returns {this}
   */
  fromArray(array, offset = 0) {
    return this.set(array[offset], array[offset + 2], array[offset + 1], array[offset + 3]);
  }
}
