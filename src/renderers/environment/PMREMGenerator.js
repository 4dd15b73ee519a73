import { CubeCamera } from '../../cameras/CubeCamera.js';
import { createPrefilteredTarget } from '../../nodes/display/prefiltered.js';
import { float } from '../../nodes/language/constructors.js';
import { createError } from '../../utils/errors.js';
import { disposeFaceShaders, drawFaces, drawSurroundings, faceSizeOf } from './cubeFaces.js';
import { keepingTarget } from './keepingTarget.js';
import {
  convolution,
  createSharpCube,
  drawRoughLevels,
  prefilter,
  shapeLevels,
  texelAngleOf,
} from './prefilter.js';

/** @import { Object3D } from '../../core/Object3D.js' */
/** @import { Vector3 } from '../../math/Vector3.js' */
/** @import { CubeRenderTarget } from '../../textures/CubeRenderTarget.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Renderer } from '../Renderer.js' */

const BLUR_SAMPLES = 24;

// The von Mises–Fisher distribution, which is the sphere's Gaussian. The width is σ².
const gaussian = /* @__PURE__ */ convolution((share, width) => {
  const total = float(-2).div(width).exp().oneMinus();
  const height = share.mul(total).oneMinus();
  const density = height.div(width.mul(total).mul(2 * Math.PI));
  return { cosine: height.log().mul(width).add(1), density, weight: float(1) };
});

/**
 * Prefilters an environment for every roughness. Renderers do this by themselves for textures, so
 * it is mostly needed to light a scene with another scene. Its results exist only on the GPU: make
 * them again on the renderer's `restored` event.
 *
 * @example
 * import { PMREMGenerator, Scene, WebGLRenderer } from 'trefoil3d';
 * import { RoomEnvironment } from 'trefoil3d/addons/environments/RoomEnvironment.js';
 *
 * const generator = new PMREMGenerator(new WebGLRenderer());
 * new Scene().environment = generator.fromScene(new RoomEnvironment(), 0.04).texture;
 */
export class PMREMGenerator {
  #renderer;

  /** @param {Renderer} renderer It must have been initialized by the time of use. */
  constructor(renderer) {
    this.#renderer = renderer;
  }

  /**
   * Captures a scene from one point.
   *
   * @param {Object3D} scene
   * @param {number} [sigma] A blur, in radians, for even the sharpest reflection.
   * @param {number} [near]
   * @param {number} [far]
   * @param {{ size?: number, position?: Vector3, renderTarget?: CubeRenderTarget | null }} [options]
   *   The face size, 256 by default; the position, the origin by default; and an earlier result to
   *   reuse.
   * @returns {CubeRenderTarget} A target that you must dispose.
   */
  fromScene(scene, sigma = 0, near = 0.1, far = 100, options = {}) {
    const renderer = this.#renderer;
    const size = 2 ** Math.max(4, Math.floor(Math.log2(options.size ?? 256)));
    const target = options.renderTarget ?? createPrefilteredTarget(size);
    const sharp = createSharpCube(size, true);
    const camera = new CubeCamera(near, far, sharp);
    if (options.position) camera.position.copy(options.position);
    try {
      keepingTarget(renderer, () => camera.update(renderer, scene));
      shapeLevels(target, size);
      if (sigma > 0) {
        drawFaces(renderer, target, 0, sharp.texture, gaussian, [
          sigma ** 2,
          BLUR_SAMPLES,
          texelAngleOf(size),
          0,
        ]);
        drawSurroundings(renderer, sharp, target.texture);
      } else {
        drawSurroundings(renderer, target, sharp.texture);
      }
      drawRoughLevels(renderer, target, sharp);
    } finally {
      sharp.dispose();
    }
    return target;
  }

  /**
   * Filters a panorama; throws if its picture has not loaded.
   *
   * @param {Texture} texture
   * @param {CubeRenderTarget | null} [renderTarget] An earlier result to reuse.
   * @returns {CubeRenderTarget} A target that you must dispose.
   */
  fromEquirectangular(texture, renderTarget) {
    if (faceSizeOf(texture) === 0) {
      const message = `PMREMGenerator: texture "${texture.name}" has no picture yet. Wait until it has loaded, or set needsUpdate.`;
      throw createError('PMREM_SOURCE', message);
    }
    const target = renderTarget ?? createPrefilteredTarget(1);
    prefilter(this.#renderer, target, texture);
    return target;
  }

  /**
   * Filters a cube texture; throws if its pictures have not loaded.
   *
   * @param {Texture} texture
   * @param {CubeRenderTarget | null} [renderTarget] An earlier result to reuse.
   * @returns {CubeRenderTarget} A target that you must dispose.
   */
  fromCubemap(texture, renderTarget) {
    return this.fromEquirectangular(texture, renderTarget);
  }

  /** Does nothing, since shaders are built on first use. Kept for three.js programs. */
  compileCubemapShader() {}

  /** Does nothing, since shaders are built on first use. Kept for three.js programs. */
  compileEquirectangularShader() {}

  /** Frees the filtering shaders; results stay valid. */
  dispose() {
    disposeFaceShaders();
  }
}
