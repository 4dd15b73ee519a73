import { shadowMask } from '../lighting/projections.js';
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
    writeDiffuse(null, baseAlpha().mul(shadowMask(builder).oneMinus()));
    write(builder.context.outgoingLight, baseColor());
  }
}
