import { SurfaceMaterial } from './base/SurfaceMaterial.js';
import { conventionsOf } from '../nodes/accessors/conventions.js';
import { activeBuilder } from './steps/StepState.js';
import { showNormal } from './steps/unlit.js';
import { stockOf } from './steps/stock.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { MeshNormalMaterialParameters } from './parameters.js' */

/** Shows view-space normals as colors. */
export class MeshNormalMaterial extends SurfaceMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false, fog: true };

  /** @param {MeshNormalMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshNormalMaterial = true;
    this.type = 'MeshNormalMaterial';
    this.setValues(parameters);
  }

  /** @param {NodeBuilder} [builder] */
  setupDiffuseColor(builder = activeBuilder()) {
    super.setupDiffuseColor(builder);
    showNormal(builder);
  }

  /**
   * @internal Under WebGLRenderer the output is data.
   * @param {NodeBuilder} builder
   */
  _writesData(builder) {
    return conventionsOf(builder).encodesInMaterial === true;
  }
}
