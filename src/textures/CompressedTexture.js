import { Texture } from './Texture.js';
/** @import { AnyMapping, AnyPixelFormat, ColorSpace, MagnificationTextureFilter, MinificationTextureFilter, TextureDataType, Wrapping } from '../constants.js' */
/** @import { ImageSize, RawImage } from './textureTypes.js' */

/**
 * A texture whose levels stay compressed on the GPU.
 *
 * @extends {Texture<ImageSize>}
 */
export class CompressedTexture extends Texture {
  /**
   * @param {RawImage[]} [mipmaps]
   * @param {number} [width]
   * @param {number} [height]
   * @param {AnyPixelFormat} [format]
   * @param {TextureDataType} [type]
   * @param {AnyMapping} [mapping]
   * @param {Wrapping} [wrapS]
   * @param {Wrapping} [wrapT]
   * @param {MagnificationTextureFilter} [magFilter]
   * @param {MinificationTextureFilter} [minFilter]
   * @param {number} [anisotropy]
   * @param {ColorSpace} [colorSpace]
   */
  constructor(
    mipmaps = [],
    width = 0,
    height = 0,
    format,
    type,
    mapping,
    wrapS,
    wrapT,
    magFilter,
    minFilter,
    anisotropy,
    colorSpace,
  ) {
    super(
      { width, height },
      mapping,
      wrapS,
      wrapT,
      magFilter,
      minFilter,
      format,
      type,
      anisotropy,
      colorSpace,
    );
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCompressedTexture = true;
    /** The compressed levels, largest first. */
    this.mipmaps = mipmaps;
    this.generateMipmaps = this.flipY = false;
  }

  /**
   * @param {Texture<ImageSize>} source
   * @returns {this}
   */
  copy(source) {
    // A loader learns only from the file that it is a cube map, and then marks the texture.
    if ('isCubeTexture' in source) Object.assign(this, { isCubeTexture: true });
    if ('_isUnmirrored' in source) Object.assign(this, { _isUnmirrored: true });
    return super.copy(source);
  }
}
