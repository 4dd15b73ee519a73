import { RenderTarget } from './RenderTarget.js';
/** @import { Texture } from './Texture.js' */

/**
 * A {@link RenderTarget} under the name that goes with `WebGLRenderer`.
 *
 * @template {Texture} [TTexture=Texture]
 * @extends {RenderTarget<TTexture>}
 */
export class WebGLRenderTarget extends RenderTarget {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isWebGLRenderTarget = true;
}
