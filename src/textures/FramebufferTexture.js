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
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isFramebufferTexture = true;

  /**
   * @param {number} [width]
   * @param {number} [height]
   */
  constructor(width = 1, height = 1) {
    super({ width, height });
    this.setValues({ magFilter: NearestFilter, minFilter: NearestFilter });
    this.generateMipmaps = false;
    this.needsUpdate = true;
  }
}
