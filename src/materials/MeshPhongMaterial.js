import { Color } from '../math/Color.js';
import { ReflectiveMaterial } from './base/ReflectiveMaterial.js';
import { matteEnvironment } from './lighting/mirrorImage.js';
import { PhongLightingModel } from './models/PhongLightingModel.js';
import { activeBuilder } from './steps/StepState.js';
import { assignHighlights } from './steps/variants.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingNode } from './lighting/LightingNode.js' */
/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { AnyNode, MeshPhongMaterialParameters } from './parameters.js' */

/**
 * A shiny surface with Blinn-Phong highlights.
 *
 * @example
 * import { MeshPhongMaterial } from 'trefoil3d';
 *
 * const plastic = new MeshPhongMaterial({ color: 'crimson', shininess: 80 });
 */
export class MeshPhongMaterial extends ReflectiveMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {MeshPhongMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshPhongMaterial = true;
    /** The color of highlights. */
    this.specular = new Color(0x111111);
    /** Higher values make highlights smaller and sharper. */
    this.shininess = 30;
    /**
     * Replaces `specular`.
     *
     * @type {AnyNode | null}
     */
    this.specularNode = null;
    /**
     * Replaces `shininess`.
     *
     * @type {AnyNode | null}
     */
    this.shininessNode = null;
    this.type = 'MeshPhongMaterial';
    this.setValues(parameters);
  }

  /**
   * Assigns the shading variables `shininess` and `specularColor`.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder = activeBuilder()) {
    assignHighlights(builder);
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
    return new PhongLightingModel();
  }
}
