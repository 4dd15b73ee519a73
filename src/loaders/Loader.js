import { createError } from '../utils/errors.js';
import { DefaultLoadingManager } from './LoadingManager.js';
/** @import { LoadingManager } from './LoadingManager.js' */

/**
 * The base of all loaders.
 *
 * @abstract
 * @template [TData=unknown]
 * @template [TUrl=string]
 */
export class Loader {
  /** The name of materials that a loader creates when a file has none. */
  static DEFAULT_MATERIAL_NAME = '__DEFAULT';

  /** @param {LoadingManager} [manager] */
  constructor(manager = DefaultLoadingManager) {
    /** The CORS mode of image elements. */
    this.crossOrigin = 'anonymous';
    /** Whether requests to other origins carry cookies. */
    this.withCredentials = false;
    /** A prefix for every URL. */
    this.path = '';
    /** The base path of the files that a file refers to; empty means its own folder. */
    this.resourcePath = '';
    /**
     * HTTP headers for each request.
     *
     * @type {Record<string, string>}
     */
    this.requestHeader = {};
    /**
     * How urgent the requests are.
     *
     * @type {RequestPriority}
     */
    this.priority = 'auto';
    /**
     * How requests use the HTTP cache.
     *
     * @type {RequestCache}
     */
    this.cache = 'default';
    /**
     * @internal Its signal aborts this loader's requests.
     * @type {AbortController}
     */
    this._abortController = new AbortController();
    /** The manager that tracks its loads. */
    this.manager = manager;
  }

  /**
   * Starts loading, and calls back with the result.
   *
   * @abstract
   * @param {TUrl} url
   * @param {(data: TData) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   * @returns {unknown}
   */
  load(url, onLoad, onProgress, onError) {
    throw createError('LOADER_ABSTRACT', 'A loader class must implement load().');
  }

  /**
   * Loads, and gives a promise of the result.
   *
   * @param {TUrl} url
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @returns {Promise<TData>}
   */
  loadAsync(url, onProgress) {
    return new Promise((resolve, reject) => this.load(url, resolve, onProgress, reject));
  }

  /**
   * Builds the result from data in memory, in loaders that can.
   *
   * @abstract
   * @param {...never} data
   * @returns {unknown}
   */
  parse(...data) {
    throw createError('LOADER_ABSTRACT', 'This loader has no parse(). Use load() instead.');
  }

  /**
   * Makes the loads under way fail with an `AbortError`. Later ones work.
   *
   * @returns {this}
   */
  abort() {
    const controller = this._abortController;
    this._abortController = new AbortController();
    controller.abort();
    return this;
  }

  /**
   * Sets {@link Loader#crossOrigin}.
   *
   * @param {string} crossOrigin
   * @returns {this}
   */
  setCrossOrigin(crossOrigin) {
    this.crossOrigin = crossOrigin;
    return this;
  }

  /**
   * Sets {@link Loader#withCredentials}.
   *
   * @param {boolean} withCredentials
   * @returns {this}
   */
  setWithCredentials(withCredentials) {
    this.withCredentials = withCredentials;
    return this;
  }

  /**
   * Sets {@link Loader#path}.
   *
   * @param {string} path
   * @returns {this}
   */
  setPath(path) {
    this.path = path;
    return this;
  }

  /**
   * Sets {@link Loader#resourcePath}.
   *
   * @param {string} resourcePath
   * @returns {this}
   */
  setResourcePath(resourcePath) {
    this.resourcePath = resourcePath;
    return this;
  }

  /**
   * Sets {@link Loader#requestHeader}.
   *
   * @param {Record<string, string>} requestHeader
   * @returns {this}
   */
  setRequestHeader(requestHeader) {
    this.requestHeader = requestHeader;
    return this;
  }

  /**
   * Sets {@link Loader#priority}.
   *
   * @param {RequestPriority} priority
   * @returns {this}
   */
  setPriority(priority) {
    this.priority = priority;
    return this;
  }

  /**
   * Sets {@link Loader#cache}.
   *
   * @param {RequestCache} cache
   * @returns {this}
   */
  setCache(cache) {
    this.cache = cache;
    return this;
  }

  /** @internal Keeps Vue from wrapping it in a proxy, through which private members fail. */
  get [Symbol.toStringTag]() {
    return 'Loader';
  }
}
