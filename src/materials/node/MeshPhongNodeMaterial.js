import { MeshPhongMaterial } from '../MeshPhongMaterial.js';

/** @import { MeshPhongNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshPhongMaterial} under its node material name. */
export class MeshPhongNodeMaterial extends MeshPhongMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshPhongNodeMaterial = true;

  /** @param {MeshPhongNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshPhongNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
