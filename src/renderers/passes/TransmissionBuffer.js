import { HalfFloatType, LinearMipmapLinearFilter } from '../../constants.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { Destination } from './Destination.js';

/** @import { Renderer } from '../Renderer.js' */

/** Holds what lies behind transmissive objects, in linear light and blurred by its mipmaps. */
export class TransmissionBuffer {
  #destination = new Destination();

  /**
   * @param {Destination} main
   * @param {Renderer} renderer
   * @returns {Destination} One that covers the same view.
   */
  fit(main, { transmissionResolutionScale: scale, stencil, _conventions }) {
    const behind = this.#destination;
    const target =
      behind.target ??
      new RenderTarget(1, 1, {
        type: HalfFloatType,
        minFilter: LinearMipmapLinearFilter,
        generateMipmaps: true,
        stencilBuffer: stencil,
      });
    const fit = (/** @type {number} */ size) => Math.max(1, Math.floor(size * scale));
    target.setSize(fit(main.width), fit(main.height));
    behind.setTarget(target, 0, 0);
    behind.viewport.copy(main.viewport).multiplyScalar(scale).floor();
    behind.pixelRatio = main.pixelRatio * scale;
    behind.clippingPlanes = main.clippingPlanes;
    behind.clearsColor = true;
    behind.clearDepth = 1;
    behind.clearStencil = 0;
    behind.clearColor.copy(main.clearColor);
    behind.clearAlpha = main.clearAlpha;
    // Glass in front of nothing would vanish on a see-through canvas.
    if (_conventions.glassPassesAlpha && main.clearAlpha < 1) {
      behind.clearColor.setScalar(1);
      behind.clearAlpha = 0.5;
    }
    return behind;
  }

  dispose() {
    this.#destination.target?.dispose();
  }
}
