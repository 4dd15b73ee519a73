import { mapInput } from '../../nodes/accessors/materialInputs.js';
import { normalView } from '../../nodes/accessors/normal.js';
import { vec2 } from '../../nodes/language/constructors.js';
import { abs, dFdx, dFdy, dot, mix, smoothstep } from '../../nodes/language/math.js';
import { stockOf } from '../steps/stock.js';
import { baseColor } from '../steps/variables.js';
import { scatterEvenly } from './LambertLightingModel.js';
import { LightingModel } from './LightingModel.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Stock } from '../steps/stock.js' */
/** @import { LightingModelDirectInput } from './LightingModel.js' */

/** @param {AnyMaterial} material */
const readGradient = (material) => Boolean(material.gradientMap);

/**
 * The brightness without a gradient map: two bands, whose edge is one pixel wide.
 *
 * @param {Node<'float'>} facing From 0 away from the light to 1 toward it.
 * @param {Node<'vec3'>} toLight
 * @param {Node<'vec3'>[]} turns How the normal turns to the next pixel in x and in y.
 * @returns {Node<'float'>}
 */
export function twoTones(facing, toLight, turns) {
  const edge = turns
    .map((turn) => abs(dot(turn, toLight)))
    .reduce((x, y) => x.add(y).mul(0.25).add(1e-6));
  return mix(0.7, 1, smoothstep(-1, 1, facing.sub(0.7).div(edge)));
}

/** Lights a matte surface in flat bands. */
export class ToonLightingModel extends LightingModel {
  /**
   * @internal See LightingModel.
   * @type {Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * How the normal turns to the next pixel in x and in y; null where a gradient map gives the bands.
   *
   * @type {Node<'vec3'>[] | null}
   */
  #turns = null;

  /** @param {NodeBuilder} builder */
  start(builder) {
    // Derivatives are taken out here, since the loop over lights may branch.
    this.#turns = builder.watch('material', readGradient)
      ? null
      : [dFdx(normalView).toVar(), dFdy(normalView).toVar()];
    super.start(builder);
  }

  /** @param {LightingModelDirectInput} input */
  direct({ lightDirection, lightColor, reflectedLight }) {
    const facing = dot(normalView, lightDirection).mul(0.5).add(0.5);
    const band = this.#turns
      ? twoTones(facing, lightDirection, this.#turns)
      : mapInput('gradientMap').sample(vec2(facing, 0)).level(0).r;
    reflectedLight.directDiffuse.addAssign(baseColor().mul(band.div(Math.PI)).mul(lightColor));
  }

  /** @param {NodeBuilder} builder */
  indirect(builder) {
    scatterEvenly(builder);
  }
}
