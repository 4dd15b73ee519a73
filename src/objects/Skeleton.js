import { FloatType, RGBAFormat } from '../constants.js';
import { decomposeMatrix } from '../core/Object3D.js';
import { metadata } from '../core/serialize.js';
import { generateUUID } from '../math/MathUtils.js';
import { Matrix4 } from '../math/Matrix4.js';
import { DataTexture } from '../textures/DataTexture.js';
import { createError, warnOnce } from '../utils/errors.js';
import { FarBones } from './FarBones.js';
/** @import { JSONMetadata } from '../../types/json.js' */
/** @import { Bone } from './Bone.js' */

/**
 * A skeleton as plain data, with bones by uuid.
 *
 * @typedef {{ metadata?: JSONMetadata, uuid: string, bones: string[], boneInverses: number[][] }} SkeletonJSON
 */

const transform = /* @__PURE__ */ new Matrix4();

/** The bones that bend skinned meshes, with their rest pose. */
export class Skeleton {
  /**
   * @param {readonly Bone[]} [bones]
   * @param {Matrix4[]} [boneInverses] If left out, the current pose is the rest pose.
   */
  constructor(bones = [], boneInverses = []) {
    /** Identifies it in JSON. */
    this.uuid = generateUUID();
    /** Each bone's movement from its rest pose, as 16 numbers. */
    this.boneMatrices = new Float32Array(0);
    /**
     * Carries `boneMatrices` to the GPU; null until computed.
     *
     * @type {DataTexture | null}
     */
    this.boneTexture = null;
    /**
     * Lets effects keep the last frame's `boneMatrices`.
     *
     * @type {Float32Array | null}
     */
    this.previousBoneMatrices = null;
    /**
     * Lets effects keep the last frame's `boneTexture`.
     *
     * @type {DataTexture | null}
     */
    this.previousBoneTexture = null;
    /** In the order that `skinIndex` refers to. */
    this.bones = [...bones];
    /** The inverse of each bone's world matrix in the rest pose. */
    this.boneInverses = boneInverses;
    /**
     * @internal What shaders read in place of `boneTexture` while the bones are far from the origin.
     * @type {FarBones | null}
     */
    this._far = null;
    this.init();
  }

  /** Sizes the matrices for `bones`; call it after changing that list. */
  init() {
    const { bones, boneInverses } = this;
    this.dispose();
    this.boneMatrices = new Float32Array(bones.length * 16);
    if (boneInverses.length === 0) this.calculateInverses();
    else if (boneInverses.length !== bones.length) {
      warnOnce(
        `A skeleton has ${bones.length} bones but ${boneInverses.length} inverses, so identities are used.`,
      );
      this.boneInverses = bones.map(() => new Matrix4());
    }
  }

  /** Takes the bones' current world matrices as the rest pose. */
  calculateInverses() {
    this.boneInverses = this.bones.map(
      (bone) => bone?.matrixWorld.clone().invert() ?? new Matrix4(),
    );
  }

  /** Puts the bones in the rest pose. */
  pose() {
    this.bones.forEach((bone, i) => bone?.matrixWorld.copy(this.boneInverses[i]).invert());
    for (const bone of this.bones) {
      if (!bone) continue;
      bone.matrix.copy(bone.matrixWorld);
      if (bone.parent && 'isBone' in bone.parent)
        bone.matrix.premultiply(transform.copy(bone.parent.matrixWorld).invert());
      decomposeMatrix(bone);
    }
  }

  /** Refreshes `boneMatrices` from the bones. Renderers call it. */
  update() {
    const { bones, boneInverses, boneMatrices, boneTexture } = this;
    for (let i = 0; i < bones.length; i++) {
      if (bones[i]) transform.multiplyMatrices(bones[i].matrixWorld, boneInverses[i]);
      else transform.copy(boneInverses[i]);
      transform.toArray(boneMatrices, i * 16);
    }
    if (boneTexture) boneTexture.needsUpdate = true;
    this._far = FarBones.follow(this, this._far);
  }

  /**
   * Moves `boneMatrices` into a square float texture, four texels to a bone.
   *
   * @returns {this}
   */
  computeBoneTexture() {
    const side = 4 * Math.max(1, Math.ceil(Math.sqrt(this.bones.length) / 2));
    const texels = new Float32Array(side * side * 4);
    texels.set(this.boneMatrices.subarray(0, texels.length));
    this.dispose();
    this.boneMatrices = texels;
    this.boneTexture = new DataTexture(texels, side, side, RGBAFormat, FloatType);
    this.boneTexture.needsUpdate = true;
    return this;
  }

  /**
   * Finds the first bone with a name.
   *
   * @param {string} name
   * @returns {Bone | undefined}
   */
  getBoneByName(name) {
    return this.bones.find((bone) => bone?.name === name);
  }

  /**
   * Makes a skeleton on the same bones.
   *
   * @returns {Skeleton}
   */
  clone() {
    return new Skeleton(this.bones, this.boneInverses);
  }

  /**
   * Describes it as plain data, with bones by uuid.
   *
   * @returns {SkeletonJSON}
   */
  toJSON() {
    return {
      metadata: metadata('Skeleton'),
      uuid: this.uuid,
      bones: this.bones.map((bone) => bone.uuid),
      boneInverses: this.boneInverses.map((matrix) => matrix.toArray()),
    };
  }

  /**
   * Reads what `toJSON` gave. Throws if a bone is missing.
   *
   * @param {SkeletonJSON} json
   * @param {Record<string, Bone>} bones By uuid.
   * @returns {this}
   */
  fromJSON(json, bones) {
    this.bones = json.bones.map((uuid, i) => {
      if (Object.hasOwn(bones, uuid)) return bones[uuid];
      throw createError(
        'JSON_REFERENCE',
        `Bone ${i} of skeleton "${json.uuid}" is "${uuid}", but no object has that uuid.`,
      );
    });
    this.boneInverses = json.boneInverses.map((elements) => new Matrix4().fromArray(elements));
    this.uuid = json.uuid;
    this.init();
    return this;
  }

  /** Frees `boneTexture`. */
  dispose() {
    this.boneTexture?.dispose();
    this._far?.texture.dispose();
    this.boneTexture = null;
  }
}
