import { MeshNormalMaterial } from '../MeshNormalMaterial.js';

/** @import { MeshNormalNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshNormalMaterial} under its node material name. */
export class MeshNormalNodeMaterial extends MeshNormalMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshNormalNodeMaterial = true;

  /** @param {MeshNormalNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshNormalNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
