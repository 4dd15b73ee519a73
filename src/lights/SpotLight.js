import { Object3D } from '../core/Object3D.js';
import { store } from '../core/serialize.js';
import { Light } from './Light.js';
import { gatherDirectLight } from './gather/project.js';
import { SpotLightShadow } from './SpotLightShadow.js';

/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { SceneLights } from './gather/SceneLights.js' */
/** @import { Texture } from '../textures/Texture.js' */

/**
 * Shines a cone of light from its position toward its target.
 *
 * @example
 * import { Scene, SpotLight } from 'trefoil3d';
 *
 * const spot = new SpotLight(0xffffff, 100, 0, Math.PI / 6, 0.3);
 * spot.position.set(0, 5, 2);
 * spot.target.position.set(1, 0, 0);
 * new Scene().add(spot, spot.target);
 */
export class SpotLight extends Light {
  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [intensity]
   * @param {number} [distance]
   * @param {number} [angle]
   * @param {number} [penumbra]
   * @param {number} [decay]
   */
  constructor(color, intensity, distance = 0, angle = Math.PI / 3, penumbra = 0, decay = 2) {
    super(color, intensity);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSpotLight = true;
    /** What the light aims at; add it to the scene if you move it. */
    this.target = new Object3D();
    /**
     * A picture that the light projects, as a slide projector does.
     *
     * @type {Texture | null}
     */
    this.map = null;
    /** The settings used while `castShadow` is true. */
    this.shadow = new SpotLightShadow();
    this.type = 'SpotLight';
    /** Where the light has faded to nothing; 0 means no limit. */
    this.distance = distance;
    /** Radians from the cone's axis to its edge, at most π/2. */
    this.angle = angle;
    /** The fraction of the cone, from 0 to 1, over which its edge fades. */
    this.penumbra = penumbra;
    /** The exponent of the falloff with distance; 2 is physically correct. */
    this.decay = decay;
    this.position.copy(Object3D.DEFAULT_UP);
    this.updateMatrix();
  }

  /** The light's output in lumens; setting it changes `intensity`. */
  get power() {
    return Math.PI * this.intensity;
  }

  set power(lumens) {
    this.intensity = lumens / Math.PI;
  }

  dispose() {
    super.dispose();
    this.shadow.dispose();
  }

  /**
   * @param {SpotLight} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    const { distance, angle, penumbra, decay, map } = source;
    const parts = { target: source.target.clone(), shadow: source.shadow.clone() };
    Object.assign(super.copy(source, recursive), { distance, angle, penumbra, decay, map }, parts);
    return this;
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    const { distance, angle, decay, penumbra, map } = this;
    Object.assign(
      data,
      { distance, angle, decay, penumbra, target: this.target.uuid },
      map && { map: store(meta, 'textures', map) },
      { shadow: this.shadow.toJSON() },
    );
  }

  /**
   * @internal Adds itself to a render's lights, and returns its shadow map if that is due.
   * @param {SceneLights} lights
   */
  _gather(lights) {
    return gatherDirectLight(this, lights);
  }
}
