import { Light } from './Light.js';
import { SceneLights } from './gather/SceneLights.js';

/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { NodeFrame } from '../nodes/core/NodeFrame.js' */
/** @import { LightHost } from './gather/SceneLights.js' */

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
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isAmbientLight = true;

  /**
   * @param {ColorRepresentation} [color]
   * @param {number} [intensity]
   */
  constructor(color, intensity) {
    super(color, intensity);
    this.type = 'AmbientLight';
  }

  /**
   * @internal Called by the renderer once a render.
   * @param {NodeFrame} frame
   * @param {LightHost} host
   */
  _prepare(frame, host) {
    SceneLights.of(frame, host).addAmbient(this.color, this.intensity);
  }
}
