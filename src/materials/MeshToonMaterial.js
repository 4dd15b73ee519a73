import { LitMaterial } from './base/LitMaterial.js';
import { ToonLightingModel } from './models/ToonLightingModel.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshToonMaterialParameters } from './parameters.js' */

/** A surface lit in flat bands, like a cartoon. */
export class MeshToonMaterial extends LitMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: true, flatShading: false };

  /** @param {MeshToonMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshToonMaterial = true;
    /**
     * Its red channel gives the brightness, from facing away from a light (left) to facing it
     * (right).
     *
     * @type {Texture | null}
     */
    this.gradientMap = null;
    /**
     * @internal Libraries written for three.js expect it. No built-in shader reads it.
     * @type {Record<string, unknown>}
     */
    this.defines = { TOON: '' };
    this.type = 'MeshToonMaterial';
    this.setValues(parameters);
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return new ToonLightingModel();
  }
}
