import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { ShapeUtils } from '../curves/ShapeUtils.js';
import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';
import { checkVertexCount, segmentCount } from './MeshBuilder.js';

/** @import { Shape } from '../curves/Shape.js' */
/** @import { ExtrudeGeometry, ExtrudeGeometryOptions, UVGenerator } from './ExtrudeGeometry.js' */

/**
 * One cross-section: how far it grows the outline, and where it puts a point of the plane.
 *
 * @typedef {{ growth: number, place(point: Vector2): Vector3 }} Layer
 */

/** @type {UVGenerator} */
const positionUVs = {
  generateTopUV: (_, vertices, ...corners) =>
    corners.map((corner) => new Vector2().fromArray(vertices, 3 * corner)),
  generateSideWallUV(_, vertices, ...corners) {
    /** @param {number} axis */
    const extent = (axis) =>
      Math.abs(vertices[3 * corners[0] + axis] - vertices[3 * corners[1] + axis]);
    const axis = extent(1) < extent(0) ? 0 : 1;
    return corners.map(
      (corner) => new Vector2(vertices[3 * corner + axis], 1 - vertices[3 * corner + 2]),
    );
  },
};

/**
 * Lists the cross-sections from back to front.
 *
 * @param {ExtrudeGeometry} geometry
 * @param {ExtrudeGeometryOptions} options
 * @returns {Layer[]}
 */
function planLayers(geometry, options) {
  const {
    depth = 1,
    extrudePath: path,
    bevelEnabled = true,
    bevelThickness = 0.2,
    bevelOffset = 0,
  } = options;
  const { bevelSize = bevelThickness - 0.1 } = options;
  const steps = segmentCount(options.steps ?? 1);
  const bevelSteps = bevelEnabled ? segmentCount(options.bevelSegments ?? 3, 0) : 0;
  checkVertexCount(geometry, 18 * (steps + 2 * bevelSteps));
  if (path) {
    const { normals, binormals } = path.computeFrenetFrames(
      steps,
      'isCatmullRomCurve3' in path && 'closed' in path && !!path.closed,
    );
    return path.getSpacedPoints(steps).map((center, step) => ({
      growth: 0,
      place: ({ x, y }) =>
        center.clone().addScaledVector(normals[step], x).addScaledVector(binormals[step], y),
    }));
  }
  /** @type {(growth: number, z: number) => Layer} */
  const flat = (growth, z) => ({ growth, place: ({ x, y }) => new Vector3(x, y, z) });
  const bevel = Array.from({ length: bevelSteps }, (_, step) => {
    const angle = ((step / bevelSteps) * Math.PI) / 2;
    return [bevelSize * Math.sin(angle) + bevelOffset, bevelThickness * Math.cos(angle)];
  });
  const full = bevelEnabled ? bevelSize + bevelOffset : 0;
  return [
    ...bevel.map(([growth, reach]) => flat(growth, -reach)),
    ...Array.from({ length: steps + 1 }, (_, step) => flat(full, (depth / steps) * step)),
    ...bevel.reverse().map(([growth, reach]) => flat(growth, depth + reach)),
  ];
}

/**
 * Drops the points of a closed outline that all but repeat the one before.
 *
 * @param {Vector2[]} ring
 */
function withoutRepeats(ring) {
  /** @type {(a: Vector2, b: Vector2) => boolean} */
  const coincide = (a, b) =>
    a.distanceTo(b) <= 1e-10 * Math.max(...[a.x, a.y, b.x, b.y].map(Math.abs));
  /** @type {Vector2[]} */
  const kept = [];
  for (const point of ring)
    if (kept.length === 0 || !coincide(point, kept[kept.length - 1])) kept.push(point);
  return kept.length > 1 && coincide(kept[0], kept[kept.length - 1]) ? kept.slice(1) : kept;
}

/**
 * For each corner, the move that shifts both its edges one unit to the left. Sharp corners stop at
 * the √2 of a right angle.
 *
 * @param {Vector2[]} ring
 */
function miters(ring) {
  return ring.map((point, index) => {
    const into = point
      .clone()
      .sub(ring[(index || ring.length) - 1])
      .normalize();
    const out = ring[(index + 1) % ring.length].clone().sub(point).normalize();
    const cosine = into.dot(out);
    if (cosine < 0) {
      // The difference stays exact where the sum of two nearly opposite directions would not.
      const side = into.cross(out) > Number.EPSILON ? -1 : 1;
      return into.sub(out).setLength(side * Math.SQRT2);
    }
    return new Vector2(-into.y - out.y, into.x + out.x).divideScalar(1 + cosine);
  });
}

/**
 * Fills a geometry with the lids and walls of shapes.
 *
 * @param {ExtrudeGeometry} geometry
 * @param {Shape[]} shapes
 * @param {ExtrudeGeometryOptions} options
 */
export function extrude(geometry, shapes, options) {
  const { curveSegments = 12, UVGenerator: mapping = positionUVs } = options;
  checkVertexCount(geometry, curveSegments);
  const layers = planLayers(geometry, options);
  /** @type {number[]} */
  const positions = [];
  /** @type {number[]} */
  const uvs = [];
  /** @param {Vector3[]} points */
  const emit = (points) => {
    for (const { x, y, z } of points) positions.push(x, y, z);
    return positions.length / 3 - points.length;
  };

  for (const source of shapes) {
    const { shape, holes } = source.extractPoints(curveSegments);
    if (!ShapeUtils.isClockWise(shape)) {
      shape.reverse();
      for (const hole of holes) if (ShapeUtils.isClockWise(hole)) hole.reverse();
    }
    const rings = [shape, ...holes].map(withoutRepeats);
    const start = positions.length / 3;
    checkVertexCount(geometry, start + 6 * layers.length * rings.flat().length);
    const moves = rings.map(miters);
    /** @param {number} growth */
    const grow = (growth) =>
      rings.map((ring, r) =>
        ring.map((point, p) => point.clone().addScaledVector(moves[r][p], growth)),
      );
    const sections = layers.map(({ growth, place }) => grow(growth).flat().map(place));

    const [outline, ...cutouts] = grow(options.bevelSegments === 0 ? 0 : layers[0].growth);
    const faces = ShapeUtils.triangulateShape(outline, cutouts);
    for (const isBack of [true, false]) {
      const section = sections[isBack ? 0 : sections.length - 1];
      for (const face of faces) {
        const at = emit((isBack ? [...face].reverse() : face).map((corner) => section[corner]));
        for (const { x, y } of mapping.generateTopUV(geometry, positions, at, at + 1, at + 2))
          uvs.push(x, y);
      }
    }
    const wallStart = positions.length / 3;

    let first = 0;
    for (const { length } of rings) {
      for (let index = length - 1; index >= 0; index--) {
        const from = first + index;
        const to = first + (index || length) - 1;
        for (let layer = 1; layer < sections.length; layer++) {
          const back = sections[layer - 1];
          const front = sections[layer];
          const at = emit([back[from], back[to], front[from], back[to], front[to], front[from]]);
          const quad = mapping.generateSideWallUV(geometry, positions, at, at + 3, at + 4, at + 5);
          for (const corner of [0, 1, 3, 1, 2, 3]) uvs.push(quad[corner].x, quad[corner].y);
        }
      }
      first += length;
    }
    geometry.addGroup(start, wallStart - start, 0);
    geometry.addGroup(wallStart, positions.length / 3 - wallStart, 1);
  }
  geometry.setAttribute('position', new Float32BufferAttribute(positions, 3));
  geometry.setAttribute('uv', new Float32BufferAttribute(uvs, 2));
  geometry.computeVertexNormals();
}
