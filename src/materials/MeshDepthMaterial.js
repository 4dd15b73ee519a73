import { BasicDepthPacking } from '../constants.js';
import { NodeMaterial } from './NodeMaterial.js';
import { activeBuilder } from './steps/StepState.js';
import { showDepth } from './steps/unlit.js';
import { stockOf } from './steps/stock.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { DepthPackingStrategies } from '../constants.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshDepthMaterialParameters } from './parameters.js' */

/** Shows depth: white at the near plane, black at the far one. */
export class MeshDepthMaterial extends NodeMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false, fog: false };

  /** @param {MeshDepthMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshDepthMaterial = true;
    /**
     * How depth is spread over the color channels.
     *
     * @type {DepthPackingStrategies}
     */
    this.depthPacking = BasicDepthPacking;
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
     * Its red channel moves vertices along their normals.
     *
     * @type {Texture | null}
     */
    this.displacementMap = null;
    /** How far white in `displacementMap` moves a vertex, in local units. */
    this.displacementScale = 1;
    /** Added to every displacement, in local units. */
    this.displacementBias = 0;
    /** Draws the edges of triangles instead of filling them. */
    this.wireframe = false;
    /** For vector renderers. GPUs draw lines one pixel wide. */
    this.wireframeLinewidth = 1;
    this.fog = false;
    this.type = 'MeshDepthMaterial';
    this.isNodeMaterial = false;
    this.setValues(parameters);
  }

  /**
   * Replaces `diffuseColor` by the pixel's depth, as `depthPacking` says.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder = activeBuilder()) {
    showDepth(builder);
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   */
  _writesData(builder) {
    return true;
  }
}
