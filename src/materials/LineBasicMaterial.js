import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';

/** @import { Texture } from '../textures/Texture.js' */
/** @import { LineBasicMaterialParameters } from './parameters.js' */

/** A solid line that ignores lights. */
export class LineBasicMaterial extends NodeMaterial {
  /** @param {LineBasicMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLineBasicMaterial = true;
    /** The base color. */
    this.color = new Color(1, 1, 1);
    /**
     * Multiplies the base color and the opacity.
     *
     * @type {Texture | null}
     */
    this.map = null;
    /** For vector renderers. GPUs draw lines one pixel wide. */
    this.linewidth = 1;
    /** The shape of line ends, for vector renderers only. */
    this.linecap = 'round';
    /** The shape of line corners, for vector renderers only. */
    this.linejoin = 'round';
    this.type = 'LineBasicMaterial';
    this.isNodeMaterial = false;
    this.setValues(parameters);
  }
}
