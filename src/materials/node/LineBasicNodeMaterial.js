import { LineBasicMaterial } from '../LineBasicMaterial.js';

/** @import { LineBasicNodeMaterialParameters } from '../parameters.js' */

/** {@link LineBasicMaterial} under its node material name. */
export class LineBasicNodeMaterial extends LineBasicMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isLineBasicNodeMaterial = true;

  /** @param {LineBasicNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'LineBasicNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
