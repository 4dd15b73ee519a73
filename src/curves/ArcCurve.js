import { EllipseCurve } from './EllipseCurve.js';

/** An arc of a circle. */
export class ArcCurve extends EllipseCurve {
  /**
   * @param {number} [x]
   * @param {number} [y]
   * @param {number} [radius]
   * @param {number} [startAngle] In radians.
   * @param {number} [endAngle] In radians.
   * @param {boolean} [clockwise]
   */
  constructor(x, y, radius, startAngle, endAngle, clockwise) {
    super(x, y, radius, radius, startAngle, endAngle, clockwise);
    this.type = 'ArcCurve';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isArcCurve = true;
  }
}
