import { TriangleFanDrawMode, TrianglesDrawMode, TriangleStripDrawMode } from 'trefoil3d';
import { refuse } from './storage.js';

/** @import { BufferGeometry } from 'trefoil3d' */

/**
 * Turns a strip or a fan into separate triangles, in place, and drops its groups.
 *
 * @template {BufferGeometry} T
 * @param {T} geometry
 * @param {number} drawMode `TriangleStripDrawMode` or `TriangleFanDrawMode`.
 * @returns {T}
 */
export function toTrianglesDrawMode(geometry, drawMode) {
  if (drawMode === TrianglesDrawMode) return geometry;
  const { index } = geometry;
  const source = index ?? geometry.attributes.position;
  const isFan = drawMode === TriangleFanDrawMode;
  if (!source || !(isFan || drawMode === TriangleStripDrawMode)) {
    refuse(
      `toTrianglesDrawMode: ${source ? `${drawMode} is no draw mode` : 'there are no positions'}.`,
    );
    return geometry;
  }
  const corners = [];
  for (let last = 2; last < source.count; last++) {
    const triangle = [isFan ? 0 : last - 2, last - 1, last];
    // Every second triangle of a strip winds the other way.
    if (!isFan && last % 2) triangle.reverse();
    for (const at of triangle) corners.push(index ? index.getX(at) : at);
  }
  geometry.clearGroups();
  return geometry.setIndex(corners);
}
