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
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isMeshStandardMaterial = true;

  /** From 0, a mirror, to 1, fully matte. */
  roughness = 1;

  /** 1 for bare metal, 0 for everything else. */
  metalness = 0;

  /**
   * Its green channel multiplies `roughness`.
   *
   * @type {Texture | null}
   */
  roughnessMap = null;

  /**
   * Its blue channel multiplies `metalness`.
   *
   * @type {Texture | null}
   */
  metalnessMap = null;

  /**
   * Lights the surface in place of the scene's `environment`.
   *
   * @type {Texture | null}
   */
  envMap = null;

  /** Turns `envMap`. */
  envMapRotation = new Euler();

  /** Multiplies `envMap`. */
  envMapIntensity = 1;

  /**
   * Replaces `roughness` and its map.
   *
   * @type {AnyNode | null}
   */
  roughnessNode = null;

  /**
   * Replaces `metalness` and its map.
   *
   * @type {AnyNode | null}
   */
  metalnessNode = null;

  /**
   * @internal Libraries written for three.js expect it. No built-in shader reads it.
   * @type {Record<string, unknown>}
   */
  defines = { STANDARD: '' };

  /** @param {MeshStandardMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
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
