import { DetachedBindMode, Matrix4 } from 'trefoil3d';
import { addAccessor, clearNonFinite } from './accessors.js';
import { exportError } from './messages.js';
import { addNode, writeBareNode } from './nodes.js';
import { nodeWithMatrix, worldMatrixOf } from './transforms.js';

/** @import { Object3D, SkinnedMesh } from 'trefoil3d' */
/** @import { GLTFNodeDef } from '../../../types/gltf.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/**
 * The node of a bone. One that was hidden is written after all; one from outside the export hangs
 * from the mesh, where it stands in the world.
 *
 * @param {GLTFWriter} writer
 * @param {Object3D} bone
 * @param {SkinnedMesh} mesh
 * @param {GLTFNodeDef} meshDef
 */
function jointOf(writer, bone, mesh, meshDef) {
  const { contents } = writer._state;
  const missing = [];
  /** @type {Object3D | null} */
  let link = bone;
  for (; link && !contents.has(link); link = link.parent) missing.push(link);
  let parent = link && writer.json.nodes?.[contents.get(link) ?? -1];
  if (!parent) {
    while (missing.length > 1 && !('isBone' in missing[missing.length - 1]))
      link = missing.pop() ?? null;
    parent = nodeWithMatrix(
      writer,
      mesh,
      worldMatrixOf(mesh).invert().multiply(worldMatrixOf(link)),
    );
    addNode(writer, parent, meshDef);
  }
  for (const object of missing.reverse()) parent = writeBareNode(writer, object, parent).def;
  return Number(contents.get(bone));
}

/**
 * @param {GLTFWriter} writer
 * @param {SkinnedMesh} mesh
 * @param {GLTFNodeDef} meshDef
 */
function writeSkin(writer, mesh, meshDef) {
  const { bones, boneInverses } = mesh.skeleton;
  const array = new Float32Array(bones.length * 16);
  /** @type {Set<number>} */
  const joints = new Set();
  bones.forEach((bone, i) => {
    if (!bone) throw exportError(mesh, `has no bone at index ${i} of its skeleton.`);
    const joint = jointOf(writer, bone, mesh, meshDef);
    // A skin lists a node only once, so a repeated bone gets a child that follows it.
    joints.add(joints.has(joint) ? addNode(writer, {}, writer.json.nodes?.[joint]) : joint);
    new Matrix4()
      .multiplyMatrices(boneInverses[i] ?? new Matrix4(), mesh.bindMatrix)
      .toArray(array, i * 16);
    for (let column = 0; column < 4; column++)
      array[i * 16 + column * 4 + 3] = Number(column === 3);
  });
  if (clearNonFinite(array) >= 0) throw exportError(mesh, 'has a bind matrix that is not finite.');
  const inverseBindMatrices = addAccessor(writer, { array, itemSize: 16 });
  return (writer.json.skins ??= []).push({ joints: [...joints], inverseBindMatrices }) - 1;
}

/**
 * glTF wants a skin's joints under one node, so a scene whose roots share a skin gets a single root.
 *
 * @param {GLTFWriter} writer
 */
function uniteRoots(writer) {
  const { nodes = [], scenes = [], skins = [] } = writer.json;
  const roots = new Int32Array(nodes.length).fill(-1);
  const sceneOf = new Map(
    scenes.flatMap((scene) => (scene.nodes ?? []).map((root) => [root, scene])),
  );
  for (const root of sceneOf.keys()) {
    const family = [root];
    for (const node of family) {
      roots[node] = root;
      for (const child of nodes[node].children ?? []) family.push(child);
    }
  }
  const split = skins.filter(({ joints }) =>
    joints.some((joint) => roots[joint] !== roots[joints[0]]),
  );
  for (const scene of new Set(split.map(({ joints }) => sceneOf.get(roots[joints[0]])))) {
    if (scene) scene.nodes = [addNode(writer, { children: scene.nodes })];
  }
}

/**
 * Runs after the scenes, when the bones have their nodes.
 *
 * @param {GLTFWriter} writer
 */
export function writeSkins(writer) {
  const { nodes = [], meshes = [] } = writer.json;
  for (const { mesh, node } of writer._state.skinned) {
    const def = nodes[node];
    if (
      !mesh.skeleton?.bones.length ||
      !('JOINTS_0' in meshes[def.mesh ?? -1].primitives[0].attributes)
    ) {
      writer.warn(mesh, 'is written without a skin: it needs bones, skinIndex and skinWeight.');
      continue;
    }
    const bound = mesh.bindMatrix.elements;
    if (
      mesh.bindMode === DetachedBindMode &&
      worldMatrixOf(mesh).elements.some((value, i) => Math.abs(value - bound[i]) > 1e-5)
    ) {
      writer.warn(mesh, 'will follow its bones alone: glTF has no detached binding.');
    }
    def.skin = writer._state.once(`skin ${writer.getUID(mesh.skeleton)} ${bound}`, () =>
      writeSkin(writer, mesh, def),
    );
  }
  if (writer.json.skins) uniteRoots(writer);
}
