import { FileLoader } from 'trefoil3d';
import { codedError } from './errors.js';

/** @import { Loader } from 'trefoil3d' */

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/**
 * Whether a URL names a file on the disk of a server-side runtime. Node's modules are reached
 * through `process`, which bundlers leave alone.
 *
 * @param {string} url
 */
export const isLocal = (url) =>
  !!globalThis.process?.getBuiltinModule &&
  (/^file:/i.test(url) || (!globalThis.location && !/^[a-z][a-z\d+.-]+:/i.test(url)));

/** @param {string} url A path or a `file:` URL. */
export function toPath(url) {
  const path = /^file:/i.test(url) ? process.getBuiltinModule('url').fileURLToPath(url) : url;
  return process.getBuiltinModule('path').resolve(path);
}

/**
 * @param {string} path
 * @param {string} [root] The folder that the file must lie in, symbolic links followed.
 * @param {AbortSignal} [signal]
 */
async function readLocal(path, root, signal) {
  const fs = process.getBuiltinModule('fs/promises');
  const { relative, isAbsolute } = process.getBuiltinModule('path');
  const isOutside = (/** @type {string} */ folder, /** @type {string} */ file) =>
    /^\.\.($|[\\/])/.test(relative(folder, file)) || isAbsolute(relative(folder, file));
  if (
    root &&
    (isOutside(root, path) || isOutside(await fs.realpath(root), await fs.realpath(path)))
  ) {
    throw codedError(
      'GLTF_FORBIDDEN_PATH',
      `${path} lies outside ${root}. Set the option resourceRoot to allow it.`,
    );
  }
  if (!(await fs.stat(path)).isFile()) throw new Error(`${path} is not a file.`);
  const { buffer, byteOffset, length } = await fs.readFile(path, { signal });
  return new Uint8Array(/** @type {ArrayBuffer} */ (buffer), byteOffset, length);
}

/**
 * A loader of bytes with another loader's settings.
 *
 * @param {Pick<Loader, 'manager' | 'requestHeader' | 'withCredentials' | 'priority' | 'cache'>} settings
 */
export function createFileLoader({ manager, requestHeader, withCredentials, priority, cache }) {
  const loader = new FileLoader(manager).setResponseType('arraybuffer');
  return Object.assign(loader, { requestHeader, withCredentials, priority, cache });
}

/**
 * Reads from the network or, in Node, from the disk.
 *
 * @param {Parameters<typeof createFileLoader>[0]} settings
 * @param {string} url
 * @param {{ root?: string, signal?: AbortSignal, onProgress?: (event: { loaded: number, total: number }) => void }} [options]
 * @returns {Promise<Bytes>}
 */
export async function readBytes(settings, url, { root, signal, onProgress } = {}) {
  signal?.throwIfAborted();
  const { manager } = settings;
  const resolved = isLocal(url) ? manager.resolveURL(url) : url;
  if (isLocal(resolved)) {
    manager.itemStart(url);
    try {
      // What a URL modifier chose is the caller's wish, not the file's.
      const bytes = await readLocal(toPath(resolved), resolved === url ? root : undefined, signal);
      onProgress?.({ loaded: bytes.length, total: bytes.length });
      return bytes;
    } catch (error) {
      manager.itemError(url);
      throw error;
    } finally {
      manager.itemEnd(url);
    }
  }
  const loader = createFileLoader(settings);
  const abort = () => loader.abort();
  signal?.addEventListener('abort', abort);
  try {
    return new Uint8Array(/** @type {ArrayBuffer} */ (await loader.loadAsync(url, onProgress)));
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

/**
 * Hands a load's outcome to callbacks. The manager counts the item until they have run.
 *
 * @template T
 * @param {Loader['manager']} manager
 * @param {string} url
 * @param {() => Promise<T>} start
 * @param {((result: T) => void) | null} [onLoad]
 * @param {((error: unknown) => void) | null} [onError]
 */
export function track(manager, url, start, onLoad, onError) {
  manager.itemStart(url);
  start()
    .then(onLoad)
    .catch((error) => {
      manager.itemError(url);
      (onError ?? console.error)(error);
    })
    .finally(() => manager.itemEnd(url));
}
