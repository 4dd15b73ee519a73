import { MeshMatcapMaterial } from '../MeshMatcapMaterial.js';

/** @import { MeshMatcapNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshMatcapMaterial} under its node material name. */
export class MeshMatcapNodeMaterial extends MeshMatcapMaterial {
  /** @param {MeshMatcapNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshMatcapNodeMaterial = true;
    this.type = 'MeshMatcapNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
