import { BufferGeometry } from '../core/BufferGeometry.js';
import { Object3D } from '../core/Object3D.js';
import { PointsMaterial } from '../materials/PointsMaterial.js';
import { Vector3 } from '../math/Vector3.js';
import { approach, boundsOf, drawEnd, meanScale, vertexAt } from '../math/raycasting.js';
import { copyDrawable, resetMorphs, writeDrawable } from './drawable.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Frustum } from '../math/Frustum.js' */

const vertex = /* @__PURE__ */ new Vector3();

/**
 * A dot at each vertex.
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 *
 * @example
 * import { BufferGeometry, Points, PointsMaterial, Vector3 } from 'trefoil3d';
 *
 * const stars = Array.from({ length: 500 }, () => new Vector3().randomDirection());
 * const geometry = new BufferGeometry().setFromPoints(stars);
 * const sky = new Points(geometry, new PointsMaterial({ size: 0.02 }));
 */
export class Points extends Object3D {
  /**
   * @param {TGeometry} [geometry]
   * @param {TMaterial} [material]
   */
  constructor(
    geometry = /** @type {TGeometry} */ (new BufferGeometry()),
    material = /** @type {TMaterial} */ (/** @type {Material} */ (new PointsMaterial())),
  ) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isPoints = true;
    this.type = 'Points';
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
    this.updateMorphTargets();
  }

  /** Gives each of the geometry's morph targets a weight of zero. */
  updateMorphTargets() {
    resetMorphs(this);
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    const { geometry } = this;
    const { threshold } = raycaster.params.Points;
    const ray = approach(raycaster, this, boundsOf(geometry), threshold);
    if (!ray) return;
    const reach = (threshold / meanScale(this)) ** 2;
    for (let i = Math.max(geometry.drawRange.start, 0), end = drawEnd(geometry); i < end; i++) {
      const index = vertexAt(geometry, i);
      const gap = ray.distanceSqToPoint(
        vertex.fromBufferAttribute(geometry.attributes.position, index),
      );
      if (!(gap < reach)) continue;
      const point = ray.closestPointToPoint(vertex, new Vector3()).applyMatrix4(this.matrixWorld);
      const distance = point.distanceTo(raycaster.ray.origin);
      if (distance < raycaster.near || distance > raycaster.far) continue;
      intersects.push({
        object: this,
        point,
        distance,
        index,
        distanceToRay: Math.sqrt(gap),
        face: null,
        faceIndex: null,
        barycoord: null,
      });
    }
  }

  /**
   * @param {Frustum} frustum
   * @returns {boolean}
   */
  intersectsFrustum(frustum) {
    return frustum.intersectsObject(this);
  }

  /**
   * @param {Points} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    copyDrawable(this, source);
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
