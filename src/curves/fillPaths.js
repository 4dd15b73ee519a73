import { Box2 } from '../math/Box2.js';
import { Vector2 } from '../math/Vector2.js';
import { Path } from './Path.js';
import { Shape } from './Shape.js';
import { signedArea } from './signedArea.js';

/**
 * Where a polygon's edges cross a horizontal line, from left to right.
 *
 * @param {Vector2[]} points
 * @param {number} y
 */
function crossings(points, y) {
  const found = [];
  for (let index = 0; index < points.length; index++) {
    const from = points[index];
    const to = points[(index + 1) % points.length];
    if (from.y > y !== to.y > y)
      found.push(from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x));
  }
  return found.sort((a, b) => a - b);
}

/** @param {Path} path */
function measure(path) {
  const points = path.getPoints();
  const bounds = new Box2().setFromPoints(points);
  const y = (bounds.min.y + bounds.max.y) / 2;
  const [enter, leave] = crossings(points, y);
  const inside = new Vector2((enter + leave) / 2, y);
  return {
    path,
    points,
    bounds,
    inside,
    area: signedArea(points),
    winding: 0,
    shape: /** @type {Shape | undefined} */ (undefined),
  };
}

/**
 * Finds the areas that SVG's fill rules paint, for outlines that do not cross.
 *
 * @param {Path[]} paths
 * @param {boolean} isEvenOdd
 */
export function fillPaths(paths, isEvenOdd) {
  const outlines = paths.map(measure).filter(({ area }) => area !== 0);
  outlines.sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  /** @param {number} winding */
  const isPainted = (winding) => (isEvenOdd ? winding % 2 : winding) !== 0;

  const shapes = [];
  for (const [index, outline] of outlines.entries()) {
    const { path, bounds, inside } = outline;
    let parent;
    for (let at = index - 1; at >= 0 && !parent; at--) {
      const other = outlines[at];
      if (
        other.bounds.containsBox(bounds) &&
        crossings(other.points, inside.y).filter((x) => x > inside.x).length % 2
      )
        parent = other;
    }
    const around = parent?.winding ?? 0;
    outline.winding = around + Math.sign(outline.area);
    outline.shape = parent?.shape;
    if (isPainted(around) === isPainted(outline.winding)) continue;
    const { curves } = path;
    if (isPainted(around)) outline.shape?.holes.push(Object.assign(new Path(), { curves }));
    else shapes.push((outline.shape = Object.assign(new Shape(), { curves })));
  }
  return shapes;
}
