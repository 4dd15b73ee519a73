import { Color } from '../math/Color.js';
/** @import { ColorRepresentation } from '../math/Color.js' */

/** Fog that thickens exponentially with the square of distance. */
export class FogExp2 {
  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [density]
   */
  constructor(color, density = 0.00025) {
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isFogExp2 = true;
    /** A label for your own use. */
    this.name = '';
    /** What distant things fade to. */
    this.color = new Color(color);
    /** How fast it thickens, per world unit. */
    this.density = density;
  }

  /**
   * Makes an independent copy.
   *
   * @returns {FogExp2}
   */
  clone() {
    return Object.assign(new FogExp2(this.color, this.density), { name: this.name });
  }

  /**
   * Describes it as plain data.
   *
   * @returns {{ type: string, name: string, color: number, density: number }}
   */
  toJSON() {
    return { type: 'FogExp2', name: this.name, color: this.color.getHex(), density: this.density };
  }
}
