import fc from 'fast-check';
import { kinds } from '../math/arbitraries.js';
import {
  flag,
  fraction,
  int,
  list,
  make,
  number,
  oneOf,
  positive,
  real,
  chain,
} from '../math/oracle.js';

const { v2, v3, loose } = kinds;
const flat = make('Vector2', real, real);
const angle = fc.oneof(real, oneOf(0, Math.PI, 2 * Math.PI, -2 * Math.PI, 4 * Math.PI));
const spline = (point) =>
  make(
    'CatmullRomCurve3',
    list(point, 3, 6),
    flag,
    oneOf('centripetal', 'chordal', 'catmullrom'),
    fraction,
  );
const ellipse = [number, number, positive, positive, angle, angle, flag, number];

const stroke = fc.oneof(
  ...Object.entries({
    lineTo: [number, number],
    quadraticCurveTo: [real, real, number, number],
    bezierCurveTo: [real, real, real, real, number, number],
    splineThru: [list(flat, 1, 3)],
    arc: [number, number, positive, real, real, flag],
    absarc: [number, number, positive, real, real, flag],
    ellipse: ellipse.with(4, real),
    absellipse: ellipse.with(4, real),
    closePath: [],
  }).map(([method, args]) => fc.record({ method: fc.constant(method), args: fc.tuple(...args) })),
);
const drawn = (name) =>
  fc
    .tuple(chain(chain(make(name), 'moveTo', real, real), 'lineTo', real, real), list(stroke, 0, 4))
    .map(([start, strokes]) => strokes.reduce((on, step) => ({ on, ...step }), start));

/** Curves with no cusp or standstill, where a frame would be arbitrary. */
export const spaceCurve = fc.oneof(
  make('CatmullRomCurve3', list(loose, 3, 6), flag),
  make('LineCurve3', loose, loose),
  make('LineCurve3', make('Vector3'), kinds.unit),
  make('CubicBezierCurve3', loose, loose, loose, loose),
);

export const curves = {
  LineCurve: make('LineCurve', v2, v2),
  LineCurve3: make('LineCurve3', v3, v3),
  QuadraticBezierCurve: make('QuadraticBezierCurve', v2, v2, flat),
  QuadraticBezierCurve3: make('QuadraticBezierCurve3', v3, v3, loose),
  CubicBezierCurve: make('CubicBezierCurve', v2, v2, v2, flat),
  CubicBezierCurve3: make('CubicBezierCurve3', v3, v3, v3, loose),
  EllipseCurve: make('EllipseCurve', ...ellipse),
  ArcCurve: make('ArcCurve', number, number, positive, angle, angle, flag),
  SplineCurve: make('SplineCurve', list(flat, 2, 6)),
  CatmullRomCurve3: fc.oneof(spline(loose), spline(v3)),
  CurvePath: chain(
    chain(chain(make('CurvePath'), 'add', spaceCurve), 'add', spaceCurve),
    'closePath',
  ),
  Path: drawn('Path'),
  Shape: drawn('Shape'),
};

/** A polygon that every ray from its center crosses once, in either direction, closed or not. */
const star = (x, radius) =>
  fc.tuple(list(positive, 5, 9), oneOf(1, -1), flag).map(([radii, way, isClosed]) => {
    const points = radii.map((extra, index) => {
      const [turn, reach] = [
        (way * 2 * Math.PI * index) / radii.length + radii[0],
        radius * (1 + extra / 4),
      ];
      return { make: 'Vector2', args: [x + reach * Math.cos(turn), reach * Math.sin(turn)] };
    });
    return isClosed ? [...points, points[0]] : points;
  });
export const polygon = star(0, 8);
export const holes = fc
  .tuple(star(-2.5, 0.7), star(2.5, 0.7), int(0, 2))
  .map(([a, b, count]) => [a, b].slice(0, count));
