import { SurfaceMaterial } from './base/SurfaceMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { conventionsOf } from '../nodes/accessors/conventions.js';
import { shadeNormal } from './shading/unlit.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { MeshNormalMaterialParameters } from './parameters.js' */

/** Shows view-space normals as colors. */
export class MeshNormalMaterial extends SurfaceMaterial {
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

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return vec4(shadeNormal(builder), alpha);
  }

  /**
   * @internal Under WebGLRenderer the output is data, so it is not encoded.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @returns {Node}
   */
  _finish(builder, color) {
    return conventionsOf(builder).encodesInMaterial ? color : super._finish(builder, color);
  }
}
