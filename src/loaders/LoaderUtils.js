import { createError } from '../utils/errors.js';

/** Resolves URLs for loaders. */
export class LoaderUtils {
  /**
   * Gives a URL's folder, with its last slash.
   *
   * @param {string} url
   * @returns {string}
   */
  static extractUrlBase(url) {
    const path = url.split(/[?#]/, 1)[0];
    return path.slice(0, path.lastIndexOf('/') + 1) || './';
  }

  /**
   * Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
   *
   * @param {string} url
   * @param {string} path
   * @returns {string}
   */
  static resolveURL(url, path) {
    if (typeof url !== 'string' || !url) return '';
    if (/^file:/i.test(url) && !/^file:/i.test(path)) {
      throw createError(
        'LOAD_LOCAL_FILE',
        `${url}: only a file that was itself loaded from a file: URL may refer to one.`,
      );
    }
    if (/^(\/\/|https?:\/\/|data:|blob:|file:)/i.test(url)) return url;
    return ((url[0] === '/' && path.match(/^https?:\/\/[^/]+/i)?.[0]) || path) + url;
  }
}
