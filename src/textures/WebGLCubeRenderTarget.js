import { CubeRenderTarget } from './CubeRenderTarget.js';

/** A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`. */
export class WebGLCubeRenderTarget extends CubeRenderTarget {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isWebGLRenderTarget = true;

  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isWebGLCubeRenderTarget = true;
}
