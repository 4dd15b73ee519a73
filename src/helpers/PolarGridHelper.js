import { HelperLines } from './HelperLines.js';
import { outline, paint } from './parts.js';

/** @import { ColorRepresentation } from '../math/Color.js' */

/** Rings and spokes in the XZ plane. */
export class PolarGridHelper extends HelperLines {
  /**
   * @param {number} [radius]
   * @param {number} [sectors]
   * @param {number} [rings]
   * @param {number} [divisions] The straight pieces of each ring.
   * @param {ColorRepresentation} [color1] The color of every second line.
   * @param {ColorRepresentation} [color2] The color of the other lines.
   */
  constructor(
    radius = 10,
    sectors = 16,
    rings = 8,
    divisions = 64,
    color1 = 0x444444,
    color2 = 0x888888,
  ) {
    /** @type {number[]} */
    const positions = [];
    /** @type {ColorRepresentation[]} */
    const colors = [];
    /** @type {(line: number, reach: number, turns: number) => void} */
    const plot = (line, reach, turns) => {
      positions.push(
        reach * Math.sin(2 * Math.PI * turns),
        0,
        reach * Math.cos(2 * Math.PI * turns),
      );
      colors.push(line % 2 ? color1 : color2);
    };
    for (let spoke = 0; sectors > 1 && spoke < sectors; spoke++) {
      for (const reach of [0, radius]) plot(spoke, reach, spoke / sectors);
    }
    for (let ring = 0; ring < rings; ring++) {
      for (let end = 1; end <= 2 * divisions; end++)
        plot(ring, radius * (1 - ring / rings), (end >> 1) / divisions);
    }
    super(paint(outline(positions), (i) => colors[i]));
    this.type = 'PolarGridHelper';
  }
}
