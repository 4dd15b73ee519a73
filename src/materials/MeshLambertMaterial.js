import { ReflectiveMaterial } from './base/ReflectiveMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadeLambert } from './shading/diffuse.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { MeshLambertMaterialParameters } from './parameters.js' */

/** A matte surface without highlights, cheap to draw. */
export class MeshLambertMaterial extends ReflectiveMaterial {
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
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return vec4(this.lights ? shadeLambert(builder, color) : color, alpha);
  }
}
