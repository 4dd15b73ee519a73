import { createError } from '../../../utils/errors.js';
import { Handle } from '../resources/Handle.js';
import { describeSampler, PLAIN_SAMPLER } from '../resources/samplers.js';
import { getStorage } from './buffers.js';
import { BUFFER_STORAGE, TEXTURE_SAMPLED, TEXTURE_STORAGE } from './flags.js';
import { COMPARISONS } from './pipelines.js';

/**
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Attribute, Resource } from '../Backend.js'
 * @import { BufferEntry } from '../resources/BufferCache.js'
 * @import { GpuImage, TextureEntry } from '../resources/TextureCache.js'
 * @import { AnyTexture } from '../resources/textureImages.js'
 * @import { ResourceSlot } from './Layouts.js'
 * @import { WebGPUBackend } from './WebGPUBackend.js'
 * @import { WebGPUProgram } from './WebGPUProgram.js'
 */

/** @type {GPUAddressMode[]} */
const WRAPS = ['repeat', 'clamp-to-edge', 'mirror-repeat'];

export class WebGPUBindings extends Handle {
  /** @type {GPUBindGroup | null} Null when the program has no resources. */
  group = null;
  /** @type {Array<[GpuImage<GPUTexture>, boolean]>} Storage textures with mipmaps, and whether each is bound as storage. */
  mipmapped = [];
}

/** Makes bind groups, with the samplers and the blank textures that they share. */
export class Binder {
  /** @type {Map<string, GPUSampler>} */
  #samplers = new Map();
  /** @type {Map<string, GPUTexture>} */
  #blanks = new Map();
  #device;
  /** Whether any bind group has had a storage texture with mipmaps. */
  hasMipmapped = false;

  /** @param {GPUDevice} device */
  constructor(device) {
    this.#device = device;
  }

  /**
   * @param {WebGPUBackend['caches']} caches
   * @param {WebGPUProgram} program
   * @param {Resource[]} resources
   */
  getBindings({ buffers, textures, bindings }, program, resources) {
    const slots = program.resources;
    const records = slots.map(({ kind, access }, i) => {
      const resource = resources[i];
      if (!resource) return null;
      if (kind === 'storageBuffer') {
        const { record } = getStorage(buffers, /** @type {Attribute} */ (resource));
        buffers.finish(record);
        return record;
      }
      const texture = /** @type {Texture} */ (resource);
      if (kind === 'storageTexture' && access !== 'read-only') textures.getWritable(texture);
      return textures.get(texture);
    });
    return bindings.acquire(
      `${program.layout.id}:${records.map((record) => record?.generation)}`,
      () => {
        const handle = new WebGPUBindings(records.filter((record) => record !== null));
        /** @type {GPUBindGroupEntry[]} */
        const entries = [];
        slots.forEach((slot, i) => {
          const { binding, kind, samplerBinding } = slot;
          if (kind === 'storageBuffer') {
            entries.push({
              binding,
              resource: this.#bindBuffer(
                slot,
                /** @type {BufferEntry<GPUBuffer> | null} */ (records[i]),
              ),
            });
            return;
          }
          const record = /** @type {TextureEntry<GPUTexture> | null} */ (records[i]);
          const image = record?.image;
          const sampler = record?.sampler ?? PLAIN_SAMPLER;
          const stores = kind === 'storageTexture';
          const resource = (image?.native ?? this.#getBlank(slot)).createView({
            dimension: slot.dimension,
            aspect: image?.format.stencil ? 'depth-only' : 'all',
            mipLevelCount: stores ? 1 : undefined,
          });
          entries.push({ binding, resource });
          if (samplerBinding >= 0)
            entries.push({
              binding: samplerBinding,
              resource: this.#getSampler(sampler, slot.samplerType),
            });
          const texture = /** @type {AnyTexture} */ (resources[i]);
          if (image && image.levels > 1 && texture.isStorageTexture && texture.mipmapsAutoUpdate) {
            handle.mipmapped.push([image, stores]);
            this.hasMipmapped = true;
          }
        });
        if (entries.length > 0)
          handle.group = this.#device.createBindGroup({
            label: program.name,
            layout: program.layout.group,
            entries,
          });
        return handle;
      },
    );
  }

  /**
   * @param {ResourceSlot} slot
   * @param {BufferEntry<GPUBuffer> | null} record
   */
  #bindBuffer({ name }, record) {
    const buffer =
      record?.copies.find(({ role }) => role === 'storage')?.buffer ??
      this.#device.createBuffer({ size: 256, usage: BUFFER_STORAGE });
    const limit = this.#device.limits.maxStorageBufferBindingSize;
    if (buffer.size <= limit) return { buffer };
    throw createError(
      'BUFFER_TOO_LARGE',
      `The storage buffer ${name} takes ${buffer.size} bytes, and this device allows ${limit}.`,
    );
  }

  /**
   * @param {number} key
   * @param {ResourceSlot['samplerType']} type
   */
  #getSampler(key, type) {
    let sampler = this.#samplers.get(`${key}${type}`);
    if (!sampler) {
      const { wraps, compare, ...filter } = describeSampler(key, type !== 'non-filtering');
      sampler = this.#device.createSampler({
        addressModeU: WRAPS[wraps[0]],
        addressModeV: WRAPS[wraps[1]],
        addressModeW: WRAPS[wraps[2]],
        minFilter: filter.minLinear ? 'linear' : 'nearest',
        magFilter: filter.magLinear ? 'linear' : 'nearest',
        mipmapFilter: filter.mipLinear ? 'linear' : 'nearest',
        // Above zero, so that minification is still told from magnification.
        lodMaxClamp: filter.mipmapped ? 32 : 0.25,
        maxAnisotropy: filter.anisotropy,
        compare: type === 'comparison' ? COMPARISONS[compare] : undefined,
      });
      this.#samplers.set(`${key}${type}`, sampler);
    }
    return sampler;
  }

  /** @param {ResourceSlot} slot */
  #getBlank({ kind, dimension, sampleType, format }) {
    const key = kind + dimension + sampleType + format;
    let blank = this.#blanks.get(key);
    if (!blank) {
      const stores = kind === 'storageTexture';
      const sampled =
        sampleType === 'depth'
          ? 'depth16unorm'
          : `rgba8${sampleType.endsWith('int') ? sampleType : 'unorm'}`;
      blank = this.#device.createTexture({
        size: [1, 1, dimension === 'cube' ? 6 : 1],
        dimension: dimension === '3d' ? '3d' : '2d',
        format: /** @type {GPUTextureFormat} */ (stores ? format : sampled),
        usage: stores ? TEXTURE_STORAGE : TEXTURE_SAMPLED,
      });
      this.#blanks.set(key, blank);
    }
    return blank;
  }
}
