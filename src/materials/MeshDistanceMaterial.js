import { NodeMaterial } from './NodeMaterial.js';
import { showDistance } from './steps/unlit.js';
import { stockOf } from './steps/stock.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshDistanceMaterialParameters } from './parameters.js' */

/** Cuts out or displaces an object's point-light shadows, as its `customDistanceMaterial`. */
export class MeshDistanceMaterial extends NodeMaterial {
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

  /** @param {MeshDistanceMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMeshDistanceMaterial = true;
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
    this.fog = false;
    this.type = 'MeshDistanceMaterial';
    this.isNodeMaterial = false;
    this.setValues(parameters);
  }

  /**
   * Replaces `diffuseColor` by the distance from the camera, in red.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder) {
    showDistance();
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   */
  _writesData(builder) {
    return true;
  }
}
