import { Data3DTexture } from './Data3DTexture.js';
import { WebGLRenderTarget } from './WebGLRenderTarget.js';
/** @import { RenderTargetOptions } from './RenderTarget.js' */

/**
 * A render target whose slices form a volume.
 *
 * @extends {WebGLRenderTarget<Data3DTexture>}
 */
export class WebGL3DRenderTarget extends WebGLRenderTarget {
  /**
   * @param {number} [width]
   * @param {number} [height]
   * @param {number} [depth]
   * @param {RenderTargetOptions} [options]
   */
  constructor(width, height, depth = 1, options) {
    super(width, height, { ...options, depth });
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isWebGL3DRenderTarget = true;
  }

  /**
   * @internal Makes one color attachment.
   * @returns {Data3DTexture}
   */
  _createTexture() {
    return new Data3DTexture(null, this.width, this.height, this.depth);
  }
}
