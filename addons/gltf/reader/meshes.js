import {
  BufferAttribute,
  Group,
  Line,
  LineLoop,
  LineSegments,
  Mesh,
  Points,
  SkinnedMesh,
} from 'trefoil3d';
import { LINES, TRIANGLES } from '../format.js';
import { after, all, memo } from '../maybe.js';
import { list, numbers, oneOf } from './checks.js';
import { readGeometry, shareGeometry } from './geometries.js';
import { hierarchyOf } from './hierarchy.js';
import { defaultMaterial } from './materials.js';
import { assignName, assignUserData } from './userData.js';

/** @import { BufferGeometry, Material, Object3D } from 'trefoil3d' */
/** @import { GLTFPrimitiveDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */

/** @import { Maybe } from '../maybe.js' */

/** @typedef {Mesh | Line | Points} Drawable */
/** @typedef {{ def: GLTFPrimitiveDef, index: number, geometry: BufferGeometry, material: Material | Material[] }} Part */

/** @type {Record<number, new (geometry: BufferGeometry, material: Material | Material[]) => Drawable>} */
const CLASSES = { 0: Points, 1: LineSegments, 2: LineLoop, 3: Line, 4: Mesh, 5: Mesh, 6: Mesh };

/**
 * Makes one multi-material part of the parts that index the same vertices.
 *
 * @param {GLTFParser} parser
 * @param {Part[]} parts
 * @param {string} pointer
 * @returns {Part[]}
 */
function join(parser, parts, pointer) {
  /** @type {Map<unknown, Part[]>} */
  const families = new Map();
  for (const part of parts) {
    const { attributes, mode = TRIANGLES, targets, extensions } = part.def;
    const canJoin = part.geometry.index && !extensions && (mode <= LINES || mode >= TRIANGLES);
    const key = canJoin ? JSON.stringify([Object.entries(attributes).sort(), mode, targets]) : part;
    memo(families, key, () => []).push(part);
  }
  return [...families.values()].map((family) => {
    const [first] = family;
    if (family.length === 1) return first;
    const geometry = shareGeometry(first.geometry);
    const runs = family.map((part) => part.geometry.index?.array ?? []);
    const length = runs.reduce((sum, run) => sum + run.length, 0);
    parser.reserveBytes(length * 4, pointer);
    const indices =
      geometry.attributes.position.count > 0xffff
        ? new Uint32Array(length)
        : new Uint16Array(length);
    /** @type {Map<Material, number>} */
    const materials = new Map();
    let start = 0;
    runs.forEach((run, i) => {
      const material = /** @type {Material} */ (family[i].material);
      indices.set(run, start);
      geometry.addGroup(
        start,
        run.length,
        memo(materials, material, () => materials.size),
      );
      start += run.length;
    });
    geometry.setIndex(new BufferAttribute(indices, 1));
    return { ...first, geometry, material: [...materials.keys()] };
  });
}

/**
 * @param {GLTFParser} parser
 * @param {Object3D} object
 * @param {number[] | undefined} weights
 * @param {string} pointer
 */
export function assignWeights(parser, object, weights, pointer) {
  const influences = /** @type {Drawable} */ (object).morphTargetInfluences;
  if (!influences || !weights) return;
  numbers(parser, weights, 0, pointer);
  for (let i = 0; i < influences.length; i++) influences[i] = weights[i] ?? 0;
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {Part} part
 */
function createPrimitive(parser, index, { def, geometry, material, index: place }) {
  const mesh = parser.definition('meshes', index);
  const pointer = `/meshes/${index}/primitives/${place}`;
  let Type = oneOf(parser, CLASSES, def.mode ?? TRIANGLES, `${pointer}/mode`);
  const { skinIndex, skinWeight } = geometry.attributes;
  if (Type === Mesh && skinIndex && skinWeight && hierarchyOf(parser).skinnedMeshes.has(index))
    Type = SkinnedMesh;
  const object = new Type(geometry, material);
  assignWeights(parser, object, mesh.weights, `/meshes/${index}/weights`);
  const names = mesh.extras?.targetNames;
  if (Array.isArray(names) && names.length === object.morphTargetInfluences?.length) {
    object.morphTargetDictionary = Object.fromEntries(names.map((name, i) => [name, i]));
  }
  assignName(parser, object, mesh.name || `mesh_${index}`);
  assignUserData(parser, object, { extras: mesh.extras, extensions: def.extensions });
  parser.assignFinalMaterial(object);
  parser.associations.set(object, { meshes: index, primitives: place });
  if (def.extensions) {
    for (const plugin of parser._with('extendPrimitive'))
      plugin.extendPrimitive(object, def, pointer);
  }
  return object;
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @returns {Maybe<Object3D>}
 */
export function readMesh(parser, index) {
  const mesh = parser.definition('meshes', index);
  const pointer = `/meshes/${index}/primitives`;
  const requests = list(parser, mesh.primitives, pointer).map((def, i) => {
    const geometry = readGeometry(parser, def, `${pointer}/${i}`);
    const material =
      def.material === undefined
        ? defaultMaterial(parser)
        : parser._need('material', def.material, `${pointer}/${i}/material`);
    return after(all([geometry, material]), ([geometry, material]) => ({
      def,
      index: i,
      geometry,
      material,
    }));
  });
  return after(all(requests), (found) => {
    const parts = parser.options.joinPrimitives ? join(parser, found, pointer) : found;
    const objects = parts.map((part) => createPrimitive(parser, index, part));
    /** @type {Object3D} */
    let result = objects[0];
    if (objects.length !== 1) {
      result = new Group();
      for (const object of objects) result.add(object);
      parser.associations.set(result, { meshes: index });
    }
    assignUserData(parser, result, { extensions: mesh.extensions });
    return result;
  });
}
