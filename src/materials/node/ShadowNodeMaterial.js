import { ShadowMaterial } from '../ShadowMaterial.js';

/** @import { ShadowNodeMaterialParameters } from '../parameters.js' */

/** {@link ShadowMaterial} under its node material name. */
export class ShadowNodeMaterial extends ShadowMaterial {
  /** @param {ShadowNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isShadowNodeMaterial = true;
    this.type = 'ShadowNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
