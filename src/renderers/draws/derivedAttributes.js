// Shapes that the graphics APIs cannot draw directly are drawn from buffers made here.
import { BufferAttribute } from '../../core/BufferAttribute.js';

/** @import { Attribute } from '../backend/Backend.js' */

/**
 * @param {BufferAttribute | null} index
 * @param {number} i
 */
const vertexAt = (index, i) => (index ? index.array[i] : i);

/**
 * Three lines for each triangle.
 *
 * @param {BufferAttribute | null} index
 * @param {number} count
 */
export function wireframeIndex(index, count) {
  const lines = new Uint32Array(Math.floor(count / 3) * 6);
  for (let i = 0; i < lines.length; i++) {
    const corner = (((i % 6) + 1) >> 1) % 3;
    lines[i] = vertexAt(index, Math.floor(i / 6) * 3 + corner);
  }
  return new BufferAttribute(lines, 1);
}

/**
 * A strip that returns to its first vertex.
 *
 * @param {BufferAttribute | null} index
 * @param {number} first
 * @param {number} count
 */
export function loopIndex(index, first, count) {
  const strip = new Uint32Array(count + 1).map((_, i) => vertexAt(index, first + (i % count)));
  return new BufferAttribute(strip, 1);
}

/**
 * One item for each point drawn, since a point is itself an instance of a quad.
 *
 * @param {Attribute} source
 * @param {number} divisor How many instances share an item, or 0 for a vertex attribute.
 * @param {BufferAttribute | null} index
 * @param {number} first
 * @param {number} count
 * @param {number} instances
 */
export function gatherPoints(source, divisor, index, first, count, instances) {
  const { itemSize, normalized, array } = source;
  const isInteger =
    !normalized && /Int/i.test(array.constructor.name) && array.BYTES_PER_ELEMENT > 2;
  const items = new (isInteger ? Int32Array : Float32Array)(count * instances * itemSize);
  for (let point = 0; point < count * instances; point++) {
    const item = divisor
      ? Math.floor(point / count / divisor)
      : vertexAt(index, first + (point % count));
    for (let c = 0; c < itemSize; c++) items[point * itemSize + c] = source.getComponent(item, c);
  }
  return new BufferAttribute(items, itemSize);
}
