import { DoubleSide, HalfFloatType, LinearMipmapLinearFilter } from '../../constants.js';
import { RenderTarget } from '../../textures/RenderTarget.js';
import { TRANSMISSIVE, TRANSPARENT } from '../draws/DrawList.js';

/**
 * @import { DrawList } from '../draws/DrawList.js'
 * @import { Pass } from './Pass.js'
 * @import { SceneRender } from './SceneRender.js'
 */

/** Draws what lies behind transmissive objects, in linear light and blurred by its mipmaps. */
export class TransmissionPasses {
  /** @type {RenderTarget[]} */
  #targets = [];

  /** @param {Pass} pass Its own. */
  constructor(pass) {
    this.pass = pass;
    pass.kind = 'transmission';
    pass.clearsColor = true;
    pass.clearDepth = 1;
    pass.clearStencil = 0;
  }

  /**
   * The back faces of transmissive objects are part of the picture and look through to the rest, so
   * a double-sided one takes a second round.
   *
   * @param {SceneRender} render
   * @param {DrawList} list
   * @returns {Pass['transmissionTexture']} Null if nothing in the list is transmissive.
   */
  draw(render, { starts, batches }) {
    const { pass } = this;
    const from = starts[TRANSMISSIVE];
    const to = starts[TRANSPARENT];
    let rounds = from < to ? 1 : 0;
    for (let i = from; i < to; i++) if (batches[i].material.side === DoubleSide) rounds = 2;
    let texture = null;
    for (let round = 0; round < rounds; round++) {
      const target = this.#cover(render, round);
      pass.transmissionTexture = texture;
      render.drawOpaque(pass);
      if (round > 0) render.recorder.record(render.list, from, to, true);
      render.recorder.end();
      texture = target.texture;
    }
    return texture;
  }

  /**
   * Makes the pass cover the same view as the main one.
   *
   * @param {SceneRender} render
   * @param {number} round
   */
  #cover({ pass: main, renderer }, round) {
    const { pass } = this;
    const scale = renderer.transmissionResolutionScale;
    const target = (this.#targets[round] ??= new RenderTarget(1, 1, {
      type: HalfFloatType,
      minFilter: LinearMipmapLinearFilter,
      generateMipmaps: true,
      stencilBuffer: renderer.stencil,
    }));
    target.setSize(
      Math.max(1, Math.floor(main.width * scale)),
      Math.max(1, Math.floor(main.height * scale)),
    );
    pass.shareView(main);
    pass.setTarget(target, 0, 0);
    pass.viewport.copy(main.viewport).multiplyScalar(scale).floor();
    pass.pixelRatio *= scale;
    pass.isDry = main.isDry;
    pass.clearColor.copy(main.clearColor);
    pass.clearAlpha = main.clearAlpha;
    // Glass in front of nothing would vanish on a see-through canvas.
    if (pass.conventions.glassPassesAlpha && main.clearAlpha < 1) {
      pass.clearColor.setScalar(1);
      pass.clearAlpha = 0.5;
    }
    return target;
  }

  dispose() {
    for (const target of this.#targets) target.dispose();
  }
}
