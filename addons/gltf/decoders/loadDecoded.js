import { messageOf } from '../errors.js';
import { readBytes, track } from '../files.js';
import { sumProgress } from '../reader/resources.js';

/** @import { Loader } from 'trefoil3d' */

/**
 * Reads a file and decodes it, naming the file in any error of the decoder.
 *
 * @template T
 * @param {Loader} loader
 * @param {AbortSignal} signal
 * @param {string} url
 * @param {(buffer: ArrayBuffer) => Promise<T>} decode
 * @param {(result: T) => void} [onLoad]
 * @param {(event: ProgressEvent) => void} [onProgress]
 * @param {(error: unknown) => void} [onError]
 */
export function loadDecoded(loader, signal, url, decode, onLoad, onProgress, onError) {
  const start = async () => {
    const bytes = await readBytes(loader, loader.path + url, {
      onProgress: sumProgress(onProgress).bind(null, url),
      signal,
    });
    return decode(bytes.slice().buffer).catch((cause) => {
      throw Object.assign(new Error(`${url.slice(0, 200)}: ${messageOf(cause)}`, { cause }), {
        code: cause?.code,
      });
    });
  };
  track(loader.manager, url, start, onLoad, onError);
}

/**
 * Fetches an Emscripten module's script and, if it has one, its WebAssembly.
 *
 * @param {Loader} loader
 * @param {string} js
 * @param {string} [wasm]
 */
export async function loadModule(loader, js, wasm) {
  const [script, wasmBinary] = await Promise.all([
    readBytes(loader, js),
    wasm ? readBytes(loader, wasm) : undefined,
  ]);
  return { script: new TextDecoder().decode(script), wasmBinary };
}
