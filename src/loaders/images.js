import { createError } from '../utils/errors.js';
import { Cache } from './Cache.js';
import { fetchBlob, shorten, untilAborted } from './request.js';
/** @import { AnyLoader, OnProgress } from './request.js' */

/**
 * @param {AnyLoader} loader
 * @param {string} url
 * @param {AbortSignal} signal
 * @param {OnProgress} onProgress
 * @param {ImageBitmapOptions} [options]
 * @returns {Promise<ImageBitmap>}
 */
export async function fetchBitmap(loader, url, signal, onProgress, options) {
  if (typeof createImageBitmap !== 'function') {
    throw createError(
      'IMAGE_NO_DECODER',
      `${shorten(url)}: this runtime cannot decode images. Decode it yourself into a DataTexture.`,
    );
  }
  const blob = await fetchBlob(loader, url, signal, onProgress);
  return createImageBitmap(blob, {
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
    ...options,
  }).catch((error) => {
    throw createError(
      'IMAGE_FAILED',
      `${shorten(url)}: is not an image that this browser can decode.`,
      error,
    );
  });
}

/**
 * Makes an empty image element, where there is a page.
 *
 * @returns {HTMLImageElement | undefined}
 */
export function createImage() {
  return globalThis.document?.createElement('img');
}

/**
 * Loads an image element, or a bitmap where there is no page.
 *
 * @param {AnyLoader} loader
 * @param {string} url
 * @param {AbortSignal} signal
 * @param {OnProgress} onProgress
 * @param {HTMLImageElement} [image] The element to fill.
 * @returns {Promise<HTMLImageElement | ImageBitmap>}
 */
export async function fetchImage(loader, url, signal, onProgress, image) {
  const cached = !image && Cache.get(`image:${url}`);
  if (cached) return /** @type {HTMLImageElement} */ (cached);
  const element = image ?? createImage();
  if (!element) return fetchBitmap(loader, url, signal, onProgress);

  // An element can neither send headers nor report progress, so those loads go through fetch.
  const viaFetch = onProgress || Object.keys(loader.requestHeader).length > 0;
  const source = viaFetch
    ? URL.createObjectURL(await fetchBlob(loader, url, signal, onProgress))
    : url;
  const loaded = new Promise((resolve, reject) => {
    element.addEventListener('load', resolve, { once: true });
    const fail = () =>
      reject(
        createError(
          'IMAGE_FAILED',
          `${shorten(url)}: is missing, blocked by CORS, or not an image.`,
        ),
      );
    element.addEventListener('error', fail, { once: true });
  });
  if (!/^data:/.test(url))
    element.crossOrigin = loader.withCredentials
      ? 'use-credentials'
      : /** @type {'anonymous'} */ (loader.crossOrigin);
  element.fetchPriority = loader.priority;
  element.src = source;
  try {
    await untilAborted(loaded, signal);
  } finally {
    if (signal.aborted) element.removeAttribute('src');
    if (viaFetch) URL.revokeObjectURL(source);
  }
  Cache.add(`image:${url}`, element);
  return element;
}

/**
 * Gives a texture its image. WebGL cannot flip a bitmap while uploading, so that is done here.
 *
 * @param {import('../textures/Texture.js').Texture} texture
 * @param {HTMLImageElement | ImageBitmap} image
 */
export async function fillTexture(texture, image) {
  if (texture.flipY && 'close' in image) {
    texture.image = await createImageBitmap(image, {
      imageOrientation: 'flipY',
      premultiplyAlpha: 'none',
    });
    texture.flipY = false;
  } else texture.image = image;
  texture.needsUpdate = true;
}
