import { assignKeys } from '../core/serialize.js';
import { CubeTexture } from './CubeTexture.js';
import { RenderTarget } from './RenderTarget.js';
/** @import { Renderer } from '../renderers/Renderer.js' */
/** @import { RenderTargetOptions } from './RenderTarget.js' */
/** @import { Texture } from './Texture.js' */

/**
 * A render target with the six faces of a cube.
 *
 * @extends {RenderTarget<CubeTexture>}
 */
export class CubeRenderTarget extends RenderTarget {
  /**
   * @param {number} [size] Each face's side, in pixels.
   * @param {RenderTargetOptions} [options]
   */
  constructor(size = 1, options) {
    super(size, size, options);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isCubeRenderTarget = true;
  }

  /**
   * @internal Makes one color attachment.
   * @returns {CubeTexture}
   */
  _createTexture() {
    return new CubeTexture(Array(6).fill({ width: this.width, height: this.height, depth: 1 }));
  }

  /**
   * Fills the faces from a panorama, and takes its type, color space and filters.
   *
   * @param {Renderer} renderer
   * @param {Texture} texture
   * @returns {this}
   */
  fromEquirectangularTexture(renderer, texture) {
    assignKeys(this.texture, texture, [
      'type',
      'colorSpace',
      'generateMipmaps',
      'minFilter',
      'magFilter',
    ]);
    renderer._drawEquirectangular(this, texture);
    return this;
  }

  /**
   * Clears all six faces.
   *
   * @param {Renderer} renderer
   * @param {boolean} [color]
   * @param {boolean} [depth]
   * @param {boolean} [stencil]
   */
  clear(renderer, color = true, depth = true, stencil = true) {
    const before = /** @type {const} */ ([
      renderer.getRenderTarget(),
      renderer.getActiveCubeFace(),
      renderer.getActiveMipmapLevel(),
    ]);
    for (let face = 0; face < 6; face++) {
      renderer.setRenderTarget(this, face);
      renderer.clear(color, depth, stencil);
    }
    renderer.setRenderTarget(...before);
  }
}
