import { MeshToonMaterial } from '../MeshToonMaterial.js';

/** @import { MeshToonNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshToonMaterial} under its node material name. */
export class MeshToonNodeMaterial extends MeshToonMaterial {
  /** @param {MeshToonNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshToonNodeMaterial = true;
    this.type = 'MeshToonNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
