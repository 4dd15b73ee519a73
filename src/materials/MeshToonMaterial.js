import { LitMaterial } from './base/LitMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadeToon } from './shading/diffuse.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshToonMaterialParameters } from './parameters.js' */

/** A surface lit in flat bands, like a cartoon. */
export class MeshToonMaterial extends LitMaterial {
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
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return vec4(this.lights ? shadeToon(builder, color) : color, alpha);
  }
}
