import { Object3D } from '../core/Object3D.js';
import { DirectionalLightShadow } from './DirectionalLightShadow.js';
import { Light } from './Light.js';
import { gatherDirectLight } from './gather/project.js';

/** @import { JSONMeta, Object3DJSONObject } from '../../types/json.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { SceneLights } from './gather/SceneLights.js' */

/**
 * Sends parallel rays from its position toward its target, as the sun does.
 *
 * @example
 * import { DirectionalLight, Scene } from 'trefoil3d';
 *
 * const sun = new DirectionalLight(0xffffff, 3);
 * sun.position.set(2, 4, 3);
 * sun.castShadow = true;
 * new Scene().add(sun);
 */
export class DirectionalLight extends Light {
  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [intensity]
   */
  constructor(color, intensity) {
    super(color, intensity);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isDirectionalLight = true;
    /** What the light aims at; add it to the scene if you move it. */
    this.target = new Object3D();
    /** The settings used while `castShadow` is true. */
    this.shadow = new DirectionalLightShadow();
    this.type = 'DirectionalLight';
    this.position.copy(Object3D.DEFAULT_UP);
    this.updateMatrix();
  }

  dispose() {
    super.dispose();
    this.shadow.dispose();
  }

  /**
   * @param {DirectionalLight} source
   * @param {boolean} [recursive]
   * @returns {this}
   */
  copy(source, recursive) {
    super.copy(source, recursive);
    this.target = source.target.clone();
    this.shadow = source.shadow.clone();
    return this;
  }

  /**
   * @param {Object3DJSONObject} data
   * @param {JSONMeta} meta
   */
  writeJSON(data, meta) {
    super.writeJSON(data, meta);
    Object.assign(data, { shadow: this.shadow.toJSON(), target: this.target.uuid });
  }

  /**
   * @internal Adds itself to a render's lights, and returns its shadow map if that is due.
   * @param {SceneLights} lights
   */
  _gather(lights) {
    return gatherDirectLight(this, lights);
  }
}
