import { Vector3 } from '../math/Vector3.js';
import { checkVertexCount, segmentCount, MeshBuilder } from './MeshBuilder.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */

/**
 * @param {BufferGeometry} geometry
 * @param {number[]} corners
 * @param {number[]} faces
 * @param {number} radius
 * @param {number} detail
 */
export function buildPolyhedron(geometry, corners, faces, radius, detail) {
  const surface = new MeshBuilder(geometry);
  const steps = segmentCount(detail, 0) + 1;
  checkVertexCount(geometry, faces.length * steps * steps);
  for (let face = 0; face < faces.length; face += 3) {
    const [a, b, c] = [0, 1, 2].map((i) => new Vector3().fromArray(corners, 3 * faces[face + i]));

    /**
     * @param {number} towardsB
     * @param {number} towardsC
     */
    const at = (towardsB, towardsC) => {
      const point = a.clone().multiplyScalar(steps - towardsB - towardsC);
      return point.addScaledVector(b, towardsB).addScaledVector(c, towardsC).setLength(radius);
    };
    for (let row = 0; row < steps; row++) {
      for (let i = 0; i < steps - row; i++) {
        if (i > 0) addTriangle(surface, [at(i, row), at(i, row + 1), at(i - 1, row + 1)]);
        addTriangle(surface, [at(i + 1, row), at(i, row + 1), at(i, row)]);
      }
    }
  }
  surface.finish(false);
  if (steps === 1) geometry.computeVertexNormals();
}

/**
 * Adds a triangle, textured by longitude and latitude.
 *
 * @param {MeshBuilder} surface
 * @param {Vector3[]} points
 */
function addTriangle(surface, points) {
  const middle = longitude(points[0].clone().add(points[1]).add(points[2]));
  const us = points.map((point) => {
    // A pole has no longitude, and the seam has two: the rest of the triangle decides.
    if (point.x === 0 && point.z === 0) return middle;
    const u = longitude(point);
    return u === 1 && middle < 0.5 ? 0 : u;
  });
  const crossesSeam = Math.min(...us) < 0.1 && Math.max(...us) > 0.9;
  points.forEach((point, i) => {
    const latitude = Math.atan2(point.y, Math.hypot(point.x, point.z));
    const u = crossesSeam && us[i] < 0.2 ? us[i] + 1 : us[i];
    surface.vertex(point, point.clone().normalize(), u, 0.5 + latitude / Math.PI);
  });
}

/**
 * As a fraction of a turn.
 *
 * @param {Vector3} point
 */
function longitude({ x, z }) {
  return 0.5 + Math.atan2(z, -x) / (2 * Math.PI);
}
