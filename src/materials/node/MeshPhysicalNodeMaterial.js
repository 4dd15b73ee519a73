import { MeshPhysicalMaterial } from '../MeshPhysicalMaterial.js';

/** @import { MeshPhysicalNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshPhysicalMaterial} under its node material name. */
export class MeshPhysicalNodeMaterial extends MeshPhysicalMaterial {
  /** @param {MeshPhysicalNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshPhysicalNodeMaterial = true;
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshStandardNodeMaterial = true;
    this.type = 'MeshPhysicalNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
