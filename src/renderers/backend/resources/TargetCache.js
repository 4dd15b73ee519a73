import { DepthFormat, DepthStencilFormat, UnsignedIntType } from '../../../constants.js';
import { createError } from '../../../utils/errors.js';
import { extentAt, fits } from './extents.js';
import { OwnedRecords } from './OwnedRecords.js';
import { describeFormat } from './texelFormats.js';

/**
 * @import { RenderTarget } from '../../../textures/RenderTarget.js'
 * @import { Ledger } from './Handle.js'
 * @import { TexelFormat } from './texelFormats.js'
 * @import { GpuImage, TextureCache } from './TextureCache.js'
 */

/**
 * A render target on the GPU. Its `surfaces` are what a backend draws into, one for each layer and
 * mip level in use. Its `scratch` holds the depth and multisampled buffers that are not textures of
 * the user's, which the layers of one level share unless `isLayered`.
 *
 * @template T, S
 * @typedef {object} TargetEntry
 * @property {GpuImage<T>[]} colors
 * @property {GpuImage<T> | null} depth
 * @property {TexelFormat | null} depthFormat
 * @property {number} width
 * @property {number} height
 * @property {number} settings The target's own sample count and buffer flags.
 * @property {boolean} isLayered
 * @property {number} samples As the device grants them; 1 for none.
 * @property {number} formatKey
 * @property {Map<number, S>} surfaces
 * @property {Map<string, T>} scratch
 */

/**
 * @template T, S
 * @typedef {object} TargetDriver
 * @property {(wanted: number, colors: GpuImage<T>[]) => number} grantSamples
 * @property {(target: TargetEntry<T, S>, layer: number, level: number) => S} createSurface
 * @property {(target: TargetEntry<T, S>) => void} destroy
 */

/**
 * @param {boolean} stencil
 * @returns {TexelFormat} The format of a depth buffer that is not the user's texture.
 */
export function depthBufferFormat(stencil) {
  const format = stencil ? DepthStencilFormat : DepthFormat;
  return /** @type {TexelFormat} */ (describeFormat({ format, type: UnsignedIntType }));
}

/**
 * Keeps the attachments of render targets in step with their size and settings.
 *
 * @template T, S
 */
export class TargetCache {
  /** @type {OwnedRecords<RenderTarget, TargetEntry<T, S>>} */
  #records = new OwnedRecords(
    (record) => {
      this.#driver.destroy(record);
      this.#ledger.memory.renderTargets--;
    },
    (target) => {
      for (const texture of [...target.textures, target.depthTexture]) {
        if (texture?.renderTarget === target) this.#textures.destroy(texture);
      }
    },
  );
  /** @type {string[]} */
  #formats = [];
  #ledger;
  #textures;
  #driver;

  /**
   * @param {Ledger} ledger
   * @param {TextureCache<T>} textures
   * @param {TargetDriver<T, S>} driver
   */
  constructor(ledger, textures, driver) {
    this.#ledger = this.#records.ledger = ledger;
    this.#textures = textures;
    this.#driver = driver;
  }

  /** @param {RenderTarget} target */
  get(target) {
    const { textures, depthTexture } = target;
    const width = Math.max(Math.floor(target.width), 1);
    const height = Math.max(Math.floor(target.height), 1);
    const settings =
      target.samples * 8 +
      (target.useArrayDepthTexture ? 4 : 0) +
      (target.depthBuffer ? 2 : 0) +
      (target.stencilBuffer ? 1 : 0);
    const depth = depthTexture ? this.#attach(target, depthTexture) : null;
    const old = this.#records.get(target);
    if (
      old?.settings === settings &&
      old.depth === depth &&
      old.width === width &&
      old.height === height
    ) {
      let same = old.colors.length === textures.length;
      for (let i = 0; same && i < textures.length; i++)
        same = old.colors[i] === this.#attach(target, textures[i]);
      if (same) return old;
    }

    const colors = textures.map((texture) => this.#attach(target, texture));
    for (const image of [...colors, depth]) {
      if (image && (image.width !== width || image.height !== height)) {
        throw createError(
          'TARGET_SIZE',
          `A render target of ${width} x ${height} shares a texture with one of ${image.width} x ${image.height}. Give them one size.`,
        );
      }
    }
    const depthFormat =
      depth?.format ?? (settings & 3 ? depthBufferFormat(target.stencilBuffer) : null);
    const samples = target.samples > 1 ? this.#driver.grantSamples(target.samples, colors) : 1;
    const name = [
      colors.map(({ format }, i) => textures[i].internalFormat ?? format.name),
      depthFormat?.name,
      samples,
    ].join();
    // Key 0 is the canvas's.
    const formatKey = this.#formats.indexOf(name) + 1 || this.#formats.push(name);
    /** @type {TargetEntry<T, S>} */
    const record = {
      colors,
      depth,
      depthFormat,
      width,
      height,
      settings,
      isLayered: target.useArrayDepthTexture,
      samples,
      formatKey,
      surfaces: new Map(),
      scratch: new Map(),
    };
    this.#records.set(target, record);
    this.#ledger.memory.renderTargets++;
    return record;
  }

  /**
   * @param {RenderTarget} target
   * @param {number} layer
   * @param {number} level
   */
  getSurface(target, layer, level) {
    const record = this.get(target);
    const key = layer * 32 + level;
    let surface = record.surfaces.get(key);
    if (!surface) {
      const image = record.colors[0] ?? record.depth;
      if (!image || level >= image.levels || layer >= extentAt(image, level).layers) {
        throw createError(
          'TARGET_RANGE',
          `The render target has no texture with layer ${layer} and mip level ${level}.`,
        );
      }
      record.surfaces.set(key, (surface = this.#driver.createSurface(record, layer, level)));
    }
    return surface;
  }

  /**
   * The image that a read-back takes its pixels from.
   *
   * @param {RenderTarget} target
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {number} textureIndex
   * @param {number} layer
   */
  getReadable(target, x, y, width, height, textureIndex, layer) {
    const image = this.get(target).colors[textureIndex];
    if (image && fits({ x, y, z: layer, level: 0 }, { width, height, layers: 1 }, image))
      return image;
    throw createError(
      'TARGET_RANGE',
      `Cannot read ${width} x ${height} pixels at ${x}, ${y} of texture ${textureIndex}, layer ${layer}: the render target is ${target.width} x ${target.height}, with ${target.textures.length} texture(s).`,
    );
  }

  list() {
    return this.#records.list();
  }

  clear() {
    this.#records.clear();
  }

  /**
   * @param {RenderTarget} target
   * @param {RenderTarget['texture'] | NonNullable<RenderTarget['depthTexture']>} texture
   */
  #attach(target, texture) {
    texture.renderTarget ??= target;
    return /** @type {GpuImage<T>} */ (this.#textures.get(texture).image);
  }
}
