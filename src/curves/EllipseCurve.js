import { Vector2 } from '../math/Vector2.js';
import { Curve } from './Curve.js';

const TURN = 6.283185307179586;

/**
 * An arc of an ellipse.
 *
 * @extends {Curve<Vector2>}
 */
export class EllipseCurve extends Curve {
  /**
   * @param {number} [x]
   * @param {number} [y]
   * @param {number} [xRadius]
   * @param {number} [yRadius]
   * @param {number} [startAngle]
   * @param {number} [endAngle]
   * @param {boolean} [clockwise]
   * @param {number} [rotation]
   */
  constructor(
    x = 0,
    y = 0,
    xRadius = 1,
    yRadius = 1,
    startAngle = 0,
    endAngle = TURN,
    clockwise = false,
    rotation = 0,
  ) {
    super();
    this.type = 'EllipseCurve';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isEllipseCurve = true;
    /** The center's x. */
    this.aX = x;
    /** The center's y. */
    this.aY = y;
    /** Half the width, before rotation. */
    this.xRadius = xRadius;
    /** Half the height, before rotation. */
    this.yRadius = yRadius;
    /** In radians from the ellipse's X axis. */
    this.aStartAngle = startAngle;
    /** In radians from the ellipse's X axis. */
    this.aEndAngle = endAngle;
    /** Whether it runs clockwise from start to end. */
    this.aClockwise = clockwise;
    /** Turns the ellipse about its center, in radians. */
    this.aRotation = rotation;
  }

  /** @internal Its place, size and sweep. */
  get _stored() {
    return [
      'aX',
      'aY',
      'xRadius',
      'yRadius',
      'aStartAngle',
      'aEndAngle',
      'aClockwise',
      'aRotation',
    ];
  }

  /**
   * @param {number} t
   * @param {Vector2} [target]
   * @returns {Vector2}
   */
  getPoint(t, target = new Vector2()) {
    const gap = this.aEndAngle - this.aStartAngle;
    let sweep = 0;
    if (Math.abs(gap) >= Number.EPSILON) {
      // Angles a whole number of turns apart make a full ellipse.
      const rest = gap - Math.floor(gap / TURN) * TURN;
      if (rest < Number.EPSILON || rest === TURN) sweep = this.aClockwise ? -TURN : TURN;
      else sweep = this.aClockwise ? rest - TURN : rest;
    }
    const angle = this.aStartAngle + t * sweep;
    const along = this.xRadius * Math.cos(angle);
    const across = this.yRadius * Math.sin(angle);
    const cos = Math.cos(this.aRotation);
    const sin = Math.sin(this.aRotation);
    return target.set(
      this.aX + (along * cos - across * sin),
      this.aY + (along * sin + across * cos),
    );
  }
}
