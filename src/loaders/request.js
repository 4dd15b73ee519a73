/**
 * Fetching, and the bookkeeping around it, for all loaders.
 */

import { createError } from '../utils/errors.js';
import { Cache } from './Cache.js';
/** @import { Loader } from './Loader.js' */

/** @typedef {Loader<unknown, never>} AnyLoader */
/** @typedef {((event: ProgressEvent) => void) | undefined} OnProgress */

/**
 * A download and those who wait for it.
 *
 * @typedef {{ blob: Promise<Blob>, controller: AbortController, waiting: Set<{ onProgress: OnProgress }> }} Download
 */

/** @type {Map<string, Download>} */
const downloads = /* @__PURE__ */ new Map();

/**
 * Cuts a data URL short, for messages.
 *
 * @param {string} url
 * @returns {string}
 */
export function shorten(url) {
  return url.startsWith('data:') ? `${url.slice(0, 40)}…` : url;
}

/**
 * Runs one load: resolves the URL, tells the manager, and ends in exactly one of the callbacks.
 *
 * @template T
 * @param {AnyLoader} loader
 * @param {string} name
 * @param {(url: string, signal: AbortSignal) => Promise<T>} work
 * @param {((result: T) => void) | undefined} onLoad
 * @param {((error: unknown) => void) | undefined} onError
 * @param {string} [path] Is put before the name.
 */
export function runLoad(loader, name, work, onLoad, onError, path = loader.path) {
  const { manager } = loader;
  const url = manager.resolveURL(path + name);
  const signal = AbortSignal.any([loader._abortController.signal, manager.abortController.signal]);
  manager.itemStart(url);
  (async () => {
    try {
      const result = await work(url, signal);
      signal.throwIfAborted();
      onLoad?.(result);
    } catch (error) {
      if (onError) onError(error);
      else if (!signal.aborted) console.error(error);
      manager.itemError(url);
    } finally {
      manager.itemEnd(url);
    }
  })();
}

/**
 * Gets a file, from the cache if that has it. Equal requests under way share one download, which
 * stops when the last of them aborts.
 *
 * @param {AnyLoader} loader
 * @param {string} url
 * @param {AbortSignal} signal
 * @param {OnProgress} onProgress
 * @returns {Promise<Blob>}
 */
export async function fetchBlob(loader, url, signal, onProgress) {
  signal.throwIfAborted();
  // The cache holds bytes, so that each response type can use them. Programs may preload it with text too.
  const cached = /** @type {BlobPart | undefined} */ (Cache.get(`file:${url}`));
  if (cached !== undefined) return cached instanceof Blob ? cached : new Blob([cached]);

  const { requestHeader: headers, priority, cache } = loader;
  /** @type {RequestInit} */
  const init = {
    headers,
    priority,
    cache,
    credentials: loader.withCredentials ? 'include' : 'same-origin',
  };
  const key = JSON.stringify(init) + url;
  const download = downloads.get(key) ?? startDownload(url, init);
  const waiter = { onProgress };
  downloads.set(key, download);
  download.waiting.add(waiter);
  try {
    const blob = await untilAborted(download.blob, signal);
    Cache.add(`file:${url}`, blob);
    return blob;
  } finally {
    download.waiting.delete(waiter);
    if (download.waiting.size === 0) {
      downloads.delete(key);
      download.controller.abort();
    }
  }
}

/**
 * Gets a file and decodes its bytes. An error from decoding gains the file's name.
 *
 * @template T
 * @param {AnyLoader} loader
 * @param {string} url
 * @param {AbortSignal} signal
 * @param {OnProgress} onProgress
 * @param {(buffer: ArrayBuffer) => T} decode
 * @returns {Promise<T>}
 */
export async function fetchDecoded(loader, url, signal, onProgress, decode) {
  const buffer = await (await fetchBlob(loader, url, signal, onProgress)).arrayBuffer();
  try {
    return decode(buffer);
  } catch (error) {
    if (error instanceof Error) error.message = `${shorten(url)}: ${error.message}`;
    throw error;
  }
}

/**
 * @template T
 * @param {Promise<T>} promise
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export function untilAborted(promise, signal) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/**
 * @param {string} url
 * @param {RequestInit} init
 * @returns {Download}
 */
function startDownload(url, init) {
  const controller = new AbortController();
  /** @type {Download['waiting']} */
  const waiting = new Set();
  const blob = open(url, { ...init, signal: controller.signal })
    .then((response) =>
      readBody(response, (loaded, total) => {
        const progress = {
          lengthComputable: total >= loaded,
          loaded,
          total: total >= loaded ? total : 0,
        };
        const event =
          typeof ProgressEvent === 'function'
            ? new ProgressEvent('progress', progress)
            : /** @type {ProgressEvent} */ (Object.assign(new Event('progress'), progress));
        for (const { onProgress } of waiting) onProgress?.(event);
      }),
    )
    .catch((error) => {
      if (error?.code === 'LOAD_HTTP') throw error;
      const isPath = error?.cause?.code === 'ERR_INVALID_URL';
      const cause = isPath
        ? 'Node needs a whole URL. Convert a path with pathToFileURL()'
        : (error?.cause ?? error)?.message;
      throw createError('LOAD_FAILED', `${shorten(url)}: could not be read: ${cause}.`, error);
    });
  return { blob, controller, waiting };
}

/**
 * @param {string} url
 * @param {RequestInit & { signal: AbortSignal }} init
 * @returns {Promise<Response>}
 */
async function open(url, init) {
  // Node's fetch knows no file: URLs.
  const files = /^file:/i.test(url) && globalThis.process?.getBuiltinModule?.('node:fs/promises');
  if (files) {
    const bytes = await files.readFile(new URL(url), { signal: init.signal });
    return new Response(bytes, { headers: { 'Content-Length': String(bytes.length) } });
  }
  const response = await fetch(url, init);
  // Some web views answer for local files with status 0.
  if (response.ok || response.status === 0) return response;
  const message = `${shorten(url)}: the server answered ${response.status} ${response.statusText}.`;
  throw Object.assign(createError('LOAD_HTTP', message), { response });
}

/**
 * @param {Response} response
 * @param {(loaded: number, total: number) => void} report
 * @returns {Promise<Blob>}
 */
async function readBody(response, report) {
  const { headers } = response;
  const reader = response.body?.getReader?.();
  if (!reader) return response.blob();
  // The length of a compressed body says nothing of the bytes that arrive here.
  const total = Number(
    headers.get('X-File-Size') ??
      (headers.has('Content-Encoding') ? 0 : headers.get('Content-Length')),
  );
  const chunks = [];
  let loaded = 0;
  for (let step; !(step = await reader.read()).done;) {
    chunks.push(step.value);
    report((loaded += step.value.length), total);
  }
  return new Blob(chunks, { type: headers.get('Content-Type') ?? '' });
}
