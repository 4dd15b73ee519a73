import { ShaderMaterial } from './ShaderMaterial.js';

/** @import { ShaderMaterialParameters } from './ShaderMaterial.js' */

/**
 * A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and
 * attributes are still set if you declare them.
 */
export class RawShaderMaterial extends ShaderMaterial {
  /** @param {ShaderMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isRawShaderMaterial = true;
    this.type = 'RawShaderMaterial';
    this.setValues(parameters);
  }
}
