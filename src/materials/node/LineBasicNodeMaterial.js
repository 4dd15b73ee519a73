import { LineBasicMaterial } from '../LineBasicMaterial.js';

/** @import { LineBasicNodeMaterialParameters } from '../parameters.js' */

/** {@link LineBasicMaterial} under its node material name. */
export class LineBasicNodeMaterial extends LineBasicMaterial {
  /** @param {LineBasicNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineBasicNodeMaterial = true;
    this.type = 'LineBasicNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
