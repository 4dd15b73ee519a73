import { PerspectiveCamera } from '../cameras/PerspectiveCamera.js';
import { LightShadow } from './LightShadow.js';

/** @import { SpotLight } from './SpotLight.js' */

/**
 * The shadow of a {@link SpotLight}; its camera follows the light's cone.
 *
 * @extends {LightShadow<PerspectiveCamera>}
 */
export class SpotLightShadow extends LightShadow {
  constructor() {
    super(new PerspectiveCamera(50, 1, 0.5, 500));
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSpotLightShadow = true;
    /** The fraction of the cone's angle that the map covers. */
    this.focus = 1;
    /** Stretches the map, and the light's picture, sideways. */
    this.aspect = 1;
  }

  /** @param {SpotLight} light */
  updateMatrices(light) {
    const { camera, mapSize } = this;
    camera.fov = (light.angle * this.focus * 360) / Math.PI;
    camera.aspect = (this.aspect * mapSize.x) / mapSize.y;
    camera.far = light.distance || camera.far;
    camera.updateProjectionMatrix();
    super.updateMatrices(light);
  }

  /**
   * @param {SpotLightShadow} source
   * @returns {this}
   */
  copy(source) {
    return Object.assign(super.copy(source), { focus: source.focus, aspect: source.aspect });
  }

  /** @returns {Record<string, unknown>} */
  toJSON() {
    return { ...super.toJSON(), focus: this.focus, aspect: this.aspect };
  }
}
