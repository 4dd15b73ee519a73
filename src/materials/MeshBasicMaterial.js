import { MultiplyOperation } from '../constants.js';
import { Color } from '../math/Color.js';
import { Euler } from '../math/Euler.js';
import { NodeMaterial } from './NodeMaterial.js';
import { BasicLightNode } from './lighting/BasicLightNode.js';
import { mirrorImage } from './lighting/mirrorImage.js';
import { BasicLightingModel } from './models/BasicLightingModel.js';
import { bakedIrradiance } from './steps/lighting.js';
import { activeBuilder } from './steps/StepState.js';
import { baseColor } from './steps/variables.js';
import { stockOf } from './steps/stock.js';

/** @import { LightingNode } from './lighting/LightingNode.js' */
/** @import { LightingModel } from './models/LightingModel.js' */
/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Combine } from '../constants.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshBasicMaterialParameters } from './parameters.js' */

/**
 * A surface that ignores lights.
 *
 * @example
 * import { MeshBasicMaterial } from 'trefoil3d';
 *
 * const material = new MeshBasicMaterial({ color: 'tomato', wireframe: true });
 */
export class MeshBasicMaterial extends NodeMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {MeshBasicMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshBasicMaterial = true;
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
     * Baked light, added to the indirect light.
     *
     * @type {Texture | null}
     */
    this.lightMap = null;
    /** Multiplies `lightMap`. */
    this.lightMapIntensity = 1;
    /**
     * Its red channel dims indirect light.
     *
     * @type {Texture | null}
     */
    this.aoMap = null;
    /** The strength of `aoMap`, from 0 to 1. */
    this.aoMapIntensity = 1;
    /**
     * Its red channel multiplies highlights and reflections.
     *
     * @type {Texture | null}
     */
    this.specularMap = null;
    /**
     * The surroundings to reflect, as a cube or equirectangular texture.
     *
     * @type {Texture | null}
     */
    this.envMap = null;
    /** Turns `envMap`. */
    this.envMapRotation = new Euler();
    /**
     * How `envMap` joins the surface color.
     *
     * @type {Combine}
     */
    this.combine = MultiplyOperation;
    /** How much `envMap` shows, from 0 to 1. */
    this.reflectivity = 1;
    /** The outer index of refraction over the inner, for an `envMap` with a refraction mapping. */
    this.refractionRatio = 0.98;
    /** Draws the edges of triangles instead of filling them. */
    this.wireframe = false;
    /** For vector renderers. GPUs draw lines one pixel wide. */
    this.wireframeLinewidth = 1;
    /** The shape of line ends, for vector renderers only. */
    this.wireframeLinecap = 'round';
    /** The shape of line corners, for vector renderers only. */
    this.wireframeLinejoin = 'round';
    this.type = 'MeshBasicMaterial';
    this.isNodeMaterial = false;
    this.setValues(parameters);
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingNode | null}
   */
  setupEnvironment(builder = activeBuilder()) {
    return mirrorImage(builder);
  }

  /**
   * @param {NodeBuilder} builder
   * @returns {LightingNode | null}
   */
  setupLightMap(builder) {
    const baked = bakedIrradiance(builder);
    return baked && new BasicLightNode('irradianceLightMap', baked.div(Math.PI));
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {Node<'vec3'>}
   */
  setupOutgoingLight(builder) {
    return baseColor();
  }

  /**
   * @param {NodeBuilder} [builder]
   * @returns {LightingModel | null}
   */
  setupLightingModel(builder) {
    return new BasicLightingModel();
  }

  /** @internal Its lighting model is all of its shading, so `lights` does not turn it off. */
  _isLit() {
    return true;
  }
}
