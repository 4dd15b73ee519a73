/**
 * Holds a value for a shader.
 *
 * @template [T=unknown]
 */
export class Uniform {
  /** @param {T} value */
  constructor(value) {
    /** What the shader reads. */
    this.value = value;
  }

  /**
   * Makes a copy, cloning the value if it can be cloned.
   *
   * @returns {Uniform<T>}
   */
  clone() {
    return new Uniform(
      /** @type {{ clone?: () => T } | null} */ (this.value)?.clone?.() ?? this.value,
    );
  }
}
