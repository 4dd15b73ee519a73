import { Color } from '../../math/Color.js';
import { SurfaceMaterial } from './SurfaceMaterial.js';

/** @import { Texture } from '../../textures/Texture.js' */

/** What the mesh materials that respond to lights have in common. */
export class LitMaterial extends SurfaceMaterial {
  /** The base color. */
  color = new Color(1, 1, 1);

  /**
   * Multiplies the base color and the opacity.
   *
   * @type {Texture | null}
   */
  map = null;

  /**
   * Its green channel multiplies the opacity.
   *
   * @type {Texture | null}
   */
  alphaMap = null;

  /**
   * Baked light, added to the indirect light.
   *
   * @type {Texture | null}
   */
  lightMap = null;

  /** Multiplies `lightMap`. */
  lightMapIntensity = 1;

  /**
   * Its red channel dims indirect light.
   *
   * @type {Texture | null}
   */
  aoMap = null;

  /** The strength of `aoMap`, from 0 to 1. */
  aoMapIntensity = 1;

  /** Light that the surface gives off. It does not light other objects. */
  emissive = new Color(0, 0, 0);

  /** Multiplies `emissive`. */
  emissiveIntensity = 1;

  /**
   * Multiplies `emissive`, which must not be left black.
   *
   * @type {Texture | null}
   */
  emissiveMap = null;

  /** The shape of line ends, for vector renderers only. */
  wireframeLinecap = 'round';

  /** The shape of line corners, for vector renderers only. */
  wireframeLinejoin = 'round';

  lights = true;

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: true };
}
