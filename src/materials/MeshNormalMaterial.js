import { SurfaceMaterial } from './base/SurfaceMaterial.js';

/** @import { MeshNormalMaterialParameters } from './parameters.js' */

/** Shows view-space normals as colors. */
export class MeshNormalMaterial extends SurfaceMaterial {
  /** @readonly */
  isMeshNormalMaterial = true;

  fog = false;

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false, fog: false };

  /** @param {MeshNormalMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshNormalMaterial';
    this.setValues(parameters);
  }
}
