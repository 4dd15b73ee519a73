import { createError, warnOnce } from '../../../utils/errors.js';
import { run } from './device.js';
import {
  TEXTURE_ATTACHMENT,
  TEXTURE_COPY_DST,
  TEXTURE_COPY_SRC,
  TEXTURE_SAMPLED,
  TEXTURE_STORAGE,
} from './flags.js';
import { readTexels } from './readback.js';
import { readStraightCanvas } from './straightCanvas.js';

/**
 * @import { TexelFormat } from '../resources/texelFormats.js'
 * @import { Corner, Extent, GpuImage, TextureDriver } from '../resources/TextureCache.js'
 * @import { Blitter } from './Blitter.js'
 */

/**
 * @param {GpuImage<GPUTexture>} image
 * @param {Corner} corner
 */
function locate({ native }, { x, y, z, level }) {
  return { texture: native, mipLevel: level, origin: [x, y, z] };
}

/**
 * @param {Extent} extent
 * @param {TexelFormat} format
 * @returns {number[]} Rounded up to whole blocks.
 */
function measure({ width, height, layers }, { blockWidth, blockHeight }) {
  return [
    Math.ceil(width / blockWidth) * blockWidth,
    Math.ceil(height / blockHeight) * blockHeight,
    layers,
  ];
}

/**
 * @param {GPUDevice} device
 * @param {Blitter} blitter
 * @returns {TextureDriver<GPUTexture>}
 */
export function createTextureDriver(device, blitter) {
  const { features, limits, queue } = device;
  /** @param {TexelFormat} format */
  const canDraw = ({ name, kind, blockWidth }) =>
    blockWidth === 1 &&
    name !== 'rgb9e5ufloat' &&
    (name !== 'rg11b10ufloat' || features.has('rg11b10ufloat-renderable')) &&
    (kind !== 'snorm' || features.has('texture-formats-tier1'));

  return {
    hasFeature: (name) => features.has(name),
    getLimits: (dimension) =>
      dimension === '3d'
        ? [limits.maxTextureDimension3D, limits.maxTextureDimension3D]
        : [limits.maxTextureDimension2D, limits.maxTextureArrayLayers],
    canMipmap: (format) =>
      canDraw(format) &&
      !/int|depth|16.norm/.test(format.name) &&
      (!format.name.includes('32') || features.has('float32-filterable')),
    create({ dimension, levels, format, ...extent }, texture) {
      let { name } = format;
      let usage = TEXTURE_SAMPLED | TEXTURE_COPY_SRC | TEXTURE_COPY_DST;
      if (canDraw(format)) usage |= TEXTURE_ATTACHMENT;
      if (texture.isStorageTexture) {
        usage |= TEXTURE_STORAGE;
        name = name.replace('-srgb', '');
      }
      const { internalFormat } = texture;
      if (internalFormat && /^[a-z]/.test(internalFormat)) name = internalFormat;
      else if (internalFormat) {
        warnOnce(`WebGPU has no internalFormat "${internalFormat}", so format and type decide.`);
      }
      return device.createTexture({
        label: texture.name,
        size: measure(extent, format),
        dimension: dimension === '3d' ? '3d' : '2d',
        format: /** @type {GPUTextureFormat} */ (name),
        mipLevelCount: levels,
        usage,
      });
    },
    write(
      { data, picture, rowLength, rows, height, flipY, premultiplyAlpha },
      from,
      image,
      to,
      extent,
    ) {
      const { format } = image;
      if (data) {
        const bytesPerRow = rowLength * data.BYTES_PER_ELEMENT;
        const offset =
          (from.z * rows + from.y / format.blockHeight) * bytesPerRow +
          (from.x / format.blockWidth) * format.bytes;
        const layout = { offset, bytesPerRow, rowsPerImage: rows };
        queue.writeTexture(
          locate(image, to),
          /** @type {Uint8Array<ArrayBuffer>} */ (data),
          layout,
          measure(extent, format),
        );
        return;
      }
      /** @type {(source: ImageBitmap | ImageData, flipY: boolean) => void} */
      const copy = (source, flipY) => {
        // The layers of a picture lie one below the other.
        for (let layer = 0; layer < extent.layers; layer++) {
          const y = from.y + (from.z + layer) * extent.height;
          queue.copyExternalImageToTexture(
            { source, origin: [from.x, flipY ? height - y - extent.height : y], flipY },
            { ...locate(image, { ...to, z: to.z + layer }), premultipliedAlpha: premultiplyAlpha },
            [extent.width, extent.height],
          );
        }
      };
      copy(/** @type {ImageBitmap} */ (picture), flipY);
      const exact = !premultiplyAlpha && readStraightCanvas(picture);
      if (exact) copy(exact, !flipY);
    },
    copy(source, from, image, to, extent) {
      const [given, wanted] = [source, image].map(({ native }) =>
        native.format.replace('-srgb', ''),
      );
      if (given !== wanted) {
        throw createError(
          'TEXTURE_COPY_FORMAT',
          `WebGPU cannot copy a texture of ${given} into one of ${wanted}. Give them one format and type.`,
        );
      }
      run(device, (encoder) =>
        encoder.copyTextureToTexture(
          locate(source, from),
          locate(image, to),
          measure(extent, image.format),
        ),
      );
    },
    read: (image, x, y, width, height, layer) =>
      readTexels(device, image, [x, y, layer], width, height),
    generateMipmaps: (image) => blitter.generateMipmaps(image),
    destroy: (texture) => texture.destroy(),
  };
}
