// What a pass draws into: one layer and level of a render target, or the canvas.

import { createError } from '../../../utils/errors.js';
import { viewOf } from './Blitter.js';
import { TEXTURE_ATTACHMENT, TEXTURE_COPY_SRC, TEXTURE_SAMPLED } from './flags.js';

/**
 * @import { BackendParameters } from '../Backend.js'
 * @import { TargetDriver, TargetEntry } from '../resources/TargetCache.js'
 */

/**
 * @typedef {object} Attachments
 * @property {GPUTextureFormat[]} colorFormats
 * @property {GPUTextureFormat | undefined} depthStencilFormat
 * @property {number} sampleCount
 */

/**
 * @typedef {object} AttachmentViews
 * @property {number} width
 * @property {number} height
 * @property {Attachments} attachments
 * @property {Array<GPURenderPassColorAttachment>} colorAttachments
 * @property {GPURenderPassDepthStencilAttachment | undefined} depthStencilAttachment
 * @property {GPUTextureView[]} resolveTargets Empty unless multisampled.
 * @property {GPUTexture | undefined} color Where the first output ends up.
 * @property {GPUTexture | undefined} depth The buffer that is drawn into.
 * @property {GPUTexture | undefined} depthResolve The user's texture, if that is another.
 */

/**
 * @param {TargetEntry<GPUTexture, AttachmentViews>} target
 * @returns {Attachments}
 */
export function attachmentsOf({ colors, depth, depthFormat, samples }) {
  return {
    colorFormats: colors.map(({ native }) => native.format),
    depthStencilFormat:
      depth?.native.format ?? /** @type {GPUTextureFormat | undefined} */ (depthFormat?.name),
    sampleCount: samples,
  };
}

/**
 * @param {GPUDevice} device
 * @param {Attachments} attachments
 * @param {GPUTexture[]} colors
 * @param {GPUTexture | undefined} depthTexture
 * @param {Pick<TargetEntry<GPUTexture, unknown>, 'scratch' | 'isLayered'>} target
 * @param {number} layer
 * @param {number} level
 * @returns {AttachmentViews}
 */
function createSurface(
  device,
  attachments,
  colors,
  depthTexture,
  { scratch, isLayered },
  layer,
  level,
) {
  const { sampleCount, depthStencilFormat } = attachments;
  const first = colors[0] ?? depthTexture;
  const width = Math.max(first.width >> level, 1);
  const height = Math.max(first.height >> level, 1);
  /** @type {(slot: number, format: GPUTextureFormat) => GPUTexture} */
  const getScratch = (slot, format) => {
    const key = `${slot} ${level} ${isLayered ? layer : 0}`;
    const usage = TEXTURE_ATTACHMENT | TEXTURE_SAMPLED;
    const texture =
      scratch.get(key) ??
      device.createTexture({ size: [width, height], format, sampleCount, usage });
    scratch.set(key, texture);
    return texture;
  };
  const multisampled = sampleCount > 1;
  const own = level === 0 ? depthTexture : undefined;
  const depth =
    own && !multisampled ? own : depthStencilFormat && getScratch(-1, depthStencilFormat);
  const views = colors.map((texture) => viewOf(texture, level, layer));
  return {
    width,
    height,
    attachments,
    colorAttachments: colors.map(({ format, dimension }, i) => ({
      view: multisampled ? getScratch(i, format).createView() : views[i],
      depthSlice: dimension === '3d' ? layer : undefined,
      loadOp: 'load',
      storeOp: 'store',
    })),
    depthStencilAttachment: depth && { view: viewOf(depth, 0, layerOf(depth, layer)) },
    resolveTargets: multisampled ? views : [],
    color: colors[0],
    depth,
    depthResolve: multisampled ? own : undefined,
  };
}

/**
 * A depth texture of one layer serves every layer of its target.
 *
 * @param {GPUTexture} texture
 * @param {number} layer
 */
export function layerOf(texture, layer) {
  return Math.min(layer, texture.depthOrArrayLayers - 1);
}

/**
 * @param {GPUDevice} device
 * @returns {TargetDriver<GPUTexture, AttachmentViews>}
 */
export function createTargetDriver(device) {
  return {
    grantSamples: (wanted, colors) =>
      colors.some(
        ({ format, dimension }) => dimension === '3d' || /int|32|16.norm/.test(format.name),
      )
        ? 1
        : 4,
    createSurface(target, layer, level) {
      const colors = target.colors.map(({ native }) => native);
      return createSurface(
        device,
        attachmentsOf(target),
        colors,
        target.depth?.native,
        target,
        layer,
        level,
      );
    },
    destroy: ({ scratch }) => scratch.forEach((texture) => texture.destroy()),
  };
}

/** The canvas. It shows finished pictures only, so it has neither depth nor samples. */
export class CanvasSurface {
  /** @type {AttachmentViews | undefined} */
  #surface;
  #device;

  /**
   * @param {GPUDevice} device
   * @param {BackendParameters} parameters
   */
  constructor(device, { canvas, context, alpha }) {
    this.#device = device;
    this.context = /** @type {GPUCanvasContext | null} */ (
      context ?? /** @type {HTMLCanvasElement} */ (canvas)?.getContext?.('webgpu') ?? null
    );
    const format = globalThis.navigator?.gpu?.getPreferredCanvasFormat() ?? 'bgra8unorm';
    /** @type {Attachments} */
    this.attachments = { colorFormats: [format], depthStencilFormat: undefined, sampleCount: 1 };
    this.context?.configure({
      device,
      format,
      usage: TEXTURE_ATTACHMENT | TEXTURE_SAMPLED | TEXTURE_COPY_SRC,
      alphaMode: alpha ? 'premultiplied' : 'opaque',
    });
  }

  /** @returns {AttachmentViews | null} Null while the canvas has no area. */
  get() {
    if (!this.context) {
      throw createError(
        'NO_CANVAS',
        'This renderer has no canvas to draw to. Call setRenderTarget() first.',
      );
    }
    const { width, height } = this.context.canvas;
    if (width === 0 || height === 0) return null;
    const texture = this.context.getCurrentTexture();
    if (this.#surface?.color !== texture) {
      this.#surface = createSurface(
        this.#device,
        this.attachments,
        [texture],
        undefined,
        { scratch: new Map(), isLayered: false },
        0,
        0,
      );
    }
    return this.#surface;
  }
}
