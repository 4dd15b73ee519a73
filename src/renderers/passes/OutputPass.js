import { Camera } from '../../cameras/Camera.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { createOutputMaterial } from '../post/outputMaterial.js';
import { createScreenMesh } from '../post/ScreenMaterial.js';

/**
 * @import { ColorSpace } from '../../constants.js'
 * @import { Pass } from './Pass.js'
 * @import { Renderer } from '../Renderer.js'
 */

/**
 * What is meant for the canvas is first drawn here, in linear light, so that blending is right. One
 * triangle then tone-maps it and encodes it for the screen.
 */
export class OutputPass {
  #camera = new Camera();
  /** @type {ColorSpace} Empty, unless the picture is encoded for GLSL: see `canvasBlending.js`. */
  encoding = '';
  /** Whether a pass that could not change the encoding would have liked one. */
  isWanted = false;
  /** Whether such a pass, or a copy of the picture, has needed linear light. */
  staysLinear = false;

  /** @param {ConstructorParameters<typeof RenderTarget>[2]} options */
  constructor(options) {
    const target = (this.target = new RenderTarget(1, 1, options));
    target._isCanvas = true;
    this.mesh = createScreenMesh(
      createOutputMaterial(
        () => target.texture,
        () => this.encoding,
      ),
    );
  }

  /** @param {Pass} pass One that is aimed at the canvas. */
  intercept(pass) {
    this.target.setSize(Math.max(1, pass.width), Math.max(1, pass.height));
    pass.setTarget(this.target, 0, 0);
  }

  /**
   * Builds the shader now, so that the GPU can compile it while the program loads its scene.
   *
   * @param {Renderer} renderer
   */
  prepare(renderer) {
    renderer._draw(this.mesh, this.#camera, 'output', this.mesh);
  }

  /** @param {Renderer} renderer */
  draw(renderer) {
    renderer._draw(this.mesh, this.#camera, 'output', null);
  }
}
