import { ShaderMaterial } from './ShaderMaterial.js';

/** @import { ShaderMaterialParameters } from './ShaderMaterial.js' */

/**
 * A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and
 * attributes are still set if you declare them.
 */
export class RawShaderMaterial extends ShaderMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isRawShaderMaterial = true;

  type = 'RawShaderMaterial';

  /** @param {ShaderMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.setValues(parameters);
  }
}
