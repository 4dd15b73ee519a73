import { DepthFormat, DepthStencilFormat, NearestFilter, UnsignedIntType } from '../constants.js';
import { createError } from '../utils/errors.js';
import { Texture } from './Texture.js';
import { TextureSource } from './TextureSource.js';
/** @import { AnyMapping, AnyPixelFormat, MagnificationTextureFilter, MinificationTextureFilter, TextureComparisonFunction, TextureDataType, Wrapping } from '../constants.js' */
/** @import { JSONMeta, ResourceJSON } from '../../types/json.js' */
/** @import { ImageSize } from './textureTypes.js' */

/**
 * Receives the depth of a render target, for shaders to read.
 *
 * @extends {Texture<ImageSize>}
 */
export class DepthTexture extends Texture {
  /**
   * @param {number} [width]
   * @param {number} [height]
   * @param {TextureDataType} [type]
   * @param {AnyMapping} [mapping]
   * @param {Wrapping} [wrapS]
   * @param {Wrapping} [wrapT]
   * @param {MagnificationTextureFilter} [magFilter]
   * @param {MinificationTextureFilter} [minFilter]
   * @param {number} [anisotropy]
   * @param {AnyPixelFormat} [format]
   * @param {number} [depth]
   */
  constructor(
    width = 1,
    height = 1,
    type = UnsignedIntType,
    mapping,
    wrapS,
    wrapT,
    magFilter = NearestFilter,
    minFilter = NearestFilter,
    anisotropy,
    format = DepthFormat,
    depth = 1,
  ) {
    super(
      { width, height, depth },
      mapping,
      wrapS,
      wrapT,
      magFilter,
      minFilter,
      format,
      type,
      anisotropy,
    );
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isDepthTexture = true;
    /**
     * Makes sampling compare with a reference depth; null reads the depth itself.
     *
     * @type {TextureComparisonFunction | null}
     */
    this.compareFunction = null;
    if (format !== DepthFormat && format !== DepthStencilFormat) {
      throw createError(
        'TEXTURE_FORMAT',
        `DepthTexture needs DepthFormat or DepthStencilFormat, not ${format}.`,
      );
    }
    this.generateMipmaps = this.flipY = false;
  }

  /**
   * @param {DepthTexture} source
   * @returns {this}
   */
  copy(source) {
    super.copy(source);
    // Depth belongs to one target, so a copy needs GPU memory of its own.
    this.source = new TextureSource(structuredClone(source.image));
    this.compareFunction = source.compareFunction;
    return this;
  }

  /**
   * @param {JSONMeta | string} [meta]
   * @returns {ResourceJSON}
   */
  toJSON(meta) {
    return Object.assign(super.toJSON(meta), { compareFunction: this.compareFunction });
  }
}
