import { Vector3 } from '../math/Vector3.js';

/** @import { BufferGeometry } from '../core/BufferGeometry.js' */

/**
 * Visits the corners of a geometry's triangles. The vectors are reused.
 *
 * @param {BufferGeometry} geometry
 * @param {(corners: Vector3[]) => void} visit
 * @param {{ start: number, count: number }} [range]
 */
export function eachTriangle(
  { index, attributes: { position } },
  visit,
  { start, count } = { start: 0, count: Infinity },
) {
  if (!position) return;
  const corners = [new Vector3(), new Vector3(), new Vector3()];
  const end = Math.min(start + count, (index ?? position).count);
  for (let first = start; first + 3 <= end; first += 3) {
    corners.forEach((corner, k) =>
      corner.fromBufferAttribute(position, index ? index.getX(first + k) : first + k),
    );
    visit(corners);
  }
}
