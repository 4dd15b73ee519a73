import { messageOf } from '../errors.js';
import { readRange } from '../reader/buffers.js';
import { oneOf, wholeNumber } from '../reader/checks.js';

/** @import { GLTFMeshoptDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin, GLTFMeshoptDecoder } from '../loaderTypes.js' */

/** @typedef {Record<string, (stride: number, count: number) => boolean>} Rules */

/** @type {Rules} */
const MODES = {
  ATTRIBUTES: (stride) => stride > 0 && stride <= 256 && stride % 4 === 0,
  TRIANGLES: (stride, count) => (stride === 2 || stride === 4) && count % 3 === 0,
  INDICES: (stride) => stride === 2 || stride === 4,
};

/** @type {Rules} */
const FILTERS = {
  NONE: () => true,
  OCTAHEDRAL: (stride) => stride === 4 || stride === 8,
  QUATERNION: (stride) => stride === 8,
  EXPONENTIAL: (stride) => stride % 4 === 0,
  COLOR: (stride) => stride === 4 || stride === 8,
};

/**
 * @param {GLTFParser} parser
 * @param {GLTFMeshoptDecoder} decoder
 * @param {GLTFMeshoptDef} def
 * @param {string} pointer
 */
async function decode(parser, decoder, def, pointer) {
  const { mode, filter = 'NONE' } = def;
  const count = wholeNumber(parser, def.count, `${pointer}/count`);
  const stride = wholeNumber(parser, def.byteStride, `${pointer}/byteStride`);
  // The decoder trusts its caller with these.
  const rules = [
    oneOf(parser, MODES, mode, `${pointer}/mode`),
    oneOf(parser, FILTERS, filter, `${pointer}/filter`),
  ];
  if (!rules.every((rule) => rule(stride, count))) {
    throw parser.error(
      pointer,
      `${count} items of ${stride} bytes do not suit mode ${mode} and filter ${filter}.`,
    );
  }
  parser.reserveBytes(count * stride, pointer);
  const source = await readRange(parser, def, pointer);
  try {
    await decoder.ready;
    return /** @type {ArrayBuffer} */ (
      (await decoder.decodeGltfBufferAsync(count, stride, source, mode, filter)).buffer
    );
  } catch (cause) {
    throw parser.error(
      pointer,
      `cannot be decompressed: ${messageOf(cause)}`,
      'GLTF_INVALID',
      cause,
    );
  }
}

/**
 * @param {'EXT_meshopt_compression' | 'KHR_meshopt_compression'} name
 * @returns {(parser: GLTFParser) => GLTFLoaderPlugin}
 */
export const meshopt = (name) => (parser) => ({
  name,
  loadBufferView(index) {
    const view = parser.definition('bufferViews', index);
    const def = view.extensions?.[name];
    if (!def) return null;
    const pointer = `/bufferViews/${index}/extensions/${name}`;
    const { meshoptDecoder } = parser.options;
    if (meshoptDecoder) return decode(parser, meshoptDecoder, def, pointer);
    const hasFallback = parser.json.buffers?.[view.buffer]?.uri !== undefined;
    if (hasFallback && !parser.json.extensionsRequired?.includes(name)) return null;
    throw parser.error(
      pointer,
      'needs a decoder. Call setMeshoptDecoder() before loading.',
      'GLTF_DECODER',
    );
  },
});
