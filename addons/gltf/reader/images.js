import { Texture } from 'trefoil3d';
import { encodedImages, imageSize, sniffMimeType } from '../encodedImages.js';
import { locate } from '../errors.js';
import { assignUserData } from './userData.js';
import { readURI, resolveURI } from './resources.js';

/** @import { Bytes } from '../files.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFImageLoader } from '../loaderTypes.js' */

export const canDecodeImages = () => typeof createImageBitmap === 'function';

/**
 * @param {Bytes} bytes
 * @param {string | undefined} mimeType
 */
function decodeImage(bytes, mimeType) {
  if (canDecodeImages()) {
    const blob = new Blob([bytes], { type: mimeType });
    return createImageBitmap(blob, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' });
  }
  if (!mimeType || !sniffMimeType(bytes))
    throw new Error('is no PNG, JPEG, WebP, AVIF or KTX2 image.');
  const [width, height] = imageSize(bytes, mimeType);
  return { width, height, mimeType, bytes };
}

/**
 * @param {GLTFImageLoader} loader
 * @param {string} url
 * @returns {Promise<unknown>}
 */
const loadWith = (loader, url) =>
  new Promise((resolve, reject) => loader.load(url, resolve, undefined, reject));

/**
 * Makes the texture that every user of an image clones.
 *
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {GLTFImageLoader} loader
 */
export async function readImage(parser, index, loader) {
  const def = parser.definition('images', index);
  const pointer = `/images/${index}`;
  const { uri, bufferView } = def;
  const isDefault = loader === parser._state.imageLoader;
  let { mimeType } = def;
  let bytes, result;
  try {
    const wantsURL = uri !== undefined && !isDefault && !loader.parseAsync && !/^data:/i.test(uri);
    const place = wantsURL ? resolveURI(parser, uri) : undefined;
    // Local files are read here, where the model's folder confines them.
    if (place && !place.root) {
      result = await loadWith(loader, place.url);
    } else {
      if (uri !== undefined)
        bytes = await readURI(
          parser,
          uri,
          `${pointer}/uri`,
          parser.options.crossOrigin === 'use-credentials',
        );
      else
        bytes = new Uint8Array(
          await parser._need('bufferView', bufferView ?? NaN, `${pointer}/bufferView`),
        );
      mimeType = sniffMimeType(bytes) ?? mimeType;
      if (isDefault) result = await decodeImage(bytes, mimeType);
      else if (loader.parseAsync) result = await loader.parseAsync(bytes.slice().buffer);
      else {
        const url = URL.createObjectURL(new Blob([bytes], { type: mimeType }));
        result = await loadWith(loader, url).finally(() => URL.revokeObjectURL(url));
      }
    }
  } catch (error) {
    throw locate(error, parser.options.file, pointer, 'GLTF_IMAGE');
  }
  /** @type {Texture} */
  const texture = Object(result).isTexture ? Object(result) : new Texture(Object(result));
  texture.needsUpdate = true;
  if (bytes && mimeType) encodedImages.set(Object(texture.image), { bytes, mimeType });
  assignUserData(parser, texture, def);
  texture.userData.mimeType = mimeType;
  return texture;
}
