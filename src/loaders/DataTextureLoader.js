import { LinearFilter, LinearMipmapLinearFilter } from '../constants.js';
import { assignKeys } from '../core/serialize.js';
import { DataTexture } from '../textures/DataTexture.js';
import { Loader } from './Loader.js';
import { fetchDecoded, runLoad } from './request.js';
/** @import { RawImage, TextureParameters } from '../textures/textureTypes.js' */

/**
 * What a subclass's `parse()` gives: pixels, and any settings of the texture.
 *
 * @typedef {Partial<RawImage> & TextureParameters & { image?: RawImage, mipmaps?: RawImage[], mipmapCount?: number }} TextureData
 */

const SETTINGS = /** @type {const} */ ([
  'wrapS',
  'wrapT',
  'magFilter',
  'minFilter',
  'anisotropy',
  'colorSpace',
  'flipY',
  'format',
  'type',
  'generateMipmaps',
  'mipmaps',
]);

/**
 * The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
 *
 * @abstract
 * @extends {Loader<DataTexture>}
 */
export class DataTextureLoader extends Loader {
  /**
   * Gives an empty texture at once, and fills it when the file arrives.
   *
   * @param {string} url
   * @param {(texture: DataTexture, data: TextureData) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   * @returns {DataTexture}
   */
  load(url, onLoad, onProgress, onError) {
    const texture = new DataTexture();
    /** @type {(url: string, signal: AbortSignal) => Promise<TextureData>} */
    const work = (url, signal) =>
      fetchDecoded(this, url, signal, onProgress, (buffer) => fill(texture, this.parse(buffer)));
    runLoad(this, url, work, (data) => onLoad?.(texture, data), onError);
    return texture;
  }

  /**
   * Decodes a file's bytes.
   *
   * @abstract
   * @param {ArrayBuffer} buffer
   * @returns {TextureData}
   */
  parse(buffer) {
    return /** @type {TextureData} */ (super.parse());
  }

  /**
   * Makes a texture from a file's bytes.
   *
   * @param {ArrayBuffer} buffer
   * @returns {DataTexture}
   */
  createDataTexture(buffer) {
    const texture = new DataTexture();
    fill(texture, this.parse(buffer));
    return texture;
  }
}

/**
 * @param {DataTexture} texture
 * @param {TextureData} decoded
 * @returns {TextureData}
 */
function fill(texture, decoded) {
  const { data = null, width = 1, height = 1, mipmaps, mipmapCount } = decoded;
  texture.image = decoded.image ?? { data, width, height };
  texture.magFilter = LinearFilter;
  texture.minFilter = mipmaps && mipmapCount !== 1 ? LinearMipmapLinearFilter : LinearFilter;
  assignKeys(
    texture,
    decoded,
    SETTINGS.filter((key) => decoded[key] !== undefined),
  );
  texture.needsUpdate = true;
  return decoded;
}
