import { BufferGeometry } from '../core/BufferGeometry.js';
import { Object3D } from '../core/Object3D.js';
import { MeshBasicMaterial } from '../materials/MeshBasicMaterial.js';
import { Vector3 } from '../math/Vector3.js';
import { copyDrawable, resetMorphs, writeDrawable } from './drawable.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Frustum } from '../math/Frustum.js' */

const rest = /* @__PURE__ */ new Vector3();
const morphed = /* @__PURE__ */ new Vector3();

/**
 * A surface of triangles.
 *
 * @example
 * import { BoxGeometry, Mesh, MeshStandardMaterial } from 'trefoil3d';
 *
 * const crate = new Mesh(new BoxGeometry(), new MeshStandardMaterial({ color: 'tan' }));
 * crate.material.roughness = 0.8;
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 */
export class Mesh extends Object3D {
  /**
   * @param {TGeometry} [geometry]
   * @param {TMaterial} [material]
   */
  constructor(
    geometry = /** @type {TGeometry} */ (new BufferGeometry()),
    material = /** @type {TMaterial} */ (/** @type {Material} */ (new MeshBasicMaterial())),
  ) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isMesh = true;
    this.type = 'Mesh';
    /** Its shape, which other objects may share. */
    this.geometry = geometry;
    /** The material, or an array from which the geometry's groups choose. */
    this.material = material;
    /**
     * The index of each morph target, by name.
     *
     * @type {Record<string, number> | undefined}
     */
    this.morphTargetDictionary = undefined;
    /**
     * The weight of each morph target.
     *
     * @type {number[] | undefined}
     */
    this.morphTargetInfluences = undefined;
    /** How many instances are drawn. */
    this.count = 1;
    this.updateMorphTargets();
  }

  /** Gives each of the geometry's morph targets a weight of zero. */
  updateMorphTargets() {
    resetMorphs(this);
  }

  /**
   * Writes a vertex as it is drawn, morphed and skinned, to `target`, in local space.
   *
   * @param {number} index
   * @param {Vector3} target
   * @returns {Vector3}
   */
  getVertexPosition(index, target) {
    const { geometry, morphTargetInfluences: weights } = this;
    target.fromBufferAttribute(geometry.attributes.position, index);
    const targets = weights && geometry.morphAttributes.position;
    if (!targets) return target;
    rest.copy(target);
    for (let i = 0; i < targets.length; i++) {
      if (!weights[i]) continue;
      morphed.fromBufferAttribute(targets[i], index);
      target.addScaledVector(
        geometry.morphTargetsRelative ? morphed : morphed.sub(rest),
        weights[i],
      );
    }
    return target;
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    raycaster.ray._hitTriangles(this, this.geometry, raycaster, intersects);
  }

  /**
   * @param {boolean} [recursive]
   * @returns {this}
   */
  clone(recursive) {
    if (this.constructor !== Mesh) return super.clone(recursive);
    // Spares a plain mesh the default geometry and material, which cost more than the mesh.
    return /** @type {this} */ (new Mesh(this.geometry, this.material)).copy(this, recursive);
  }

  /**
   * @param {Frustum} frustum
   * @returns {boolean}
   */
  intersectsFrustum(frustum) {
    return frustum.intersectsObject(this);
  }

  /**
   * @param {Mesh} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    copyDrawable(this, source);
    this.count = source.count;
    return super.copy(source, recursive);
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    writeDrawable(this, data, meta);
  }
}
