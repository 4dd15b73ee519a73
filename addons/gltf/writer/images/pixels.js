// Work on 8-bit RGBA pixels with straight alpha. No canvas is involved, so color under low alpha survives.
import {
  AlphaFormat,
  Color,
  DataUtils,
  HalfFloatType,
  RedFormat,
  RGBAFormat,
  RGBFormat,
  RGFormat,
} from 'trefoil3d';
import { unitOf } from '../../format.js';

/** @import { Texture } from 'trefoil3d' */
/** @import { Components } from '../../format.js' */

/** @typedef {{ data: Uint8Array<ArrayBuffer>, width: number, height: number }} Pixels */

/** @param {number} value */
const toByte = (value) => Math.round(Math.min(Math.max(value || 0, 0), 1) * 255);

/**
 * The RGBA channels that a format stores.
 *
 * @param {number} format
 */
function channelsOf(format) {
  if (format === AlphaFormat) return [3];
  const count =
    /** @type {number[]} */ ([RedFormat, RGFormat, RGBFormat, RGBAFormat]).indexOf(format) + 1;
  return [0, 1, 2, 3].slice(0, count);
}

/**
 * Copies a data texture's pixels, with absent channels as a shader reads them.
 *
 * @param {Texture} texture
 * @param {boolean} toSRGB Encodes linear color on the way.
 * @returns {Pixels}
 */
export function readData({ image, format, type }, toSRGB) {
  const {
    data: source,
    width,
    height,
  } = /** @type {{ data: Components, width: number, height: number }} */ (image);
  const channels = channelsOf(format);
  const count = width * height;
  if (channels.length === 0) throw new Error(`its format (${format}) holds no colors`);
  if (!(count > 0 && source.length >= count * channels.length)) {
    throw new Error(`its ${source.length} values do not fill ${width} × ${height} pixels`);
  }
  const unit = unitOf({ array: source, normalized: true });
  const data = new Uint8Array(count * 4);
  if (unit === 255 && channels.length === 4) {
    data.set(source.subarray(0, data.length));
    return { data, width, height };
  }
  const isHalf = type === HalfFloatType && source instanceof Uint16Array;
  const color = new Color();
  for (let i = 0, from = 0; i < count; i++) {
    data[i * 4 + 3] = 255;
    for (const channel of channels) {
      const value = isHalf ? DataUtils.fromHalfFloat(source[from++]) : source[from++] / unit;
      data[i * 4 + channel] = toByte(
        toSRGB && channel < 3 ? color.setScalar(value).convertLinearToSRGB().r : value,
      );
    }
  }
  return { data, width, height };
}

/** @param {Pixels} pixels */
export function toLinear({ data }) {
  const table = Uint8Array.from({ length: 256 }, (_, i) =>
    toByte(new Color().setScalar(i / 255).convertSRGBToLinear().r),
  );
  for (let i = 0; i < data.length; i++) if (i % 4 < 3) data[i] = table[data[i]];
}

/** @param {Pixels} pixels */
export function flipRows({ data, width }) {
  const length = width * 4;
  for (let top = 0, bottom = data.length - length; top < bottom; top += length, bottom -= length) {
    const row = data.slice(top, top + length);
    data.copyWithin(top, bottom, bottom + length).set(row, bottom);
  }
}

/**
 * Each new pixel is the mean of the old ones under it, weighted by the area that they cover.
 *
 * @param {Pixels} pixels
 * @param {number} width
 * @param {number} height
 * @returns {Pixels}
 */
export function resize(pixels, width, height) {
  if (pixels.width === width && pixels.height === height) return pixels;
  const data = new Uint8Array(width * height * 4);
  const [across, down] = [pixels.width / width, pixels.height / height];
  const sum = new Float64Array(4);
  for (let to = 0; to < width * height; to++) {
    const left = (to % width) * across;
    const top = Math.floor(to / width) * down;
    const right = Math.min(left + across, pixels.width);
    const bottom = Math.min(top + down, pixels.height);
    sum.fill(0);
    for (let y = Math.floor(top); y < bottom; y++) {
      const tall = Math.min(y + 1, bottom) - Math.max(y, top);
      for (let x = Math.floor(left); x < right; x++) {
        const area = tall * (Math.min(x + 1, right) - Math.max(x, left));
        for (let c = 0; c < 4; c++) sum[c] += area * pixels.data[(y * pixels.width + x) * 4 + c];
      }
    }
    for (let c = 0; c < 4; c++) data[to * 4 + c] = Math.round(sum[c] / (across * down));
  }
  return { data, width, height };
}
