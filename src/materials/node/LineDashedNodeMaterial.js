import { LineDashedMaterial } from '../LineDashedMaterial.js';

/** @import { LineDashedNodeMaterialParameters } from '../parameters.js' */

/** {@link LineDashedMaterial} under its node material name. */
export class LineDashedNodeMaterial extends LineDashedMaterial {
  /** @param {LineDashedNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineDashedNodeMaterial = true;
    this.type = 'LineDashedNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
