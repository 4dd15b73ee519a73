import { LinearFilter } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { ImageSize } from './textureTypes.js' */

/**
 * A texture that compute shaders can write. WebGPU only. Unless `generateMipmaps` is off, its
 * mipmaps are made again when it is sampled after a write, and `LinearFilter` reads them too.
 *
 * @extends {Texture<ImageSize>}
 */
export class StorageTexture extends Texture {
  /**
   * @param {number} [width]
   * @param {number} [height]
   */
  constructor(width = 1, height = 1) {
    super({ width, height });
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isStorageTexture = true;
    this.setValues({ minFilter: LinearFilter });
  }

  /**
   * Resizes it; a new size drops the contents.
   *
   * @param {number} width
   * @param {number} height
   */
  setSize(width, height) {
    if (width === this.width && height === this.height) return;
    Object.assign(this.image, { width, height });
    this.dispose();
  }
}
