import { MeshLambertMaterial } from '../MeshLambertMaterial.js';

/** @import { MeshLambertNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshLambertMaterial} under its node material name. */
export class MeshLambertNodeMaterial extends MeshLambertMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshLambertNodeMaterial = true;

  /** @param {MeshLambertNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshLambertNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
