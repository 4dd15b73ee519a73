import { ClampToEdgeWrapping } from '../constants.js';
import { CompressedTexture } from './CompressedTexture.js';
/** @import { AnyPixelFormat, TextureDataType, Wrapping } from '../constants.js' */
/** @import { RawImage } from './textureTypes.js' */

/**
 * A stack of compressed 2D layers.
 */
export class CompressedArrayTexture extends CompressedTexture {
  /**
   * @param {RawImage[]} [mipmaps]
   * @param {number} [width]
   * @param {number} [height]
   * @param {number} [depth]
   * @param {AnyPixelFormat} [format]
   * @param {TextureDataType} [type]
   */
  constructor(mipmaps, width, height, depth, format, type) {
    super(mipmaps, width, height, format, type);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCompressedArrayTexture = true;
    /**
     * How it wraps in depth, along W.
     *
     * @type {Wrapping}
     */
    this.wrapR = ClampToEdgeWrapping;
    /**
     * The layers to upload next; empty means all.
     *
     * @type {Set<number>}
     */
    this.layerUpdates = new Set();
    this.image.depth = depth;
  }

  /**
   * Limits the next upload to chosen layers.
   *
   * @param {number} layer
   */
  addLayerUpdate(layer) {
    this.layerUpdates.add(layer);
  }

  /** Removes the update ranges, so that the whole array is uploaded. */
  clearLayerUpdates() {
    this.layerUpdates.clear();
  }
}
