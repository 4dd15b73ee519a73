import { WebGLCoordinateSystem } from '../constants.js';
import { nearDepth } from './Matrix4.js';
import { Plane } from './Plane.js';
import { Sphere } from './Sphere.js';

/** @import { CoordinateSystem } from '../constants.js' */
/** @import { Object3D } from '../core/Object3D.js' */
/** @import { InstancedMesh } from '../objects/InstancedMesh.js' */
/** @import { Sprite } from '../objects/Sprite.js' */
/** @import { Box3 } from './Box3.js' */
/** @import { Matrix4 } from './Matrix4.js' */
/** @import { Vector3Like } from './Vector3.js' */

const bounds = /* @__PURE__ */ new Sphere();

/**
 * The space that a camera sees. Its tests may accept a shape just outside a corner, but never
 * reject one inside.
 */
export class Frustum {
  /**
   * @param {Plane} [right]
   * @param {Plane} [left]
   * @param {Plane} [bottom]
   * @param {Plane} [top]
   * @param {Plane} [far]
   * @param {Plane} [near]
   */
  constructor(
    right = new Plane(),
    left = new Plane(),
    bottom = new Plane(),
    top = new Plane(),
    far = new Plane(),
    near = new Plane(),
  ) {
    /** Right, left, bottom, top, far and near, all facing inward. */
    this.planes = [right, left, bottom, top, far, near];
  }

  /**
   * Copies six planes.
   *
   * @param {[Plane, Plane, Plane, Plane, Plane, Plane]} planes
   * @returns {this}
   */
  set(...planes) {
    planes.forEach((plane, i) => this.planes[i].copy(plane));
    return this;
  }

  /**
   * Copies the values of another instance.
   *
   * @param {Frustum} frustum
   * @returns {this}
   */
  copy(frustum) {
    frustum.planes.forEach((plane, i) => this.planes[i].copy(plane));
    return this;
  }

  /**
   * Makes an independent copy.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /**
   * Sets the planes from a projection or view-projection matrix.
   *
   * @param {Matrix4} m
   * @param {CoordinateSystem} [coordinateSystem]
   * @param {boolean} [reversedDepth] Maps near to 1 and far to 0.
   * @returns {this}
   */
  setFromProjectionMatrix(m, coordinateSystem = WebGLCoordinateSystem, reversedDepth = false) {
    // Gribb and Hartmann, "Fast Extraction of Viewing Frustum Planes", 2001.
    const { planes } = this;
    const forwards = reversedDepth ? -1 : 1;
    setSide(planes[0], m, 0, 1, -1);
    setSide(planes[1], m, 0, -1, 1);
    setSide(planes[2], m, 1, -1, 1);
    setSide(planes[3], m, 1, 1, -1);
    setSide(planes[4], m, 2, reversedDepth ? 0 : 1, -forwards);
    setSide(planes[5], m, 2, nearDepth(coordinateSystem, reversedDepth), forwards);
    return this;
  }

  /**
   * Tests whether a point is inside or on the boundary.
   *
   * @param {Vector3Like} point
   * @returns {boolean}
   */
  containsPoint(point) {
    return this.intersectsSphere(bounds.set(point, 0));
  }

  /**
   * Tests whether it touches a sphere.
   *
   * @param {Sphere} sphere
   * @returns {boolean}
   */
  intersectsSphere({ center, radius }) {
    for (let i = 0; i < 6; i++) if (this.planes[i].distanceToPoint(center) < -radius) return false;
    return true;
  }

  /**
   * Tests whether it touches a box.
   *
   * @param {Box3} box
   * @returns {boolean}
   */
  intersectsBox({ min, max }) {
    for (const { normal, constant } of this.planes) {
      const { x, y, z } = normal;
      const deepest =
        x * (x > 0 ? max : min).x + y * (y > 0 ? max : min).y + z * (z > 0 ? max : min).z;
      if (deepest + constant < 0) return false;
    }
    return true;
  }

  /**
   * Tests the bounding sphere of an object that has a geometry, in world space.
   *
   * @param {Object3D} object
   * @returns {boolean}
   */
  intersectsObject(object) {
    const mesh = /** @type {InstancedMesh} */ (object);
    const owner = mesh.boundingSphere === undefined ? mesh.geometry : mesh;
    if (owner.boundingSphere === null) owner.computeBoundingSphere();
    bounds.copy(/** @type {Sphere} */ (owner.boundingSphere));
    return this.intersectsSphere(bounds.applyMatrix4(object.matrixWorld));
  }

  /**
   * Tests the bounding sphere of a sprite, in world space.
   *
   * @param {Sprite} sprite
   * @returns {boolean}
   */
  intersectsSprite({ center, matrixWorld }) {
    bounds.center.setScalar(0);
    bounds.radius = Math.SQRT1_2 + Math.sqrt((center.x - 0.5) ** 2 + (center.y - 0.5) ** 2);
    return this.intersectsSphere(bounds.applyMatrix4(matrixWorld));
  }
}

/**
 * Finds the plane where one device coordinate equals `limit`.
 *
 * @param {Plane} plane
 * @param {Matrix4} projection
 * @param {number} row
 * @param {number} limit
 * @param {number} inward 1 if the inside lies above the limit, else -1.
 */
function setSide(plane, { elements: e }, row, limit, inward) {
  plane.normal.set(e[row] - limit * e[3], e[row + 4] - limit * e[7], e[row + 8] - limit * e[11]);
  const scale = inward / plane.normal.length();
  plane.normal.multiplyScalar(scale);
  plane.constant = (e[row + 12] - limit * e[15]) * scale;
}
