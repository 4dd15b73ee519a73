import { DataArrayTexture } from './DataArrayTexture.js';
import { WebGLRenderTarget } from './WebGLRenderTarget.js';
/** @import { RenderTargetOptions } from './RenderTarget.js' */

/**
 * A render target with a stack of 2D layers.
 *
 * @extends {WebGLRenderTarget<DataArrayTexture>}
 */
export class WebGLArrayRenderTarget extends WebGLRenderTarget {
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
    this.isWebGLArrayRenderTarget = true;
  }

  /**
   * @internal Makes one color attachment.
   * @returns {DataArrayTexture}
   */
  _createTexture() {
    return new DataArrayTexture(null, this.width, this.height, this.depth);
  }
}
