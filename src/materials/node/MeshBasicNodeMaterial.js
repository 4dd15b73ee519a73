import { MeshBasicMaterial } from '../MeshBasicMaterial.js';

/** @import { MeshBasicNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshBasicMaterial} under its node material name. */
export class MeshBasicNodeMaterial extends MeshBasicMaterial {
  /** @param {MeshBasicNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshBasicNodeMaterial = true;
    this.type = 'MeshBasicNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
