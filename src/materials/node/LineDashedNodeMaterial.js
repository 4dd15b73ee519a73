import { LineDashedMaterial } from '../LineDashedMaterial.js';

/** @import { LineDashedNodeMaterialParameters } from '../parameters.js' */

/** {@link LineDashedMaterial} under its node material name. */
export class LineDashedNodeMaterial extends LineDashedMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isLineDashedNodeMaterial = true;

  /** @param {LineDashedNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'LineDashedNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
