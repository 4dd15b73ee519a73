import { MeshPhysicalMaterial } from '../MeshPhysicalMaterial.js';

/** @import { MeshPhysicalNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshPhysicalMaterial} under its node material name. */
export class MeshPhysicalNodeMaterial extends MeshPhysicalMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshPhysicalNodeMaterial = true;

  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshStandardNodeMaterial = true;

  /** @param {MeshPhysicalNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshPhysicalNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
