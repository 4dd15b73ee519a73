import { Light } from './Light.js';
import { SceneLights } from './SceneLights.js';

/** @import { ColorRepresentation } from '../math/Color.js' */
/** @import { NodeFrame } from '../nodes/core/NodeFrame.js' */
/** @import { LightHost } from './SceneLights.js' */

/** Lights every surface equally from all sides, and casts no shadow. */
export class AmbientLight extends Light {
  /** @readonly */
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
