import { ReflectiveMaterial } from './base/ReflectiveMaterial.js';
import { matteEnvironment } from './lighting/mirrorImage.js';
import { LambertLightingModel } from './models/LambertLightingModel.js';
import { activeBuilder } from './steps/StepState.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingNode } from './lighting/LightingNode.js' */
/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { MeshLambertMaterialParameters } from './parameters.js' */

/** A matte surface without highlights, cheap to draw. */
export class MeshLambertMaterial extends ReflectiveMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {MeshLambertMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshLambertMaterial = true;
    this.type = 'MeshLambertMaterial';
    this.setValues(parameters);
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingNode | null}
   */
  setupEnvironment(builder = activeBuilder()) {
    return matteEnvironment(builder);
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return new LambertLightingModel();
  }
}
