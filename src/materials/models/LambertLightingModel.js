import { normalView } from '../../nodes/accessors/normal.js';
import { dot, saturate } from '../../nodes/language/math.js';
import { stockOf } from '../steps/stock.js';
import { addTo, baseColor, dim, peek, read } from '../steps/variables.js';
import { BasicLightingModel } from './BasicLightingModel.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */
/** @import { LightingModelDirectInput } from './LightingModel.js' */

/**
 * Scatters the light that comes from all sides, as a matte surface does.
 *
 * @param {NodeBuilder} builder
 */
export function scatterEvenly(builder) {
  const { reflectedLight, irradiance, ambientOcclusion } = builder.context;
  addTo(reflectedLight.indirectDiffuse, read(irradiance).mul(baseColor()).div(Math.PI));
  const occlusion = peek(ambientOcclusion);
  if (occlusion) dim(reflectedLight.indirectDiffuse, occlusion);
}

/** Lights a matte surface by Lambert's law. */
export class LambertLightingModel extends BasicLightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @param {LightingModelDirectInput} input
   * @param {NodeBuilder} [builder]
   */
  direct({ lightDirection, lightColor, reflectedLight }, builder) {
    const lit = saturate(dot(normalView, lightDirection)).div(Math.PI);
    reflectedLight.directDiffuse.addAssign(baseColor().mul(lit).mul(lightColor));
  }

  /** @param {NodeBuilder} builder */
  indirect(builder) {
    scatterEvenly(builder);
  }
}
