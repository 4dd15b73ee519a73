import { Color } from '../math/Color.js';
import { SurfaceMaterial } from './base/SurfaceMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadeMatcap } from './shading/unlit.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshMatcapMaterialParameters } from './parameters.js' */

/** A surface that takes its shading from a picture of a lit sphere, and ignores lights. */
export class MeshMatcapMaterial extends SurfaceMaterial {
  /** @param {MeshMatcapMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshMatcapMaterial = true;
    /** The base color. */
    this.color = new Color(1, 1, 1);
    /**
     * Multiplies the base color and the opacity.
     *
     * @type {Texture | null}
     */
    this.map = null;
    /**
     * Its green channel multiplies the opacity.
     *
     * @type {Texture | null}
     */
    this.alphaMap = null;
    /**
     * The picture of the sphere.
     *
     * @type {Texture | null}
     */
    this.matcap = null;
    /**
     * @internal Libraries written for three.js expect it. No built-in shader reads it.
     * @type {Record<string, unknown>}
     */
    this.defines = { MATCAP: '' };
    this.type = 'MeshMatcapMaterial';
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
    return vec4(shadeMatcap(builder, color), alpha);
  }
}
