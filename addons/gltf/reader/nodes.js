import { Bone, Group, Matrix4, Mesh, Object3D, Skeleton } from 'trefoil3d';
import { floatsOf } from '../format.js';
import { after, all, isPending, memo, quiet } from '../maybe.js';
import { takePose } from '../poses.js';
import { areNumbers, list, numbers } from './checks.js';
import { hierarchyOf } from './hierarchy.js';
import { assignWeights } from './meshes.js';
import { claimName } from './naming.js';
import { assignUserData } from './userData.js';

/** @import { SkinnedMesh } from 'trefoil3d' */
/** @import { GLTFNodeDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { Maybe } from '../maybe.js' */

/** The walk leaves the call stack at every so many levels, so that depth cannot overflow it. */
const LEVELS_PER_STACK = 128;

/**
 * @param {Object3D} object
 * @returns {object is SkinnedMesh}
 */
export const isSkinned = (object) => 'isSkinnedMesh' in object;

/**
 * For a node without a skin, whose mesh another node skins.
 *
 * @param {GLTFParser} parser
 * @param {Object3D} object
 * @returns {Object3D}
 */
function withoutSkin(parser, object) {
  for (const child of [...object.children]) object.remove(child).add(withoutSkin(parser, child));
  if (!isSkinned(object)) return object;
  const mesh = new Mesh(object.geometry, object.material).copy(object);
  parser.associations.set(mesh, { ...parser.associations.get(object) });
  return mesh;
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @returns {Maybe<Object3D> | null}
 */
export function readNodeMesh(parser, index) {
  const { mesh, weights, skin } = parser.definition('nodes', index);
  if (mesh === undefined) return null;
  const { skinnedMeshes } = hierarchyOf(parser);
  return after(parser._need('mesh', mesh, `/nodes/${index}/mesh`), (shared) => {
    const object = parser._getNodeRef(parser.meshCache, mesh, shared);
    if (weights)
      object.traverse((part) => assignWeights(parser, part, weights, `/nodes/${index}/weights`));
    return skin === undefined && skinnedMeshes.has(mesh) ? withoutSkin(parser, object) : object;
  });
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {number} camera
 */
function readNodeCamera(parser, index, camera) {
  const request = parser._need('camera', camera, `/nodes/${index}/camera`);
  return after(request, (shared) => parser._getNodeRef(parser.cameraCache, camera, shared));
}

/**
 * Spells out the pointer only for a fault, since nodes are many.
 *
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {string} key
 * @param {number[]} value
 * @param {number} length
 */
const nodeNumbers = (parser, index, key, value, length) =>
  areNumbers(value, length) ? value : numbers(parser, value, length, `/nodes/${index}/${key}`);

/**
 * @param {GLTFParser} parser
 * @param {Object3D} object
 * @param {GLTFNodeDef} def
 * @param {number} index
 */
function assignTransform(parser, object, { matrix, translation, rotation, scale }, index) {
  if (matrix !== undefined) {
    object.matrix.fromArray(nodeNumbers(parser, index, 'matrix', matrix, 16));
    takePose(object);
    return;
  }
  if (translation !== undefined)
    object.position.fromArray(nodeNumbers(parser, index, 'translation', translation, 3));
  if (rotation !== undefined)
    object.quaternion.fromArray(nodeNumbers(parser, index, 'rotation', rotation, 4));
  if (scale !== undefined) object.scale.fromArray(nodeNumbers(parser, index, 'scale', scale, 3));
}

/**
 * A node without its children and its skin. A skin needs only this much of its joints, so a joint
 * may be an ancestor of the mesh that it moves.
 *
 * @param {GLTFParser} parser
 * @param {number} index
 * @returns {Maybe<Object3D>}
 */
export function readBareNode(parser, index) {
  const { bareNodes } = parser._state;
  if (bareNodes[index]) return bareNodes[index];
  const def = parser.definition('nodes', index);
  if (def.name) claimName(parser, 'nodes', index);
  const mesh =
    parser._ask('createNodeMesh', index) ??
    (parser._isOverridden('createNodeMesh')
      ? parser.createNodeMesh(index)
      : readNodeMesh(parser, index));
  /** @type {Maybe<Object3D | null | undefined>[]} */
  const parts = [mesh];
  if (def.camera !== undefined) parts.push(readNodeCamera(parser, index, def.camera));
  for (const plugin of parser._with('createNodeAttachment')) {
    const attachment = plugin.createNodeAttachment(index);
    if (attachment) parts.push(attachment);
  }

  return (bareNodes[index] = parts.some(isPending)
    ? assembleLater(parser, index, parts)
    : assembleNode(parser, index, /** @type {Object3D[]} */ (parts)));
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {Maybe<Object3D | null | undefined>[]} parts
 */
const assembleLater = (parser, index, parts) =>
  after(all(parts), (objects) => assembleNode(parser, index, objects));

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {(Object3D | null | undefined)[]} parts Its mesh, if it has one, and then its attachments.
 */
function assembleNode(parser, index, parts) {
  const def = parser.definition('nodes', index);
  const mesh = parts[0];
  const primitives = mesh?.children.length ? [...mesh.children] : undefined;
  const objects = parts.filter((object) => !!object);
  let node = objects[0];
  if (hierarchyOf(parser).joints.has(index)) node = new Bone();
  else if (objects.length !== 1) node = objects.length > 0 ? new Group() : new Object3D();
  for (const object of objects) if (object !== node) node.add(object);
  if (mesh && (primitives || mesh !== node))
    parser._state.nodeParts.set(node, primitives ?? [mesh]);
  if (def.name) {
    node.name = claimName(parser, 'nodes', index);
    node.userData.name = def.name;
  }
  assignUserData(parser, node, def);
  // An extra called `name` takes the usual place of the file's spelling.
  if (def.name && node.userData.name !== def.name && node.name !== def.name)
    node.userData.gltfName = def.name;
  assignTransform(parser, node, def, index);
  const origin = parser.associations.get(node);
  if (origin) origin.nodes = index;
  else parser.associations.set(node, { nodes: index });
  for (const plugin of parser._with('extendNode')) plugin.extendNode(node, index);
  return node;
}

/**
 * @param {GLTFParser} parser
 * @param {SkinnedMesh} mesh
 * @param {Skeleton} skeleton
 * @param {number} node
 */
function bindSkin(parser, mesh, skeleton, node) {
  const { skinIndex, skinWeight } = mesh.geometry.attributes;
  const last = memo(parser._state.greatestIndices, skinIndex, () => {
    // Writers leave any number where the weight is zero.
    const weights = floatsOf(skinWeight);
    const joints = floatsOf(skinIndex).filter((_, i) => weights[i] !== 0);
    return (
      joints.find((joint) => joint !== joint >>> 0) ?? joints.reduce((a, b) => Math.max(a, b), 0)
    );
  });
  if (!skeleton.bones[last]) {
    throw parser.error(
      `/nodes/${node}/skin`,
      `has ${skeleton.bones.length} joints, but the mesh names joint ${last}.`,
      'GLTF_INDEX',
    );
  }
  mesh.bind(skeleton, new Matrix4());
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @returns {Maybe<Object3D>}
 */
export function readNode(parser, index) {
  const { children, skin } = parser.definition('nodes', index);
  const bare = readBareNode(parser, index);
  return !children && skin === undefined ? bare : completeNode(parser, index, bare);
}

/**
 * Adds a node's children and skin.
 *
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {Maybe<Object3D>} bare
 */
function completeNode(parser, index, bare) {
  const { children, skin } = parser.definition('nodes', index);
  const descend = () => all((children ?? []).map((child) => parser._need('node', child)));
  const below =
    hierarchyOf(parser).depths[index] % LEVELS_PER_STACK
      ? descend()
      : quiet(Promise.resolve().then(descend));
  const skeleton =
    skin === undefined ? undefined : parser._need('skin', skin, `/nodes/${index}/skin`);
  return after(all([bare, below, skeleton]), ([node, objects, skeleton]) => {
    if (skeleton)
      node.traverse((part) => isSkinned(part) && bindSkin(parser, part, skeleton, index));
    for (const object of objects) if (object) node.add(object);
    return node;
  });
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export function readSkin(parser, index) {
  const def = parser.definition('skins', index);
  const pointer = `/skins/${index}`;
  const joints = list(parser, def.joints, `${pointer}/joints`).map((joint, i) => {
    parser.definition('nodes', joint, `${pointer}/joints/${i}`);
    return readBareNode(parser, joint);
  });
  if (joints.length === 0) throw parser.error(`${pointer}/joints`, 'is empty.');
  const at = `${pointer}/inverseBindMatrices`;
  const matrices =
    def.inverseBindMatrices === undefined
      ? undefined
      : parser._need('accessor', def.inverseBindMatrices, at);
  return after(all([all(joints), matrices]), ([bones, matrices]) => {
    if (matrices && (matrices.itemSize !== 16 || matrices.count < bones.length)) {
      throw parser.error(at, `must hold ${bones.length} MAT4 items.`, 'GLTF_ACCESSOR_RANGE');
    }
    const values = matrices && floatsOf(matrices);
    const inverses = bones.map((_, i) =>
      values ? new Matrix4().fromArray(values, i * 16) : new Matrix4(),
    );
    return new Skeleton(/** @type {Bone[]} */ (bones), inverses);
  });
}
