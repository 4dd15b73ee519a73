import { Object3D } from '../core/Object3D.js';
import { follow } from './parts.js';

/** @import { Light } from '../lights/Light.js' */
/** @import { ColorRepresentation } from '../math/Color.js' */

/**
 * The base of helpers that stand where a light does. Add them to the scene itself.
 *
 * @abstract
 * @template {Light} TLight
 */
export class LightHelper extends Object3D {
  /**
   * @param {TLight} light
   * @param {ColorRepresentation} [color]
   */
  constructor(light, color) {
    super();
    /** What is shown. */
    this.light = light;
    /** Replaces the light's color, from the next update on. */
    this.color = color;
    follow(this, light);
  }

  /** Updates it to match the light. */
  update() {
    this.light.updateWorldMatrix(true, false);
    this.matrixWorldNeedsUpdate = true;
  }
}
