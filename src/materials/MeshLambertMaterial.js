import { ReflectiveMaterial } from './base/ReflectiveMaterial.js';

/** @import { MeshLambertMaterialParameters } from './parameters.js' */

/** A matte surface without highlights, cheap to draw. */
export class MeshLambertMaterial extends ReflectiveMaterial {
  /** @readonly */
  isMeshLambertMaterial = true;

  /** @param {MeshLambertMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshLambertMaterial';
    this.setValues(parameters);
  }
}
