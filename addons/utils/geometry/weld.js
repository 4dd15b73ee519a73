import { BufferAttribute, Triangle, Vector3 } from 'trefoil3d';
import { attributeLike, copyItem } from './storage.js';

/** @import { BufferGeometry } from 'trefoil3d' */
/** @import { Attribute } from './storage.js' */

/**
 * Names the cell of a grid that a vertex's values fall in.
 *
 * @param {Attribute[]} attributes
 * @param {number} vertex
 * @param {number} cellSize
 */
function cellOf(attributes, vertex, cellSize) {
  let key = '';
  for (const attribute of attributes) {
    for (let i = 0; i < attribute.itemSize; i++) {
      key += `${Math.round(attribute.getComponent(vertex, i) / cellSize)} `;
    }
  }
  return key;
}

/** @param {Attribute} attribute */
const isPerVertex = (attribute) =>
  !('meshPerAttribute' in ('data' in attribute ? attribute.data : attribute));

/**
 * Makes an indexed copy in which vertices that agree in every attribute and morph target are shared.
 *
 * @param {BufferGeometry} geometry
 * @param {number} [tolerance] Values that round to the same multiple of it agree.
 * @returns {BufferGeometry}
 */
export function mergeVertices(geometry, tolerance = 1e-4) {
  const { index, attributes, morphAttributes } = geometry;
  const compared = [
    ...Object.values(attributes),
    ...Object.values(morphAttributes).flatMap((list) => list ?? []),
  ].filter(isPerVertex);
  const cellSize = Math.max(tolerance, Number.EPSILON);

  /** @type {Map<string, number>} */
  const cells = new Map();
  /** @type {number[]} */
  const kept = [];
  const renumbered = new Int32Array(compared[0]?.count ?? 0).fill(-1);
  const corners = Array.from({ length: index?.count ?? renumbered.length }, (_, at) => {
    const vertex = index ? index.getX(at) : at;
    if (renumbered[vertex] < 0) {
      const cell = cellOf(compared, vertex, cellSize);
      renumbered[vertex] = cells.get(cell) ?? kept.push(vertex) - 1;
      cells.set(cell, renumbered[vertex]);
    }
    return renumbered[vertex];
  });

  /** @param {Attribute} source */
  const compact = (source) => {
    const target = attributeLike(source, kept.length);
    kept.forEach((vertex, i) => copyItem(source, vertex, target, i));
    return target;
  };
  const welded = geometry.clone();
  for (const [name, attribute] of Object.entries(attributes)) {
    if (isPerVertex(attribute)) welded.setAttribute(name, compact(attribute));
  }
  for (const targets of Object.values(welded.morphAttributes)) {
    targets?.forEach((target, i) => (targets[i] = compact(target)));
  }
  return welded.setIndex(corners);
}

/**
 * Smooths normals except across sharp edges; an indexed geometry is copied without its index, any other changed in place.
 *
 * @param {BufferGeometry} geometry
 * @param {number} [creaseAngle] Faces that meet at more than this many radians stay sharp.
 * @returns {BufferGeometry}
 */
export function toCreasedNormals(geometry, creaseAngle = Math.PI / 3) {
  const result = geometry.index ? geometry.toNonIndexed() : geometry;
  const { position } = result.attributes;
  const triangle = new Triangle();
  const sum = new Vector3();

  // Corners meet when they are close for the model's size, whatever its units.
  let extent = Number.MIN_VALUE * 1e6;
  for (let i = 0; i < position.count; i++) {
    extent = Math.max(extent, sum.fromBufferAttribute(position, i).length());
  }

  /** @type {Map<string, { vertex: number, normal: Vector3 }[]>} */
  const meetings = new Map();
  for (let first = 0; first + 2 < position.count; first += 3) {
    triangle.setFromAttributeAndIndices(position, first, first + 1, first + 2);
    const normal = triangle.getNormal(new Vector3());
    for (let vertex = first; vertex < first + 3; vertex++) {
      const cell = cellOf([position], vertex, extent * 1e-6);
      const corners = meetings.get(cell) ?? [];
      corners.push({ vertex, normal });
      meetings.set(cell, corners);
    }
  }

  const normals = new Float32Array(position.count * 3);
  const threshold = Math.cos(creaseAngle);
  for (const corners of meetings.values()) {
    for (const { vertex, normal } of corners) {
      sum.set(0, 0, 0);
      for (const other of corners) {
        if (other.normal === normal || other.normal.dot(normal) > threshold) sum.add(other.normal);
      }
      sum.normalize().toArray(normals, vertex * 3);
    }
  }
  return result.setAttribute('normal', new BufferAttribute(normals, 3));
}
