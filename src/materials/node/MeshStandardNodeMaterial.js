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
  /** @param {MeshStandardNodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshStandardNodeMaterial = true;
    this.type = 'MeshStandardNodeMaterial';
    this.isNodeMaterial = true;
    this.setValues(parameters);
  }
}
