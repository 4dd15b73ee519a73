import { MeshNormalMaterial } from '../MeshNormalMaterial.js';

/** @import { MeshNormalNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshNormalMaterial} under its node material name. */
export class MeshNormalNodeMaterial extends MeshNormalMaterial {
  /** @param {MeshNormalNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshNormalNodeMaterial = true;
    this.type = 'MeshNormalNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
