import { Color } from '../../math/Color.js';
import { SurfaceMaterial } from './SurfaceMaterial.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeMaterialParameters } from '../parameters.js' */

/** What the mesh materials that respond to lights have in common. */
export class LitMaterial extends SurfaceMaterial {
  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: true };

  /** @param {NodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super(parameters);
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
    /** Light that the surface gives off. It does not light other objects. */
    this.emissive = new Color(0, 0, 0);
    /** Multiplies `emissive`. */
    this.emissiveIntensity = 1;
    /**
     * Multiplies `emissive`, which must not be left black.
     *
     * @type {Texture | null}
     */
    this.emissiveMap = null;
    /** The shape of line ends, for vector renderers only. */
    this.wireframeLinecap = 'round';
    /** The shape of line corners, for vector renderers only. */
    this.wireframeLinejoin = 'round';
    this.lights = true;
  }
}
