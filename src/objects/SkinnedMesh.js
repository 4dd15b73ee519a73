import { AttachedBindMode } from '../constants.js';
import { store } from '../core/serialize.js';
import { skinMatrix } from '../materials/vertex/skinning.js';
import { Box3 } from '../math/Box3.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Sphere } from '../math/Sphere.js';
import { Vector3 } from '../math/Vector3.js';
import { Vector4 } from '../math/Vector4.js';
import { Mesh } from './Mesh.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { BindMode } from '../constants.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Skeleton } from './Skeleton.js' */

const vertex = /* @__PURE__ */ new Vector3();
const bound = /* @__PURE__ */ new Vector4();
const moved = /* @__PURE__ */ new Vector4();
const blended = /* @__PURE__ */ new Vector4();

/**
 * @param {SkinnedMesh} mesh
 * @param {Box3 | Sphere} bounds
 */
function enclose(mesh, bounds) {
  bounds.makeEmpty();
  const count = mesh.geometry.attributes.position?.count ?? 0;
  for (let i = 0; i < count; i++) bounds.expandByPoint(mesh.getVertexPosition(i, vertex));
}

/**
 * A mesh that bends with a skeleton, by its attributes `skinIndex` and `skinWeight`.
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Mesh<TGeometry, TMaterial, TEventMap>}
 */
export class SkinnedMesh extends Mesh {
  /**
   * @param {TGeometry} [geometry] The shape in its rest pose, with `skinIndex` and `skinWeight`.
   * @param {TMaterial} [material] How it looks; a list gives one for each group of the geometry.
   */
  constructor(geometry, material) {
    super(geometry, material);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSkinnedMesh = true;

    this.type = 'SkinnedMesh';
    /** The bones that bend it; set by {@link SkinnedMesh#bind}. */
    this.skeleton = /** @type {Skeleton} */ (/** @type {unknown} */ (undefined));
    /**
     * If attached, only the bones position it; if detached, its own transform applies too.
     *
     * @type {BindMode}
     */
    this.bindMode = AttachedBindMode;
    /** Its world matrix in the rest pose. */
    this.bindMatrix = new Matrix4();
    /** Brings skinned vertices back to local space. */
    this.bindMatrixInverse = new Matrix4();
    /**
     * The box around one pose, in local space; null until computed.
     *
     * @type {Box3 | null}
     */
    this.boundingBox = null;
    /**
     * The sphere around one pose, in local space; null until computed.
     *
     * @type {Sphere | null}
     */
    this.boundingSphere = null;
  }

  /** @internal The class's own `updateMatrixWorld`, which depends on no other object. */
  get _stockUpdate() {
    return stockUpdate;
  }

  /** @internal Its shader code, which programs without skinned meshes then leave out. */
  get _skinMatrix() {
    return skinMatrix;
  }

  /**
   * Joins it to a skeleton. Without a matrix, the current pose becomes the rest pose.
   *
   * @param {Skeleton} skeleton
   * @param {Matrix4} [bindMatrix]
   */
  bind(skeleton, bindMatrix) {
    this.skeleton = skeleton;
    if (!bindMatrix) {
      this.updateMatrixWorld(true);
      skeleton.calculateInverses();
    }
    this.bindMatrixInverse.copy(this.bindMatrix.copy(bindMatrix ?? this.matrixWorld)).invert();
  }

  /** Puts the bones in the rest pose. */
  pose() {
    this.skeleton.pose();
  }

  /** Scales each vertex's weights to a sum of 1. */
  normalizeSkinWeights() {
    const { skinWeight } = this.geometry.attributes;
    for (let i = 0; i < skinWeight.count; i++) {
      const total = blended.fromBufferAttribute(skinWeight, i).manhattanLength();
      const { x, y, z, w } = total > 0 ? blended.divideScalar(total) : blended.set(1, 0, 0, 0);
      skinWeight.setXYZW(i, x, y, z, w);
    }
  }

  /**
   * Moves a vector as the bones move a vertex, in place. A `Vector4` whose w is 0 is a direction.
   *
   * @template {Vector3 | Vector4} T
   * @param {number} index
   * @param {T} target
   * @returns {T}
   */
  applyBoneTransform(index, target) {
    const { skinIndex, skinWeight } = this.geometry.attributes;
    const { bones, boneInverses } = this.skeleton;
    const w = 'w' in target ? target.w : 1;
    bound.set(target.x, target.y, target.z, w).applyMatrix4(this.bindMatrix);
    blended.set(0, 0, 0, 0);
    for (let slot = 0; slot < skinWeight.itemSize; slot++) {
      const weight = skinWeight.getComponent(index, slot);
      if (weight === 0) continue;
      const joint = skinIndex.getComponent(index, slot);
      blended.addScaledVector(
        moved.copy(bound).applyMatrix4(boneInverses[joint]).applyMatrix4(bones[joint].matrixWorld),
        weight,
      );
    }
    blended.setW(w).applyMatrix4(this.bindMatrixInverse);
    target.set(blended.x, blended.y, blended.z, w);
    return target;
  }

  /**
   * @param {number} index
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getVertexPosition(index, target) {
    super.getVertexPosition(index, target);
    return this.skeleton ? this.applyBoneTransform(index, target) : target;
  }

  /** Fits `boundingBox` to the current pose. */
  computeBoundingBox() {
    enclose(this, (this.boundingBox ??= new Box3()));
  }

  /** Fits `boundingSphere` to the current pose. */
  computeBoundingSphere() {
    enclose(this, (this.boundingSphere ??= new Sphere()));
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    raycaster.ray._hitTriangles(this, this, raycaster, intersects);
  }

  /** @param {boolean} [force] */
  updateMatrixWorld(force) {
    super.updateMatrixWorld(force);
    this.bindMatrixInverse
      .copy(this.bindMode === AttachedBindMode ? this.matrixWorld : this.bindMatrix)
      .invert();
  }

  /**
   * @param {SkinnedMesh} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    this.skeleton = source.skeleton;
    this.bindMode = source.bindMode;
    this.bindMatrixInverse.copy(source.bindMatrixInverse);
    this.bindMatrix.copy(source.bindMatrix);
    this.boundingBox = source.boundingBox?.clone() ?? null;
    this.boundingSphere = source.boundingSphere?.clone() ?? null;
    return super.copy(source, recursive);
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    data.bindMode = this.bindMode;
    data.bindMatrix = this.bindMatrix.toArray();
    if (this.skeleton) data.skeleton = store(meta, 'skeletons', this.skeleton);
  }
}

/** @type {unknown} Taken before a program can patch the prototype. */
const stockUpdate = /* @__PURE__ */ (() => SkinnedMesh.prototype.updateMatrixWorld)();
