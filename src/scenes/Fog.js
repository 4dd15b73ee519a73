import { Color } from '../math/Color.js';
/** @import { ColorRepresentation } from '../math/Color.js' */

/** Fog that thickens between two distances. */
export class Fog {
  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [near]
   * @param {number} [far]
   */
  constructor(color, near = 1, far = 1000) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isFog = true;
    /** A label for your own use. */
    this.name = '';
    /** What distant things fade to. */
    this.color = new Color(color);
    /** The distance where it begins. */
    this.near = near;
    /** The distance where it hides everything. */
    this.far = far;
  }

  /**
   * Makes an independent copy.
   *
   * @returns {Fog}
   */
  clone() {
    return Object.assign(new Fog(this.color, this.near, this.far), { name: this.name });
  }

  /**
   * Describes it as plain data.
   *
   * @returns {{ type: string, name: string, color: number, near: number, far: number }}
   */
  toJSON() {
    return {
      type: 'Fog',
      name: this.name,
      color: this.color.getHex(),
      near: this.near,
      far: this.far,
    };
  }
}
