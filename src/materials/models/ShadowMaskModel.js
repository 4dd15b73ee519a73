import { shadowMask } from '../lighting/projections.js';
import { stateOf } from '../steps/StepState.js';
import { stockOf } from '../steps/stock.js';
import { baseAlpha, baseColor, write, writeDiffuse } from '../steps/variables.js';
import { LightingModel } from './LightingModel.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */

/** Shows the surface's color only where shadows fall. */
export class ShadowMaskModel extends LightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {NodeBuilder} builder */
  finish(builder) {
    const mask = shadowMask(builder, stateOf(builder).chosenLights);
    writeDiffuse(null, baseAlpha().mul(mask.oneMinus()));
    write(builder.context.outgoingLight, baseColor());
  }
}
