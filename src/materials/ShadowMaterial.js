import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';

/** @import { ShadowMaterialParameters } from './parameters.js' */

/** A surface that is invisible except for the shadows it receives. */
export class ShadowMaterial extends NodeMaterial {
  /** @readonly */
  isShadowMaterial = true;

  /** The color of the shadows. */
  color = new Color(0, 0, 0);

  /** @param {ShadowMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'ShadowMaterial';
    this.isNodeMaterial = false;
    this.transparent = true;
    this.setValues(parameters);
  }
}
