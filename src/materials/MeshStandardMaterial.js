import { Euler } from '../math/Euler.js';
import { LitMaterial } from './base/LitMaterial.js';
import { vec4 } from '../nodes/language/constructors.js';
import { shadeStandard } from './shading/standard.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, MeshStandardMaterialParameters } from './parameters.js' */

/**
 * A physically based surface, in glTF's metallic-roughness model. It looks best with an
 * environment.
 *
 * @example
 * import { MeshStandardMaterial } from 'trefoil3d';
 *
 * const material = new MeshStandardMaterial({ color: 'gold', metalness: 1, roughness: 0.3 });
 */
export class MeshStandardMaterial extends LitMaterial {
  /** @param {MeshStandardMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshStandardMaterial = true;
    /** From 0, a mirror, to 1, fully matte. */
    this.roughness = 1;
    /** 1 for bare metal, 0 for everything else. */
    this.metalness = 0;
    /**
     * Its green channel multiplies `roughness`.
     *
     * @type {Texture | null}
     */
    this.roughnessMap = null;
    /**
     * Its blue channel multiplies `metalness`.
     *
     * @type {Texture | null}
     */
    this.metalnessMap = null;
    /**
     * Lights the surface in place of the scene's `environment`.
     *
     * @type {Texture | null}
     */
    this.envMap = null;
    /** Turns `envMap`. */
    this.envMapRotation = new Euler();
    /** Multiplies `envMap`. */
    this.envMapIntensity = 1;
    /**
     * Replaces `roughness` and its map.
     *
     * @type {AnyNode | null}
     */
    this.roughnessNode = null;
    /**
     * Replaces `metalness` and its map.
     *
     * @type {AnyNode | null}
     */
    this.metalnessNode = null;
    /**
     * @internal Libraries written for three.js expect it. No built-in shader reads it.
     * @type {Record<string, unknown>}
     */
    this.defines = { STANDARD: '' };
    this.type = 'MeshStandardMaterial';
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
    return vec4(this.lights ? shadeStandard(builder, color) : color, alpha);
  }
}
