import { MeshMatcapMaterial } from '../MeshMatcapMaterial.js';

/** @import { MeshMatcapNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshMatcapMaterial} under its node material name. */
export class MeshMatcapNodeMaterial extends MeshMatcapMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshMatcapNodeMaterial = true;

  /** @param {MeshMatcapNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshMatcapNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
