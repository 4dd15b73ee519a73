// Brings users' texels into the layout in which they are stored. Doing it here and not through
// WebGL's unpack settings gives the same result on both backends, and for layered textures too.

import {
  AlphaFormat,
  HalfFloatType,
  UnsignedShort4444Type,
  UnsignedShort5551Type,
} from '../../../constants.js';
import { fromHalfFloat, toHalfFloat } from '../../../math/DataUtils.js';
import { createError, warnOnce } from '../../../utils/errors.js';
import { heightOf, widthOf } from './textureImages.js';

/**
 * @import { NumberArray } from '../Backend.js'
 * @import { TexelFormat } from './texelFormats.js'
 * @import { AnyTexture, Picture } from './textureImages.js'
 */

/**
 * Texels ready to be written: `data` with its layout, or else a `picture` that the browser decodes.
 *
 * @typedef {object} Texels
 * @property {Picture} picture
 * @property {NumberArray | null} data
 * @property {number} rowLength Elements from one row (of blocks) to the next.
 * @property {number} rows In a layer.
 * @property {number} width
 * @property {number} height
 * @property {boolean} flipY
 * @property {boolean} premultiplyAlpha
 */

/**
 * @param {AnyTexture} texture
 * @param {string} code
 * @param {string} problem
 */
export function textureError(texture, code, problem) {
  return createError(
    code,
    `Texture ${texture.name ? `"${texture.name}"` : texture.id}: ${problem}`,
  );
}

/**
 * @param {AnyTexture} texture
 * @param {TexelFormat} format
 * @param {Picture} picture
 * @param {number} layers
 * @param {boolean} flipY
 * @returns {Texels}
 */
export function prepareTexels(texture, format, picture, layers, flipY) {
  const { premultiplyAlpha, type } = texture;
  const { Type, given, channels, blockWidth } = format;
  const width = widthOf(picture);
  const height = heightOf(picture);
  const rows = Math.ceil(height / format.blockHeight);
  /** @type {Texels} */
  const texels = {
    picture,
    data: null,
    rowLength: 0,
    rows,
    width,
    height,
    flipY,
    premultiplyAlpha,
  };
  const view = picture.data;
  if (!view) return texels;

  const packed = type === UnsignedShort4444Type || type === UnsignedShort5551Type;
  const Given = packed ? Uint16Array : Type;
  const unit = Given.BYTES_PER_ELEMENT;
  if (blockWidth === 1 && /** @type {NumberArray} */ (view).BYTES_PER_ELEMENT !== unit) {
    throw textureError(
      texture,
      'TEXTURE_DATA_TYPE',
      `its type needs a ${Given.name}, but its data is a ${view.constructor.name}.`,
    );
  }
  const data = new /** @type {Uint8ArrayConstructor} */ (Given)(
    view.buffer,
    view.byteOffset,
    view.byteLength / unit,
  );
  const tight = blockWidth > 1 ? Math.ceil(width / blockWidth) * format.bytes : width * given;
  const alignment = blockWidth > 1 ? 1 : Math.max(texture.unpackAlignment / unit, 1);
  const padded = Math.ceil(tight / alignment) * alignment;
  const total = rows * layers;
  // Data too short for padded rows can only be tight, whatever `unpackAlignment` says.
  const rowLength = data.length >= padded * (total - 1) + tight ? padded : tight;
  if (data.length < tight * total) {
    throw textureError(
      texture,
      'TEXTURE_DATA_SHORT',
      `${width} x ${height} x ${layers} texels need ${tight * total} numbers, but its data holds ${data.length}.`,
    );
  }
  if (blockWidth > 1 && (flipY || premultiplyAlpha)) {
    warnOnce(
      'flipY and premultiplyAlpha have no effect on a compressed texture. Apply them before compressing it.',
    );
  }
  const multiply = premultiplyAlpha && channels === 4 && !/int/.test(format.kind);
  if (blockWidth > 1 || (given === channels && !flipY && !multiply)) {
    return Object.assign(texels, { data, rowLength });
  }

  const half = type === HalfFloatType;
  const one = half
    ? 0x3c00
    : /norm/.test(format.kind)
      ? 2 ** (8 * Type.BYTES_PER_ELEMENT - (format.kind === 'snorm' ? 1 : 0)) - 1
      : 1;
  const result = new Type(width * channels * total);
  for (let row = 0, to = 0; row < total; row++) {
    let from = (flipY ? row + rows - 1 - 2 * (row % rows) : row) * rowLength;
    for (let x = 0; x < width; x++, from += given, to += channels) {
      if (packed) unpack(data[from], type === UnsignedShort4444Type ? 4 : 5, result, to);
      else if (texture.format === AlphaFormat) result[to + 3] = data[from];
      else {
        for (let i = 0; i < channels; i++) result[to + i] = i < given ? data[from + i] : one;
      }
      for (let i = to; multiply && i < to + 3; i++) {
        const alpha = result[to + 3];
        if (half) result[i] = toHalfFloat(fromHalfFloat(result[i]) * fromHalfFloat(alpha));
        else result[i] = one === 1 ? result[i] * alpha : Math.round((result[i] * alpha) / one);
      }
    }
  }
  return Object.assign(texels, { data: result, rowLength: width * channels });
}

/**
 * @param {number} texel Red, green and blue from the top bit down, with alpha in what is left.
 * @param {number} bits In a color channel.
 * @param {NumberArray} result
 * @param {number} to
 */
function unpack(texel, bits, result, to) {
  for (let i = 0; i < 4; i++) {
    const mask = (1 << (i < 3 ? bits : 16 - 3 * bits)) - 1;
    const shift = i < 3 ? 16 - bits * (i + 1) : 0;
    result[to + i] = Math.round((((texel >> shift) & mask) * 255) / mask);
  }
}
