import { MeshToonMaterial } from '../MeshToonMaterial.js';

/** @import { MeshToonNodeMaterialParameters } from '../parameters.js' */

/** {@link MeshToonMaterial} under its node material name. */
export class MeshToonNodeMaterial extends MeshToonMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshToonNodeMaterial = true;

  /** @param {MeshToonNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshToonNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
