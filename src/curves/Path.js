import { Vector2 } from '../math/Vector2.js';
import { CurvePath } from './CurvePath.js';
import { EllipseCurve } from './EllipseCurve.js';
import { CubicBezierCurve, LineCurve, QuadraticBezierCurve } from './segments.js';
import { SplineCurve } from './SplineCurve.js';

/** @import { Vector2Like } from '../math/Vector2.js' */
/** @import { Curve } from './Curve.js' */

/**
 * An outline in the plane, drawn as with a pen.
 *
 * @extends {CurvePath<Vector2>}
 */
export class Path extends CurvePath {
  /** @param {readonly Vector2Like[]} [points] Joined with lines. */
  constructor(points) {
    super();
    this.type = 'Path';
    /** Where the pen is. */
    this.currentPoint = new Vector2();
    if (points) this.setFromPoints(points);
  }

  /** @internal The pen's place too. */
  get _stored() {
    return ['autoClose', 'currentPoint'];
  }

  /**
   * Moves to the first point and draws lines through the rest.
   *
   * @param {readonly Vector2Like[]} points
   */
  setFromPoints(points) {
    points.forEach(({ x, y }, index) => (index > 0 ? this.lineTo(x, y) : this.moveTo(x, y)));
    return this;
  }

  /**
   * Moves the pen without drawing.
   *
   * @param {number} x
   * @param {number} y
   */
  moveTo(x, y) {
    this.currentPoint.set(x, y);
    return this;
  }

  /**
   * Draws a line.
   *
   * @param {number} x
   * @param {number} y
   */
  lineTo(x, y) {
    return this.#draw(new LineCurve(this.currentPoint.clone(), new Vector2(x, y)));
  }

  /**
   * Draws a Bézier curve with one control point.
   *
   * @param {number} handleX
   * @param {number} handleY
   * @param {number} x
   * @param {number} y
   */
  quadraticCurveTo(handleX, handleY, x, y) {
    const handle = new Vector2(handleX, handleY);
    return this.#draw(
      new QuadraticBezierCurve(this.currentPoint.clone(), handle, new Vector2(x, y)),
    );
  }

  /**
   * Draws a Bézier curve with two control points.
   *
   * @param {number} x1
   * @param {number} y1
   * @param {number} x2
   * @param {number} y2
   * @param {number} x
   * @param {number} y
   */
  bezierCurveTo(x1, y1, x2, y2, x, y) {
    const handles = [new Vector2(x1, y1), new Vector2(x2, y2)];
    return this.#draw(
      new CubicBezierCurve(this.currentPoint.clone(), handles[0], handles[1], new Vector2(x, y)),
    );
  }

  /**
   * Draws a smooth curve through points.
   *
   * @param {readonly Vector2[]} points
   */
  splineThru(points) {
    return this.#draw(new SplineCurve([this.currentPoint.clone(), ...points]));
  }

  /**
   * Like `absarc`, with the center measured from the pen.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} [radius]
   * @param {number} [startAngle]
   * @param {number} [endAngle]
   * @param {boolean} [clockwise]
   */
  arc(x, y, radius, startAngle, endAngle, clockwise) {
    return this.ellipse(x, y, radius, radius, startAngle, endAngle, clockwise);
  }

  /**
   * Draws an arc of a circle, with a line to its start. Angles are in radians.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} [radius]
   * @param {number} [startAngle]
   * @param {number} [endAngle]
   * @param {boolean} [clockwise]
   */
  absarc(x, y, radius, startAngle, endAngle, clockwise) {
    return this.absellipse(x, y, radius, radius, startAngle, endAngle, clockwise);
  }

  /**
   * Like `absellipse`, with the center measured from the pen.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} [xRadius]
   * @param {number} [yRadius]
   * @param {number} [startAngle]
   * @param {number} [endAngle]
   * @param {boolean} [clockwise]
   * @param {number} [rotation]
   */
  ellipse(x, y, xRadius, yRadius, startAngle, endAngle, clockwise, rotation) {
    const pen = this.currentPoint;
    return this.absellipse(
      pen.x + x,
      pen.y + y,
      xRadius,
      yRadius,
      startAngle,
      endAngle,
      clockwise,
      rotation,
    );
  }

  /**
   * Draws an arc of an ellipse, with a line to its start. Angles are in radians.
   *
   * @param {number} x
   * @param {number} y
   * @param {number} [xRadius]
   * @param {number} [yRadius]
   * @param {number} [startAngle]
   * @param {number} [endAngle]
   * @param {boolean} [clockwise]
   * @param {number} [rotation]
   */
  absellipse(x, y, xRadius, yRadius, startAngle, endAngle, clockwise, rotation) {
    const arc = new EllipseCurve(x, y, xRadius, yRadius, startAngle, endAngle, clockwise, rotation);
    const start = arc.getPoint(0);
    if (this.curves.length > 0 && !start.equals(this.currentPoint)) this.lineTo(start.x, start.y);
    return this.#draw(arc);
  }

  /** @param {Curve<Vector2>} curve */
  #draw(curve) {
    this.add(curve);
    curve.getPoint(1, this.currentPoint);
    return this;
  }
}
