// The two forms of a file: JSON with its buffer in a data URI, and GLB (glTF 2.0, chapter 4).
import { codedError } from '../errors.js';
import { BINARY_CHUNK, GLB_MAGIC, JSON_CHUNK } from '../format.js';

/** @import { GLTFWriter } from './GLTFWriter.js' */

/** In Base64 this stays below V8's longest string. */
const MAX_URI_BYTES = 398_458_880; // 380 MiB
const MAX_GLB_BYTES = 0xffffffff;

/**
 * @param {number} length
 * @param {number} limit
 * @param {string} advice
 */
function checkLength(length, limit, advice) {
  if (length <= limit) return;
  throw codedError(
    'GLTF_LIMIT',
    `GLTFExporter: ${length} bytes are more than the limit of ${limit}. ${advice}`,
  );
}

/** @param {number} length */
const checkURILength = (length) =>
  checkLength(length, MAX_URI_BYTES, 'Export with `binary: true`.');

/**
 * @param {Uint8Array} bytes
 * @param {string} mimeType
 */
export function toDataURI(bytes, mimeType) {
  checkURILength(bytes.length);
  // Pieces of a multiple of three bytes need no padding between them.
  const piece = 3 * 4096;
  let text = `data:${mimeType};base64,`;
  for (let at = 0; at < bytes.length; at += piece) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + piece)));
  }
  return text;
}

/**
 * @param {GLTFWriter} writer
 * @param {Uint8Array} target
 */
function copyBuffer(writer, target) {
  for (const { bytes, offset } of writer._state.chunks) target.set(bytes, offset);
  return target;
}

/** @param {GLTFWriter} writer */
export function packJSON(writer) {
  const { byteLength } = writer._state;
  if (byteLength > 0) {
    checkURILength(byteLength);
    const uri = toDataURI(
      copyBuffer(writer, new Uint8Array(byteLength)),
      'application/octet-stream',
    );
    (writer.json.buffers ??= [])[0] = { byteLength, uri };
  }
  return writer.json;
}

/** @param {GLTFWriter} writer */
export function packBinary(writer) {
  const { byteLength } = writer._state;
  if (byteLength > 0) (writer.json.buffers ??= [])[0] = { byteLength };
  const text = new TextEncoder().encode(JSON.stringify(writer.json));
  const [textLength, bodyLength] = [text.length, byteLength].map((n) => Math.ceil(n / 4) * 4);
  const textEnd = 20 + textLength;
  const total = textEnd + (bodyLength && 8 + bodyLength);
  checkLength(total, MAX_GLB_BYTES, 'Export the scene in parts.');

  const file = new Uint8Array(total);
  const view = new DataView(file.buffer);
  const putWords = (/** @type {number} */ at, /** @type {number[]} */ words) =>
    words.forEach((word, i) => view.setUint32(at + i * 4, word, true));
  putWords(0, [GLB_MAGIC, 2, total, textLength, JSON_CHUNK]);
  file.fill(0x20, 20 + text.length, textEnd).set(text, 20);
  if (bodyLength > 0) {
    putWords(textEnd, [bodyLength, BINARY_CHUNK]);
    copyBuffer(writer, file.subarray(textEnd + 8));
  }
  return file.buffer;
}
