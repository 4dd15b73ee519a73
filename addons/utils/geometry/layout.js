import { InterleavedBuffer, InterleavedBufferAttribute } from 'trefoil3d';
import { arrayLike, attributeLike, copyItem, refuse } from './storage.js';

/** @import { BufferAttribute, BufferGeometry } from 'trefoil3d' */

/**
 * Packs attributes into one shared buffer; logs why and gives null if their array types or counts differ.
 *
 * @param {(BufferAttribute | InterleavedBufferAttribute)[]} attributes
 * @returns {InterleavedBufferAttribute[] | null}
 */
export function interleaveAttributes(attributes) {
  const [first] = attributes;
  if (!first) return [];
  const odd = attributes.findIndex(
    ({ array, count }) => array.constructor !== first.array.constructor || count !== first.count,
  );
  if (odd >= 0) {
    return refuse(
      `interleaveAttributes: attribute ${odd} differs from the first in array type or count.`,
    );
  }
  const stride = attributes.reduce((sum, { itemSize }) => sum + itemSize, 0);
  const buffer = new InterleavedBuffer(arrayLike(first, stride * first.count), stride);
  let offset = 0;
  return attributes.map((source) => {
    const view = new InterleavedBufferAttribute(buffer, source.itemSize, offset, source.normalized);
    for (let i = 0; i < source.count; i++) copyItem(source, i, view, i);
    offset += source.itemSize;
    return view;
  });
}

/**
 * Copies an interleaved attribute into an array of its own.
 *
 * @param {InterleavedBufferAttribute} attribute
 * @returns {BufferAttribute}
 */
export function deinterleaveAttribute(attribute) {
  return deepCloneAttribute(attribute);
}

/**
 * Copies any attribute into a tightly packed one that shares no memory with it.
 *
 * @param {BufferAttribute | InterleavedBufferAttribute} attribute
 * @returns {BufferAttribute}
 */
export function deepCloneAttribute(attribute) {
  const copy = attributeLike(attribute, attribute.count);
  for (let i = 0; i < copy.count; i++) copyItem(attribute, i, copy, i);
  copy.usage = ('data' in attribute ? attribute.data : attribute).usage;
  return copy;
}

/**
 * Replaces a geometry's interleaved attributes, morph targets included, with plain ones.
 *
 * @param {BufferGeometry} geometry
 */
export function deinterleaveGeometry(geometry) {
  /** @type {Map<InterleavedBufferAttribute, BufferAttribute>} */
  const copies = new Map();
  /** @param {BufferAttribute | InterleavedBufferAttribute} attribute */
  const plain = (attribute) => {
    if (!('data' in attribute)) return attribute;
    const copy = copies.get(attribute) ?? deepCloneAttribute(attribute);
    copies.set(attribute, copy);
    return copy;
  };
  for (const [name, attribute] of Object.entries(geometry.attributes)) {
    geometry.setAttribute(name, plain(attribute));
  }
  for (const targets of Object.values(geometry.morphAttributes)) {
    targets?.forEach((target, i) => (targets[i] = plain(target)));
  }
}

/**
 * Adds up the bytes of a geometry's attributes and index, leaving out morph targets.
 *
 * @param {BufferGeometry} geometry
 * @returns {number}
 */
export function estimateBytesUsed(geometry) {
  let bytes = 0;
  for (const part of [...Object.values(geometry.attributes), geometry.index]) {
    if (part) bytes += part.count * part.itemSize * part.array.BYTES_PER_ELEMENT;
  }
  return bytes;
}
