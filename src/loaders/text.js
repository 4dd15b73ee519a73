import { createError } from '../utils/errors.js';
import { fetchBlob, runLoad, shorten } from './request.js';
/** @import { AnyLoader, OnProgress } from './request.js' */

/**
 * Decodes text by its byte-order mark, or else by a named character set, or else as UTF-8.
 *
 * @param {Blob} blob
 * @param {string} [mimeType]
 * @returns {Promise<string>}
 */
export async function readText(blob, mimeType) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const marked = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be', 0xefbb: 'utf-8' }[
    (bytes[0] << 8) | bytes[1]
  ];
  return new TextDecoder(marked ?? mimeType?.match(/charset="?([^;"\s]+)/i)?.[1]).decode(bytes);
}

/**
 * @param {string} text
 * @param {string} url
 * @returns {unknown}
 */
export function parseJSON(text, url) {
  try {
    return JSON.parse(text);
  } catch (error) {
    const hint = /^\s*</.test(text)
      ? 'It looks like a web page; check the URL'
      : /** @type {Error} */ (error).message;
    throw createError('JSON_SYNTAX', `${shorten(url)}: is not JSON. ${hint}.`, error);
  }
}

/**
 * Loads a JSON file and builds something from it. A refusal gains the file's name.
 *
 * @template T
 * @param {AnyLoader} loader
 * @param {string} name
 * @param {(json: unknown, url: string, signal: AbortSignal) => T | Promise<T>} build
 * @param {((result: T) => void) | undefined} onLoad
 * @param {OnProgress} onProgress
 * @param {((error: unknown) => void) | undefined} onError
 */
export function loadJSON(loader, name, build, onLoad, onProgress, onError) {
  /** @type {(url: string, signal: AbortSignal) => Promise<T>} */
  const work = async (url, signal) => {
    const json = parseJSON(await readText(await fetchBlob(loader, url, signal, onProgress)), url);
    try {
      return await build(json, url, signal);
    } catch (error) {
      if (error instanceof Error && !signal.aborted)
        error.message = `${shorten(url)} ${error.message}`;
      throw error;
    }
  };
  runLoad(loader, name, work, onLoad, onError);
}
