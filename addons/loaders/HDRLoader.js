import {
  DataTextureLoader,
  DataUtils,
  FloatType,
  HalfFloatType,
  LinearFilter,
  LinearSRGBColorSpace,
} from 'trefoil3d';
import { hdrError, readHeader, readScanline } from './hdr/radiance.js';
/** @import { LoadingManager } from 'trefoil3d' */

const LARGEST_HALF = 65504;

/**
 * Loads Radiance `.hdr` pictures of up to 32,767 pixels per side and 2²⁹ pixels in all.
 *
 * @example
 * import { EquirectangularReflectionMapping, Scene } from 'trefoil3d';
 * import { HDRLoader } from 'trefoil3d/addons/loaders/HDRLoader.js';
 *
 * const sky = await new HDRLoader().loadAsync('sky.hdr');
 * sky.mapping = EquirectangularReflectionMapping;
 * new Scene().environment = sky;
 */
export class HDRLoader extends DataTextureLoader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * The type of the texels that it makes.
     *
     * @type {typeof HalfFloatType | typeof FloatType}
     */
    this.type = HalfFloatType;
  }

  /**
   * Chooses between half and full floats.
   *
   * @param {typeof HalfFloatType | typeof FloatType} type
   * @returns {this}
   */
  setDataType(type) {
    this.type = type;
    return this;
  }

  /**
   * Decodes a file to RGBA rows, top first; throws an error with an `HDR_…` code if it is damaged.
   *
   * @param {ArrayBuffer | Uint8Array} buffer
   */
  parse(buffer) {
    const { type } = this;
    if (type !== HalfFloatType && type !== FloatType) {
      throw hdrError('HDR_TYPE', `type ${type} is not offered. Use HalfFloatType or FloatType.`);
    }
    const bytes = ArrayBuffer.isView(buffer) ? buffer : new Uint8Array(buffer);
    const { layout, start, ...picture } = readHeader(bytes);
    const isHalf = type === HalfFloatType;
    const data = new (isHalf ? Uint16Array : Float32Array)(picture.width * picture.height * 4);

    // A channel is one of 65,536 pairs of exponent and mantissa, so each is converted once.
    const values = new Float32Array(65536).map((_, pair) => {
      const value = pair < 256 ? 0 : ((pair & 255) / 255) * 2 ** ((pair >> 8) - 128);
      return isHalf ? DataUtils.toHalfFloat(Math.min(value, LARGEST_HALF)) : value;
    });
    const opaque = values[(128 << 8) | 255];

    const scanline = new Uint8Array(layout.length * 4);
    for (let line = 0, at = start; line < layout.lines; line++) {
      at = readScanline(bytes, at, scanline, line);
      for (let i = 0; i < layout.length; i++) {
        const texel = (layout.origin + line * layout.lineStep + i * layout.pixelStep) * 4;
        const exponent = scanline[i * 4 + 3] << 8;
        for (let c = 0; c < 3; c++) data[texel + c] = values[exponent | scanline[i * 4 + c]];
        data[texel + 3] = opaque;
      }
    }
    const sampling = /** @type {const} */ ({
      colorSpace: LinearSRGBColorSpace,
      minFilter: LinearFilter,
      magFilter: LinearFilter,
      generateMipmaps: false,
      flipY: true,
    });
    return { ...picture, data, type, ...sampling };
  }
}
