import { CubeRenderTarget } from './CubeRenderTarget.js';

/** A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`. */
export class WebGLCubeRenderTarget extends CubeRenderTarget {
  /** @readonly */
  isWebGLRenderTarget = true;

  /** @readonly */
  isWebGLCubeRenderTarget = true;
}
