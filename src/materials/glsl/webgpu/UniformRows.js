import { BufferAttribute } from '../../../core/BufferAttribute.js';
import { packerOf } from './packRows.js';

/**
 * @import { NodeFrame } from '../../../nodes/core/NodeFrame.js'
 * @import { BuildResource, InputScope, UniformBlock } from '../../../nodes/core/ShaderBuild.js'
 * @import { Field } from './packRows.js'
 * @typedef {InputScope | 'overflow'} Store
 */

/** The 16 kB that the renderer binds of a block. */
const BLOCK_ROWS = 1024;

/**
 * Gives the uniforms of a build their rows. They go where those of node shaders do: into the render
 * block, the material block, or the object's entry. What the blocks have no room for goes into a
 * storage buffer of the material's.
 */
export class UniformRows {
  /** @type {Record<Store, Field[]>} */
  #fields = { render: [], material: [], object: [], overflow: [] };
  /** @type {Record<Store, number>} */
  #rows = { render: 0, material: 0, object: 0, overflow: 0 };

  /**
   * @param {InputScope} scope
   * @param {Field} field
   * @returns {(index: string) => string} Gives the WGSL of the field's `vec4u` at a row.
   */
  add(scope, field) {
    /** @type {Store} */
    let store = scope;
    if (scope !== 'object' && this.#rows[scope] + field.rows > BLOCK_ROWS) store = 'overflow';
    const first = this.#rows[store];
    this.#rows[store] += field.rows;
    this.#fields[store].push(field);
    // An entry's first row is the renderer's own.
    if (store === 'object') return (index) => `tf_entries[tf_entry + ${first + 1}u + ${index}]`;
    return (index) => `tf_${store}[${first}u + ${index}]`;
  }

  /** @param {number} binding The one that an overflow takes. */
  declare(binding) {
    const { render, material, object, overflow } = this.#rows;
    return [
      render && `@group(0) @binding(0) var<uniform> tf_render: array<vec4u, ${render}>;`,
      material && `@group(0) @binding(1) var<uniform> tf_material: array<vec4u, ${material}>;`,
      object && '@group(0) @binding(4) var<storage> tf_entries: array<vec4u>;',
      object && 'var<private> tf_entry: u32;',
      overflow && `@group(1) @binding(${binding}) var<storage> tf_overflow: array<vec4u>;`,
    ]
      .filter(Boolean)
      .join('\n');
  }

  /**
   * @param {InputScope} scope
   * @returns {UniformBlock}
   */
  blockOf(scope) {
    const count = this.#rows[scope];
    const get = packerOf(this.#fields[scope]);
    const uniforms = count ? [{ name: scope, type: 'uvec4', count, offset: 0, get }] : [];
    return { size: count * 4, uniforms };
  }

  /**
   * @param {number} binding
   * @returns {BuildResource[]} The storage buffer, if one is needed.
   */
  overflowAt(binding) {
    if (this.#rows.overflow === 0) return [];
    return [
      {
        name: 'of large uniforms',
        scope: 'material',
        kind: 'storageBuffer',
        binding,
        samplerBinding: -1,
        dimension: '2d',
        sampleType: 'uint',
        samplerType: null,
        access: 'read-only',
        format: null,
        visibility: 3,
        get: bufferGetter(packerOf(this.#fields.overflow)),
      },
    ];
  }
}

/** @param {(frame: NodeFrame) => Uint32Array} pack */
function bufferGetter(pack) {
  /** @type {WeakMap<object, BufferAttribute>} */
  const buffers = new WeakMap();
  return (/** @type {NodeFrame} */ frame) => {
    const words = pack(frame);
    let buffer = buffers.get(frame.material);
    if (!buffer) buffers.set(frame.material, (buffer = new BufferAttribute(words.slice(), 4)));
    let same = 0;
    while (same < words.length && words[same] === buffer.array[same]) same++;
    if (same < words.length) buffer.set(words).needsUpdate = true;
    return buffer;
  };
}
