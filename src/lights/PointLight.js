import { Light } from './Light.js';
import { gatherDirectLight } from './gather/project.js';
import { PointLightShadow } from './PointLightShadow.js';

/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { SceneLights } from './gather/SceneLights.js' */

/**
 * Shines from one point in all directions, as a bare bulb does.
 *
 * @example
 * import { PointLight, Scene } from 'trefoil3d';
 *
 * const bulb = new PointLight(0xffe0b0, 20);
 * bulb.position.set(0, 2, 0);
 * new Scene().add(bulb);
 */
export class PointLight extends Light {
  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [intensity]
   * @param {number} [distance]
   * @param {number} [decay]
   */
  constructor(color, intensity, distance = 0, decay = 2) {
    super(color, intensity);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPointLight = true;
    /** The settings used while `castShadow` is true. */
    this.shadow = new PointLightShadow();
    this.type = 'PointLight';
    /** Where the light has faded to nothing; 0 means no limit. */
    this.distance = distance;
    /** The exponent of the falloff with distance; 2 is physically correct. */
    this.decay = decay;
  }

  /** The light's output in lumens; setting it changes `intensity`. */
  get power() {
    return 4 * Math.PI * this.intensity;
  }

  set power(lumens) {
    this.intensity = lumens / (4 * Math.PI);
  }

  dispose() {
    super.dispose();
    this.shadow.dispose();
  }

  /**
   * @param {PointLight} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    const { distance, decay, shadow } = source;
    return Object.assign(super.copy(source, recursive), {
      distance,
      decay,
      shadow: shadow.clone(),
    });
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    const { distance, decay } = this;
    Object.assign(data, { distance, decay, shadow: this.shadow.toJSON() });
  }

  /**
   * @internal Adds itself to a render's lights, and returns its shadow map if that is due.
   * @param {SceneLights} lights
   */
  _gather(lights) {
    return gatherDirectLight(this, lights);
  }
}
