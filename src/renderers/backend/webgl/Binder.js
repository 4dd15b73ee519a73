import { createError } from '../../../utils/errors.js';
import { Handle } from '../resources/Handle.js';
import { describeSampler, PLAIN_SAMPLER } from '../resources/samplers.js';
import { createTexture } from './textures.js';

/**
 * @import { BuildResource } from '../../../nodes/core/ShaderBuild.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Resource } from '../Backend.js'
 * @import { TextureEntry } from '../resources/TextureCache.js'
 * @import { GLProgram } from './GLProgram.js'
 * @import { GLState } from './GLState.js'
 * @import { GLTexture } from './textures.js'
 * @import { WebGLBackend } from './WebGLBackend.js'
 */

/**
 * @typedef {Pick<BuildResource, 'dimension' | 'sampleType' | 'samplerType'>} SamplerSlot
 */

const TEXTURE_MAX_ANISOTROPY = 34046;

export class GLBindings extends Handle {
  /** @type {Array<{ texture: GLTexture, sampler: WebGLSampler | null }>} One for each texture unit. */
  units = [];
}

/** Pairs textures with samplers, and stands in blanks for those that are missing. */
export class Binder {
  /** @type {Map<number, WebGLSampler>} */
  #samplers = new Map();
  /** @type {Map<string, GLTexture>} */
  #blanks = new Map();
  #state;
  #backend;

  /**
   * @param {GLState} state
   * @param {WebGLBackend} backend
   */
  constructor(state, backend) {
    this.#state = state;
    this.#backend = backend;
  }

  /**
   * @param {GLProgram} program
   * @param {Resource[]} resources
   */
  getBindings(program, resources) {
    const backend = this.#backend;
    const records = program.resources.map(({ kind, name }, i) => {
      if (kind === 'texture')
        return resources[i] ? backend.getTexture(/** @type {Texture} */ (resources[i])) : null;
      throw createError(
        'WEBGPU_ONLY',
        `${program.name} uses ${name} as storage, which needs WebGPU. This renderer runs on WebGL2.`,
      );
    });
    return backend.caches.bindings.acquire(
      `${program.layoutKey}:${records.map((record) => record?.generation)}`,
      () => {
        const handle = new GLBindings(records.filter((record) => record !== null));
        handle.units = program.resources.map((slot, i) => ({
          texture: this.getTexture(slot, records[i]),
          sampler: this.getSampler(slot, records[i]),
        }));
        return handle;
      },
    );
  }

  /**
   * @param {SamplerSlot} slot
   * @param {TextureEntry<GLTexture> | null} record
   */
  getTexture({ dimension, sampleType }, record) {
    if (record?.image?.dimension === dimension) return record.image.native;
    let blank = this.#blanks.get(dimension + sampleType);
    if (!blank) {
      const { gl } = this.#state;
      /** @type {Record<string, number>} */
      const formats = { depth: gl.DEPTH_COMPONENT16, sint: gl.RGBA8I, uint: gl.RGBA8UI };
      blank = createTexture(this.#state, dimension, formats[sampleType] ?? gl.RGBA8, 1, {
        width: 1,
        height: 1,
        layers: 1,
      });
      this.#blanks.set(dimension + sampleType, blank);
    }
    return blank;
  }

  /**
   * @param {SamplerSlot} slot
   * @param {TextureEntry<GLTexture> | null} record
   */
  getSampler({ samplerType }, record) {
    // A texture of other code is sampled by the parameters that it was given there.
    if (record?.image?.native.isForeign) return null;
    const backend = this.#backend;
    const compares = samplerType === 'comparison';
    // A filter that the format does not allow would make the texture read as black.
    const filterable = compares || record?.image?.native.filterable === true;
    const settings = record?.sampler ?? PLAIN_SAMPLER;
    const key = settings * 4 + (compares ? 2 : 0) + (filterable ? 1 : 0);
    let sampler = this.#samplers.get(key);
    if (sampler) return sampler;

    const { gl } = this.#state;
    const { wraps, compare, minLinear, anisotropy, ...filter } = describeSampler(
      settings,
      filterable,
    );
    const modes = [gl.REPEAT, gl.CLAMP_TO_EDGE, gl.MIRRORED_REPEAT];
    const minify = filter.mipmapped
      ? gl.NEAREST_MIPMAP_NEAREST + (filter.mipLinear ? 2 : 0)
      : gl.NEAREST;
    sampler = gl.createSampler();
    for (const [name, value] of [
      [gl.TEXTURE_WRAP_S, modes[wraps[0]]],
      [gl.TEXTURE_WRAP_T, modes[wraps[1]]],
      [gl.TEXTURE_WRAP_R, modes[wraps[2]]],
      [gl.TEXTURE_MIN_FILTER, minify + (minLinear ? 1 : 0)],
      [gl.TEXTURE_MAG_FILTER, filter.magLinear ? gl.LINEAR : gl.NEAREST],
      [gl.TEXTURE_COMPARE_MODE, compares ? gl.COMPARE_REF_TO_TEXTURE : gl.NONE],
      [gl.TEXTURE_COMPARE_FUNC, gl.NEVER + compare],
    ]) {
      gl.samplerParameteri(sampler, name, value);
    }
    const granted = anisotropy > 1 ? Math.min(anisotropy, backend.getMaxAnisotropy()) : 1;
    if (granted > 1) gl.samplerParameterf(sampler, TEXTURE_MAX_ANISOTROPY, granted);
    this.#samplers.set(key, sampler);
    return sampler;
  }

  destroy() {
    const { gl } = this.#state;
    for (const sampler of this.#samplers.values()) gl.deleteSampler(sampler);
    for (const { object } of this.#blanks.values()) gl.deleteTexture(object);
  }
}
