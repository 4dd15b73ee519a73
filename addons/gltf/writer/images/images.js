import { SRGBColorSpace, Texture } from 'trefoil3d';
import { encodedImageOf } from '../../encodedImages.js';
import { messageOf } from '../../errors.js';
import { fields } from '../../format.js';
import { quiet } from '../../maybe.js';
import { toDataURI } from '../container.js';
import { exportError } from '../messages.js';
import { decodeImage, encodeImage, readPicture } from './codecs.js';
import { flipRows, readData, resize, toLinear } from './pixels.js';

/** @import { EncodedImage } from '../../encodedImages.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { Pixels } from './pixels.js' */

/**
 * A change to an image's pixels, which may draw on a second texture's data at the same size.
 *
 * @typedef {{ name: string, other?: Texture, apply(pixels: Uint8Array, other: Uint8Array): void }} Edit
 */

/**
 * What an image is for. With `isColor` left out, its values are kept as they are.
 *
 * @typedef {{ isColor?: boolean, edit?: Edit }} Use
 */

/** @param {Texture} texture */
const isFlipped = (texture) => texture.flipY && !fields(texture).isCompressedTexture;

/**
 * @param {Texture} texture
 * @param {boolean | undefined} isColor
 */
const needsDecoding = (texture, isColor) =>
  isColor === false && texture.colorSpace === SRGBColorSpace;

/** @param {Texture} texture */
const hasBytes = ({ image }) =>
  fields(image)?.data ? Object(image).data.BYTES_PER_ELEMENT === 1 : true;

/**
 * A texture's pixels as it is drawn: the first row is at V = 0.
 *
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {boolean | undefined} isColor
 * @returns {Promise<Pixels>}
 */
async function pixelsOf(writer, texture, isColor) {
  const {
    isCompressedTexture,
    isRenderTargetTexture,
    isCubeTexture,
    isArrayTexture,
    isData3DTexture,
  } = fields(texture);
  if (isCubeTexture || isArrayTexture || isData3DTexture)
    throw new Error('glTF has only 2D images');
  let source = texture;
  if (isCompressedTexture || isRenderTargetTexture) {
    if (!writer.textureUtils) throw new Error('only the GPU can read it (see setTextureUtils)');
    source = await writer.textureUtils.decompress(texture, writer.options.maxTextureSize);
  }
  const { image } = source;
  const encoded = encodedImageOf(image);
  let pixels;
  if (fields(image)?.data)
    pixels = readData(
      source,
      Boolean(isColor) && source.colorSpace !== SRGBColorSpace && !hasBytes(source),
    );
  else pixels = await (encoded ? decodeImage(encoded) : readPicture(image));
  if (isFlipped(source)) flipRows(pixels);
  if (needsDecoding(texture, isColor)) toLinear(pixels);
  return pixels;
}

/**
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {Use} use
 * @returns {Promise<EncodedImage>}
 */
async function remake(writer, texture, { isColor, edit }) {
  const first = await pixelsOf(writer, texture, isColor);
  const second = edit?.other ? await pixelsOf(writer, edit.other, false) : first;
  const limit = Math.floor(writer.options.maxTextureSize);
  const width = Math.min(Math.max(first.width, second.width), limit);
  const height = Math.min(Math.max(first.height, second.height), limit);
  const pixels = resize(first, width, height);
  edit?.apply(pixels.data, second === first ? pixels.data : resize(second, width, height).data);
  return encodeImage(pixels, edit ? 'image/png' : texture.userData.mimeType);
}

/**
 * The file for a texture: the one that it came from, unless something about it has to change.
 *
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {Use} use
 */
async function fileOf(writer, texture, use) {
  const original = encodedImageOf(texture.image);
  const isTooLarge = Math.max(texture.width, texture.height) > writer.options.maxTextureSize;
  const changes =
    use.edit ||
    original?.convert ||
    isTooLarge ||
    isFlipped(texture) ||
    needsDecoding(texture, use.isColor);
  if (original && !changes) return original;
  try {
    return await remake(writer, texture, use);
  } catch (error) {
    const outcome = original ? 'is written without the changes that it needs' : 'is left out';
    writer.warn(texture, `${outcome}: ${messageOf(error).replace(/\.?$/, '.')}`, 'GLTF_IMAGE');
    return original;
  }
}

/**
 * @param {GLTFWriter} writer
 * @param {Texture} texture
 * @param {Use} use
 * @returns {Promise<number | null>}
 */
export function writeImage(writer, texture, use) {
  const { isColor, edit } = use;
  const isLinearColor = Boolean(isColor) && texture.colorSpace !== SRGBColorSpace;
  if (isLinearColor && hasBytes(texture)) {
    writer.warn(
      texture,
      'will be read as sRGB, as every color map in glTF is. Set its colorSpace.',
      'GLTF_COLOR_SPACE',
    );
  }
  const keyOf = (/** @type {Texture} */ each, /** @type {boolean | undefined} */ asColor) => [
    writer.getUID(each.image ?? each),
    isFlipped(each),
    needsDecoding(each, asColor),
    each.format,
    each.userData.mimeType,
  ];
  const key = [
    'image',
    keyOf(texture, isColor),
    isLinearColor && !hasBytes(texture),
    edit?.name,
    edit?.other && keyOf(edit.other, false),
  ];
  return writer._state.once(key.join(' '), async () => {
    const file = await fileOf(writer, texture, use);
    if (!file) return null;
    return writer._state.once(
      `file ${writer.getUID(file.bytes)}`,
      () => (writer.json.images ??= []).push(store(writer, file)) - 1,
    );
  });
}

/**
 * @param {GLTFWriter} writer
 * @param {EncodedImage} file
 */
const store = (writer, { bytes, mimeType }) =>
  writer.options.binary
    ? { mimeType, bufferView: writer.addBufferView(bytes) }
    : { mimeType, uri: toDataURI(bytes, mimeType) };

/**
 * Gives an image its index before its file is made, so one that cannot be read fails the export.
 *
 * @param {GLTFWriter} writer
 * @param {unknown} image
 * @param {Pick<Texture, 'format' | 'flipY' | 'userData'>} settings
 * @returns {number}
 */
export function reserveImage(writer, image, settings) {
  return writer._state.once(`reserved ${writer.getUID(image)} ${JSON.stringify(settings)}`, () => {
    const texture = Object.assign(new Texture(Object(image)), settings);
    const def = {};
    const work = fileOf(writer, texture, {}).then((file) => {
      if (!file) throw exportError(texture, 'of a plugin cannot be read.', 'GLTF_IMAGE');
      Object.assign(def, store(writer, file));
    });
    writer.pending.push(quiet(work));
    return (writer.json.images ??= []).push(def) - 1;
  });
}
