import { BufferGeometry } from '../core/BufferGeometry.js';
import { Object3D } from '../core/Object3D.js';
import { LineBasicMaterial } from '../materials/LineBasicMaterial.js';
import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { Vector3 } from '../math/Vector3.js';
import { warnOnce } from '../utils/errors.js';
import { approach, boundsOf, drawEnd, meanScale, vertexAt } from '../math/raycasting.js';
import { copyDrawable, resetMorphs, writeDrawable } from './drawable.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Material } from '../materials/Material.js' */
/** @import { Frustum } from '../math/Frustum.js' */

const from = /* @__PURE__ */ new Vector3();
const to = /* @__PURE__ */ new Vector3();
const onRay = /* @__PURE__ */ new Vector3();
const onLine = /* @__PURE__ */ new Vector3();

/**
 * A line through the vertices in turn, one pixel wide.
 *
 * @template {BufferGeometry} [TGeometry=BufferGeometry]
 * @template {Material | Material[]} [TMaterial=Material | Material[]]
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 *
 * @example
 * import { BufferGeometry, Line, LineBasicMaterial, Vector3 } from 'trefoil3d';
 *
 * const geometry = new BufferGeometry().setFromPoints([new Vector3(), new Vector3(1, 2, 0)]);
 * const line = new Line(geometry, new LineBasicMaterial({ color: 'orange' }));
 */
export class Line extends Object3D {
  /**
   * @param {TGeometry} [geometry]
   * @param {TMaterial} [material]
   */
  constructor(
    geometry = /** @type {TGeometry} */ (new BufferGeometry()),
    material = /** @type {TMaterial} */ (/** @type {Material} */ (new LineBasicMaterial())),
  ) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     */
    this.isLine = true;
    this.type = 'Line';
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
   * Sets the `lineDistance` attribute that dashes need. The geometry must have no index.
   *
   * @returns {this}
   */
  computeLineDistances() {
    const { geometry } = this;
    if (geometry.index) {
      warnOnce(
        'computeLineDistances() needs a geometry without an index. Use toNonIndexed() first.',
      );
      return this;
    }
    const { position } = geometry.attributes;
    const distances = new Float32BufferAttribute(position.count, 1);
    for (let i = 1, length = 0; i < position.count; i++) {
      const isGap = 'isLineSegments' in this && i % 2 === 0;
      if (!isGap)
        length += from
          .fromBufferAttribute(position, i - 1)
          .distanceTo(to.fromBufferAttribute(position, i));
      distances.setX(i, length);
    }
    geometry.setAttribute('lineDistance', distances);
    return this;
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    const { geometry, matrixWorld } = this;
    const { threshold } = raycaster.params.Line;
    const ray = approach(raycaster, this, boundsOf(geometry), threshold);
    if (!ray) return;
    const reach = (threshold / meanScale(this)) ** 2;
    const start = Math.max(geometry.drawRange.start, 0);
    const end = drawEnd(geometry);
    const last = 'isLineLoop' in this ? end : end - 1;
    for (let index = start; index < last; index += 'isLineSegments' in this ? 2 : 1) {
      from.fromBufferAttribute(geometry.attributes.position, vertexAt(geometry, index));
      to.fromBufferAttribute(
        geometry.attributes.position,
        vertexAt(geometry, index + 1 < end ? index + 1 : start),
      );
      if (ray.distanceSqToSegment(from, to, onRay, onLine) > reach) continue;
      const distance = onRay.applyMatrix4(matrixWorld).distanceTo(raycaster.ray.origin);
      if (distance < raycaster.near || distance > raycaster.far) continue;
      const point = onLine.clone().applyMatrix4(matrixWorld);
      intersects.push({
        object: this,
        point,
        distance,
        index,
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
   * @param {Line} source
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
