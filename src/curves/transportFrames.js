import { clamp } from '../math/MathUtils.js';
import { Vector3 } from '../math/Vector3.js';

/**
 * Carries a normal along unit tangents by parallel transport (Hanson and Ma, "Parallel Transport
 * Approach to Curve Framing", 1995).
 *
 * @param {Vector3[]} tangents
 * @param {boolean} closed
 */
export function transportFrames(tangents, closed) {
  const [start] = tangents;
  const axis = new Vector3();
  /**
   * @param {Vector3} a
   * @param {Vector3} b
   */
  const angle = (a, b) => Math.acos(clamp(a.dot(b), -1, 1));

  // The first normal points against the world axis that the curve follows least.
  const sizes = start.toArray().map(Math.abs);
  axis.setComponent(Math.max(sizes.lastIndexOf(Math.min(...sizes)), 0), 1);
  const carried = start.clone().cross(axis.crossVectors(start, axis).normalize());
  const normals = tangents.map((tangent, index) => {
    const previous = tangents[Math.max(index - 1, 0)];
    if (axis.crossVectors(previous, tangent).length() > Number.EPSILON)
      carried.applyAxisAngle(axis.normalize(), angle(previous, tangent));
    return carried.clone();
  });

  if (closed) {
    const way = start.dot(axis.crossVectors(normals[0], carried)) > 0 ? -1 : 1;
    const twist = (way * angle(normals[0], carried)) / (tangents.length - 1);
    normals.forEach((normal, index) => normal.applyAxisAngle(tangents[index], twist * index));
  }
  return {
    tangents,
    normals,
    binormals: normals.map((normal, index) => tangents[index].clone().cross(normal)),
  };
}
