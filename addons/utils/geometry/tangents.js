import { BufferAttribute } from 'trefoil3d';

/** @import { BufferGeometry } from 'trefoil3d' */

/**
 * Gives a geometry, in place, the MikkTSpace tangents that most tools bake normal maps for; it loses its index.
 *
 * @example
 * import { SphereGeometry } from 'trefoil3d';
 * import * as MikkTSpace from 'trefoil3d/addons/libs/mikktspace.module.js';
 * import { computeMikkTSpaceTangents } from 'trefoil3d/addons/utils/BufferGeometryUtils.js';
 *
 * const geometry = computeMikkTSpaceTangents(new SphereGeometry(), MikkTSpace);
 *
 * @template {BufferGeometry} T
 * @param {T} geometry Needs `position`, `normal` and `uv`, or an error is thrown.
 * @param {{ generateTangents(position: Float32Array, normal: Float32Array, uv: Float32Array): Float32Array }} MikkTSpace
 * @param {boolean} [negateSign] Flips the bitangents, as glTF's downward V needs; true by default.
 * @returns {T}
 */
export function computeMikkTSpaceTangents(geometry, MikkTSpace, negateSign = true) {
  if (typeof MikkTSpace?.generateTangents !== 'function') {
    throw failure(
      'MIKKTSPACE_MODULE',
      'pass the module addons/libs/mikktspace.module.js as the second argument.',
    );
  }
  const missing = ['position', 'normal', 'uv'].find((name) => !geometry.hasAttribute(name));
  if (missing) {
    throw failure(
      'MIKKTSPACE_ATTRIBUTE',
      `geometry "${geometry.name}" has no "${missing}" attribute.`,
    );
  }

  const loose = geometry.index ? geometry.toNonIndexed() : geometry;
  /** @type {(name: string, size: number) => Float32Array} */
  const floats = (name, size) => {
    const attribute = loose.attributes[name];
    return new Float32Array(attribute.count * size).map((_, i) =>
      attribute.getComponent(Math.floor(i / size), i % size),
    );
  };
  const tangents = MikkTSpace.generateTangents(
    floats('position', 3),
    floats('normal', 3),
    floats('uv', 2),
  );
  if (negateSign) for (let w = 3; w < tangents.length; w += 4) tangents[w] = -tangents[w];

  Object.assign(geometry.attributes, loose.attributes);
  Object.assign(geometry.morphAttributes, loose.morphAttributes);
  geometry.setAttribute('tangent', new BufferAttribute(tangents, 4));
  return geometry.setIndex(null);
}

/** @type {(code: string, message: string) => Error} */
const failure = (code, message) =>
  Object.assign(new Error(`computeMikkTSpaceTangents: ${message}`), { code });
