import { MeshStandardMaterial } from '../MeshStandardMaterial.js';

/** @import { MeshStandardNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshStandardMaterial} under its node-material name. */
export class MeshStandardNodeMaterial extends MeshStandardMaterial {
  /** @readonly */
  isMeshStandardNodeMaterial = true;

  /** @param {MeshStandardNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshStandardNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
