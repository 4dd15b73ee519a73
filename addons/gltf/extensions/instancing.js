import {
  Group,
  InstancedBufferAttribute,
  InstancedMesh,
  Matrix4,
  Object3D,
  Quaternion,
  Vector3,
} from 'trefoil3d';
import { floatsOf, lookUp } from '../format.js';
import { takePose } from '../poses.js';
import { shareGeometry } from '../reader/geometries.js';
import { OBJECT_BYTES } from '../reader/hierarchy.js';
import { cloneTracked } from '../reader/scenes.js';

/** @import { Mesh } from 'trefoil3d' */
/** @import { Attribute } from '../format.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'EXT_mesh_gpu_instancing';
const SIZES = { TRANSLATION: 3, ROTATION: 4, SCALE: 3 };

/**
 * @param {Map<string, Attribute>} attributes
 * @param {number} count
 */
function composeMatrices(attributes, count) {
  const [moves, turns, scales] = Object.keys(SIZES).map((key) => {
    const attribute = attributes.get(key);
    return attribute && floatsOf(attribute);
  });
  const [position, rotation, scale, matrix] = [
    new Vector3(),
    new Quaternion(),
    new Vector3(1, 1, 1),
    new Matrix4(),
  ];
  const matrices = new Float32Array(count * 16);
  for (let i = 0; i < count; i++) {
    if (moves) position.fromArray(moves, i * 3);
    if (turns) rotation.fromArray(turns, i * 4);
    if (scales) scale.fromArray(scales, i * 3);
    matrix.compose(position, rotation, scale).toArray(matrices, i * 16);
  }
  return matrices;
}

/**
 * @param {GLTFParser} parser
 * @param {Mesh} mesh
 * @param {Map<string, Attribute>} attributes
 * @param {Float32Array} matrices
 */
function instanceMesh(parser, mesh, attributes, matrices) {
  const result = new InstancedMesh(mesh.geometry, mesh.material, matrices.length / 16);
  Object3D.prototype.copy.call(result, mesh);
  result.morphTargetInfluences = mesh.morphTargetInfluences;
  result.morphTargetDictionary = mesh.morphTargetDictionary;
  result.instanceMatrix.array.set(matrices);
  for (const [key, source] of attributes) {
    if (lookUp(SIZES, key)) continue;
    const values = floatsOf(source);
    if (key === '_COLOR_0' && source.itemSize >= 3) {
      result.instanceColor = new InstancedBufferAttribute(
        values.filter((_, i) => i % source.itemSize < 3),
        3,
      );
    } else {
      // Other nodes may draw the same geometry with other instances.
      if (result.geometry === mesh.geometry) result.geometry = shareGeometry(mesh.geometry);
      result.geometry.setAttribute(key, new InstancedBufferAttribute(values, source.itemSize));
    }
  }
  parser.associations.set(result, { ...parser.associations.get(mesh) });
  return result;
}

/**
 * Points and lines have no instanced class, so each instance is an object.
 *
 * @param {GLTFParser} parser
 * @param {Object3D} object
 * @param {Float32Array} matrices
 */
function repeatObject(parser, object, matrices) {
  const group = new Group();
  for (let at = 0; at < matrices.length; at += 16) {
    const clone = cloneTracked(parser, object);
    clone.matrix.fromArray(matrices, at);
    takePose(clone);
    group.add(clone);
  }
  return group;
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {Record<string, number>} accessors
 */
async function readInstances(parser, index, accessors) {
  const pointer = `/nodes/${index}/extensions/${name}/attributes`;
  const keys = Object.keys(accessors);
  for (const key of keys) parser.definition('accessors', accessors[key], `${pointer}/${key}`);
  const [object, ...found] = await Promise.all([
    /** @type {Promise<Object3D>} */ (parser.createNodeMesh(index)),
    ...keys.map((key) => parser.getDependency('accessor', accessors[key])),
  ]);
  const attributes = new Map(keys.map((key, i) => [key, found[i]]));
  const { count } = found[0];
  let bytes = 64;
  for (const [key, attribute] of attributes) {
    const size = lookUp(SIZES, key) ?? attribute.itemSize;
    bytes += size * 4;
    if (attribute.count === count && attribute.itemSize === size) continue;
    throw parser.error(
      `${pointer}/${key}`,
      `must hold ${count} items of ${size} numbers.`,
      'GLTF_ACCESSOR_RANGE',
    );
  }
  const isGroup = 'isGroup' in object;
  const parts = isGroup ? [...object.children] : [object];
  for (const part of parts)
    parser.reserveBytes(count * ('isMesh' in part ? bytes : OBJECT_BYTES), pointer);
  const matrices = composeMatrices(attributes, parts.length && count);
  const instanced = parts.map((part) =>
    'isMesh' in part
      ? instanceMesh(parser, /** @type {Mesh} */ (part), attributes, matrices)
      : repeatObject(parser, part, matrices),
  );
  if (!isGroup) return instanced[0];
  object.clear();
  for (const part of instanced) object.add(part);
  return object;
}

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export const instancing = (parser) => ({
  name,
  createNodeMesh(index) {
    const def = parser.json.nodes?.[index];
    const accessors = def?.extensions?.[name]?.attributes;
    if (!accessors || def.mesh === undefined || Object.keys(accessors).length === 0) return null;
    return readInstances(parser, index, accessors);
  },
});
