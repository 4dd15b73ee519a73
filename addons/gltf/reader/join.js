// Makes multi-material meshes of primitives that index the same vertices.
import { BufferAttribute } from 'trefoil3d';
import { fields, TRIANGLES } from '../format.js';
import { memo } from '../maybe.js';
import { shareGeometry } from './geometries.js';
import { fitMaterial } from './materials.js';

/** @import { BufferGeometry, Material, Object3D } from 'trefoil3d' */
/** @import { GLTFPrimitiveDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * A primitive, or several that are joined.
 *
 * @typedef {object} Part
 * @property {GLTFPrimitiveDef} def
 * @property {number} index
 * @property {BufferGeometry} geometry
 * @property {Material} material
 * @property {Part[]} [members] If it is joined: one for each of its materials.
 */

/**
 * @param {Part} part
 * @param {boolean} withNormals
 */
function keyOf({ def: { attributes, mode = TRIANGLES, targets } }, withNormals) {
  const sets = [attributes, ...(targets ?? [])].map((set) =>
    Object.entries(set)
      .filter(([semantic]) => withNormals || !/^(NORMAL|TANGENT)$/.test(semantic))
      .sort(),
  );
  return JSON.stringify([mode, sets]);
}

/** @param {Part} part */
const canJoin = ({ def, geometry }) =>
  geometry.attributes.position &&
  Object.keys(def.extensions ?? {}).every((name) => name === 'KHR_materials_variants');

/** @param {Part} part */
const isSmooth = ({ def }) => 'NORMAL' in def.attributes;

/**
 * @param {GLTFParser} parser
 * @param {Part[]} family
 * @param {string} pointer
 * @returns {Part}
 */
function joinFamily(parser, family, pointer) {
  const [first] = family;
  if (family.length === 1) return first;
  const geometry = shareGeometry((family.find(isSmooth) ?? first).geometry);
  const { count } = geometry.attributes.position;
  const length = family.reduce((sum, part) => sum + (part.geometry.index?.count ?? count), 0);
  parser.reserveBytes(length * 4, pointer);
  const indices = count > 0xffff ? new Uint32Array(length) : new Uint16Array(length);
  /** @type {Part[]} */
  const members = [];
  /** @type {Map<string, number>} */
  const slots = new Map();
  let start = 0;
  for (const part of family) {
    const run = part.geometry.index?.array;
    if (run) indices.set(run, start);
    else for (let vertex = 0; vertex < count; vertex++) indices[start + vertex] = vertex;
    const look = JSON.stringify([part.def.material, part.def.extensions, isSmooth(part)]);
    const slot = memo(slots, look, () => members.push(part) - 1);
    geometry.addGroup(start, run?.length ?? count, slot);
    start += run?.length ?? count;
  }
  return { ...first, geometry: geometry.setIndex(new BufferAttribute(indices, 1)), members };
}

/**
 * @param {GLTFParser} parser
 * @param {Part[]} parts
 * @param {string} pointer
 * @returns {Part[]}
 */
export function join(parser, parts, pointer) {
  // A primitive without normals is shaded flat, so it can share the vertices of one that has them.
  const hosts = new Map(
    parts
      .filter((part) => canJoin(part) && isSmooth(part))
      .map((part) => [keyOf(part, false), keyOf(part, true)]),
  );
  /** @type {Map<unknown, Part[]>} */
  const families = new Map();
  for (const part of parts) {
    const key = keyOf(part, true);
    memo(families, canJoin(part) ? (hosts.get(key) ?? key) : part, () => []).push(part);
  }
  return [...families.values()].map((family) => joinFamily(parser, family, pointer));
}

/**
 * The materials of a joined object, each in the form that suits its own primitive.
 *
 * @param {GLTFParser} parser
 * @param {Object3D} object
 * @param {Pick<Part, 'geometry' | 'material'>[]} members
 */
export function fitParts(parser, object, members) {
  const { isPoints, isLine } = fields(object);
  return members.map(({ geometry, material }) =>
    fitMaterial(parser, material, { geometry, isPoints, isLine }),
  );
}
