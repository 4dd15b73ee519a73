import { createError } from '../utils/errors.js';
import { ArcCurve } from './ArcCurve.js';
import { CatmullRomCurve3 } from './CatmullRomCurve3.js';
import { EllipseCurve } from './EllipseCurve.js';
import {
  CubicBezierCurve,
  CubicBezierCurve3,
  LineCurve,
  LineCurve3,
  QuadraticBezierCurve,
  QuadraticBezierCurve3,
} from './segments.js';
import { SplineCurve } from './SplineCurve.js';

/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */
/** @import { Curve, CurveJSON } from './Curve.js' */

/**
 * Builds a built-in curve from JSON.
 *
 * @template {Vector2 | Vector3} T
 * @param {CurveJSON} json
 * @param {string} place Names the curve in errors.
 * @param {Record<string, new () => unknown>} [more] Classes from higher up.
 * @returns {Curve<T>}
 */
export function parseCurve(json, place, more) {
  /** @type {Record<string, new () => unknown>} */
  const classes = {
    ArcCurve,
    CatmullRomCurve3,
    CubicBezierCurve,
    CubicBezierCurve3,
    EllipseCurve,
    LineCurve,
    LineCurve3,
    QuadraticBezierCurve,
    QuadraticBezierCurve3,
    SplineCurve,
    ...more,
  };
  if (!Object.hasOwn(classes, json?.type))
    throw createError('CURVE_TYPE', `${place}: the curve type "${json?.type}" is unknown.`);
  return /** @type {Curve<T>} */ (new classes[json.type]()).fromJSON(json);
}
