import { Euler } from '../math/Euler.js';
import { LitMaterial } from './base/LitMaterial.js';
import { vec3 } from '../nodes/language/constructors.js';
import { hasEnvironment } from './lighting/environment.js';
import { EnvironmentNode } from './lighting/EnvironmentNode.js';
import { StandardLightingModel } from './models/StandardLightingModel.js';
import { activeBuilder } from './steps/StepState.js';
import { assignMetallicRoughness, assignReflectance } from './steps/variants.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingNode } from './lighting/LightingNode.js' */
/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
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
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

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
   * Assigns the shading variables `metalness` and `roughness`, calls
   * {@link MeshStandardMaterial#setupSpecular}, and assigns `diffuseContribution`.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder = activeBuilder()) {
    assignMetallicRoughness(builder);
  }

  /** Assigns the shading variables `specularColor`, `specularColorBlended` and `specularF90`. */
  setupSpecular() {
    assignReflectance(vec3(0.04));
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingNode | null}
   */
  setupEnvironment(builder = activeBuilder()) {
    return hasEnvironment(builder) ? new EnvironmentNode() : null;
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return new StandardLightingModel._fullest();
  }
}
