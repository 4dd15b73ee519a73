/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { ShaderBuild } from '../../nodes/core/ShaderBuild.js'
 * @typedef {ShaderBuild['blocks']['render']} Block
 * @typedef {Float32Array | Int32Array} Words
 * @typedef {{ x: number, y: number, z: number, w: number, r: number, g: number, b: number,
 *   isColor?: boolean, elements: number[] }} Composite
 */

/**
 * Writes the values of a block in the std140 layout, in which every matrix column and array
 * element starts at a multiple of four words.
 */
export class UniformPacker {
  /** @param {Block} block */
  constructor({ size, uniforms }) {
    this.size = size;
    /** The result of the last `pack`. */
    this.words = new Uint32Array(size);
    const floats = new Float32Array(this.words.buffer);
    const integers = new Int32Array(this.words.buffer);
    this.slots = uniforms.map(({ type, count, offset, get }) => {
      const rows = type === 'color' ? 3 : Number(type.at(-1)) || 1;
      const columns = type.startsWith('mat') ? rows : 1;
      /** @type {Words} */
      const target = /^[biu]/.test(type) ? integers : floats;
      return { get, offset, count, rows, columns, target };
    });
  }

  /** @param {NodeFrame} frame */
  pack(frame) {
    const { slots } = this;
    for (let i = 0; i < slots.length; i++) {
      const { get, offset, count, rows, columns, target } = slots[i];
      const value = /** @type {unknown} */ (get(frame));
      if (typeof value === 'number' && rows === 1) target[offset] = value;
      else if (count === 0) packOne(target, offset, value, rows, columns);
      else packArray(target, offset, value, rows, columns, count);
    }
  }
}

/**
 * @param {Words} target
 * @param {number} at
 * @param {unknown} value
 * @param {number} rows
 * @param {number} columns
 */
function packOne(target, at, value, rows, columns) {
  if (typeof value !== 'object' || value === null) {
    for (let row = 0; row < rows; row++) target[at + row] = Number(value ?? 0);
    return;
  }
  const composite = /** @type {Composite} */ (value);
  if (composite.isColor) {
    target[at] = composite.r;
    if (rows > 1) target[at + 1] = composite.g;
    if (rows > 2) target[at + 2] = composite.b;
    if (rows > 3) target[at + 3] = 1;
  } else if (columns === 1 && composite.x !== undefined) {
    target[at] = composite.x;
    if (rows > 1) target[at + 1] = composite.y;
    if (rows > 2) target[at + 2] = composite.z ?? 0;
    if (rows > 3) target[at + 3] = composite.w ?? 1;
  } else {
    packColumns(target, at, composite.elements ?? value, rows, columns);
  }
}

/**
 * @param {Words} target
 * @param {number} at
 * @param {ArrayLike<number>} numbers Tightly packed.
 * @param {number} rows
 * @param {number} columns
 */
function packColumns(target, at, numbers, rows, columns) {
  for (let column = 0, i = 0; column < columns; column++) {
    for (let row = 0; row < rows; row++, i++) {
      target[at + column * 4 + row] = i < numbers.length ? numbers[i] : 0;
    }
  }
}

/**
 * @param {Words} target
 * @param {number} at
 * @param {unknown} value
 * @param {number} rows
 * @param {number} columns
 * @param {number} count
 */
function packArray(target, at, value, rows, columns, count) {
  const list = /** @type {ArrayLike<number>} */ (value ?? []);
  if (typeof list[0] !== 'object') return packColumns(target, at, list, rows, columns * count);
  for (let i = 0; i < count; i++) packOne(target, at + i * columns * 4, list[i], rows, columns);
}
