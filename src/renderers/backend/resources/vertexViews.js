// Works out how a shader input reads an attribute: in place where the API can, else from a copy.

import { fromHalfFloat } from '../../../math/DataUtils.js';
import { sourceOf } from './BufferCache.js';

/**
 * @import { Attribute } from '../Backend.js'
 * @import { ArrayType, BufferCache, BufferCopy, BufferEntry } from './BufferCache.js'
 */

/**
 * @typedef {{ name: string, location: number, type: string, instanced?: boolean }} AttributeSlot
 * @typedef {'float' | 'sint' | 'uint' | 'snorm' | 'unorm'} NumberKind
 */

/**
 * One attribute as one shader input sees it. A matrix has a column at each of several locations.
 *
 * @template B
 * @typedef {object} VertexView
 * @property {BufferEntry<B>} record
 * @property {BufferCopy<B>} copy
 * @property {number} location
 * @property {NumberKind} kind How the numbers are stored.
 * @property {NumberKind} wanted What the shader declares.
 * @property {number} wantedSize
 * @property {number} bytes Of one number.
 * @property {number} size Numbers in a column.
 * @property {number} columns
 * @property {number} columnBytes
 * @property {number} offset In bytes.
 * @property {number} stride In bytes.
 * @property {number} divisor Instances that share a row; 0 for a row a vertex.
 */

/**
 * The 32-bit array that holds a kind of number.
 *
 * @param {NumberKind} kind
 * @returns {ArrayType}
 */
export function wideArray(kind) {
  return kind === 'uint' ? Uint32Array : kind === 'sint' ? Int32Array : Float32Array;
}

/**
 * @param {Attribute} attribute
 * @param {ArrayType} Type
 * @returns {NumberKind}
 */
export function storedKind(attribute, { name }) {
  if (name[0] === 'F' || 'isFloat16BufferAttribute' in attribute) return 'float';
  if (name[0] === 'U') return attribute.normalized ? 'unorm' : 'uint';
  return attribute.normalized ? 'snorm' : 'sint';
}

/**
 * @param {NumberKind} kind
 * @param {ArrayType} Type
 * @returns {((value: number) => number) | null} What turns a stored number into its value.
 */
export function decoder(kind, Type) {
  if (kind === 'float') return Type === Uint16Array ? fromHalfFloat : null;
  if (kind === 'uint' || kind === 'sint') return null;
  const largest = 2 ** (8 * Type.BYTES_PER_ELEMENT - (kind === 'snorm' ? 1 : 0)) - 1;
  return (value) => Math.max(value / largest, -1);
}

/**
 * @template B
 * @param {BufferCache<B>} buffers
 * @param {Attribute} attribute
 * @param {AttributeSlot} slot
 * @param {(view: VertexView<B>, attribute: Attribute) => BufferCopy<B> | null} inPlace Gives the copy if the
 *   API can read the view, which it may adjust.
 */
export function viewAttribute(buffers, attribute, { type, location, instanced }, inPlace) {
  const record = buffers.get(attribute);
  const { Type } = record;
  const source = sourceOf(attribute);
  const { itemSize } = attribute;
  const interleaved = 'isInterleavedBufferAttribute' in attribute;
  const stride = interleaved ? attribute.data.stride : itemSize;
  const offset = interleaved ? attribute.offset : 0;
  const bytes = Type.BYTES_PER_ELEMENT;
  const columns = type[0] === 'm' ? Number(type[3]) : 1;
  const size = Math.min(itemSize / columns, 4);
  const view = /** @type {VertexView<B>} */ ({
    record,
    location,
    kind: storedKind(attribute, Type),
    wanted: type[0] === 'u' ? 'uint' : type[0] === 'i' ? 'sint' : 'float',
    wantedSize: Number(type.at(-1)) || 1,
    bytes,
    size,
    columns,
    columnBytes: size * bytes,
    offset: offset * bytes,
    stride: stride * bytes,
    divisor: 'meshPerAttribute' in source ? source.meshPerAttribute : instanced ? 1 : 0,
  });
  const copy = inPlace(view, attribute);
  if (copy) return Object.assign(view, { copy });

  const { kind, wanted } = view;
  const width = size * columns;
  const repeat = view.divisor || 1;
  return Object.assign(view, {
    copy: buffers.getCopy(record, ['vertex', kind, wanted, offset, width, repeat].join(), {
      Type: wideArray(wanted),
      stride,
      offset,
      size: width,
      width,
      repeat,
      decode: decoder(kind, Type),
    }),
    kind: wanted,
    bytes: 4,
    columnBytes: size * 4,
    offset: 0,
    stride: width * 4,
    divisor: view.divisor && 1,
  });
}

/**
 * The largest value of an index type restarts a strip. Where there are enough vertices for it to
 * name one, the indices are widened so that it does.
 *
 * @template B
 * @param {BufferCache<B>} buffers
 * @param {Attribute} index
 * @param {Attribute[]} attributes
 * @param {VertexView<B>[]} views
 */
export function viewIndex(buffers, index, attributes, views) {
  const record = buffers.get(index);
  const stored = record.Type.BYTES_PER_ELEMENT;
  const largest = 2 ** (8 * stored) - 1;
  const namesVertex = attributes.some(({ count }, i) => !views[i].divisor && count > largest);
  const bytes = stored === 1 || (stored === 2 && !namesVertex) ? 2 : 4;
  const inPlace = bytes === stored && record.Type.name[0] !== 'F';
  const copy = buffers.getCopy(
    record,
    `index${namesVertex}`,
    inPlace
      ? null
      : {
          Type: bytes === 2 ? Uint16Array : Uint32Array,
          stride: 1,
          offset: 0,
          size: 1,
          width: 1,
          repeat: 1,
          decode: namesVertex ? null : (value) => (value === largest ? -1 : value),
        },
  );
  return { record, copy, bytes };
}

/**
 * Ends the making of a vertex input.
 *
 * @template B
 * @param {BufferCache<B>} buffers
 * @param {VertexView<B>[]} views
 * @param {{ record: BufferEntry<B>, copy: BufferCopy<B> } | null} index
 * @returns {{ records: BufferEntry<B>[], key: string }} The key is equal for equal inputs.
 */
export function finishViews(buffers, views, index) {
  const records = index ? [index.record] : [];
  /** @type {unknown[]} */
  const key = [index?.copy.id];
  for (const { record, copy, location, offset, size, columns, divisor, kind, wanted } of views) {
    if (!records.includes(record)) records.push(record);
    key.push(copy.id, location, offset, size * columns, divisor, kind[1] + wanted[0]);
  }
  for (const record of records) buffers.finish(record);
  return { records: records.slice(), key: key.join() };
}
