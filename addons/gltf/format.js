// Numbers and names that the glTF 2.0 specification fixes, beside the engine's.
import {
  ClampToEdgeWrapping,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  MirroredRepeatWrapping,
  NearestFilter,
  NearestMipmapLinearFilter,
  NearestMipmapNearestFilter,
  RepeatWrapping,
} from 'trefoil3d';

/** @import { BufferAttribute, InterleavedBufferAttribute, Texture } from 'trefoil3d' */

/** @typedef {BufferAttribute | InterleavedBufferAttribute} Attribute */
/** @typedef {Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array} Components */
/**
 * @typedef {{ new (length: number): Components, new (buffer: ArrayBufferLike, offset?: number, length?: number): Components,
 *   BYTES_PER_ELEMENT: number, name: string }} ComponentArray
 */

export const GLB_MAGIC = 0x46546c67;
export const JSON_CHUNK = 0x4e4f534a;
export const BINARY_CHUNK = 0x004e4942;

export const POINTS = 0;
export const LINES = 1;
export const LINE_LOOP = 2;
export const LINE_STRIP = 3;
export const TRIANGLES = 4;
export const TRIANGLE_STRIP = 5;

/** @type {Record<number, ComponentArray>} */
export const COMPONENT_ARRAYS = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
};

/** @type {Record<string, number>} */
export const ITEM_SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT2: 4, MAT3: 9, MAT4: 16 };

/** @type {Record<string, string>} */
export const ATTRIBUTE_NAMES = {
  COLOR_0: 'color',
  JOINTS_0: 'skinIndex',
  WEIGHTS_0: 'skinWeight',
  TEXCOORD_0: 'uv',
  TEXCOORD_1: 'uv1',
  TEXCOORD_2: 'uv2',
  TEXCOORD_3: 'uv3',
};

/** @type {Record<number, Texture['minFilter']>} */
export const FILTERS = {
  9728: NearestFilter,
  9729: LinearFilter,
  9984: NearestMipmapNearestFilter,
  9985: LinearMipmapNearestFilter,
  9986: NearestMipmapLinearFilter,
  9987: LinearMipmapLinearFilter,
};

/** @type {Record<number, Texture['wrapS']>} */
export const WRAPPINGS = {
  10497: RepeatWrapping,
  33071: ClampToEdgeWrapping,
  33648: MirroredRepeatWrapping,
};

/** @type {Record<string, string>} */
export const NODE_PATHS = {
  translation: 'position',
  rotation: 'quaternion',
  scale: 'scale',
  weights: 'morphTargetInfluences',
};

/**
 * Reads a table by a key from a file, which may be `constructor` or `__proto__`.
 *
 * @template V
 * @param {Record<string, V>} table
 * @param {string | number | undefined} key
 */
export const lookUp = (table, key = '') => (Object.hasOwn(table, key) ? table[key] : undefined);

/**
 * @template V
 * @param {Record<string, V>} table
 * @param {V} value
 */
export const keyOf = (table, value) => Object.keys(table).find((key) => table[key] === value);

/** @param {string} semantic */
export const attributeName = (semantic) =>
  lookUp(ATTRIBUTE_NAMES, semantic) ?? semantic.toLowerCase();

/**
 * An object seen as a bag of properties, for code that a table drives.
 *
 * @param {unknown} object
 */
export const fields = (object) => /** @type {Record<string, unknown>} */ (object);

/**
 * The stored value that stands for 1.
 *
 * @param {{ array: { BYTES_PER_ELEMENT: number }, normalized: boolean }} attribute
 */
export function unitOf({ array, normalized }) {
  const kind = array.constructor.name;
  if (!normalized || kind[0] === 'F') return 1;
  return 2 ** (array.BYTES_PER_ELEMENT * 8 - (kind[0] === 'I' ? 1 : 0)) - 1;
}

/**
 * Where an attribute's items lie in its array, in components.
 *
 * @param {Attribute} attribute
 */
export const layoutOf = (attribute) =>
  'data' in attribute
    ? { stride: attribute.data.stride, offset: attribute.offset }
    : { stride: attribute.itemSize, offset: 0 };

/**
 * An attribute's values as tightly packed floats: its own array where that already is so.
 *
 * @param {Attribute} attribute
 * @returns {Float32Array}
 */
export function floatsOf(attribute) {
  const { array, count, itemSize } = attribute;
  const { stride, offset } = layoutOf(attribute);
  if (array instanceof Float32Array && stride === itemSize) return array;
  const unit = unitOf(attribute);
  const floats = new Float32Array(count * itemSize);
  for (let i = 0, to = 0; i < count; i++) {
    for (let c = 0; c < itemSize; c++) {
      const value = array[i * stride + offset + c];
      floats[to++] = unit === 1 ? value : Math.max(value / unit, -1);
    }
  }
  return floats;
}
