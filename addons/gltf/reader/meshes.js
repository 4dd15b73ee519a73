import { Group, Line, LineLoop, LineSegments, Mesh, Points, SkinnedMesh } from 'trefoil3d';
import { TRIANGLES } from '../format.js';
import { after, all } from '../maybe.js';
import { list, numbers, oneOf } from './checks.js';
import { readGeometry } from './geometries.js';
import { hierarchyOf } from './hierarchy.js';
import { fitParts, join } from './join.js';
import { defaultMaterial } from './materials.js';
import { assignName, assignUserData } from './userData.js';

/** @import { BufferGeometry, Material, Object3D } from 'trefoil3d' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { Maybe } from '../maybe.js' */
/** @import { Part } from './join.js' */

/** @typedef {Mesh | Line | Points} Drawable */

/** @type {Record<number, new (geometry: BufferGeometry, material: Material | Material[]) => Drawable>} */
const CLASSES = { 0: Points, 1: LineSegments, 2: LineLoop, 3: Line, 4: Mesh, 5: Mesh, 6: Mesh };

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
function createPrimitive(parser, index, { def, geometry, material, index: place, members }) {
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
  assignUserData(parser, object, {
    extras: mesh.extras,
    extensions: members ? undefined : def.extensions,
  });
  if (members) {
    object.material = fitParts(parser, object, members);
    parser._state.joinedParts.set(object, members);
  } else parser.assignFinalMaterial(object);
  parser.associations.set(object, { meshes: index, primitives: place });
  if (def.extensions || members?.some((member) => member.def.extensions)) {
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
