import { RenderTarget } from './RenderTarget.js';
/** @import { Texture } from './Texture.js' */
/** @import { RenderTargetOptions } from './RenderTarget.js' */

/**
 * A {@link RenderTarget} under the name that goes with `WebGLRenderer`.
 *
 * @template {Texture} [TTexture=Texture]
 * @extends {RenderTarget<TTexture>}
 */
export class WebGLRenderTarget extends RenderTarget {
  /**
   * @param {number} [width]
   * @param {number} [height]
   * @param {RenderTargetOptions} [options]
   */
  constructor(width, height, options) {
    super(width, height, options);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isWebGLRenderTarget = true;
  }
}
