import { createError } from '../../../utils/errors.js';
import { STAGE_COMPUTE, STAGE_FRAGMENT, STAGE_VERTEX } from './flags.js';

/** @import { BuildResource } from '../../../nodes/core/ShaderBuild.js' */

/**
 * @typedef {Omit<BuildResource, 'get'>} ResourceSlot
 * @typedef {{ id: number, group: GPUBindGroupLayout, pipeline: GPUPipelineLayout }} ProgramLayout
 */

/** One object for each distinct shape of bindings or vertex buffers. */
export class Layouts {
  /** @type {Map<string, ProgramLayout>} */
  #programs = new Map();
  /** @type {Map<string, GPUVertexBufferLayout[]>} */
  #vertices = new Map();
  /** @type {Record<string, { code: string, module: GPUShaderModule }>} By stage. */
  #lastModules = {};
  #device;

  /** @param {GPUDevice} device */
  constructor(device) {
    this.#device = device;
    /** @type {GPUBufferBindingLayout} */
    const block = { hasDynamicOffset: true };
    /** Group 0 of a draw: the render, material and draw blocks, then transforms and entries. */
    this.draw = device.createBindGroupLayout({
      entries: [0, 1, 2, 3, 4].map((binding) => ({
        binding,
        visibility: STAGE_VERTEX | STAGE_FRAGMENT,
        buffer: binding < 3 ? block : { type: 'read-only-storage' },
      })),
    });
    /** Group 0 of a dispatch: the render block. */
    this.compute = device.createBindGroupLayout({
      entries: [{ binding: 0, visibility: STAGE_COMPUTE, buffer: block }],
    });
  }

  /**
   * @param {ResourceSlot[]} resources
   * @param {boolean} isCompute
   */
  getProgramLayout(resources, isCompute) {
    const entries = resources.flatMap(layoutEntries);
    const key = isCompute + JSON.stringify(entries);
    let layout = this.#programs.get(key);
    if (!layout) {
      const group = this.#device.createBindGroupLayout({ entries });
      const first = isCompute ? this.compute : this.draw;
      const bindGroupLayouts = entries.length > 0 ? [first, group] : [first];
      layout = {
        id: this.#programs.size,
        group,
        pipeline: this.#device.createPipelineLayout({ bindGroupLayouts }),
      };
      this.#programs.set(key, layout);
    }
    return layout;
  }

  /**
   * Programs that are made in a row often differ in one stage only.
   *
   * @param {string} stage
   * @param {string} code
   * @param {string} label
   */
  getModule(stage, code, label) {
    const last = this.#lastModules;
    if (last[stage]?.code !== code)
      last[stage] = { code, module: this.#device.createShaderModule({ code, label }) };
    return last[stage].module;
  }

  /**
   * @param {GPUVertexBufferLayout[]} layout
   * @param {string} name
   */
  internVertexLayout(layout, name) {
    const key = JSON.stringify(layout);
    const known = this.#vertices.get(key);
    if (known) return known;
    const { maxVertexBuffers } = this.#device.limits;
    if (layout.length > maxVertexBuffers) {
      throw createError(
        'TOO_MANY_VERTEX_BUFFERS',
        `${name} reads ${layout.length} vertex buffers, and this device allows ${maxVertexBuffers}. Interleave some attributes.`,
      );
    }
    this.#vertices.set(key, layout);
    return layout;
  }
}

/**
 * @param {ResourceSlot} slot
 * @returns {GPUBindGroupLayoutEntry[]}
 */
function layoutEntries({ kind, binding, visibility, access, dimension: viewDimension, ...slot }) {
  if (kind === 'storageBuffer') {
    return [
      {
        binding,
        visibility,
        buffer: { type: access === 'read-only' ? 'read-only-storage' : 'storage' },
      },
    ];
  }
  if (kind === 'storageTexture') {
    const format = /** @type {GPUTextureFormat} */ (slot.format);
    return [
      {
        binding,
        visibility,
        storageTexture: { access: access ?? undefined, format, viewDimension },
      },
    ];
  }
  const texture = { binding, visibility, texture: { sampleType: slot.sampleType, viewDimension } };
  if (slot.samplerBinding < 0) return [texture];
  return [
    texture,
    { binding: slot.samplerBinding, visibility, sampler: { type: slot.samplerType ?? undefined } },
  ];
}
