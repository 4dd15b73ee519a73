import { Vector3 } from '../../math/Vector3.js';

/** @import { Camera } from '../../cameras/Camera.js' */

/**
 * How many heights of the near plane the camera may be from the origin. A 32-bit float is then off
 * by at most a 2,000th of that height.
 */
const REACH = 8192;

const backward = /* @__PURE__ */ new Vector3();

/**
 * Chooses the point that a pass measures positions from. It lies on a coarse grid, so that it seldom
 * moves, and it is the world's own origin in all but large scenes.
 *
 * @param {Camera & { near?: number, far?: number }} camera
 * @param {Vector3} origin Takes the result.
 */
export function chooseOrigin(camera, origin) {
  const { near = 0, far = 0, matrixWorld, projectionMatrix } = camera;
  const isParallel = projectionMatrix.elements[11] === 0;
  const height = Math.abs((isParallel ? 2 : 2 * near) / projectionMatrix.elements[5]);
  const cell = 2 ** Math.ceil(Math.log2(height * REACH));
  origin.setFromMatrixPosition(matrixWorld);
  if (isParallel) {
    // Such a camera may stand at any distance from what it shows.
    backward.setFromMatrixColumn(matrixWorld, 2).normalize();
    origin.addScaledVector(backward, -Math.min(Math.max(origin.dot(backward), near), far));
  }
  origin.divideScalar(cell).round().multiplyScalar(cell);
  // `|| 0` is for a camera without a lens, and for the -0 that rounding gives.
  origin.set(origin.x || 0, origin.y || 0, origin.z || 0);
}
