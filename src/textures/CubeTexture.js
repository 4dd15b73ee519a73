import { CubeReflectionMapping } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { AnyMapping, AnyPixelFormat, ColorSpace, MagnificationTextureFilter, MinificationTextureFilter, TextureDataType, Wrapping } from '../constants.js' */

/**
 * Six square images that are read by direction.
 *
 * @template [TFace=unknown]
 * @extends {Texture<TFace[]>}
 */
export class CubeTexture extends Texture {
  /**
   * @param {TFace[]} [images]
   * @param {AnyMapping} [mapping]
   * @param {Wrapping} [wrapS]
   * @param {Wrapping} [wrapT]
   * @param {MagnificationTextureFilter} [magFilter]
   * @param {MinificationTextureFilter} [minFilter]
   * @param {AnyPixelFormat} [format]
   * @param {TextureDataType} [type]
   * @param {number} [anisotropy]
   * @param {ColorSpace} [colorSpace]
   */
  constructor(
    images = [],
    mapping = CubeReflectionMapping,
    wrapS,
    wrapT,
    magFilter,
    minFilter,
    format,
    type,
    anisotropy,
    colorSpace,
  ) {
    super(
      images,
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
    this.isCubeTexture = true;
    this.flipY = false;
  }

  /**
   * The faces, in the order +X, -X, +Y, -Y, +Z, -Z.
   *
   * @returns {TFace[]}
   */
  get images() {
    return this.image;
  }

  set images(faces) {
    this.image = faces;
  }
}
