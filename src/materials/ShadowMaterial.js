import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { ShadowMaskModel } from './models/ShadowMaskModel.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { ShadowMaterialParameters } from './parameters.js' */

/** A surface that is invisible except for the shadows it receives. */
export class ShadowMaterial extends NodeMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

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
   * @param {NodeBuilder} [builder]
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return new ShadowMaskModel();
  }

  /** @internal Its lighting model is all of its shading, so `lights` does not turn it off. */
  _isLit() {
    return true;
  }
}
