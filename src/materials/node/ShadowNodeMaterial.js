import { ShadowMaterial } from '../ShadowMaterial.js';

/** @import { ShadowNodeMaterialParameters } from '../parameters.js' */

/** {@link ShadowMaterial} under its node material name. */
export class ShadowNodeMaterial extends ShadowMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isShadowNodeMaterial = true;

  /** @param {ShadowNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'ShadowNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
