import { Color } from '../math/Color.js';
import { HelperLines } from './HelperLines.js';
import { outline, paint } from './parts.js';

/** @import { ColorRepresentation } from '../math/Color.js' */

/** Shows the X, Y and Z axes in red, green and blue. */
export class AxesHelper extends HelperLines {
  /** @param {number} [size] */
  constructor(size = 1) {
    const tips = [
      [size, 0, 0],
      [0, size, 0],
      [0, 0, size],
    ];
    // Each line pales toward its tip.
    const shades = [
      [1, 0, 0],
      [1, 0.6, 0],
      [0, 1, 0],
      [0.6, 1, 0],
      [0, 0, 1],
      [0, 0.6, 1],
    ];
    super(
      paint(outline(tips.flatMap((tip) => [0, 0, 0, ...tip])), (i) =>
        new Color().fromArray(shades[i]),
      ),
    );
    this.type = 'AxesHelper';
  }

  /**
   * Gives each axis one color.
   *
   * @param {ColorRepresentation} xAxisColor
   * @param {ColorRepresentation} yAxisColor
   * @param {ColorRepresentation} zAxisColor
   * @returns {this}
   */
  setColors(xAxisColor, yAxisColor, zAxisColor) {
    paint(this.geometry, (i) => [xAxisColor, yAxisColor, zAxisColor][i >> 1]);
    return this;
  }
}
