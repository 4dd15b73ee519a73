import { SpriteMaterial } from '../SpriteMaterial.js';

/** @import { SpriteNodeMaterialParameters } from '../parameters.js' */

/** {@link SpriteMaterial} under its node material name. */
export class SpriteNodeMaterial extends SpriteMaterial {
  /** @param {SpriteNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSpriteNodeMaterial = true;
    this.type = 'SpriteNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
