import { BufferAttribute, Matrix3, Vector3 } from 'trefoil3d';

/** @import { BufferGeometry, Line, Mesh, Points } from 'trefoil3d' */

const point = /* @__PURE__ */ new Vector3();
const ray = /* @__PURE__ */ new Vector3();
const turn = /* @__PURE__ */ new Matrix3();

/**
 * Fills a geometry with one world-space line from each vertex of an object.
 *
 * @param {BufferGeometry} lines
 * @param {Mesh | Line | Points} object
 * @param {'normal' | 'tangent'} name The attribute that gives the lines' directions.
 * @param {number} length
 */
export function traceRays(lines, object, name, length) {
  const { position, [name]: directions } = object.geometry.attributes;
  if (!directions) {
    const remedy = name === 'normal' ? 'computeVertexNormals' : 'computeTangents';
    const message = `The geometry of "${object.name}" has no "${name}" attribute to show. Call ${remedy}() first.`;
    throw Object.assign(new Error(message), { code: 'HELPER_ATTRIBUTE' });
  }
  if (lines.attributes.position?.count !== directions.count * 2) {
    lines.setAttribute('position', new BufferAttribute(new Float32Array(directions.count * 6), 3));
  }

  object.updateWorldMatrix(true, false);
  if (name === 'normal') turn.getNormalMatrix(object.matrixWorld);
  else turn.setFromMatrix4(object.matrixWorld);

  const ends = lines.attributes.position;
  for (let i = 0; i < directions.count; i++) {
    ray.fromBufferAttribute(directions, i).applyMatrix3(turn).setLength(length);
    point
      .fromBufferAttribute(position, i)
      .applyMatrix4(object.matrixWorld)
      .toArray(ends.array, i * 6);
    point.add(ray).toArray(ends.array, i * 6 + 3);
  }
  ends.needsUpdate = true;
  lines.boundingBox = lines.boundingSphere = null;
}
