import { MeshLambertMaterial } from '../MeshLambertMaterial.js';

/** @import { MeshLambertNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshLambertMaterial} under its node material name. */
export class MeshLambertNodeMaterial extends MeshLambertMaterial {
  /** @param {MeshLambertNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshLambertNodeMaterial = true;
    this.type = 'MeshLambertNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
