import { HelperLines } from './HelperLines.js';
import { outline, paint } from './parts.js';

/** @import { ColorRepresentation } from '../math/Color.js' */

/**
 * A square grid in the XZ plane.
 *
 * @example
 * import { GridHelper, Scene } from 'trefoil3d';
 *
 * new Scene().add(new GridHelper(20, 40));
 */
export class GridHelper extends HelperLines {
  /**
   * @param {number} [size]
   * @param {number} [divisions]
   * @param {ColorRepresentation} [color1] The color of the two center lines.
   * @param {ColorRepresentation} [color2] The color of the other lines.
   */
  constructor(size = 10, divisions = 10, color1 = 0x444444, color2 = 0x888888) {
    const edge = size / 2;
    const lines = Array.from({ length: divisions + 1 }, (_, i) => {
      const at = (i && (size * i) / divisions) - edge;
      return [-edge, 0, at, edge, 0, at, at, 0, -edge, at, 0, edge];
    });
    super(paint(outline(lines.flat()), (i) => (2 * (i >> 2) === divisions ? color1 : color2)));
    this.type = 'GridHelper';
  }
}
