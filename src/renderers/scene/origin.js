import { Matrix4 } from '../../math/Matrix4.js';

/** @import { Camera } from '../../cameras/Camera.js' */
/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Vector3 } from '../../math/Vector3.js' */

/**
 * How many heights of the near plane the camera may be from the origin. A 32-bit float is then off
 * by at most a 2,000th of that height.
 */
const REACH = 8192;

const toWorld = /* @__PURE__ */ new Matrix4();

/**
 * Chooses the point that a pass measures positions from. It lies on a coarse grid, so that it seldom
 * moves, and it is the world's own origin in all but large scenes.
 *
 * @param {Camera & { near?: number, far?: number }} camera
 * @param {Object3D | undefined} subject Something in the scene.
 * @param {Vector3} origin Takes the result.
 */
export function chooseOrigin(camera, subject, origin) {
  const m = camera.projectionMatrix.elements;
  const { near = Math.abs(m[14] / m[10]) / 2, far = near } = camera;
  const isParallel = m[11] === 0;
  const height = Math.abs((isParallel ? 2 : 2 * near) / m[5]);
  const cell = 2 ** Math.ceil(Math.log2(height * REACH));
  origin.setScalar(0);
  if (isParallel && subject) {
    // Such a camera may stand at any distance from what it shows.
    const { z } = origin
      .setFromMatrixPosition(subject.matrixWorld)
      .applyMatrix4(camera.matrixWorldInverse);
    origin.set(0, 0, Math.min(Math.max(z, -far), -near));
  }
  origin.applyMatrix4(toWorld.copy(camera.matrixWorldInverse).invert());
  origin.divideScalar(cell).round().multiplyScalar(cell);
  // `|| 0` is for a camera without a lens, and for the -0 that rounding gives.
  origin.set(origin.x || 0, origin.y || 0, origin.z || 0);
}
