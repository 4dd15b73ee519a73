import { MeshPhysicalMaterial } from '../MeshPhysicalMaterial.js';

/** @import { MeshPhysicalNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshPhysicalMaterial} under its node-material name. */
export class MeshPhysicalNodeMaterial extends MeshPhysicalMaterial {
  /** @readonly */
  isMeshPhysicalNodeMaterial = true;

  /** @readonly */
  isMeshStandardNodeMaterial = true;

  /** @param {MeshPhysicalNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshPhysicalNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
