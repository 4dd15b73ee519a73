import { Table } from './Table.js';

/** @import { UniformPacker } from './packUniforms.js' */

/** Both APIs want blocks to start at multiples of 256 bytes. */
const UNIT = 64;

/** A place in the pool. */
export class UniformBlock {
  /** In words; -1 until the block is first written. */
  offset = -1;
  units = 0;
  /** The last submission that reads it. */
  usedIn = -1;
}

/** The render and material uniforms of every shader, in one table. */
export class UniformPool extends Table {
  /** @type {number[][]} Free offsets, by size in units. */
  #freeOffsets = [];

  constructor() {
    super('uniforms');
    this.end = 0;
    /** @type {number[]} Offsets and sizes of blocks that unsubmitted draws may still read. */
    this.retired = [];
    this.submission = 0;
  }

  /**
   * Stores what the packer holds. Draws that wait for submission keep the values they were
   * recorded with: if one reads this block, the new values go to a new place.
   *
   * @param {UniformBlock} block
   * @param {UniformPacker} packer
   */
  store(block, { words, size }) {
    if (block.offset >= 0) {
      if (this.holds(block.offset, words, size)) return;
      if (block.usedIn === this.submission) this.release(block);
    }
    if (block.offset < 0) {
      block.units = Math.ceil(size / UNIT);
      block.offset = this.#freeOffsets[block.units]?.pop() ?? this.#append(block.units);
    }
    this.write(block.offset, words, size);
  }

  /**
   * @param {UniformBlock} block
   * @returns {number} Its offset in bytes.
   */
  use(block) {
    block.usedIn = this.submission;
    return block.offset < 0 ? 0 : block.offset * 4;
  }

  /** @param {UniformBlock} block */
  release(block) {
    if (block.offset >= 0) this.retired.push(block.offset, block.units);
    block.offset = block.usedIn = -1;
  }

  endSubmission() {
    const { retired } = this;
    this.submission++;
    if (retired.length === 0) return;
    // Backward, so that a frame like the last one takes the same places and uploads nothing.
    for (let i = retired.length - 2; i >= 0; i -= 2) {
      (this.#freeOffsets[retired[i + 1]] ??= []).push(retired[i]);
    }
    retired.length = 0;
  }

  /** @param {number} units */
  #append(units) {
    this.end += units * UNIT;
    this.reserve(this.end);
    return this.end - units * UNIT;
  }
}
