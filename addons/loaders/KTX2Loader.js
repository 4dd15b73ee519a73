import { Loader } from 'trefoil3d';
import { DecoderPool } from '../gltf/decoders/DecoderPool.js';
import { loadDecoded, loadModule } from '../gltf/decoders/loadDecoded.js';
import { readKTX2 } from '../gltf/decoders/readKTX2.js';
import { transcodeBasis } from '../gltf/decoders/transcodeBasis.js';

/** @import { Texture, LoadingManager } from 'trefoil3d' */

/**
 * Loads KTX2 textures, transcoding Basis Universal data in workers to a format that the GPU has.
 *
 * @example
 * import { WebGPURenderer } from 'trefoil3d';
 * import { KTX2Loader } from 'trefoil3d/addons/loaders/KTX2Loader.js';
 *
 * const renderer = await new WebGPURenderer().init();
 * const loader = new KTX2Loader().setTranscoderPath('/basis/').detectSupport(renderer);
 * const texture = await loader.loadAsync('bricks.ktx2');
 *
 * @extends {Loader<Texture>}
 */
export class KTX2Loader extends Loader {
  /** @type {string | undefined} */
  #folder;

  /** @type {Set<string>} */
  #families = new Set();
  #controller = new AbortController();

  #pool;

  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isKTX2Loader = true;
    /** The limit on one decoded texture; 1 GiB by default. */
    this.maxDecodedBytes = 2 ** 30;
    this.#pool = new DecoderPool(async () => {
      if (this.#folder === undefined)
        throw new Error(
          "call setTranscoderPath() with the folder of Basis Universal's transcoder files.",
        );
      const name = `${this.#folder}basis_transcoder`;
      return {
        ...(await loadModule(this, `${name}.js`, `${name}.wasm`)),
        factory: 'BASIS',
        run: transcodeBasis,
      };
    });
  }

  /**
   * Names the folder of `basis_transcoder.js` and `basis_transcoder.wasm`.
   *
   * @param {string} path
   */
  setTranscoderPath(path) {
    this.#folder = path.replace(/[^\\/]$/, '$&/');
    return this;
  }

  /**
   * Sets how many workers may run; 4 by default.
   *
   * @param {number} limit
   */
  setWorkerLimit(limit) {
    this.#pool.limit = limit;
    return this;
  }

  /**
   * Detects an initialized renderer's compressed formats. Without this call, textures are decoded
   * to RGBA.
   *
   * @param {{ hasFeature(name: string): boolean }} renderer
   */
  detectSupport(renderer) {
    const has = (/** @type {string} */ family) =>
      renderer.hasFeature(`texture-compression-${family}`);
    this.#families = new Set(['astc', 'bptc', 'etc2', 's3tc'].filter(has));
    // WebGPU has one name for the whole BC family, and WebGL one for each part.
    if (has('bc') && !has('s3tc')) this.#families.add('bptc');
    return this;
  }

  /**
   * Like {@link KTX2Loader#detectSupport}, but waits for the renderer.
   *
   * @param {{ hasFeature(name: string): boolean, init?: () => Promise<unknown> }} renderer
   */
  async detectSupportAsync(renderer) {
    await renderer.init?.();
    return this.detectSupport(renderer);
  }

  /** Fetches the transcoder before it is needed. */
  async init() {
    await this.#pool.prepare();
  }

  /**
   * @param {string} url
   * @param {(texture: Texture) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    loadDecoded(
      this,
      this.#controller.signal,
      url,
      (buffer) => this.parseAsync(buffer),
      onLoad,
      onProgress,
      onError,
    );
  }

  /**
   * Decodes the bytes of a file.
   *
   * @param {ArrayBuffer} buffer
   * @param {(texture: Texture) => void} [onLoad]
   * @param {(error: unknown) => void} [onError]
   */
  parse(buffer, onLoad, onError = console.error) {
    this.parseAsync(buffer).then(onLoad).catch(onError);
  }

  /**
   * Like {@link KTX2Loader#parse}, as a promise.
   *
   * @param {ArrayBuffer} buffer
   * @returns {Promise<Texture>}
   */
  parseAsync(buffer) {
    return readKTX2(buffer, this.#pool, this.#families, this.maxDecodedBytes);
  }

  abort() {
    this.#controller.abort();
    this.#controller = new AbortController();
    return this;
  }

  /** Ends the workers. */
  dispose() {
    this.#pool.dispose();
    return this;
  }
}
