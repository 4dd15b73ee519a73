// Between pixels and image files or browser images. The libraries load on first use.

/** @import { EncodedImage } from '../../encodedImages.js' */
/** @import { Pixels } from './pixels.js' */

const LOSSY_QUALITY = 0.92;

/**
 * Reads through WebGL2, which unlike a 2D canvas keeps color under low alpha and applies no profile.
 *
 * @param {TexImageSource} picture
 * @param {Pixels} pixels
 */
function readExactly(picture, { data, width, height }) {
  const gl = new OffscreenCanvas(1, 1).getContext('webgl2');
  if (!gl) return false;
  try {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, picture);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
    return gl.getError() === gl.NO_ERROR;
  } finally {
    gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/**
 * The pixels of an image, a bitmap, a canvas or a video.
 *
 * @param {unknown} image
 * @returns {Pixels}
 */
export function readPicture(image) {
  const picture = Object(image);
  const width = picture.naturalWidth ?? picture.videoWidth ?? picture.displayWidth ?? picture.width;
  const height =
    picture.naturalHeight ?? picture.videoHeight ?? picture.displayHeight ?? picture.height;
  if (!(width > 0 && height > 0)) throw new Error('it has no image yet');
  const pixels = { data: new Uint8Array(width * height * 4), width, height };
  // Outside a browser, a canvas from a library such as node-canvas reads itself.
  let context = typeof OffscreenCanvas === 'function' ? undefined : picture.getContext?.('2d');
  if (!context) {
    if (typeof OffscreenCanvas !== 'function')
      throw new Error('its image can be read only in a browser');
    if (readExactly(picture, pixels)) return pixels;
    context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(picture, 0, 0, width, height);
  }
  pixels.data.set(context.getImageData(0, 0, width, height).data);
  return pixels;
}

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<Pixels>}
 */
async function decodePNG(bytes) {
  const { decode } = await import('fast-png');
  const { data: source, width, height, depth, channels, palette, transparency } = decode(bytes);
  const data = new Uint8Array(width * height * 4);
  const greatest = 2 ** depth - 1;
  const rowBits = Math.ceil((width * depth) / 8) * 8;
  const isIndexed = palette && channels === 1;
  const colors = channels < 3 ? 1 : 3;
  const samples = [0, 0, 0, 0];
  for (let i = 0; i < width * height; i++) {
    if (depth < 8) {
      const bit = Math.floor(i / width) * rowBits + (i % width) * depth;
      samples[0] = (source[Math.floor(bit / 8)] >> (8 - depth - (bit % 8))) & greatest;
    } else for (let c = 0; c < channels; c++) samples[c] = source[i * channels + c];
    let alpha = channels > colors ? samples[colors] : greatest;
    if (transparency?.length === colors && transparency.every((key, c) => key === samples[c]))
      alpha = 0;
    for (let c = 0; c < 4; c++) {
      data[i * 4 + c] = isIndexed
        ? (palette[samples[0]][c] ?? 255)
        : Math.round(((c < 3 ? samples[c % colors] : alpha) * 255) / greatest);
    }
  }
  return { data, width, height };
}

/**
 * @param {EncodedImage} file
 * @returns {Promise<Pixels>}
 */
async function decodeFile({ bytes, mimeType }) {
  if (typeof createImageBitmap === 'function' && typeof OffscreenCanvas === 'function') {
    const blob = new Blob([bytes], { type: mimeType });
    const bitmap = await createImageBitmap(blob, {
      colorSpaceConversion: 'none',
      premultiplyAlpha: 'none',
    });
    try {
      return readPicture(bitmap);
    } finally {
      bitmap.close();
    }
  }
  if (mimeType === 'image/png') return decodePNG(bytes);
  if (mimeType !== 'image/jpeg') throw new Error(`${mimeType} cannot be decoded here`);
  const { data, width, height } = (await import('jpeg-js')).default.decode(bytes, {
    useTArray: true,
  });
  return { data: new Uint8Array(data), width, height };
}

/** @param {EncodedImage} file */
export async function decodeImage(file) {
  const pixels = await decodeFile(file);
  file.convert?.(pixels.data);
  return pixels;
}

/**
 * Gives JPEG or WebP if asked, where there is an encoder and no alpha to lose, and otherwise PNG.
 *
 * @param {Pixels} pixels
 * @param {string | undefined} mimeType
 * @returns {Promise<EncodedImage>}
 */
export async function encodeImage(pixels, mimeType) {
  const { data, width, height } = pixels;
  let isOpaque = true;
  for (let i = 3; isOpaque && i < data.length; i += 4) isOpaque = data[i] === 255;
  if (typeof OffscreenCanvas === 'function') {
    if (mimeType === 'image/webp' || (mimeType === 'image/jpeg' && isOpaque)) {
      const canvas = new OffscreenCanvas(width, height);
      canvas
        .getContext('2d')
        ?.putImageData(new ImageData(new Uint8ClampedArray(data.buffer), width, height), 0, 0);
      const blob = await canvas.convertToBlob({ type: mimeType, quality: LOSSY_QUALITY });
      return { bytes: new Uint8Array(await blob.arrayBuffer()), mimeType: blob.type };
    }
  } else if (mimeType === 'image/jpeg' && isOpaque && typeof Buffer === 'function') {
    const file = (await import('jpeg-js')).default.encode(pixels, LOSSY_QUALITY * 100);
    return { bytes: new Uint8Array(file.data), mimeType };
  }
  const { encode } = await import('fast-png');
  return {
    bytes: new Uint8Array(encode({ data, width, height, channels: 4 })),
    mimeType: 'image/png',
  };
}
