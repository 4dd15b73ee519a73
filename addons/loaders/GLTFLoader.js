import { Loader, LoaderUtils } from 'trefoil3d';
import { locate } from '../gltf/errors.js';
import { builtInReaders } from '../gltf/extensions/readers.js';
import { isLocal, readBytes, track } from '../gltf/files.js';
import { GLTFParser } from '../gltf/GLTFParser.js';
import { readContainer } from '../gltf/reader/container.js';
import { sumProgress } from '../gltf/reader/resources.js';
import { readRoot } from '../gltf/reader/root.js';
import { noteUnknownOptions } from '../gltf/unknownOptions.js';

export * from '../../types/gltf.js';
export { defineVariant, listVariants, selectVariant } from '../gltf/variants.js';
export { GLTFParser };

/** @import { DRACOLoader } from './DRACOLoader.js' */
/** @import { KTX2Loader } from './KTX2Loader.js' */
/** @import { LoadingManager } from 'trefoil3d' */

/** @typedef {import('../gltf/loaderTypes.js').GLTF} GLTF */
/** @typedef {import('../gltf/loaderTypes.js').GLTFLoaderPlugin} GLTFLoaderPlugin */
/** @typedef {import('../gltf/loaderTypes.js').GLTFLoadOptions} GLTFLoadOptions */
/** @typedef {import('../gltf/loaderTypes.js').GLTFMeshoptDecoder} GLTFMeshoptDecoder */
/** @typedef {import('../gltf/loaderTypes.js').GLTFReference} GLTFReference */
/** @typedef {import('../gltf/loaderTypes.js').GLTFWarning} GLTFWarning */

const OPTIONS = [
  'signal',
  'onProgress',
  'onWarning',
  'strict',
  'scene',
  'joinPrimitives',
  'maxDecodedBytes',
  'maxDepth',
  'resourceRoot',
];

/**
 * Loads glTF 2.0 files (`.gltf` and `.glb`) in browsers, workers and Node.js, requesting only what
 * the result needs.
 *
 * @example
 * import { Scene } from 'trefoil3d';
 * import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
 *
 * const gltf = await new GLTFLoader().loadAsync('models/robot.glb');
 * new Scene().add(gltf.scene);
 *
 * @extends {Loader<GLTF>}
 */
export class GLTFLoader extends Loader {
  #builtIn = builtInReaders();

  /** @type {Set<AbortController>} */
  #running = new Set();

  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * Decodes Draco geometry.
     *
     * @type {DRACOLoader | null}
     */
    this.dracoLoader = null;
    /**
     * Decodes KTX2 textures.
     *
     * @type {KTX2Loader | null}
     */
    this.ktx2Loader = null;
    /**
     * Decodes meshopt buffers.
     *
     * @type {GLTFMeshoptDecoder | null}
     */
    this.meshoptDecoder = null;
    /**
     * The functions that make each load's plugins, built-in ones first.
     *
     * @type {((parser: GLTFParser) => GLTFLoaderPlugin)[]}
     */
    this.pluginCallbacks = [...this.#builtIn];
  }

  /**
   * Enables `KHR_draco_mesh_compression`.
   *
   * @param {DRACOLoader | null} dracoLoader
   */
  setDRACOLoader(dracoLoader) {
    this.dracoLoader = dracoLoader;
    return this;
  }

  /**
   * Enables `KHR_texture_basisu`.
   *
   * @param {KTX2Loader | null} ktx2Loader
   */
  setKTX2Loader(ktx2Loader) {
    this.ktx2Loader = ktx2Loader;
    return this;
  }

  /**
   * Enables `EXT_meshopt_compression` and `KHR_meshopt_compression`.
   *
   * @param {GLTFMeshoptDecoder | null} meshoptDecoder
   */
  setMeshoptDecoder(meshoptDecoder) {
    this.meshoptDecoder = meshoptDecoder;
    return this;
  }

  /**
   * Adds a function that makes a plugin for each load.
   *
   * @param {(parser: GLTFParser) => GLTFLoaderPlugin} callback
   */
  register(callback) {
    if (!this.pluginCallbacks.includes(callback)) this.pluginCallbacks.push(callback);
    return this;
  }

  /**
   * Removes a registered function.
   *
   * @param {(parser: GLTFParser) => GLTFLoaderPlugin} callback
   */
  unregister(callback) {
    this.pluginCallbacks = this.pluginCallbacks.filter((each) => each !== callback);
    return this;
  }

  /**
   * Loads a model from a URL or, in Node.js, a path.
   *
   * @param {string | URL} url
   * @param {(gltf: GLTF) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   * @param {GLTFLoadOptions} [options]
   */
  load(url, onLoad, onProgress, onError, options) {
    const file = this.path + url;
    // In a path, unlike in a URL, `?` and `#` are ordinary characters.
    const base = isLocal(file)
      ? file.replace(/[^\\/]*$/, '') || './'
      : LoaderUtils.extractUrlBase(file);
    const settings = { ...options, onProgress: onProgress ?? options?.onProgress };
    track(
      this.manager,
      String(url),
      () => this.#read(file, undefined, this.resourcePath || base, settings),
      onLoad,
      onError,
    );
  }

  /**
   * Like {@link GLTFLoader#load}, as a promise.
   *
   * @param {string | URL} url
   * @param {GLTFLoadOptions | ((event: ProgressEvent) => void)} [options] Options, or a progress
   *   callback.
   * @returns {Promise<GLTF>}
   */
  loadAsync(url, options) {
    const settings = typeof options === 'function' ? { onProgress: options } : options;
    return new Promise((resolve, reject) =>
      this.load(url, resolve, settings?.onProgress, reject, settings),
    );
  }

  /**
   * Reads a model that is already in memory.
   *
   * @param {ArrayBuffer | ArrayBufferView | string | object} data A file's bytes or text, or its parsed JSON.
   * @param {string} [path] The base of relative URIs.
   * @param {(gltf: GLTF) => void} [onLoad]
   * @param {(error: unknown) => void} [onError]
   * @param {GLTFLoadOptions} [options]
   */
  parse(data, path, onLoad, onError, options) {
    this.#read('glTF', data ?? '', path || this.resourcePath, options ?? {})
      .then(onLoad)
      .catch(onError ?? console.error);
  }

  /**
   * Like {@link GLTFLoader#parse}, as a promise.
   *
   * @param {ArrayBuffer | ArrayBufferView | string | object} data
   * @param {string} [path]
   * @param {GLTFLoadOptions} [options]
   * @returns {Promise<GLTF>}
   */
  parseAsync(data, path, options) {
    return new Promise((resolve, reject) => this.parse(data, path, resolve, reject, options));
  }

  /** Cancels every load that this loader is running. */
  abort() {
    for (const controller of this.#running) controller.abort();
    return this;
  }

  /**
   * Runs one load under its own controller, which also ends its other requests if one part fails.
   *
   * @param {string} url
   * @param {ArrayBuffer | ArrayBufferView | string | object | undefined} data
   * @param {string} path
   * @param {GLTFLoadOptions} options
   */
  async #read(url, data, path, options) {
    const callers = [options.signal, this.manager.abortController.signal];
    options.signal?.throwIfAborted();
    const controller = new AbortController();
    const { signal } = controller;
    const forward = () => controller.abort(options.signal?.reason);
    /** @type {Promise<never>} */
    const aborted = new Promise((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason)),
    );
    for (const caller of callers) caller?.addEventListener('abort', forward);
    this.#running.add(controller);
    const file = url.startsWith('data:') ? 'data URI' : url;
    try {
      return await Promise.race([aborted, this.#build(url, file, data, path, options, signal)]);
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      controller.abort();
      throw locate(error, file, '');
    } finally {
      for (const caller of callers) caller?.removeEventListener('abort', forward);
      this.#running.delete(controller);
    }
  }

  /**
   * @param {string} url
   * @param {string} file How errors name the model.
   * @param {ArrayBuffer | ArrayBufferView | string | object | undefined} data
   * @param {string} path
   * @param {GLTFLoadOptions} options
   * @param {AbortSignal} signal
   */
  async #build(url, file, data, path, options, signal) {
    const progress = sumProgress(options.onProgress);
    data ??= await readBytes(this, url, { signal, onProgress: progress.bind(null, url) }).catch(
      (error) => {
        throw locate(error, file, '', 'GLTF_RESOURCE');
      },
    );
    const { json, body, isLegacyText } = readContainer(data, file);
    const { manager, crossOrigin, requestHeader, withCredentials, priority, cache } = this;
    const { dracoLoader, ktx2Loader, meshoptDecoder } = this;
    const settings = {
      ...{ manager, crossOrigin, requestHeader, withCredentials, priority, cache },
      ...{ dracoLoader, ktx2Loader, meshoptDecoder, file, path },
    };
    if (this.pluginCallbacks.every((callback) => this.#builtIn.includes(callback))) {
      noteUnknownOptions('GLTFLoader', options, [...OPTIONS, ...Object.keys(settings)]);
    }
    const parser = new GLTFParser(json, {
      ...settings,
      ...options,
      maxDecodedBytes: options.maxDecodedBytes ?? 2 ** 30,
      maxDepth: options.maxDepth ?? 1024,
    });
    Object.assign(parser._state, { body, signal, progress });
    if (isLegacyText)
      parser.warn('', 'is not UTF-8, and was read as Windows-1252.', 'GLTF_ENCODING');
    if (body) {
      let copy;
      parser.extensions.KHR_binary_glTF = {
        get body() {
          return (copy ??= body.slice().buffer);
        },
      };
    }
    this.pluginCallbacks.forEach((callback, i) => {
      const plugin = callback(parser);
      const name = plugin.name ?? `plugin ${i}`;
      parser.plugins[name] = plugin;
      parser.extensions[name] = true;
    });
    return readRoot(parser);
  }
}
