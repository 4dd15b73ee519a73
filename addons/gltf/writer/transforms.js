// Transforms and walks that leave the scene as it is: no matrix of the user's is updated.
import { Matrix4 } from 'trefoil3d';
import { compose, poseOf } from '../poses.js';
import { exportError } from './messages.js';

/** @import { Object3D } from 'trefoil3d' */
/** @import { GLTFNodeDef } from '../../../types/gltf.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */
/** @import { Pose } from '../poses.js' */

/** Readers check a matrix in 32 bits, and take rounding beyond these scales for shear. */
const MATRIX_SCALES = [1e-4, 16];

/**
 * Visits objects in the order of `traverse()`, at any depth.
 *
 * @param {Object3D} root
 * @param {(object: Object3D) => boolean} visit Says whether to go on to the children.
 */
export function walk(root, visit) {
  const stack = [root];
  for (let object; (object = stack.pop());) {
    if (visit(object)) for (let i = object.children.length; i--;) stack.push(object.children[i]);
  }
}

/** @param {Object3D} object */
export function localMatrixOf(object) {
  if (!object.matrixAutoUpdate) return object.matrix.clone();
  const matrix = compose(object);
  if (!object.pivot) return matrix;
  return matrix.setPosition(object.pivot.clone().negate().applyMatrix4(matrix).add(object.pivot));
}

/** @param {Object3D | null} object */
export function worldMatrixOf(object) {
  const matrix = new Matrix4();
  for (let link = object; link; link = link.parent) matrix.premultiply(localMatrixOf(link));
  return matrix;
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D} object
 * @param {Pose} pose
 * @param {boolean} [asTRS]
 * @returns {GLTFNodeDef}
 */
export function nodeWithPose(
  writer,
  object,
  { position, quaternion, scale },
  asTRS = writer.options.trs,
) {
  const unit =
    Math.abs(quaternion.lengthSq() - 1) < 1e-12 ? quaternion : quaternion.clone().normalize();
  const translation = [position.x, position.y, position.z];
  const rotation = [unit.x, unit.y, unit.z, unit.w].map((value) =>
    Math.max(-1, Math.min(value, 1)),
  );
  const scales = [scale.x, scale.y, scale.z];
  if (![...translation, ...rotation, ...scales].every(Number.isFinite)) {
    throw exportError(object, 'has a transform that is not finite.');
  }
  /** @type {GLTFNodeDef} */
  const def = {};
  if (translation.some(Boolean)) def.translation = translation;
  if (unit.x || unit.y || unit.z) def.rotation = rotation;
  if (scales.some((value) => value !== 1)) def.scale = scales;
  const [least, greatest] = MATRIX_SCALES;
  const fitsMatrix = scales.every(
    (value) => Math.abs(value) >= least && Math.abs(value) <= greatest,
  );
  if (asTRS || !fitsMatrix || !(def.translation || def.rotation || def.scale)) return def;
  return { matrix: [...compose({ position, quaternion: unit, scale }).elements] };
}

/**
 * @param {GLTFWriter} writer
 * @param {Object3D} object
 * @param {Matrix4} matrix
 */
export function nodeWithMatrix(writer, object, matrix) {
  const pose = poseOf(matrix);
  const def = nodeWithPose(writer, object, pose);
  if (!pose.isExact) writer.warn(object, 'loses the shear or projection in its matrix.');
  return def;
}
