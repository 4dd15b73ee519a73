import { FloatType, RGBAFormat } from '../constants.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Vector3 } from '../math/Vector3.js';
import { DataTexture } from '../textures/DataTexture.js';

/** @import { Skeleton } from './Skeleton.js' */

/** Up to this distance from the origin, 32-bit floats place a bone to a 4,000th of a unit. */
const NEAR = 4096;

const posed = /* @__PURE__ */ new Vector3();
const bound = /* @__PURE__ */ new Vector3();
const matrix = /* @__PURE__ */ new Matrix4();
const shift = /* @__PURE__ */ new Matrix4();

/**
 * A skeleton's matrices, measured from its first bone. `boneMatrices` are in world space, where far
 * from the origin 32-bit floats would crumple the mesh.
 */
export class FarBones {
  /** Where the first bone is, and where it was when the mesh was bound. */
  posed = new Vector3();
  bound = new Vector3();

  /** @param {number} count */
  constructor(count) {
    const width = 4 * Math.ceil(Math.sqrt(count));
    const height = Math.ceil((count * 4) / width);
    this.count = count;
    this.matrices = new Float32Array(width * height * 4);
    this.texture = new DataTexture(this.matrices, width, height, RGBAFormat, FloatType);
  }

  /**
   * @param {Skeleton} skeleton
   * @param {FarBones | null} known The result of the last call.
   * @returns {FarBones | null} Null while the skeleton's own matrices will do.
   */
  static follow({ bones, boneInverses }, known) {
    let first = 0;
    while (first < bones.length && !bones[first]) first++;
    posed.setScalar(0);
    if (bones[first]) posed.setFromMatrixPosition(bones[first].matrixWorld);
    // The length of this translation is the distance at binding, in the bone's own scale.
    bound.setFromMatrixPosition(boneInverses[first] ?? shift.identity());
    const isFar = bones[first] && Math.max(posed.lengthSq(), bound.lengthSq()) > NEAR * NEAR;
    if (!isFar || known?.count !== bones.length) known?.texture.dispose();
    if (!isFar) return null;

    const far = known?.count === bones.length ? known : new FarBones(bones.length);
    far.posed.copy(posed);
    far.bound.setFromMatrixPosition(matrix.copy(boneInverses[first]).invert());
    shift.makeTranslation(posed.negate());
    for (let i = 0; i < bones.length; i++) {
      matrix.makeTranslation(far.bound).premultiply(boneInverses[i]);
      if (bones[i]) matrix.premultiply(bones[i].matrixWorld);
      matrix.premultiply(shift).toArray(far.matrices, i * 16);
    }
    far.texture.needsUpdate = true;
    return far;
  }
}
