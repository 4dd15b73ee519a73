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
  return new TextDecoder(markedEncoding(bytes) ?? charsetOf(mimeType)).decode(bytes);
}

/** @param {string} [mimeType] */
const charsetOf = (mimeType) => mimeType?.match(/charset="?([^;"\s]+)/i)?.[1];

/** @param {Uint8Array} bytes */
const markedEncoding = (bytes) =>
  ({ 0xfffe: 'utf-16le', 0xfeff: 'utf-16be', 0xefbb: 'utf-8' })[(bytes[0] << 8) | bytes[1]];

/**
 * Decodes and parses JSON. Text in a legacy code page is refused, since its names would be garbled.
 *
 * @param {Blob} blob
 * @param {string} url
 * @param {string} [mimeType]
 * @returns {Promise<unknown>}
 */
export async function readJSON(blob, url, mimeType) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  // JSON begins with ASCII, so a zero byte there shows UTF-16 (RFC 4627, section 3).
  const unmarked = bytes[0] === 0 ? 'utf-16be' : bytes[1] === 0 ? 'utf-16le' : undefined;
  const encoding = markedEncoding(bytes) ?? unmarked ?? charsetOf(mimeType) ?? 'utf-8';
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text;
  try {
    text = decoder.decode(bytes);
  } catch (error) {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1)[0].split('\n').length;
    const message = `${shorten(url)}: line ${line} is not ${encoding.toUpperCase()}. Save the file as UTF-8.`;
    throw createError('JSON_ENCODING', message, error);
  }
  return parseJSON(text, url);
}

/**
 * @param {string} text
 * @param {string} url
 * @returns {unknown}
 */
function parseJSON(text, url) {
  if (!text.trim()) throw createError('JSON_SYNTAX', `${shorten(url)}: is empty.`);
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
    const json = await readJSON(await fetchBlob(loader, url, signal, onProgress), url);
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
