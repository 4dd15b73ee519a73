import { MeshBasicMaterial } from '../MeshBasicMaterial.js';

/** @import { MeshBasicNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshBasicMaterial} under its node material name. */
export class MeshBasicNodeMaterial extends MeshBasicMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshBasicNodeMaterial = true;

  /** @param {MeshBasicNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshBasicNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
