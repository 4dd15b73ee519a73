import { codedError, fileError, messageOf } from '../errors.js';
import { BINARY_CHUNK, GLB_MAGIC, JSON_CHUNK } from '../format.js';

/** @import { GLTFDocument } from '../../../types/gltf.js' */
/** @import { Bytes } from '../files.js' */

/** @typedef {{ json: GLTFDocument, body?: Bytes, isLegacyText?: boolean }} Container */

/** @param {string} text */
function parseJSON(text) {
  try {
    return JSON.parse(text[0] === '\ufeff' ? text.slice(1) : text);
  } catch (error) {
    throw codedError(
      'GLTF_SYNTAX',
      `is not glTF, or is cut short. It starts ${JSON.stringify(text.slice(0, 24))}. ${messageOf(error)}`,
    );
  }
}

/**
 * glTF is UTF-8, but editors also save UTF-16 and the Windows code page.
 *
 * @param {Bytes} bytes
 * @returns {Container}
 */
function readText(bytes) {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  else if (first === 0xfe || first === 0) encoding = 'utf-16be';
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return { json: parseJSON(new TextDecoder('latin1').decode(bytes)), isLegacyText: true };
  }
  return { json: parseJSON(text) };
}

/**
 * @param {Bytes} bytes
 * @returns {Container}
 */
function readBinary(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (/** @type {number} */ at) => view.getUint32(at, true);
  if (bytes.length < 4 || word(0) !== GLB_MAGIC) return readText(bytes);
  const reach = (/** @type {number} */ end) => {
    if (end <= bytes.length) return end;
    throw codedError(
      'GLTF_TRUNCATED',
      `needs ${end} bytes, but has ${bytes.length}. The file is cut short.`,
    );
  };
  reach(12);
  if (word(4) !== 2)
    throw codedError('GLTF_VERSION', `is GLB version ${word(4)}; only 2 can be read.`);
  let text, body;
  for (let at = 12, end = reach(word(8)); at + 8 <= end;) {
    const type = word(at + 4);
    const chunk = bytes.subarray(at + 8, (at = reach(at + 8 + word(at))));
    if (type === JSON_CHUNK) text ??= chunk;
    else if (type === BINARY_CHUNK) body ??= chunk;
  }
  if (!text) throw codedError('GLTF_SYNTAX', 'has no JSON chunk.');
  // Some writers pad with zeros where the specification asks for spaces.
  return { ...readText(text.subarray(0, text.findLastIndex(Boolean) + 1)), body };
}

/**
 * Splits a file into its JSON and its binary chunk, and checks its version.
 *
 * @param {ArrayBuffer | ArrayBufferView | string | object} data
 * @param {string} file
 * @returns {Container}
 */
export function readContainer(data, file) {
  /** @type {Container} */
  let container;
  if (typeof data === 'string') container = { json: parseJSON(data) };
  else if (ArrayBuffer.isView(data)) {
    const buffer = /** @type {ArrayBuffer} */ (data.buffer);
    container = readBinary(new Uint8Array(buffer, data.byteOffset, data.byteLength));
  } else if ('byteLength' in Object(data)) {
    container = readBinary(new Uint8Array(/** @type {ArrayBuffer} */ (data)));
  } else container = { json: /** @type {GLTFDocument} */ (data) };

  const { version, minVersion = '2.0' } = container.json?.asset ?? {};
  if (!/^2(\.|$)/.test(version)) {
    throw fileError(
      'GLTF_VERSION',
      file,
      '/asset/version',
      `is ${version ?? 'missing'}; only glTF 2 can be read.`,
    );
  }
  if (Number(minVersion) !== 2) {
    throw fileError(
      'GLTF_VERSION',
      file,
      '/asset/minVersion',
      `asks for ${minVersion}; this is a reader of 2.0.`,
    );
  }
  return container;
}
