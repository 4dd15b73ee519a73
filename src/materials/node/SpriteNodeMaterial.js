import { SpriteMaterial } from '../SpriteMaterial.js';

/** @import { SpriteNodeMaterialParameters } from '../parameters.js' */

/** {@link SpriteMaterial} under its node material name. */
export class SpriteNodeMaterial extends SpriteMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isSpriteNodeMaterial = true;

  /** @param {SpriteNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'SpriteNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
