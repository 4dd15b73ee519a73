import { createError } from '../../utils/errors.js';
import { CodeMethods } from './CodeMethods.js';
import {
  DEPTH,
  FLOAT,
  FLOAT32,
  isLinear,
  sampleByHand,
  samplesByHand,
  texelKind,
  wrapFunction,
} from './sampling.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { AnyTexture } from './sampling.js' */

/**
 * Shader code, or nothing for a part that is not used.
 *
 * @typedef {string | null} OptionalCode
 */

/** The part of a {@link NodeBuilder} that reads textures. All strings are shader code. */
export class TextureMethods extends CodeMethods {
  /**
   * Tells whether the device cannot filter a texture's format.
   *
   * @param {Texture | null} texture
   */
  isUnfilterable(texture) {
    const kind = texture ? texelKind(texture) : FLOAT;
    return kind === FLOAT32 ? !this.isAvailable('float32-filterable') : kind !== FLOAT;
  }

  /**
   * Tells whether a texture holds depths and has a function to compare them with.
   *
   * @param {Texture | null} texture
   */
  isSampleCompare(texture) {
    if (!texture || texelKind(texture) !== DEPTH) return false;
    return Boolean(/** @type {AnyTexture} */ (texture).compareFunction);
  }

  /**
   * Samples a texture; outside the fragment stage, at level 0.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} uv
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   * @param {ShaderStage} [shaderStage]
   * @returns {string}
   */
  generateTexture(texture, name, uv, layer, offset, shaderStage = this.shaderStage) {
    if (shaderStage === 'fragment' && !samplesByHand(this, texture)) {
      return this._dialect.sample('', name, uv, [], layer, offset);
    }
    return this.generateTextureLevel(texture, name, uv, '0.0', layer, offset);
  }

  /**
   * Samples a texture at a mip level.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} uv
   * @param {string} level
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   * @returns {string}
   */
  generateTextureLevel(texture, name, uv, level, layer, offset) {
    if (!samplesByHand(this, texture))
      return this._dialect.sample('Level', name, uv, [level], layer, offset);
    return isLinear(texture)
      ? this.generateFilteredTexture(texture, name, uv, offset, level, layer)
      : this.generateTextureLod(texture, name, uv, layer, offset, level);
  }

  /**
   * Samples a texture with a bias added to the mip level.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} uv
   * @param {string} bias
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   * @param {ShaderStage} [shaderStage]
   * @returns {string}
   */
  generateTextureBias(texture, name, uv, bias, layer, offset, shaderStage = this.shaderStage) {
    if (shaderStage === 'fragment' && !samplesByHand(this, texture)) {
      return this._dialect.sample('Bias', name, uv, [bias], layer, offset);
    }
    return this.generateTextureLevel(texture, name, uv, `max(${bias}, 0.0)`, layer, offset);
  }

  /**
   * Samples a texture with given gradients; an unfilterable one at level 0.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} uv
   * @param {string[]} gradients
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   * @returns {string}
   */
  generateTextureGrad(texture, name, uv, gradients, layer, offset) {
    if (samplesByHand(this, texture)) return this.generateTexture(texture, name, uv, layer, offset);
    return this._dialect.sample('Grad', name, uv, gradients, layer, offset);
  }

  /**
   * Gives the share of a depth texture's samples that pass the comparison with a reference.
   *
   * @param {Texture | null} texture
   * @param {string} name
   * @param {string} uv
   * @param {string} reference
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   * @returns {string}
   */
  generateTextureCompare(texture, name, uv, reference, layer, offset) {
    if (texture && !this.isSampleCompare(texture)) {
      throw createError('NODE_TYPE', 'compare() needs a DepthTexture with a compareFunction.');
    }
    return this._dialect.sample('Compare', name, uv, [reference], layer, offset);
  }

  /**
   * Reads the texel nearest to a point, wrapping in code.
   *
   * @param {Texture} texture
   * @param {string} name
   * @param {string} uv
   * @param {OptionalCode} [layer]
   * @param {OptionalCode} [offset]
   * @param {string} [level]
   * @returns {string}
   */
  generateTextureLod(texture, name, uv, layer, offset, level = '0u') {
    return sampleByHand(this, texture, name, { uv, level, layer, offset }, false);
  }

  /**
   * Blends the texels around a point, wrapping and filtering in code.
   *
   * @param {Texture} texture
   * @param {string} name
   * @param {string} uv
   * @param {OptionalCode} [offset]
   * @param {string} [level]
   * @param {OptionalCode} [layer]
   * @returns {string}
   */
  generateFilteredTexture(texture, name, uv, offset, level = '0u', layer) {
    return sampleByHand(this, texture, name, { uv, level, layer, offset }, true);
  }

  /**
   * Declares a function that wraps a texel's position as the texture says, and gives its name.
   *
   * @param {Texture} texture
   * @returns {string}
   */
  generateWrapFunction(texture) {
    return wrapFunction(this, texture);
  }
}
