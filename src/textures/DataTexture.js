import { NearestFilter } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { AnyMapping, AnyPixelFormat, ColorSpace, MagnificationTextureFilter, MinificationTextureFilter, TextureDataType, Wrapping } from '../constants.js' */
/** @import { TypedArray } from '../core/typedArrays.js' */
/** @import { RawImage } from './textureTypes.js' */

/**
 * A texture from raw values.
 *
 * @extends {Texture<RawImage>}
 *
 * @example
 * import { DataTexture } from 'trefoil3d';
 *
 * const redAndBlue = new DataTexture(new Uint8Array([255, 0, 0, 255, 0, 0, 255, 255]), 2, 1);
 * redAndBlue.needsUpdate = true;
 */
export class DataTexture extends Texture {
  /**
   * @param {TypedArray | null} [data]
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
    data = null,
    width = 1,
    height = 1,
    format,
    type,
    mapping,
    wrapS,
    wrapT,
    magFilter = NearestFilter,
    minFilter = NearestFilter,
    anisotropy,
    colorSpace,
  ) {
    super(
      { data, width, height },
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
    this.isDataTexture = true;
    this.generateMipmaps = this.flipY = false;
    this.unpackAlignment = 1;
  }
}
