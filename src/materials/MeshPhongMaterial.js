import { Color } from '../math/Color.js';
import { ReflectiveMaterial } from './base/ReflectiveMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadePhong } from './shading/diffuse.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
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
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return vec4(this.lights ? shadePhong(builder, color) : color, alpha);
  }
}
