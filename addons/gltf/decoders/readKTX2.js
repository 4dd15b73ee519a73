import { read } from 'ktx-parse';
import {
  CompressedArrayTexture,
  CompressedTexture,
  Data3DTexture,
  DataArrayTexture,
  DataTexture,
  FloatType,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearSRGBColorSpace,
  NoColorSpace,
  SRGBColorSpace,
  UnsignedByteType,
} from 'trefoil3d';
import { codedError, messageOf } from '../errors.js';
import { chooseTarget, layoutOfVulkan } from './ktx2Formats.js';

/** @import { KTX2Container } from 'ktx-parse' */
/** @import { Texture } from 'trefoil3d' */
/** @import { Bytes } from '../files.js' */
/** @import { DecoderPool } from './DecoderPool.js' */
/** @import { Layout } from './ktx2Formats.js' */

/** @type {Record<number, 'etc1s' | 'uastc' | 'hdr' | undefined>} */
const BASIS_MODELS = { 163: 'etc1s', 166: 'uastc', 167: 'hdr' };
const ZSTANDARD = 2;

/** @param {string} message */
const invalid = (message) => codedError('DECODER_INVALID', message);

/** @param {ArrayBuffer} buffer */
function readContainer(buffer) {
  try {
    // The level count sizes the first loop, and no texture has more than 32.
    if (new DataView(buffer).getUint32(40, true) > 32) throw new Error('It has no KTX 2.0 header.');
    return read(new Uint8Array(buffer));
  } catch (cause) {
    throw invalid(`is not a KTX2 file, or is cut short. ${messageOf(cause)}`);
  }
}

/**
 * @param {KTX2Container} container
 * @param {number[]} sizes The bytes of each level.
 * @returns {Promise<Uint8Array[]>}
 */
async function inflate({ levels, supercompressionScheme: scheme }, sizes) {
  if (scheme === 0) return levels.map(({ levelData }) => levelData.slice());
  if (scheme !== ZSTANDARD)
    throw invalid(`has supercompression scheme ${scheme}. Save it with Zstandard or none.`);
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  return levels.map(({ levelData }, i) => decoder.decode(levelData, sizes[i]));
}

/**
 * @param {KTX2Container} container
 * @param {Layout} layout
 * @param {{ data: Uint8Array, width: number, height: number }[]} levels
 * @param {boolean} isBasis
 */
function createTexture({ pixelDepth, layerCount }, { format, type, block }, levels, isBasis) {
  const Type =
    { [UnsignedByteType]: Uint8Array, [HalfFloatType]: Uint16Array, [FloatType]: Float32Array }[
      type
    ] ?? Uint32Array;
  const mipmaps = levels.map((level) => ({
    ...level,
    data: new Type(/** @type {Bytes} */ (level.data).buffer),
  }));
  const [{ data, width, height }] = mipmaps;
  /** @type {Texture} */
  let texture;
  if (isBasis || block[0] > 1) {
    texture =
      layerCount > 1
        ? new CompressedArrayTexture(mipmaps, width, height, layerCount)
        : new CompressedTexture(mipmaps, width, height);
  } else if (pixelDepth > 0) texture = new Data3DTexture(data, width, height, pixelDepth);
  else
    texture =
      layerCount > 1
        ? new DataArrayTexture(data, width, height, layerCount)
        : new DataTexture(data, width, height);
  const minFilter = mipmaps.length > 1 ? LinearMipmapLinearFilter : LinearFilter;
  return Object.assign(texture, {
    format,
    type,
    mipmaps,
    minFilter,
    magFilter: LinearFilter,
    needsUpdate: true,
  });
}

/**
 * @param {ArrayBuffer} buffer
 * @param {DecoderPool} pool
 * @param {Set<string>} families
 * @param {number} maxBytes
 * @returns {Promise<Texture>}
 */
export async function readKTX2(buffer, pool, families, maxBytes) {
  const container = readContainer(buffer);
  const { vkFormat, pixelWidth, pixelDepth, layerCount, faceCount } = container;
  const pixelHeight = container.pixelHeight || 1;
  const { colorModel, colorPrimaries, transferFunction, flags, samples } =
    container.dataFormatDescriptor[0];
  const kind = BASIS_MODELS[colorModel];
  // A second ETC1S slice holds alpha, and so do the UASTC channel kinds RGBA and RRRG.
  const hasAlpha =
    kind === 'etc1s' ? samples.length > 1 : [3, 5].includes(samples[0]?.channelType & 15);
  // WebGPU takes block formats only in whole blocks.
  const basis =
    kind && chooseTarget(kind, hasAlpha, pixelWidth % 4 || pixelHeight % 4 ? new Set() : families);
  const layout = basis?.layout ?? layoutOfVulkan(vkFormat);
  if (!layout)
    throw invalid(`has VkFormat ${vkFormat} and color model ${colorModel}, which cannot be read.`);
  if (faceCount !== 1 || (pixelDepth > 0 && (basis || layout.block[0] > 1))) {
    throw invalid('is a cube map or a compressed volume, which are not offered.');
  }

  const shrink = (/** @type {number} */ length, /** @type {number} */ level) =>
    Math.max(length >>> level, 1);
  const shapes = container.levels.map((_, level) => ({
    width: shrink(pixelWidth, level),
    height: shrink(pixelHeight, level),
  }));
  const sizes = shapes.map(
    ({ width, height }, level) =>
      Math.ceil(width / layout.block[0]) *
      Math.ceil(height / layout.block[1]) *
      layout.bytes *
      shrink(pixelDepth, level) *
      (layerCount || 1),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (total > maxBytes) {
    throw codedError(
      'DECODER_LIMIT',
      `holds ${total} bytes, past the limit of ${maxBytes}. Raise the KTX2Loader's maxDecodedBytes to allow it.`,
    );
  }
  const copy = basis && buffer.slice(0);
  const data = copy
    ? /** @type {Uint8Array[]} */ (await pool.run({ buffer: copy, target: basis.target }, copy))
    : await inflate(container, sizes);
  const levels = shapes.map((shape, i) => {
    if (data[i]?.length === sizes[i]) return { ...shape, data: data[i] };
    throw invalid(`level ${i} needs ${sizes[i]} bytes, but has ${data[i]?.length ?? 0}.`);
  });
  const texture = createTexture(container, layout, levels, !!basis);
  if (transferFunction === 2) texture.colorSpace = SRGBColorSpace;
  else texture.colorSpace = colorPrimaries === 1 ? LinearSRGBColorSpace : NoColorSpace;
  texture.premultiplyAlpha = (flags & 1) === 1;
  return texture;
}
