import { BufferGeometry } from '../core/BufferGeometry.js';
import { Object3D } from '../core/Object3D.js';
import { store } from '../core/serialize.js';
import { Float32BufferAttribute } from '../core/typedAttributes.js';
import { SpriteMaterial } from '../materials/SpriteMaterial.js';
import { Ray } from '../math/Ray.js';
import { Vector2 } from '../math/Vector2.js';
import { Vector3 } from '../math/Vector3.js';
import { createError } from '../utils/errors.js';
/** @import { Object3DEventMap } from '../../types/events.js' */
/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { Intersection, Raycaster } from '../core/Raycaster.js' */
/** @import { Frustum } from '../math/Frustum.js' */

const ray = /* @__PURE__ */ new Ray();
const anchor = /* @__PURE__ */ new Vector3();
const size = /* @__PURE__ */ new Vector3();
const crossing = /* @__PURE__ */ new Vector3();

/** @type {BufferGeometry | undefined} */
let square;

/**
 * A rectangle that always faces the camera. It casts no shadow.
 *
 * @template {Object3DEventMap} [TEventMap=Object3DEventMap]
 * @extends {Object3D<TEventMap>}
 *
 * @example
 * import { Sprite, SpriteMaterial, TextureLoader } from 'trefoil3d';
 *
 * const map = await new TextureLoader().loadAsync('pin.png');
 * const pin = new Sprite(new SpriteMaterial({ map }));
 * pin.center.set(0.5, 0); // Stands on its bottom edge.
 */
export class Sprite extends Object3D {
  /** @param {SpriteMaterial} [material] */
  constructor(material = new SpriteMaterial()) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSprite = true;

    this.type = 'Sprite';
    /** The point that stands at its position, from (0, 0) at bottom left to (1, 1). */
    this.center = new Vector2(0.5, 0.5);
    /** How many instances are drawn. */
    this.count = 1;
    square ??= new BufferGeometry()
      .setIndex([0, 1, 2, 0, 2, 3])
      .setAttribute(
        'position',
        new Float32BufferAttribute([-0.5, -0.5, 0, 0.5, -0.5, 0, 0.5, 0.5, 0, -0.5, 0.5, 0], 3),
      )
      .setAttribute('uv', new Float32BufferAttribute([0, 0, 1, 0, 1, 1, 0, 1], 2));
    /**
     * A unit square that all sprites share.
     *
     * @type {BufferGeometry}
     */
    this.geometry = square;
    /** The material that it is drawn with. */
    this.material = material;
  }

  /**
   * @param {Raycaster} raycaster
   * @param {Intersection[]} intersects
   */
  raycast(raycaster, intersects) {
    const { camera } = raycaster;
    if (!camera) {
      throw createError(
        'RAYCAST_CAMERA',
        'A ray can hit sprites only once raycaster.camera is set, as setFromCamera() does.',
      );
    }
    // In view space a sprite lies in a plane of constant z.
    anchor.setFromMatrixPosition(this.matrixWorld).applyMatrix4(camera.matrixWorldInverse);
    ray.copy(raycaster.ray).applyMatrix4(camera.matrixWorldInverse);
    const distance = (anchor.z - ray.origin.z) / ray.direction.z;
    if (!(distance >= Math.max(raycaster.near, 0) && distance <= raycaster.far)) return;

    const { rotation, sizeAttenuation } = this.material;
    size.setFromMatrixScale(this.matrixWorld);
    if ('isPerspectiveCamera' in camera && !sizeAttenuation) size.multiplyScalar(-anchor.z);
    const { x, y } = ray.at(distance, crossing).sub(anchor);
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    const u = (x * cos + y * sin) / size.x + this.center.x;
    const v = (y * cos - x * sin) / size.y + this.center.y;
    if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) return;
    const point = raycaster.ray.at(distance, new Vector3());
    intersects.push({ object: this, point, distance, uv: new Vector2(u, v), face: null });
  }

  /**
   * @param {Frustum} frustum
   * @returns {boolean}
   */
  intersectsFrustum(frustum) {
    return frustum.intersectsSprite(this);
  }

  /**
   * @param {Sprite} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    this.material = source.material;
    this.count = source.count;
    this.center.copy(source.center);
    return super.copy(source, recursive);
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    data.material = store(meta, 'materials', this.material);
    data.center = this.center.toArray();
  }
}
