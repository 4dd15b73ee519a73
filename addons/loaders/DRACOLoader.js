import {
  BufferAttribute,
  BufferGeometry,
  Color,
  LinearSRGBColorSpace,
  Loader,
  SRGBColorSpace,
} from 'trefoil3d';
import { decodeDraco } from '../gltf/decoders/decodeDraco.js';
import { DecoderPool } from '../gltf/decoders/DecoderPool.js';
import { loadDecoded, loadModule } from '../gltf/decoders/loadDecoded.js';

/** @import { ColorSpace, LoadingManager } from 'trefoil3d' */
/** @import { DracoResult } from '../gltf/decoders/decodeDraco.js' */

const KINDS = { position: 'POSITION', normal: 'NORMAL', color: 'COLOR', uv: 'TEX_COORD' };

/**
 * Decodes Draco geometry in workers, for `.drc` files and for {@link GLTFLoader}.
 *
 * @example
 * import { DRACOLoader } from 'trefoil3d/addons/loaders/DRACOLoader.js';
 * import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
 *
 * const loader = new GLTFLoader().setDRACOLoader(new DRACOLoader().setDecoderPath('/draco/'));
 *
 * @extends {Loader<BufferGeometry>}
 */
export class DRACOLoader extends Loader {
  /** @type {string | { js: string, wasm: string } | undefined} */
  #files;
  #isScript = false;
  #controller = new AbortController();

  #pool;

  /** @param {LoadingManager} [manager] */
  constructor(manager) {
    super(manager);
    /** The limit on one decoded geometry; 1 GiB by default. */
    this.maxDecodedBytes = 2 ** 30;
    this.#pool = new DecoderPool(async () => {
      let files = this.#files;
      if (files === undefined)
        throw new Error("call setDecoderPath() with the folder of Draco's decoder files.");
      if (typeof files === 'string') {
        files = this.#isScript
          ? { js: `${files}draco_decoder.js`, wasm: '' }
          : { js: `${files}draco_wasm_wrapper.js`, wasm: `${files}draco_decoder.wasm` };
      }
      return {
        ...(await loadModule(this, files.js, files.wasm)),
        factory: 'DracoDecoderModule',
        run: decodeDraco,
      };
    });
  }

  /**
   * Says where `draco_wasm_wrapper.js` and `draco_decoder.wasm` are.
   *
   * @param {string | { js: string, wasm: string }} path Their folder, or the URL of each.
   */
  setDecoderPath(path) {
    this.#files = typeof path === 'string' ? path.replace(/[^\\/]$/, '$&/') : path;
    return this;
  }

  /**
   * With the type `js`, uses `draco_decoder.js` in place of WebAssembly.
   *
   * @param {{ type?: 'js' | 'wasm' }} config
   */
  setDecoderConfig(config) {
    this.#isScript = config.type === 'js';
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

  /** Starts fetching the decoder before it is needed. */
  preload() {
    this.#pool.prepare().catch(() => {}); // The first real use tries again, and reports.
    return this;
  }

  /**
   * @param {string} url
   * @param {(geometry: BufferGeometry) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   */
  load(url, onLoad, onProgress, onError) {
    loadDecoded(
      this,
      this.#controller.signal,
      url,
      (buffer) => this.#decode(buffer),
      onLoad,
      onProgress,
      onError,
    );
  }

  /**
   * Decodes the bytes of a `.drc` file.
   *
   * @param {ArrayBuffer} buffer
   * @param {(geometry: BufferGeometry) => void} [onLoad]
   * @param {(error: unknown) => void} [onError]
   */
  parse(buffer, onLoad, onError) {
    this.decodeDracoFile(buffer, onLoad, null, null, SRGBColorSpace, onError);
  }

  /**
   * Decodes chosen attributes.
   *
   * @param {ArrayBuffer} buffer
   * @param {(geometry: BufferGeometry) => void} [onLoad]
   * @param {Record<string, number> | null} [ids] Draco's unique id for each attribute name.
   * @param {Record<string, string> | null} [types] For each name, an array type such as
   *   `'Uint8Array'`.
   * @param {ColorSpace} [colorSpace] The color space of the stored vertex colors; linear by
   *   default.
   * @param {(error: unknown) => void} [onError]
   * @returns {Promise<void>}
   */
  decodeDracoFile(
    buffer,
    onLoad,
    ids,
    types,
    colorSpace = LinearSRGBColorSpace,
    onError = console.error,
  ) {
    return this.#decode(buffer.slice(0), ids ?? KINDS, types ?? {}, colorSpace)
      .then(onLoad)
      .catch(onError);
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

  /**
   * @param {ArrayBuffer} buffer
   * @param {Record<string, number | string>} [ids]
   * @param {Record<string, string>} [types]
   * @param {ColorSpace} [colorSpace]
   */
  async #decode(buffer, ids = KINDS, types = {}, colorSpace = SRGBColorSpace) {
    types = Object.fromEntries(
      Object.keys(ids).map((name) => [name, types[name] ?? 'Float32Array']),
    );
    const job = { buffer, ids, types, maxBytes: this.maxDecodedBytes };
    const { index, attributes } = /** @type {DracoResult} */ (await this.#pool.run(job, buffer));
    const geometry = new BufferGeometry();
    if (index) geometry.setIndex(new BufferAttribute(index, 1));
    for (const { name, array, itemSize } of attributes) {
      const attribute = new BufferAttribute(
        array,
        itemSize,
        name === 'color' && !(array instanceof Float32Array),
      );
      geometry.setAttribute(name, attribute);
      if (name !== 'color' || colorSpace !== SRGBColorSpace) continue;
      const color = new Color();
      for (let i = 0; i < attribute.count; i++) {
        const { r, g, b } = color.fromBufferAttribute(attribute, i).convertSRGBToLinear();
        attribute.setXYZ(i, r, g, b);
      }
    }
    return geometry;
  }
}
