import { ClampToEdgeWrapping, NearestFilter } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { Wrapping } from '../constants.js' */
/** @import { JSONMeta, ResourceJSON } from '../../types/json.js' */
/** @import { TypedArray } from '../core/typedArrays.js' */
/** @import { RawVolume } from './textureTypes.js' */

/**
 * A stack of 2D layers from raw values.
 *
 * @extends {Texture<RawVolume>}
 */
export class DataArrayTexture extends Texture {
  /**
   * @param {TypedArray | null} [data]
   * @param {number} [width]
   * @param {number} [height]
   * @param {number} [depth]
   */
  constructor(data = null, width = 1, height = 1, depth = 1) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isDataArrayTexture = true;
    /**
     * How it wraps in depth, along W.
     *
     * @type {Wrapping}
     */
    this.wrapR = ClampToEdgeWrapping;
    /**
     * The layers to upload next; empty means all.
     *
     * @type {Set<number>}
     */
    this.layerUpdates = new Set();
    this.image = { data, width, height, depth };
    this.setValues({ magFilter: NearestFilter, minFilter: NearestFilter });
    this.generateMipmaps = this.flipY = false;
    this.unpackAlignment = 1;
  }

  /**
   * Limits the next upload to chosen layers.
   *
   * @param {number} layer
   */
  addLayerUpdate(layer) {
    this.layerUpdates.add(layer);
  }

  /** Removes the update ranges, so that the whole array is uploaded. */
  clearLayerUpdates() {
    this.layerUpdates.clear();
  }

  /**
   * @param {JSONMeta | string} [meta]
   * @returns {ResourceJSON}
   */
  toJSON(meta) {
    return Object.assign(super.toJSON(meta), { isDataArrayTexture: true, wrapR: this.wrapR });
  }
}
