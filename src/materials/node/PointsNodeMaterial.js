import { PointsMaterial } from '../PointsMaterial.js';

/** @import { PointsNodeMaterialParameters } from '../parameters.js' */

/** {@link PointsMaterial} under its node-material name. */
export class PointsNodeMaterial extends PointsMaterial {
  /** @readonly */
  isPointsNodeMaterial = true;

  /** @param {PointsNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'PointsNodeMaterial';
    this.isNodeMaterial = true;
    this.transparent = true;
    this.setValues(parameters);
  }
}
