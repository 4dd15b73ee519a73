import { warnOnce } from '../utils/errors.js';
import { Loader } from './Loader.js';
import { fetchBlob, runLoad } from './request.js';
import { readJSON, readText } from './text.js';
/** @import { LoadingManager } from './LoadingManager.js' */

/**
 * What a file loader gives for each response type.
 *
 * @typedef {{ '': string, text: string, arraybuffer: ArrayBuffer, blob: Blob, document: Document, json: unknown }} FileResponses
 */

/**
 * Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
 *
 * @example
 * import { FileLoader } from 'trefoil3d';
 *
 * const loader = new FileLoader().setResponseType('arraybuffer');
 * const bytes: ArrayBuffer = await loader.loadAsync('heights.bin');
 *
 * @template [TData=string | ArrayBuffer]
 * @extends {Loader<TData>}
 */
export class FileLoader extends Loader {
  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /** The type to parse documents as; its `charset` decodes text. */
    this.mimeType = '';
    /**
     * The form of the result; empty means text.
     *
     * @type {keyof FileResponses}
     */
    this.responseType = '';
  }

  /**
   * @param {string} url
   * @param {(data: TData) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    const { responseType, mimeType } = this;
    /** @type {(url: string, signal: AbortSignal) => Promise<unknown>} */
    const read = async (url, signal) => {
      const blob = await fetchBlob(this, url, signal, onProgress);
      if (responseType === 'blob') return blob;
      if (responseType === 'arraybuffer') return blob.arrayBuffer();
      if (responseType === 'json') return readJSON(blob, url, mimeType);
      const text = await readText(blob, mimeType);
      if (responseType !== 'document') {
        if (responseType && responseType !== 'text') {
          warnOnce(`"${responseType}" is no responseType, so FileLoader gives text.`);
        }
        return text;
      }
      return new DOMParser().parseFromString(
        text,
        /** @type {DOMParserSupportedType} */ (mimeType.split(';')[0] || 'text/html'),
      );
    };
    runLoad(this, url, read, (data) => onLoad?.(/** @type {TData} */ (data)), onError);
  }

  /**
   * Sets {@link FileLoader#responseType}.
   *
   * @template {keyof FileResponses} T
   * @param {T} responseType
   * @returns {FileLoader<FileResponses[T]>}
   */
  setResponseType(responseType) {
    this.responseType = responseType;
    return /** @type {FileLoader<FileResponses[T]>} */ (/** @type {unknown} */ (this));
  }

  /**
   * Sets {@link FileLoader#mimeType}.
   *
   * @param {string} mimeType
   * @returns {this}
   */
  setMimeType(mimeType) {
    this.mimeType = mimeType;
    return this;
  }
}
