import { Cache } from './Cache.js';
import { Loader } from './Loader.js';
import { createImage, fetchImage } from './images.js';
import { runLoad } from './request.js';

/**
 * Loads an image element. In a worker the result is an `ImageBitmap`.
 *
 * @extends {Loader<HTMLImageElement>}
 */
export class ImageLoader extends Loader {
  /**
   * @param {string} url
   * @param {(data: HTMLImageElement) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   * @returns {HTMLImageElement}
   */
  load(url, onLoad, onProgress, onError) {
    /** @type {unknown} */
    let image;
    /** @type {(url: string, signal: AbortSignal) => Promise<unknown>} */
    const work = async (url, signal) =>
      (image = Cache.get(`image:${url}`)) ??
      fetchImage(this, url, signal, onProgress, (image = createImage()));
    runLoad(
      this,
      url,
      work,
      (result) => onLoad?.(/** @type {HTMLImageElement} */ (result)),
      onError,
    );
    return /** @type {HTMLImageElement} */ (image);
  }
}
