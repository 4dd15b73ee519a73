import { Loader } from './Loader.js';
import { fetchBitmap } from './images.js';
import { runLoad } from './request.js';
/** @import { LoadingManager } from './LoadingManager.js' */

/**
 * Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
 *
 * @extends {Loader<ImageBitmap>}
 */
export class ImageBitmapLoader extends Loader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isImageBitmapLoader = true;
    /**
     * Passed to `createImageBitmap()`.
     *
     * @type {ImageBitmapOptions}
     */
    this.options = { premultiplyAlpha: 'none' };
  }

  /**
   * Sets {@link ImageBitmapLoader#options}.
   *
   * @param {ImageBitmapOptions} options
   * @returns {this}
   */
  setOptions(options) {
    this.options = options;
    return this;
  }

  /**
   * @param {string} url
   * @param {(data: ImageBitmap) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    runLoad(
      this,
      url,
      (resolved, signal) => fetchBitmap(this, resolved, signal, onProgress, this.options),
      onLoad,
      onError,
    );
  }
}
