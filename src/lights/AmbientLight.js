import { Light } from './Light.js';

/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { SceneLights } from './gather/SceneLights.js' */

/**
 * Lights every surface equally from all sides, and casts no shadow.
 *
 * @example
 * import { AmbientLight, Scene } from 'trefoil3d';
 *
 * new Scene().add(new AmbientLight(0xffffff, 0.5));
 */
export class AmbientLight extends Light {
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
    this.isAmbientLight = true;
    this.type = 'AmbientLight';
  }

  /**
   * @internal Adds itself to a render's lights.
   * @param {SceneLights} lights
   */
  _gather(lights) {
    lights.addAmbient(this.color, this.intensity);
  }
}
