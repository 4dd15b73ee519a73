import { nextId } from '../resources/Handle.js';
import { BUFFER_COPY_DST, BUFFER_STORAGE, BUFFER_UNIFORM } from './flags.js';

/**
 * @import { DrawCommand, TableName } from '../Backend.js'
 * @import { Layouts } from './Layouts.js'
 */

const BLOCK_BYTES = 16384;
/** The alignment of a dynamic offset, in words. */
const SLOT_WORDS = 64;
/** Past this many draw blocks they are forgotten, and made again as they come up. */
const MAX_SLOTS = 65536;

/**
 * @param {DrawCommand} command
 * @param {number} drawIndex The place of a draw in an indirect list.
 * @returns {number} Equal for draws that can share a block.
 */
function keyOf({ stride, entry }, drawIndex) {
  if (stride) return -stride;
  return drawIndex === 0 ? entry : entry + drawIndex * 2 ** 32;
}

/** The pooled buffers that every draw reads, and the one bind group that holds them all. */
export class Tables {
  /** Changes with anything that a recorded bundle depends on. */
  id = nextId();
  /** @type {Record<TableName | 'draws', GPUBuffer>} */
  #buffers;
  /** @type {GPUBindGroup | null} */
  #drawGroup = null;
  /** @type {GPUBindGroup | null} */
  #computeGroup = null;
  /** @type {Map<number, number>} From `keyOf` to a byte offset. */
  #slots = new Map();
  #draws = new Uint32Array(16 * SLOT_WORDS);
  /** How many of the draw blocks are on the GPU. */
  #written = 0;
  #device;
  #layouts;

  /**
   * @param {GPUDevice} device
   * @param {Layouts} layouts
   */
  constructor(device, layouts) {
    this.#device = device;
    this.#layouts = layouts;
    this.#buffers = {
      uniforms: this.#create('uniforms', 0),
      transforms: this.#create('transforms', 0),
      entries: this.#create('entries', 0),
      draws: this.#create('draws', 0),
    };
  }

  /**
   * @param {TableName | 'draws'} name
   * @param {Float32Array | Uint32Array} data
   * @param {number} start
   * @param {number} end
   */
  write(name, data, start, end) {
    if (data.byteLength + BLOCK_BYTES > this.#buffers[name].size) {
      this.#buffers[name].destroy();
      this.#buffers[name] = this.#create(name, data.byteLength);
      this.#drawGroup = this.#computeGroup = null;
      this.id = nextId();
      start = 0;
      end = data.length;
    }
    if (end <= start) return;
    this.#device.queue.writeBuffer(
      this.#buffers[name],
      start * 4,
      data.buffer,
      data.byteOffset + start * 4,
      (end - start) * 4,
    );
  }

  /**
   * Makes the draw blocks that a pass needs. All merged draws of one stride share a block, and
   * say where their entries begin through the first instance.
   *
   * @param {DrawCommand[]} commands
   * @param {number} count
   */
  prepare(commands, count) {
    const slots = this.#slots;
    if (slots.size > MAX_SLOTS + count) {
      slots.clear();
      this.#written = 0;
      this.id = nextId();
    }
    let last = NaN;
    for (let i = 0; i < count; i++) {
      const command = commands[i];
      const key = keyOf(command, 0);
      if (key !== last) this.#addBlock((last = key), command, 0);
      const { indirect, indirectOffset: list } = command;
      if (!indirect || !Array.isArray(list)) continue;
      for (let next = 1; next < list.length; next++)
        this.#addBlock(keyOf(command, next), command, next);
    }
    if (this.#written === slots.size) return;
    this.write('draws', this.#draws, this.#written * SLOT_WORDS, slots.size * SLOT_WORDS);
    this.#written = slots.size;
  }

  /**
   * @param {number} key
   * @param {DrawCommand} command
   * @param {number} drawIndex
   */
  #addBlock(key, { stride, entry }, drawIndex) {
    const slots = this.#slots;
    if (slots.has(key)) return;
    const word = slots.size * SLOT_WORDS;
    if (word === this.#draws.length) {
      const grown = new Uint32Array(word * 2);
      grown.set(this.#draws);
      this.#draws = grown;
    }
    this.#draws[word] = stride ? 0 : entry;
    this.#draws[word + 1] = stride;
    this.#draws[word + 3] = drawIndex;
    slots.set(key, word * 4);
  }

  /**
   * @param {DrawCommand} command
   * @param {number} drawIndex
   */
  getDrawOffset(command, drawIndex) {
    return /** @type {number} */ (this.#slots.get(keyOf(command, drawIndex)));
  }

  get drawGroup() {
    return (this.#drawGroup ??= this.#createGroup(this.#layouts.draw, 5));
  }

  get computeGroup() {
    return (this.#computeGroup ??= this.#createGroup(this.#layouts.compute, 1));
  }

  destroy() {
    for (const buffer of Object.values(this.#buffers)) buffer.destroy();
  }

  /**
   * @param {GPUBindGroupLayout} layout
   * @param {number} count
   */
  #createGroup(layout, count) {
    const { uniforms, draws, transforms, entries } = this.#buffers;
    const block = { buffer: uniforms, size: BLOCK_BYTES };
    const resources = [
      block,
      block,
      { buffer: draws, size: 16 },
      { buffer: transforms },
      { buffer: entries },
    ];
    return this.#device.createBindGroup({
      layout,
      entries: resources.slice(0, count).map((resource, binding) => ({ binding, resource })),
    });
  }

  /**
   * @param {TableName | 'draws'} name
   * @param {number} bytes
   */
  #create(name, bytes) {
    const usage = name === 'uniforms' || name === 'draws' ? BUFFER_UNIFORM : BUFFER_STORAGE;
    // The slack lets a block at the very end be bound at its full size.
    return this.#device.createBuffer({
      label: name,
      size: bytes + BLOCK_BYTES,
      usage: usage | BUFFER_COPY_DST,
    });
  }
}
