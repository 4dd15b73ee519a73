import { MeshStandardMaterial } from '../MeshStandardMaterial.js';

/** @import { MeshStandardNodeMaterialParameters } from '../parameters.js' */

/**
 * {@link MeshStandardMaterial} under its node material name.
 *
 * @example
 * import { MeshStandardNodeMaterial } from 'trefoil3d';
 * import { color, mix, uv } from 'trefoil3d/tsl';
 *
 * const material = new MeshStandardNodeMaterial({ roughness: 0.4 });
 * material.colorNode = mix(color('navy'), color('gold'), uv().y);
 */
export class MeshStandardNodeMaterial extends MeshStandardMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshStandardNodeMaterial = true;

  /** @param {MeshStandardNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'MeshStandardNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
