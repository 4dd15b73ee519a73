import { ClampToEdgeWrapping, NearestFilter } from '../constants.js';
import { Texture } from './Texture.js';
/** @import { Wrapping } from '../constants.js' */
/** @import { JSONMeta, ResourceJSON } from '../../types/json.js' */
/** @import { TypedArray } from '../core/typedArrays.js' */
/** @import { RawVolume } from './textureTypes.js' */

/**
 * A volume of raw values, filtered along all three axes.
 *
 * @extends {Texture<RawVolume>}
 */
export class Data3DTexture extends Texture {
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
    this.isData3DTexture = true;
    /**
     * How it wraps in depth, along W.
     *
     * @type {Wrapping}
     */
    this.wrapR = ClampToEdgeWrapping;
    this.image = { data, width, height, depth };
    this.setValues({ magFilter: NearestFilter, minFilter: NearestFilter });
    this.generateMipmaps = this.flipY = false;
    this.unpackAlignment = 1;
  }

  /**
   * @param {JSONMeta | string} [meta]
   * @returns {ResourceJSON}
   */
  toJSON(meta) {
    return Object.assign(super.toJSON(meta), { isData3DTexture: true, wrapR: this.wrapR });
  }
}
