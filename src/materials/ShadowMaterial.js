import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadowMask } from './lighting/projections.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { ShadowMaterialParameters } from './parameters.js' */

/** A surface that is invisible except for the shadows it receives. */
export class ShadowMaterial extends NodeMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isShadowMaterial = true;

  /** The color of the shadows. */
  color = new Color(0, 0, 0);

  /** @param {ShadowMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'ShadowMaterial';
    this.isNodeMaterial = false;
    this.transparent = true;
    this.setValues(parameters);
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return vec4(color, alpha.mul(shadowMask(builder).oneMinus()));
  }
}
