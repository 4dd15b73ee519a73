import { CubeRenderTarget } from './CubeRenderTarget.js';
/** @import { RenderTargetOptions } from './RenderTarget.js' */

/** A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`. */
export class WebGLCubeRenderTarget extends CubeRenderTarget {
  /**
   * @param {number} [size] Each face's side, in pixels.
   * @param {RenderTargetOptions} [options]
   */
  constructor(size, options) {
    super(size, options);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isWebGLRenderTarget = true;
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isWebGLCubeRenderTarget = true;
  }
}
