import { Vector3 } from '../math/Vector3.js';
/** @import { BufferGeometry } from './BufferGeometry.js' */

const corner = /* @__PURE__ */ new Vector3();
const edge1 = /* @__PURE__ */ new Vector3();
const edge2 = /* @__PURE__ */ new Vector3();
const sum = /* @__PURE__ */ new Vector3();

/**
 * Calls `visit` for each triangle in a run, with `edge1` and `edge2` leading from its first corner.
 *
 * @param {BufferGeometry} geometry
 * @param {{ start: number, count: number }} run
 * @param {(a: number, b: number, c: number) => void} visit
 */
function eachTriangle({ index, attributes: { position } }, { start, count }, visit) {
  const end = Math.min(start + count, (index ?? position).count);
  for (let i = start; i + 2 < end; i += 3) {
    const a = index ? index.getX(i) : i;
    const b = index ? index.getX(i + 1) : i + 1;
    const c = index ? index.getX(i + 2) : i + 2;
    corner.fromBufferAttribute(position, a);
    edge1.fromBufferAttribute(position, b).sub(corner);
    edge2.fromBufferAttribute(position, c).sub(corner);
    visit(a, b, c);
  }
}

/**
 * Adds `sum` to the totals of a triangle's corners.
 *
 * @param {Float64Array} totals
 * @param {number} a
 * @param {number} b
 * @param {number} c
 */
function accumulate(totals, a, b, c) {
  for (let axis = 0; axis < 3; axis++) {
    const value = sum.getComponent(axis);
    totals[a * 3 + axis] += value;
    totals[b * 3 + axis] += value;
    totals[c * 3 + axis] += value;
  }
}

/**
 * Fills `normal` with face normals weighted by area. They add up outside the attribute, whose type
 * may be too narrow for the sums.
 *
 * @param {BufferGeometry} geometry
 */
export function computeNormals(geometry) {
  const { normal } = geometry.attributes;
  const totals = new Float64Array(normal.count * 3);
  eachTriangle(geometry, { start: 0, count: Infinity }, (a, b, c) => {
    sum.crossVectors(edge1, edge2);
    accumulate(totals, a, b, c);
  });
  for (let i = 0; i < normal.count; i++) {
    const { x, y, z } = sum.fromArray(totals, i * 3).normalize();
    normal.setXYZ(i, x, y, z);
  }
  normal.needsUpdate = true;
}

/**
 * Fills `tangent` by the method of Lengyel, "Computing Tangent Space Basis Vectors for an Arbitrary
 * Mesh" (2001).
 *
 * @param {BufferGeometry} geometry
 */
export function computeTangents(geometry) {
  const { normal, uv, tangent } = geometry.attributes;
  const alongU = new Float64Array(tangent.count * 3);
  const alongV = new Float64Array(tangent.count * 3);
  const used = new Uint8Array(tangent.count);
  for (const run of geometry.groups.length > 0
    ? geometry.groups
    : [{ start: 0, count: Infinity }]) {
    eachTriangle(geometry, run, (a, b, c) => {
      used[a] = used[b] = used[c] = 1;
      const u1 = uv.getX(b) - uv.getX(a);
      const v1 = uv.getY(b) - uv.getY(a);
      const u2 = uv.getX(c) - uv.getX(a);
      const v2 = uv.getY(c) - uv.getY(a);
      const scale = 1 / (u1 * v2 - u2 * v1);
      if (!Number.isFinite(scale)) return;
      sum.copy(edge1).multiplyScalar(v2).addScaledVector(edge2, -v1).multiplyScalar(scale);
      accumulate(alongU, a, b, c);
      sum.copy(edge2).multiplyScalar(u1).addScaledVector(edge1, -u2).multiplyScalar(scale);
      accumulate(alongV, a, b, c);
    });
  }
  for (let i = 0; i < tangent.count; i++) {
    if (!used[i]) continue;
    const up = corner.fromBufferAttribute(normal, i);
    sum.fromArray(alongU, i * 3);
    const handedness = edge1.crossVectors(up, sum).dot(edge2.fromArray(alongV, i * 3)) < 0 ? -1 : 1;
    const { x, y, z } = sum.addScaledVector(up, -up.dot(sum)).normalize();
    tangent.setXYZW(i, x, y, z, handedness);
  }
  tangent.needsUpdate = true;
}
