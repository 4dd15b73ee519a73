import { COMPONENT_ARRAYS, fields, ITEM_SIZES, keyOf, layoutOf } from '../format.js';
import { exportError } from './messages.js';

/** @import { BufferGeometry } from 'trefoil3d' */
/** @import { GLTFAccessorDef } from '../../../types/gltf.js' */
/** @import { Attribute, ComponentArray, Components } from '../format.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/**
 * Tightly packed values that belong to the export.
 *
 * @typedef {{ array: Components, itemSize: number, normalized?: boolean }} Items
 */

export const VERTICES = 34962;
export const INDICES = 34963;

/**
 * The array that holds an attribute's integers unchanged, if glTF has one for vertices.
 *
 * @param {Attribute} attribute
 * @returns {ComponentArray | undefined}
 */
export function integerArrayOf(attribute) {
  const { array } = attribute;
  if (fields(attribute).isFloat16BufferAttribute) return undefined;
  if (array instanceof Uint8ClampedArray) return Uint8Array;
  return [Int8Array, Uint8Array, Int16Array, Uint16Array].find((Type) => array instanceof Type);
}

/**
 * Copies items as they are stored.
 *
 * @param {Attribute} attribute
 * @param {ComponentArray} Type
 * @param {number} start
 * @param {number} count
 * @returns {Items}
 */
export function storedItems(attribute, Type, start, count) {
  const { array: source, itemSize, normalized } = attribute;
  const { stride, offset } = layoutOf(attribute);
  const array = new Type(count * itemSize);
  if (stride === itemSize) array.set(source.subarray(start * stride, (start + count) * stride));
  else {
    for (let to = 0, from = start * stride + offset; to < array.length; from += stride) {
      for (let c = 0; c < itemSize; c++) array[to++] = source[from + c];
    }
  }
  return { array, itemSize, normalized };
}

/**
 * Copies items as the numbers that they stand for, cut or filled with zeros to a size.
 *
 * @param {Attribute} attribute
 * @param {number} start
 * @param {number} count
 * @param {number} [itemSize]
 * @returns {Items}
 */
export function floatItems(attribute, start, count, itemSize = attribute.itemSize) {
  if (attribute.array instanceof Float32Array && itemSize === attribute.itemSize) {
    return { array: storedItems(attribute, Float32Array, start, count).array, itemSize };
  }
  const array = new Float32Array(count * itemSize);
  for (let c = Math.min(itemSize, attribute.itemSize); c--;) {
    for (let i = 0; i < count; i++) array[i * itemSize + c] = attribute.getComponent(start + i, c);
  }
  return { array, itemSize };
}

/**
 * Sets NaN and infinite values, which glTF forbids, to zero, and tells where the first one was.
 *
 * @param {Components} array
 */
export function clearNonFinite(array) {
  let first = -1;
  for (let i = array.length; i--;) if (!Number.isFinite(array[i])) array[(first = i)] = 0;
  return first;
}

/** @param {Items} items */
function boundsOf({ array, itemSize }) {
  const min = [];
  const max = [];
  for (let c = 0; c < itemSize; c++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = c; i < array.length; i += itemSize) {
      if (array[i] < low) low = array[i];
      if (array[i] > high) high = array[i];
    }
    min.push(low);
    max.push(high);
  }
  return { min, max };
}

/**
 * @param {GLTFWriter} writer
 * @param {Items} items
 * @param {number} [target] `VERTICES` or `INDICES`.
 * @returns {number}
 */
export function addView(writer, { array, itemSize }, target) {
  const Type = /** @type {ComponentArray} */ (/** @type {unknown} */ (array.constructor));
  const count = array.length / itemSize;
  const width = Type.BYTES_PER_ELEMENT;
  // Each vertex starts at a multiple of four bytes.
  const stride = target === VERTICES ? (Math.ceil((itemSize * width) / 4) * 4) / width : itemSize;
  let stored = array;
  if (stride > itemSize) {
    stored = new Type(count * stride);
    for (let c = 0; c < itemSize; c++) {
      for (let i = 0; i < count; i++) stored[i * stride + c] = array[i * itemSize + c];
    }
  }
  const bufferView = writer.addBufferView(stored);
  Object.assign(
    writer.json.bufferViews?.[bufferView] ?? {},
    target && { target },
    target === VERTICES && { byteStride: stride * width },
  );
  return bufferView;
}

/**
 * @param {GLTFWriter} writer
 * @param {Items} items
 * @param {number} [target] `VERTICES` or `INDICES`.
 * @returns {number}
 */
export function addAccessor(writer, items, target) {
  const { array, itemSize, normalized } = items;
  const Type = /** @type {ComponentArray} */ (/** @type {unknown} */ (array.constructor));
  /** @type {GLTFAccessorDef} */
  const def = {
    bufferView: addView(writer, items, target),
    componentType: Number(keyOf(COMPONENT_ARRAYS, Type)),
    count: array.length / itemSize,
    type: String(keyOf(ITEM_SIZES, itemSize)),
    ...boundsOf(items),
  };
  if (normalized && Type.BYTES_PER_ELEMENT < 4) def.normalized = true;
  return (writer.json.accessors ??= []).push(def) - 1;
}

/**
 * Writes an attribute that has no meaning to the exporter, as nearly as glTF can store it.
 *
 * @param {GLTFWriter} writer
 * @param {Attribute} attribute
 * @param {BufferGeometry | undefined} geometry
 * @param {number} start
 * @param {number} count
 */
export function writeAccessor(writer, attribute, geometry, start, count) {
  if (!(count > 0)) return null;
  const { itemSize, array } = attribute;
  const subject = geometry ?? attribute;
  if (!keyOf(ITEM_SIZES, itemSize))
    throw exportError(subject, `has items of ${itemSize} numbers, which no accessor holds.`);
  const integers = itemSize > 4 ? undefined : integerArrayOf(attribute);
  if (attribute === geometry?.index)
    return addAccessor(
      writer,
      storedItems(attribute, integers ?? Uint32Array, start, count),
      INDICES,
    );
  const items = integers
    ? storedItems(attribute, integers, start, count)
    : floatItems(attribute, start, count);
  if (clearNonFinite(items.array) >= 0)
    writer.warn(subject, 'has attribute values that are not finite; they become 0.', 'GLTF_VALUE');
  const isWide = array instanceof Uint32Array || array instanceof Int32Array;
  if (isWide && items.array.some((value) => Math.abs(value) >= 2 ** 24)) {
    writer.warn(subject, 'has 32-bit integers that are rounded to floats.', 'GLTF_VALUE');
  }
  return addAccessor(writer, items, geometry && VERTICES);
}
