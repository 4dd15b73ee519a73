import { Ray } from '../math/Ray.js';
import { createError } from '../utils/errors.js';
import { Layers } from './Layers.js';
import { walk } from './hierarchy.js';
/** @import { Camera } from '../cameras/Camera.js' */
/** @import { OrthographicCamera } from '../cameras/OrthographicCamera.js' */
/** @import { Vector2 } from '../math/Vector2.js' */
/** @import { Vector3 } from '../math/Vector3.js' */
/** @import { Object3D } from './Object3D.js' */

/**
 * A triangle that a ray hit.
 *
 * @typedef {object} Face
 * @property {number} a The first vertex.
 * @property {number} b The second vertex.
 * @property {number} c The third vertex.
 * @property {Vector3} normal In local space.
 * @property {number} materialIndex An index into the mesh's array of materials.
 */

/**
 * Where a ray hit an object.
 *
 * @template {Object3D} [TObject=Object3D]
 * @typedef {object} Intersection
 * @property {number} distance From the ray's origin, in world units.
 * @property {Vector3} point In world space.
 * @property {TObject} object What was hit.
 * @property {Face | null} [face] The triangle, for meshes.
 * @property {number | null} [faceIndex] The triangle's index.
 * @property {Vector3 | null} [barycoord] The weights of the triangle's corners.
 * @property {Vector2} [uv] The first texture coordinates there.
 * @property {Vector2} [uv1] The second texture coordinates there.
 * @property {Vector3} [normal] Interpolated, in local space, and turned toward the ray.
 * @property {number} [instanceId] The instance, for instanced meshes.
 * @property {number} [index] The point's index, or where the line segment starts.
 * @property {number} [distanceToRay] How far the ray passed from a point.
 */

/**
 * Finds the objects along a ray, such as those under the pointer.
 *
 * @example
 * import { BoxGeometry, Mesh, PerspectiveCamera, Raycaster, Vector2 } from 'trefoil3d';
 *
 * const camera = new PerspectiveCamera();
 * const box = new Mesh(new BoxGeometry());
 * box.position.z = -5;
 * box.updateMatrixWorld();
 *
 * const raycaster = new Raycaster();
 * raycaster.setFromCamera(new Vector2(0, 0), camera); // The middle of the screen.
 * raycaster.intersectObject(box)[0]?.distance; // 4.5
 */
export class Raycaster {
  /**
   * @param {Vector3} [origin]
   * @param {Vector3} [direction] A unit vector.
   * @param {number} [near]
   * @param {number} [far]
   */
  constructor(origin, direction, near = 0, far = Infinity) {
    /**
     * The viewpoint that sprites face.
     *
     * @type {Camera | null}
     */
    this.camera = null;
    /** Only objects on these layers are tested. */
    this.layers = new Layers();
    /** Settings by kind of object. A `threshold` is how near counts as a hit, in world units. */
    this.params = {
      Mesh: {},
      Line: { threshold: 1 },
      LOD: {},
      Points: { threshold: 1 },
      Sprite: {},
    };
    /** The ray, in world space. */
    this.ray = new Ray(origin, direction);
    /** Nearer hits are left out. */
    this.near = near;
    /** Farther hits are left out. */
    this.far = far;
  }

  /**
   * Aims the ray, in world space.
   *
   * @param {Vector3} origin
   * @param {Vector3} direction A unit vector.
   */
  set(origin, direction) {
    this.ray.set(origin, direction);
  }

  /**
   * Aims the ray through a point of a camera's picture.
   *
   * @param {Vector2} coords From -1 to 1, rightward and upward.
   * @param {Camera} camera
   */
  setFromCamera({ x, y }, camera) {
    const { origin, direction } = this.ray;
    if ('isPerspectiveCamera' in camera) {
      origin.setFromMatrixPosition(camera.matrixWorld);
      direction.set(x, y, 0.5).unproject(camera).sub(origin).normalize();
    } else if ('isOrthographicCamera' in camera) {
      const { projectionMatrixInverse, matrixWorld } = /** @type {OrthographicCamera} */ (camera);
      origin.set(x, y, 0).applyMatrix4(projectionMatrixInverse).setZ(0).applyMatrix4(matrixWorld);
      direction.set(0, 0, -1).transformDirection(matrixWorld);
    } else {
      throw createError(
        'RAYCAST_CAMERA',
        `setFromCamera() needs a perspective or orthographic camera, not ${camera.type}.`,
      );
    }
    this.camera = camera;
  }

  /**
   * Lists the hits on an object, nearest first. World matrices must be up to date.
   *
   * @template {Object3D} [TObject=Object3D]
   * @param {Object3D} object
   * @param {boolean} [recursive] False leaves out the descendants.
   * @param {Intersection<TObject>[]} [intersects] The list that results are added to.
   * @returns {Intersection<TObject>[]}
   */
  intersectObject(object, recursive, intersects) {
    return this.intersectObjects([object], recursive, intersects);
  }

  /**
   * Lists the hits on several objects, nearest first. World matrices must be up to date.
   *
   * @template {Object3D} [TObject=Object3D]
   * @param {readonly Object3D[]} objects
   * @param {boolean} [recursive] False leaves out the descendants.
   * @param {Intersection<TObject>[]} [intersects] The list that results are added to.
   * @returns {Intersection<TObject>[]}
   */
  intersectObjects(objects, recursive = true, intersects = []) {
    const test = (/** @type {Object3D} */ object) =>
      (!object.layers.test(this.layers) || object.raycast(this, intersects) !== false) && recursive;
    for (const object of objects) walk(object, test);
    return intersects.sort((first, second) => first.distance - second.distance);
  }
}
