// The three extensions that replace a texture's image by one in another format.
import { canDecodeImages } from '../reader/images.js';
import { readTexture } from '../reader/textures.js';

/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

/**
 * @param {GLTFParser} parser
 * @param {string} name
 * @returns {GLTFLoaderPlugin}
 */
const browserFormat = (parser, name) => ({
  name,
  loadTexture(index) {
    const { extensions, source: fallback } = parser.definition('textures', index);
    const source = extensions?.[name]?.source;
    if (source === undefined) return null;
    // The fallback is requested only once the browser has failed to decode the better image.
    return Promise.resolve(readTexture(parser, index, source)).then(
      (texture) => texture ?? (fallback === undefined ? null : parser.loadTexture(index)),
    );
  },
});

/** @param {GLTFParser} parser */
export const webp = (parser) => browserFormat(parser, 'EXT_texture_webp');

/** @param {GLTFParser} parser */
export const avif = (parser) => browserFormat(parser, 'EXT_texture_avif');

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export const basisu = (parser) => ({
  name: 'KHR_texture_basisu',
  loadTexture(index) {
    const { extensions = {}, source: fallback } = parser.definition('textures', index);
    const source = extensions?.[this.name]?.source;
    if (source === undefined) return null;
    const { ktx2Loader } = parser.options;
    if (ktx2Loader) return parser.loadTextureImage(index, source, ktx2Loader);
    if (fallback !== undefined || extensions.EXT_texture_webp || extensions.EXT_texture_avif)
      return null;
    // Where no image can be decoded, this one too keeps its bytes.
    if (!canDecodeImages()) return parser.loadTextureImage(index, source);
    throw parser.error(
      `/textures/${index}/extensions/${this.name}`,
      'needs a decoder. Call setKTX2Loader() before loading.',
      'GLTF_DECODER',
    );
  },
});
