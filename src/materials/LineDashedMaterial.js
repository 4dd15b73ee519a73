import { LineBasicMaterial } from './LineBasicMaterial.js';
import { activeBuilder } from './steps/StepState.js';
import { cutGaps } from './steps/unlit.js';
import { stockOf } from './steps/stock.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { AnyNode, LineDashedMaterialParameters } from './parameters.js' */

/** A dashed line. Call {@link Line#computeLineDistances} first. */
export class LineDashedMaterial extends LineBasicMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false, dashOffset: 0 };

  /** @param {LineDashedMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineDashedMaterial = true;
    /** Multiplies distances along the line: higher values give shorter dashes. */
    this.scale = 1;
    /** The length of a dash. */
    this.dashSize = 3;
    /** The length of a gap. */
    this.gapSize = 1;
    /** Slides the pattern along the line. */
    this.dashOffset = 0;
    /**
     * Replaces `dashOffset`.
     *
     * @type {AnyNode | null}
     */
    this.offsetNode = null;
    /**
     * Replaces `scale`.
     *
     * @type {AnyNode | null}
     */
    this.dashScaleNode = null;
    /**
     * Replaces `dashSize`.
     *
     * @type {AnyNode | null}
     */
    this.dashSizeNode = null;
    /**
     * Replaces `gapSize`.
     *
     * @type {AnyNode | null}
     */
    this.gapSizeNode = null;
    this.type = 'LineDashedMaterial';
    this.setValues(parameters);
  }

  /**
   * Drops the pixels in the gaps between dashes.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder = activeBuilder()) {
    cutGaps(builder);
  }
}
