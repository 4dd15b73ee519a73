import { PerspectiveCamera } from '../cameras/PerspectiveCamera.js';
import { LightShadow } from './LightShadow.js';

/** @import { PointLight } from './PointLight.js' */

const PITCH = [0, 0, 1, -1, 0, 0];
const YAW = [-1, 1, 0, 0, 2, 0];

/**
 * The shadow of a {@link PointLight}: six views, each of `mapSize`.
 *
 * @extends {LightShadow<PerspectiveCamera>}
 */
export class PointLightShadow extends LightShadow {
  constructor() {
    super(new PerspectiveCamera(90, 1, 0.5, 500));
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPointLightShadow = true;
  }

  getViewportCount() {
    return 6;
  }

  /**
   * @param {PointLight} light
   * @param {number} [view]
   */
  updateMatrices(light, view = 0) {
    const { camera } = this;
    camera.far = light.distance || camera.far;
    camera.updateProjectionMatrix();
    // The views look along +X, -X, +Y, -Y, +Z and -Z.
    const quarter = Math.PI / 2;
    camera.rotation.set(PITCH[view] * quarter, YAW[view] * quarter, 0);
    super.updateMatrices(light);
  }
}
