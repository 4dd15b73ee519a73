import { FloatType, RedFormat } from '../constants.js';
import { InstancedBufferAttribute } from '../core/InstancedBufferAttribute.js';
import { Box3 } from '../math/Box3.js';
import { Matrix4 } from '../math/Matrix4.js';
import { Sphere } from '../math/Sphere.js';
import { DataTexture } from '../textures/DataTexture.js';
import { TextureSource } from '../textures/TextureSource.js';
import { Mesh } from './Mesh.js';
import { approach, boundsOf } from '../math/raycasting.js';
import { store } from '../core/serialize.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { BufferGeometry } from '../core/BufferGeometry.js' */
/** @import { Color } from '../math/Color.js' */

const transform = /* @__PURE__ */ new Matrix4();
const box = /* @__PURE__ */ new Box3();
const sphere = /* @__PURE__ */ new Sphere();

/**
 * Draws one geometry many times, each with its own transform, color and morph weights.
 *
 * @example
 * import { BoxGeometry, InstancedMesh, Matrix4, MeshNormalMaterial } from 'trefoil3d';
 *
 * const row = new InstancedMesh(new BoxGeometry(), new MeshNormalMaterial(), 100);
 * for (let i = 0; i < row.count; i++) row.setMatrixAt(i, new Matrix4().makeTranslation(2 * i, 0, 0));
 * row.instanceMatrix.needsUpdate = true;
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Mesh<TGeometry, TMaterial, TEventMap>}
 */
export class InstancedMesh extends Mesh {
  /**
   * @param {TGeometry} [geometry]
   * @param {TMaterial} [material]
   * @param {number} [count] The maximum number of instances.
   */
  constructor(geometry, material, count = 0) {
    super(geometry, material);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isInstancedMesh = true;
    /**
     * A color for each instance; null until one is set.
     *
     * @type {InstancedBufferAttribute | null}
     */
    this.instanceColor = null;
    /**
     * A row for each instance: the weight of the base shape, then those of the morph targets.
     *
     * @type {DataTexture | null}
     */
    this.morphTexture = null;
    /**
     * The box around all instances, in local space; null until computed.
     *
     * @type {Box3 | null}
     */
    this.boundingBox = null;
    /**
     * The sphere around all instances, in local space; null until computed.
     *
     * @type {Sphere | null}
     */
    this.boundingSphere = null;
    this.count = count;
    /** A transform for each instance; set its `needsUpdate` after changes. */
    this.instanceMatrix = new InstancedBufferAttribute(new Float32Array(count * 16), 16);
    transform.identity();
    for (let i = 0; i < count; i++) this.setMatrixAt(i, transform);
  }

  /**
   * Writes an instance's transform to `target`.
   *
   * @param {number} index
   * @param {Matrix4} target
   * @returns {Matrix4}
   */
  getMatrixAt(index, target) {
    return target.fromArray(this.instanceMatrix.array, index * 16);
  }

  /**
   * Sets an instance's transform, in the mesh's space.
   *
   * @param {number} index
   * @param {Matrix4} matrix
   * @returns {this}
   */
  setMatrixAt(index, matrix) {
    matrix.toArray(this.instanceMatrix.array, index * 16);
    return this;
  }

  /**
   * Writes an instance's color to `target`.
   *
   * @param {number} index
   * @param {Color} target
   * @returns {Color}
   */
  getColorAt(index, target) {
    return this.instanceColor
      ? target.fromBufferAttribute(this.instanceColor, index)
      : target.setScalar(1);
  }

  /**
   * Sets the color that multiplies an instance's material.
   *
   * @param {number} index
   * @param {Color} color
   * @returns {this}
   */
  setColorAt(index, { r, g, b }) {
    this.instanceColor ??= new InstancedBufferAttribute(
      new Float32Array(this.instanceMatrix.count * 3).fill(1),
      3,
    );
    this.instanceColor.setXYZ(index, r, g, b);
    return this;
  }

  /**
   * Writes an instance's morph weights to those of a mesh.
   *
   * @param {number} index
   * @param {Mesh} target
   */
  getMorphAt(index, target) {
    const weights = target.morphTargetInfluences ?? [];
    const rows = this.morphTexture?.image.data;
    for (let i = 0; i < weights.length; i++)
      weights[i] = rows?.[index * (weights.length + 1) + i + 1] ?? 0;
  }

  /**
   * Sets an instance's morph weights from those of a mesh.
   *
   * @param {number} index
   * @param {Mesh} source
   * @returns {this}
   */
  setMorphAt(index, source) {
    const weights = source.morphTargetInfluences ?? [];
    const width = weights.length + 1;
    if (!this.morphTexture) {
      const { count } = this.instanceMatrix;
      const unmorphed = new Float32Array(width * count).map((_, i) => (i % width ? 0 : 1));
      this.morphTexture = new DataTexture(unmorphed, width, count, RedFormat, FloatType);
    }
    const rows = /** @type {Float32Array} */ (this.morphTexture.image.data);
    let base = 1;
    if (!this.geometry.morphTargetsRelative) for (const weight of weights) base -= weight;
    rows[index * width] = base;
    rows.set(weights, index * width + 1);
    return this;
  }

  /** Does nothing, since the weights belong to the instances. */
  updateMorphTargets() {}

  /** Updates `boundingBox`; call it after moving instances. */
  computeBoundingBox() {
    const { geometry } = this;
    if (!geometry.boundingBox) geometry.computeBoundingBox();
    const all = (this.boundingBox ??= new Box3()).makeEmpty();
    for (let i = 0; i < this.count; i++) {
      all.union(
        box
          .copy(/** @type {Box3} */ (geometry.boundingBox))
          .applyMatrix4(this.getMatrixAt(i, transform)),
      );
    }
  }

  /** Updates `boundingSphere`; call it after moving instances. */
  computeBoundingSphere() {
    const one = boundsOf(this.geometry);
    const all = (this.boundingSphere ??= new Sphere()).makeEmpty();
    for (let i = 0; i < this.count; i++)
      all.union(sphere.copy(one).applyMatrix4(this.getMatrixAt(i, transform)));
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    if (!this.material || !approach(raycaster, this, boundsOf(this), 0)) return;
    // A plain mesh stands in for each instance, so that libraries that speed up meshes help here too.
    const standIn = new Mesh(this.geometry, this.material);
    for (let instanceId = 0; instanceId < this.count; instanceId++) {
      standIn.matrixWorld.multiplyMatrices(
        this.matrixWorld,
        this.getMatrixAt(instanceId, transform),
      );
      this.getMorphAt(instanceId, standIn);
      const known = intersects.length;
      standIn.raycast(raycaster, intersects);
      for (let i = known; i < intersects.length; i++)
        Object.assign(intersects[i], { instanceId, object: this });
    }
  }

  /**
   * @param {InstancedMesh} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    const { morphTexture } = source;
    this.instanceMatrix = source.instanceMatrix.clone();
    this.instanceColor = source.instanceColor?.clone() ?? null;
    this.morphTexture = morphTexture && morphTexture.clone();
    if (this.morphTexture)
      this.morphTexture.source = new TextureSource(structuredClone(this.morphTexture.image));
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
    if (data.type === 'Mesh') data.type = 'InstancedMesh';
    data.count = this.count;
    data.instanceMatrix = this.instanceMatrix.toJSON();
    if (this.instanceColor) data.instanceColor = this.instanceColor.toJSON();
    if (this.morphTexture) data.morphTexture = store(meta, 'textures', this.morphTexture);
  }

  dispose() {
    super.dispose();
    this.instanceMatrix.dispose();
    this.instanceColor?.dispose();
    this.morphTexture?.dispose();
    this.morphTexture = null;
  }
}
