import { NearestFilter } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { ImageSize } from './textureTypes.js' */

/**
 * Receives a copy of what has been drawn, through `copyFramebufferToTexture()`.
 *
 * @extends {Texture<ImageSize>}
 */
export class FramebufferTexture extends Texture {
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
    this.isFramebufferTexture = true;
    this.setValues({ magFilter: NearestFilter, minFilter: NearestFilter });
    this.generateMipmaps = false;
    this.needsUpdate = true;
  }
}
