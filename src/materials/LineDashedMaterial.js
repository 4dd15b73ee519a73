import { LineBasicMaterial } from './LineBasicMaterial.js';
import { cutGaps } from './shading/unlit.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { AnyNode, LineDashedMaterialParameters } from './parameters.js' */

/** A dashed line. Call {@link Line#computeLineDistances} first. */
export class LineDashedMaterial extends LineBasicMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isLineDashedMaterial = true;

  /** Multiplies distances along the line: higher values give shorter dashes. */
  scale = 1;

  /** The length of a dash. */
  dashSize = 3;

  /** The length of a gap. */
  gapSize = 1;

  /** Slides the pattern along the line. */
  dashOffset = 0;

  /**
   * Replaces `dashOffset`.
   *
   * @type {AnyNode | null}
   */
  offsetNode = null;

  /**
   * Replaces `scale`.
   *
   * @type {AnyNode | null}
   */
  dashScaleNode = null;

  /**
   * Replaces `dashSize`.
   *
   * @type {AnyNode | null}
   */
  dashSizeNode = null;

  /**
   * Replaces `gapSize`.
   *
   * @type {AnyNode | null}
   */
  gapSizeNode = null;

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false, dashOffset: 0 };

  /** @param {LineDashedMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'LineDashedMaterial';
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
    cutGaps(builder);
    return super._shade(builder, color, alpha);
  }
}
