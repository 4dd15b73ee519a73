import { locate } from '../errors.js';
import { attributeName, COMPONENT_ARRAYS, ITEM_SIZES } from '../format.js';
import { oneOf, wholeNumber } from '../reader/checks.js';

/** @import { BufferGeometry } from 'trefoil3d' */
/** @import { GLTFExtensions, GLTFPrimitiveDef } from '../../../types/gltf.js' */
/** @import { DRACOLoader } from '../../loaders/DRACOLoader.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { GLTFLoaderPlugin } from '../loaderTypes.js' */

const name = 'KHR_draco_mesh_compression';

/**
 * @param {GLTFParser} parser
 * @param {DRACOLoader} loader
 * @param {GLTFPrimitiveDef} primitive
 * @param {NonNullable<GLTFExtensions['KHR_draco_mesh_compression']>} def
 * @param {string} pointer
 */
async function decode(parser, loader, primitive, def, pointer) {
  const at = `${pointer}/extensions/${name}`;
  /** @type {Record<string, number>} */
  const ids = {};
  /** @type {Record<string, string>} */
  const types = {};
  const normalized = new Set();
  let declared = 0;
  for (const [semantic, id] of Object.entries(def.attributes ?? {})) {
    if (!Object.hasOwn(primitive.attributes, semantic)) continue;
    const index = primitive.attributes[semantic];
    const accessor = parser.definition('accessors', index, `${pointer}/attributes/${semantic}`);
    const Type = oneOf(
      parser,
      COMPONENT_ARRAYS,
      accessor.componentType,
      `/accessors/${index}/componentType`,
    );
    const size = oneOf(parser, ITEM_SIZES, accessor.type, `/accessors/${index}/type`);
    declared +=
      wholeNumber(parser, accessor.count, `/accessors/${index}/count`) *
      size *
      Type.BYTES_PER_ELEMENT;
    const key = attributeName(semantic);
    ids[key] = wholeNumber(parser, id, `${at}/attributes/${semantic}`);
    types[key] = Type.name;
    if (accessor.normalized) normalized.add(key);
  }
  parser.reserveBytes(declared, at);
  parser.definition('bufferViews', def.bufferView, `${at}/bufferView`);
  const buffer = await parser.getDependency('bufferView', def.bufferView);
  const geometry = await /** @type {Promise<BufferGeometry>} */ (
    new Promise((resolve, reject) =>
      loader.decodeDracoFile(buffer.slice(0), resolve, ids, types, 'srgb-linear', reject),
    )
  ).catch((cause) => {
    throw locate(cause, parser.options.file, at);
  });
  let bytes = geometry.index?.array.byteLength ?? 0;
  for (const [key, attribute] of Object.entries(geometry.attributes)) {
    attribute.normalized = normalized.has(key);
    bytes += attribute.array.byteLength;
  }
  parser.reserveBytes(Math.max(bytes - declared, 0), at);
  return geometry;
}

/**
 * @param {GLTFParser} parser
 * @returns {GLTFLoaderPlugin}
 */
export const draco = (parser) => ({
  name,
  loadGeometry(primitive, pointer) {
    const def = primitive.extensions?.[name];
    if (!def) return null;
    const { dracoLoader } = parser.options;
    if (dracoLoader) return decode(parser, dracoLoader, primitive, def, pointer);
    const hasFallback =
      parser.json.accessors?.[primitive.attributes.POSITION]?.bufferView !== undefined;
    if (hasFallback) return null;
    throw parser.error(
      `${pointer}/extensions/${name}`,
      'needs a decoder. Call setDRACOLoader() before loading.',
      'GLTF_DECODER',
    );
  },
});
