import { fields } from '../format.js';
import { originalName } from '../names.js';
import { isDrawable } from './geometry/ranges.js';
import { nodeWithMatrix, nodeWithPose } from './transforms.js';

/** @import { Camera, Object3D, SkinnedMesh } from 'trefoil3d' */
/** @import { GLTFNodeDef } from '../../../types/gltf.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/**
 * @param {GLTFWriter} writer
 * @param {GLTFNodeDef} def
 * @param {GLTFNodeDef} [parent]
 */
export function addNode(writer, def, parent) {
  const index = (writer.json.nodes ??= []).push(def) - 1;
  if (parent) (parent.children ??= []).push(index);
  return index;
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D} object
 */
export function isExported(writer, object) {
  // The loader makes a light's bare target anew, so writing it would add a node at each round trip.
  const isBareTarget =
    fields(object.parent)?.target === object &&
    object.type === 'Object3D' &&
    !object.name &&
    object.children.length === 0;
  if (isBareTarget && !writer.isAnimated(object)) return false;
  return object.visible || !writer.options.onlyVisible || writer.isAnimated(object, 'visible');
}

/** @param {Object3D} object */
export const pivotOf = ({ matrixAutoUpdate, pivot }) =>
  matrixAutoUpdate && pivot?.lengthSq() ? pivot : null;

/**
 * Writes an object's name, extras and transform. A pivot takes two nodes: one that turns about it,
 * and within that one that moves back.
 *
 * @param {GLTFWriter} writer
 * @param {Object3D} object
 * @param {GLTFNodeDef} [parent]
 * @returns {{ index: number, content: number, def: GLTFNodeDef }} With the definition of the inner node.
 */
export function writeBareNode(writer, object, parent) {
  const pivot = pivotOf(object);
  const { position, quaternion, scale } = object;
  let def = object.matrixAutoUpdate
    ? nodeWithPose(writer, object, {
        position: pivot?.clone().add(position) ?? position,
        quaternion,
        scale,
      })
    : nodeWithMatrix(writer, object, object.matrix);
  const name = originalName(object);
  if (name) def.name = String(name);
  writer.serializeUserData(object, def);
  const index = addNode(writer, def, parent);
  let content = index;
  if (pivot) {
    const outer = def;
    def = { translation: [-pivot.x, -pivot.y, -pivot.z] };
    content = addNode(writer, def, outer);
  }
  writer.nodeMap.set(object, index);
  writer._state.contents.set(object, content);
  return { index, content, def };
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D} object
 * @returns {Promise<number>}
 */
export async function writeNode(writer, object) {
  const { index, content, def } = writeBareNode(writer, object);
  const { isCamera, isSkinnedMesh, isSprite, isLOD } = fields(object);
  // Always waits, so that depth never grows the call stack.
  const mesh = await (isDrawable(object) ? writer.processMeshAsync(object) : null);
  if (mesh !== null) {
    def.mesh = mesh;
    if (isSkinnedMesh)
      writer._state.skinned.push({ mesh: /** @type {SkinnedMesh} */ (object), node: content });
  }
  const camera = isCamera ? writer.processCamera(/** @type {Camera} */ (object)) : null;
  if (camera !== null) def.camera = camera;
  if (isSprite) writer.warn(object, 'becomes an empty node: glTF has no sprites.');
  if (isLOD) writer.warn(object, 'becomes a plain node: glTF has no levels of detail.');
  if (object.children.length > 0) {
    const children = await writeNodes(writer, object.children);
    if (children.length > 0) def.children = children;
  }
  await writer._invokeAllAsync((plugin) => plugin.writeNode?.(object, def));
  return index;
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D[]} objects
 */
export async function writeNodes(writer, objects) {
  const indices = [];
  for (const object of objects)
    if (isExported(writer, object)) indices.push(await writer.processNodeAsync(object));
  return indices;
}
