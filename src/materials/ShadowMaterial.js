import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadowMask } from './lighting/projections.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { ShadowMaterialParameters } from './parameters.js' */

/** A surface that is invisible except for the shadows it receives. */
export class ShadowMaterial extends NodeMaterial {
  /** @param {ShadowMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isShadowMaterial = true;
    /** The color of the shadows. */
    this.color = new Color(0, 0, 0);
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
