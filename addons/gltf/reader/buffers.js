import { after, memo } from '../maybe.js';
import { wholeNumber } from './checks.js';
import { readURI } from './resources.js';

/** @import { GLTFBufferViewDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */

/**
 * A buffer's bytes, without a copy.
 *
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {string} [from]
 */
function bufferBytes(parser, index, from) {
  const { uri } = parser.definition('buffers', index, from);
  const { body, buffers } = parser._state;
  return memo(buffers, index, () => {
    if (uri !== undefined) return readURI(parser, uri, `/buffers/${index}/uri`);
    if (index === 0 && body) return body;
    throw parser.error(`/buffers/${index}`, 'has neither a uri nor a GLB chunk.', 'GLTF_RESOURCE');
  });
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export const readBuffer = (parser, index) =>
  after(bufferBytes(parser, index), (bytes) => bytes.slice().buffer);

/**
 * The bytes that a buffer view, or anything shaped like one, spans.
 *
 * @param {GLTFParser} parser
 * @param {GLTFBufferViewDef} def
 * @param {string} pointer
 */
export function readRange(parser, def, pointer) {
  const start = wholeNumber(parser, def.byteOffset ?? 0, `${pointer}/byteOffset`);
  const end = start + wholeNumber(parser, def.byteLength, `${pointer}/byteLength`);
  const from = `${pointer}/buffer`;
  const source = parser._isOverridden('loadBuffer')
    ? after(parser._need('buffer', def.buffer, from), (buffer) => new Uint8Array(buffer))
    : bufferBytes(parser, def.buffer, from);
  return after(source, (bytes) => {
    if (end <= bytes.length) return bytes.subarray(start, end);
    throw parser.error(
      pointer,
      `needs ${end} bytes, but /buffers/${def.buffer} holds ${bytes.length}. The file may be cut short.`,
      'GLTF_TRUNCATED',
    );
  });
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 */
export function readBufferView(parser, index) {
  const pointer = `/bufferViews/${index}`;
  return after(readRange(parser, parser.definition('bufferViews', index), pointer), (bytes) => {
    parser.reserveBytes(bytes.length, pointer);
    return bytes.slice().buffer;
  });
}
