// Writes the values of uniforms into rows of four words, as the front end has laid them out.
import { flatten } from '../../base/flattenUniform.js';

/**
 * @import { NodeFrame } from '../../../nodes/core/NodeFrame.js'
 * @import { Numbers } from '../../base/flattenUniform.js'
 * @import { UniformLeaf } from '../translate/interface.js'
 */

/**
 * Something that takes rows of a block. Its writer finds them zeroed.
 *
 * @typedef {object} Field
 * @property {number} rows
 * @property {(words: Uint32Array) => (frame: NodeFrame) => void} writerOf Takes its own rows.
 */

const ARRAYS = { f32: Float32Array, i32: Int32Array, u32: Uint32Array, bool: Int32Array };

/**
 * @param {Uint32Array} words
 * @param {Pick<UniformLeaf, 'kind' | 'size' | 'columns' | 'count' | 'offset'>} leaf
 * @returns {(value: unknown) => void}
 */
function leafWriter(words, { kind, size, columns, count, offset }) {
  const rows = columns * count;
  const width = size * columns;
  const start = words.byteOffset + offset * 4;
  const buffer = /** @type {ArrayBuffer} */ (words.buffer);
  const target = new ARRAYS[kind](buffer, start, (rows - 1) * 4 + size);
  if (size === 4 || rows === 1) {
    return (value) => flatten(/** @type {Numbers} */ (value), width, target, 0);
  }
  const tight = new ARRAYS[kind](rows * size);
  return (value) => {
    flatten(/** @type {Numbers} */ (value), width, tight.fill(0), 0);
    for (let row = 0, from = 0; row < rows; row++) {
      for (let i = 0; i < size; i++) target[row * 4 + i] = tight[from++];
    }
  };
}

/**
 * Goes into a uniform's structs and arrays.
 *
 * @param {unknown} value
 * @param {(string | number)[]} path
 */
export function follow(value, path) {
  for (let i = 0; i < path.length; i++) {
    value = /** @type {Record<string, unknown> | undefined} */ (value)?.[path[i]];
  }
  return value;
}

/**
 * @param {number} rows
 * @param {UniformLeaf[]} leaves
 * @param {(frame: NodeFrame) => unknown} get
 * @returns {Field}
 */
export const uniformField = (rows, leaves, get) => ({
  rows,
  writerOf(words) {
    const writers = leaves.map((leaf) => leafWriter(words, leaf));
    return (frame) => {
      const value = get(frame);
      for (let i = 0; i < writers.length; i++) writers[i](follow(value, leaves[i].path));
    };
  },
});

/**
 * @param {number} rows
 * @param {(frame: NodeFrame) => Float32Array} get Its bits are laid out already.
 * @returns {Field}
 */
export const blockField = (rows, get) => ({
  rows,
  writerOf(words) {
    const floats = new Float32Array(words.buffer, words.byteOffset, words.length);
    // A copy between arrays of one type keeps the bits of integers that look like NaN.
    return (frame) => {
      const data = get(frame);
      floats.set(data.length > floats.length ? data.subarray(0, floats.length) : data);
    };
  },
});

/**
 * One `vec4` of the engine's own.
 *
 * @param {UniformLeaf['kind']} kind
 * @param {(frame: NodeFrame) => unknown} get
 * @returns {Field}
 */
export const rowField = (kind, get) => ({
  rows: 1,
  writerOf(words) {
    const write = leafWriter(words, { kind, size: 4, columns: 1, count: 1, offset: 0 });
    return (frame) => write(get(frame));
  },
});

/**
 * @param {Field[]} fields
 * @returns {(frame: NodeFrame) => Uint32Array} It gives the same array each time.
 */
export function packerOf(fields) {
  const words = new Uint32Array(fields.reduce((sum, { rows }) => sum + rows * 4, 0));
  let end = 0;
  const writers = fields.map(({ rows, writerOf }) =>
    writerOf(words.subarray(end, (end += rows * 4))),
  );
  return (frame) => {
    words.fill(0);
    for (let i = 0; i < writers.length; i++) writers[i](frame);
    return words;
  };
}
