import { OrthographicCamera } from '../cameras/OrthographicCamera.js';
import { LightShadow } from './LightShadow.js';

/**
 * The shadow of a {@link DirectionalLight}; widen its camera to cover more of the scene.
 *
 * @extends {LightShadow<OrthographicCamera>}
 */
export class DirectionalLightShadow extends LightShadow {
  constructor() {
    super(new OrthographicCamera(-5, 5, 5, -5, 0.5, 500));
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isDirectionalLightShadow = true;
  }
}
