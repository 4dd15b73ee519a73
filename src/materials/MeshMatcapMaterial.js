import { Color } from '../math/Color.js';
import { SurfaceMaterial } from './base/SurfaceMaterial.js';
import { activeBuilder } from './steps/StepState.js';
import { applyMatcap } from './steps/unlit.js';
import { stockOf } from './steps/stock.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { MeshMatcapMaterialParameters } from './parameters.js' */

/** A surface that takes its shading from a picture of a lit sphere, and ignores lights. */
export class MeshMatcapMaterial extends SurfaceMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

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
   * Multiplies `diffuseColor` by the picture of the sphere.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   */
  setupVariants(builder = activeBuilder()) {
    applyMatcap(builder);
  }
}
