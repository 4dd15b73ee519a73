import { createError } from '../../utils/errors.js';
import {
  DEPTH,
  FLOAT,
  FLOAT32,
  dimensionIndex,
  isLinear,
  sampleByHand,
  texelKind,
  wrapFunction,
} from './sampling.js';
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { AnyTexture } from './sampling.js' */

/**
 * Shader code, or nothing for a part that is not used.
 *
 * @typedef {string | null} OptionalCode
 */

/** @param {TextureMethods} methods */
const whole = (methods) => /** @type {NodeBuilder} */ (methods);

/** The part of a {@link NodeBuilder} that reads textures. All strings are shader code. */
export class TextureMethods {
  /**
   * Tells whether the device cannot filter a texture's format.
   *
   * @param {Texture | null} texture
   */
  isUnfilterable(texture) {
    const kind = texture ? texelKind(texture) : FLOAT;
    return kind === FLOAT32 ? !whole(this).isAvailable('float32-filterable') : kind !== FLOAT;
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
   * @internal Whether sampling goes through loads; the faces of a cube cannot be loaded.
   * @param {Texture | null} texture
   * @returns {texture is Texture}
   */
  _samplesByHand(texture) {
    return texture !== null && this.isUnfilterable(texture) && dimensionIndex(texture) !== 1;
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
  generateTexture(texture, name, uv, layer, offset, shaderStage = whole(this).shaderStage) {
    if (shaderStage === 'fragment' && !this._samplesByHand(texture)) {
      return whole(this)._sample('', name, uv, [], layer, offset);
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
    if (!this._samplesByHand(texture))
      return whole(this)._sample('Level', name, uv, [level], layer, offset);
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
  generateTextureBias(
    texture,
    name,
    uv,
    bias,
    layer,
    offset,
    shaderStage = whole(this).shaderStage,
  ) {
    if (shaderStage === 'fragment' && !this._samplesByHand(texture)) {
      return whole(this)._sample('Bias', name, uv, [bias], layer, offset);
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
    if (this._samplesByHand(texture)) return this.generateTexture(texture, name, uv, layer, offset);
    return whole(this)._sample('Grad', name, uv, gradients, layer, offset);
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
    return whole(this)._sample('Compare', name, uv, [reference], layer, offset);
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
    return sampleByHand(whole(this), texture, name, { uv, level, layer, offset }, false);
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
    return sampleByHand(whole(this), texture, name, { uv, level, layer, offset }, true);
  }

  /**
   * Declares a function that wraps a texel's position as the texture says, and gives its name.
   *
   * @param {Texture} texture
   * @returns {string}
   */
  generateWrapFunction(texture) {
    return wrapFunction(whole(this), texture);
  }
}
