import { MeshPhongMaterial } from '../MeshPhongMaterial.js';

/** @import { MeshPhongNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshPhongMaterial} under its node material name. */
export class MeshPhongNodeMaterial extends MeshPhongMaterial {
  /** @param {MeshPhongNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshPhongNodeMaterial = true;
    this.type = 'MeshPhongNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
