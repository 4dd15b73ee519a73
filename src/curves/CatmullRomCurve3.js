import { clamp, euclideanModulo } from '../math/MathUtils.js';
import { hermite } from '../math/polynomials.js';
import { Vector3 } from '../math/Vector3.js';
import { createError, warnOnce } from '../utils/errors.js';
import { Curve } from './Curve.js';

/**
 * How a spline spaces its parameter: by the square root of the distance, by distance, or evenly.
 *
 * @typedef {'centripetal' | 'chordal' | 'catmullrom'} CurveType
 */

const leadIn = /* @__PURE__ */ new Vector3();
const chord = /* @__PURE__ */ new Vector3();
const leadOut = /* @__PURE__ */ new Vector3();

/**
 * Turns the chord on one side of a piece into the piece's slope at that end, for uneven knots
 * (Yuksel, Schaefer and Keyser, "Parameterization and Applications of Catmull-Rom Curves", 2011).
 *
 * @param {Vector3} side
 * @param {number} power
 * @param {number} span The piece's knot interval.
 */
function toSlope(side, power, span) {
  const measured = side.lengthSq() ** power;
  const sideSpan = measured < 1e-4 ? span : measured;
  const total = sideSpan + span;
  side.multiplyScalar((span * span) / (sideSpan * total)).addScaledVector(chord, sideSpan / total);
}

/**
 * A smooth curve through points in space.
 *
 * @example
 * import { CatmullRomCurve3, Vector3 } from 'trefoil3d';
 *
 * const path = new CatmullRomCurve3([new Vector3(), new Vector3(1, 2, 0), new Vector3(3, 0, 1)]);
 * const halfway = path.getPointAt(0.5);
 * @extends {Curve<Vector3>}
 */
export class CatmullRomCurve3 extends Curve {
  /**
   * @param {Vector3[]} [points]
   * @param {boolean} [closed]
   * @param {CurveType} [curveType]
   * @param {number} [tension]
   */
  constructor(points = [], closed = false, curveType = 'centripetal', tension = 0.5) {
    super();
    this.type = 'CatmullRomCurve3';
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCatmullRomCurve3 = true;
    /** The points that it passes through. */
    this.points = points;
    /** Whether it returns to the first point. */
    this.closed = closed;
    /** `centripetal` avoids loops and cusps. */
    this.curveType = curveType;
    /** Widens the bends; only for `catmullrom`. */
    this.tension = tension;
  }

  /** @internal Its points and options. */
  get _stored() {
    return ['points', 'closed', 'curveType', 'tension'];
  }

  /**
   * @param {number} t
   * @param {Vector3} [target]
   * @returns {Vector3}
   */
  getPoint(t, target = new Vector3()) {
    const { points, closed } = this;
    const count = points.length;
    if (count === 0)
      throw createError('CURVE_EMPTY', 'A CatmullRomCurve3 needs at least one point.');
    if (count === 1) return target.copy(points[0]);
    const place = t * (closed ? count : count - 1);
    const piece = closed ? Math.floor(place) : clamp(Math.floor(place), 0, count - 2);
    const index = euclideanModulo(piece, count);
    const from = points[index];
    const to = points[(index + 1) % count];

    // An open curve runs straight on past its ends.
    leadIn.copy(leadOut.copy(chord.subVectors(to, from)));
    if (closed || index > 0) leadIn.subVectors(from, points[(index + count - 1) % count]);
    if (closed || index + 2 < count) leadOut.subVectors(points[(index + 2) % count], to);

    if (this.curveType === 'catmullrom') {
      leadIn.add(chord).multiplyScalar(this.tension);
      leadOut.add(chord).multiplyScalar(this.tension);
    } else {
      const isChordal = this.curveType === 'chordal';
      if (!isChordal && this.curveType !== 'centripetal') {
        warnOnce(`"${this.curveType}" is no curveType, so the curve is "centripetal".`);
      }
      const power = isChordal ? 0.5 : 0.25;
      const measured = chord.lengthSq() ** power;
      const span = measured < 1e-4 ? 1 : measured;
      toSlope(leadIn, power, span);
      toSlope(leadOut, power, span);
    }
    const share = place - piece;
    return target.set(
      hermite(share, from.x, to.x, leadIn.x, leadOut.x),
      hermite(share, from.y, to.y, leadIn.y, leadOut.y),
      hermite(share, from.z, to.z, leadIn.z, leadOut.z),
    );
  }
}
