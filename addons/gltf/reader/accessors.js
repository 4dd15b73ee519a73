import { BufferAttribute, InterleavedBuffer, InterleavedBufferAttribute } from 'trefoil3d';
import { COMPONENT_ARRAYS, ITEM_SIZES } from '../format.js';
import { after, all, memo } from '../maybe.js';
import { oneOf, wholeNumber } from './checks.js';

/** @import { Attribute, ComponentArray } from '../format.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { Maybe } from '../maybe.js' */

/** @typedef {{ buffer: ArrayBuffer, offset: number, stride: number }} Span In bytes. */
/** @typedef {{ Type: ComponentArray, size: number, columns: number, columnStride: number }} Shape */

/**
 * Each column of a matrix starts on a multiple of four bytes.
 *
 * @param {ComponentArray} Type
 * @param {number} size
 * @param {number} columns
 * @returns {Shape}
 */
function shapeOf(Type, size, columns) {
  const bytes = (size / columns) * Type.BYTES_PER_ELEMENT;
  return { Type, size, columns, columnStride: columns > 1 ? (bytes + 3) & ~3 : bytes };
}

/**
 * Finds `count` items in a buffer view, and checks that they fit.
 *
 * @param {GLTFParser} parser
 * @param {{ bufferView?: number, byteOffset?: number } | undefined} def
 * @param {Shape} shape
 * @param {number} count
 * @param {string} pointer
 * @returns {Maybe<Span>}
 */
function findSpan(parser, def, shape, count, pointer) {
  const view = def?.bufferView ?? NaN;
  const { byteStride } = parser.definition('bufferViews', view, `${pointer}/bufferView`);
  const itemBytes = shape.columns * shape.columnStride;
  const offset = wholeNumber(parser, def?.byteOffset ?? 0, `${pointer}/byteOffset`);
  const stride = wholeNumber(parser, byteStride || itemBytes, `/bufferViews/${view}/byteStride`);
  if (stride < itemBytes) {
    throw parser.error(
      pointer,
      `has items of ${itemBytes} bytes, but /bufferViews/${view} steps by ${stride}.`,
    );
  }
  return after(parser._need('bufferView', view), (buffer) => {
    const end = offset + (count && (count - 1) * stride + itemBytes);
    if (end <= buffer.byteLength) return { buffer, offset, stride };
    throw parser.error(
      pointer,
      `needs ${end} bytes, but /bufferViews/${view} holds ${buffer.byteLength}. The file may be cut short.`,
      'GLTF_ACCESSOR_RANGE',
    );
  });
}

/**
 * Copies items of any alignment and padding into a tight array. With no span they are zero.
 *
 * @param {Span | undefined} span
 * @param {Shape} shape
 * @param {number} count
 */
function gather(span, { Type, size, columns, columnStride }, count) {
  const array = new Type(count * size);
  if (!span) return array;
  const source = new Uint8Array(span.buffer, span.offset);
  const target = new Uint8Array(array.buffer);
  const columnBytes = (size / columns) * Type.BYTES_PER_ELEMENT;
  for (let item = 0, to = 0; item < count; item++) {
    for (let column = 0; column < columns; column++) {
      const from = item * span.stride + column * columnStride;
      for (let byte = 0; byte < columnBytes; byte++) target[to++] = source[from + byte];
    }
  }
  return array;
}

/**
 * An attribute that reads the buffer view in place, if alignment allows one.
 *
 * @param {GLTFParser} parser
 * @param {Span} span
 * @param {Shape} shape
 * @param {number} count
 * @param {boolean} normalized
 */
function viewInPlace(parser, { buffer, offset, stride }, shape, count, normalized) {
  const { Type, size } = shape;
  const unit = Type.BYTES_PER_ELEMENT;
  if (offset % unit || stride % unit || shape.columns * shape.columnStride !== size * unit) return;
  if (stride === size * unit) {
    return new BufferAttribute(new Type(buffer, offset, count * size), size, normalized);
  }
  const within = offset % stride;
  const start = offset - within;
  if (within + size * unit > stride || start + count * stride > buffer.byteLength) return;
  const siblings = memo(parser._state.interleaved, buffer, () => new Map());
  const data = memo(siblings, `${Type.name} ${start} ${count}`, () => {
    return new InterleavedBuffer(new Type(buffer, start, (count * stride) / unit), stride / unit);
  });
  return new InterleavedBufferAttribute(data, size, within / unit, normalized);
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @returns {Maybe<Attribute>}
 */
export function readAccessor(parser, index) {
  const def = parser.definition('accessors', index);
  const pointer = `/accessors/${index}`;
  const Type = oneOf(parser, COMPONENT_ARRAYS, def.componentType, `${pointer}/componentType`);
  const size = oneOf(parser, ITEM_SIZES, def.type, `${pointer}/type`);
  const count = wholeNumber(parser, def.count, `${pointer}/count`);
  const shape = shapeOf(Type, size, def.type[0] === 'M' ? Math.sqrt(size) : 1);
  const normalized = def.normalized === true;
  const bytes = count * size * Type.BYTES_PER_ELEMENT;
  const base =
    def.bufferView === undefined ? undefined : findSpan(parser, def, shape, count, pointer);
  const copy = (/** @type {Span | undefined} */ span) => {
    parser.reserveBytes(bytes, pointer);
    return new BufferAttribute(gather(span, shape, count), size, normalized);
  };
  const { sparse } = def;
  if (!sparse) {
    return after(base, (span) => {
      const attribute = span && viewInPlace(parser, span, shape, count, normalized);
      if (!attribute) return copy(span);
      // Accessors that overlap cost no memory here, but each is checked and uploaded.
      const { unclaimed } = parser._state;
      const left = (unclaimed.get(span.buffer) ?? span.buffer.byteLength) - bytes;
      unclaimed.set(span.buffer, Math.max(left, 0));
      if (left < 0) parser.reserveBytes(-left, pointer);
      return attribute;
    });
  }

  const at = `${pointer}/sparse`;
  const patches = wholeNumber(parser, sparse.count, `${at}/count`);
  if (patches > count)
    throw parser.error(`${at}/count`, `exceeds the ${count} items.`, 'GLTF_INDEX');
  const indexType = sparse.indices?.componentType;
  const indexShape = shapeOf(
    oneOf(parser, COMPONENT_ARRAYS, indexType, `${at}/indices/componentType`),
    1,
    1,
  );
  const spans = all([
    base,
    findSpan(parser, sparse.indices, indexShape, patches, `${at}/indices`),
    findSpan(parser, sparse.values, shape, patches, `${at}/values`),
  ]);
  return after(spans, ([span, indexSpan, valueSpan]) => {
    const attribute = copy(span);
    const values = gather(valueSpan, shape, patches);
    gather(indexSpan, indexShape, patches).forEach((item, patch) => {
      if (!(item >= 0 && item < count)) {
        throw parser.error(`${at}/indices`, `names item ${item} of ${count}.`, 'GLTF_INDEX');
      }
      for (let c = 0; c < size; c++) attribute.array[item * size + c] = values[patch * size + c];
    });
    return attribute;
  });
}
