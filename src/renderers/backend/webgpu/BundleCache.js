import { encodeDraws } from './encodeDraws.js';

/**
 * @import { BufferCache } from '../resources/BufferCache.js'
 * @import { WebGPUCommand } from './encodeDraws.js'
 * @import { Attachments } from './surfaces.js'
 * @import { Tables } from './Tables.js'
 */

/** Commands in a bundle. An edit that leaves the others in place costs this many draws. */
const RUN = 128;
/** Fewer commands than this are cheaper to encode than to look up. */
const SHORTEST_RUN = 8;
const WORDS_PER_COMMAND = 11;
const SLOTS = 4096;
/** Each pass looks at this many slots, and frees those that were unused since the last look. */
const SWEPT_PER_PASS = 4;

/**
 * Replays runs of commands that come up again and again from render bundles, which takes one call
 * in place of five or so a draw. Runs are found by their content, so it does not matter which
 * pass, camera or frame they belong to. A run is recorded the second time it is seen.
 */
export class BundleCache {
  /** The hash of the run that last came to each slot. */
  #seen = new Int32Array(SLOTS);
  /** @type {Array<{ words: Int32Array, bundles: GPURenderBundle[], used: boolean } | null>} */
  #runs = new Array(SLOTS).fill(null);
  #words = new Int32Array(RUN * WORDS_PER_COMMAND + 1);
  #sweep = 0;
  #device;
  #tables;

  /**
   * @param {GPUDevice} device
   * @param {Tables} tables
   */
  constructor(device, tables) {
    this.#device = device;
    this.#tables = tables;
  }

  /**
   * @param {GPURenderPassEncoder} pass
   * @param {Attachments} attachments
   * @param {WebGPUCommand[]} commands
   * @param {number} count
   * @param {BufferCache<GPUBuffer>} buffers
   */
  encode(pass, attachments, commands, count, buffers) {
    let pending = 0;
    for (let start = 0; count - start >= SHORTEST_RUN; start += RUN) {
      const end = Math.min(start + RUN, count);
      const run = this.#find(attachments, commands, start, end, buffers);
      if (!run) continue;
      if (pending < start) encodeDraws(pass, commands, pending, start, this.#tables, buffers);
      pass.executeBundles(run.bundles);
      run.used = true;
      pending = end;
    }
    if (pending < count) encodeDraws(pass, commands, pending, count, this.#tables, buffers);

    for (let i = 0; i < SWEPT_PER_PASS; i++) {
      const slot = (this.#sweep = (this.#sweep + 1) % SLOTS);
      const run = this.#runs[slot];
      if (run?.used) run.used = false;
      else this.#runs[slot] = null;
    }
  }

  /**
   * @param {Attachments} attachments
   * @param {WebGPUCommand[]} commands
   * @param {number} start
   * @param {number} end
   * @param {BufferCache<GPUBuffer>} buffers
   */
  #find(attachments, commands, start, end, buffers) {
    const words = this.#words;
    let length = 0;
    words[length++] = this.#tables.id;
    for (let i = start; i < end; i++) {
      const command = commands[i];
      const { pipeline } = command;
      if (pipeline.usesStencil || pipeline.blendConstant !== null || command.indirect) return null;
      words[length++] = pipeline.id;
      words[length++] = command.vertexInput.id;
      words[length++] = command.bindings.id;
      words[length++] = command.renderOffset;
      words[length++] = command.materialOffset;
      words[length++] = command.entry;
      words[length++] = command.stride;
      words[length++] = command.first;
      words[length++] = command.count;
      words[length++] = command.instanceCount;
      words[length++] = command.firstInstance;
    }
    let hash = 0;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 31) + words[i]) | 0;
    // Fibonacci hashing (Knuth): the top bits of the product are well mixed.
    const slot = Math.imul(hash, 0x9e3779b1) >>> (Math.clz32(SLOTS) + 1);

    const known = this.#runs[slot];
    if (known?.words.length === length) {
      const recorded = known.words;
      let same = 0;
      while (same < length && recorded[same] === words[same]) same++;
      if (same === length) return known;
    }
    if (this.#seen[slot] !== hash) {
      this.#seen[slot] = hash;
      return null;
    }
    this.#seen[slot] = 0;
    const encoder = this.#device.createRenderBundleEncoder(attachments);
    encodeDraws(encoder, commands, start, end, this.#tables, buffers);
    return (this.#runs[slot] = {
      words: words.slice(0, length),
      bundles: [encoder.finish()],
      used: true,
    });
  }
}
