/** @import { Loader } from './Loader.js' */

/**
 * Receives a URL, the number of finished loads and the number of all loads.
 *
 * @typedef {(url: string, loaded: number, total: number) => void} LoadingCallback
 */

/**
 * Follows the loads of several loaders, and can redirect or abort them.
 *
 * @example
 * import { LoadingManager, TextureLoader } from 'trefoil3d';
 *
 * const manager = new LoadingManager(() => console.log('Ready'));
 * manager.onProgress = (url, loaded, total) => console.log(`${loaded} of ${total}`);
 * new TextureLoader(manager).load('bricks.jpg');
 */
export class LoadingManager {
  /**
   * @param {() => void} [onLoad]
   * @param {LoadingCallback} [onProgress]
   * @param {(url: string) => void} [onError]
   */
  constructor(onLoad, onProgress, onError) {
    /**
     * Runs when a load begins and no other is under way.
     *
     * @type {LoadingCallback | undefined}
     */
    this.onStart = undefined;
    /** @internal Loads begun. */
    this._started = 0;
    /** @internal Loads ended. */
    this._ended = 0;
    /**
     * @internal Loaders by file pattern.
     * @type {Map<RegExp, Loader>}
     */
    this._handlers = new Map();
    /**
     * @internal Rewrites URLs.
     * @type {((url: string) => string) | undefined}
     */
    this._urlModifier = undefined;
    /**
     * @internal Made on first use, since some runtimes forbid that while modules load.
     * @type {AbortController | null}
     */
    this._abortController = null;
    /** Runs when all loads have ended, failed ones included. */
    this.onLoad = onLoad;
    /** Runs when a load ends. */
    this.onProgress = onProgress;
    /** Runs when a load fails. */
    this.onError = onError;
  }

  /**
   * Its signal aborts the loads under way.
   *
   * @returns {AbortController}
   */
  get abortController() {
    return (this._abortController ??= new AbortController());
  }

  /**
   * Reports that a load has begun.
   *
   * @param {string} url
   */
  itemStart(url) {
    if (this._started++ === this._ended) this.onStart?.(url, this._ended, this._started);
  }

  /**
   * Reports that a load has ended, even if it failed.
   *
   * @param {string} url
   */
  itemEnd(url) {
    this._ended++;
    this.onProgress?.(url, this._ended, this._started);
    if (this._ended === this._started) this.onLoad?.();
  }

  /**
   * Reports that a load has failed.
   *
   * @param {string} url
   */
  itemError(url) {
    this.onError?.(url);
  }

  /**
   * Gives the URL to fetch, after the modifier.
   *
   * @param {string} url
   * @returns {string}
   */
  resolveURL(url) {
    return this._urlModifier ? this._urlModifier(url) : url;
  }

  /**
   * Sets a function that rewrites every URL, such as to a blob URL.
   *
   * @param {(url: string) => string} [modifier]
   * @returns {this}
   */
  setURLModifier(modifier) {
    this._urlModifier = modifier;
    return this;
  }

  /**
   * Names the loader for files that match a pattern.
   *
   * @param {RegExp} pattern
   * @param {Loader} loader
   * @returns {this}
   */
  addHandler(pattern, loader) {
    this._handlers.set(pattern, loader);
    return this;
  }

  /**
   * Forgets the loader of a pattern.
   *
   * @param {RegExp} pattern
   * @returns {this}
   */
  removeHandler(pattern) {
    this._handlers.delete(pattern);
    return this;
  }

  /**
   * Gives the first loader whose pattern matches a file.
   *
   * @param {string} file
   * @returns {Loader | null}
   */
  getHandler(file) {
    for (const [pattern, loader] of this._handlers) if (file.search(pattern) >= 0) return loader;
    return null;
  }

  /**
   * Makes the loads under way fail with an `AbortError`. Later ones work.
   *
   * @returns {this}
   */
  abort() {
    const controller = this._abortController;
    this._abortController = null;
    controller?.abort();
    return this;
  }
}

/** The manager of loaders that were given none. */
export const DefaultLoadingManager = /* @__PURE__ */ new LoadingManager();
