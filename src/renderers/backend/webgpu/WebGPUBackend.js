import { WebGPUCoordinateSystem } from '../../../constants.js';
import { clamp } from '../../../math/MathUtils.js';
import { WGSLNodeBuilder } from '../../../nodes/wgsl/WGSLNodeBuilder.js';
import { createError } from '../../../utils/errors.js';
import { BaseBackend } from '../resources/BaseBackend.js';
import { Binder } from './Binder.js';
import { Blitter } from './Blitter.js';
import { createBufferDriver, getStorage, getVertexInput } from './buffers.js';
import { BundleCache } from './BundleCache.js';
import { requestDevice, run } from './device.js';
import { Layouts } from './Layouts.js';
import { readBytes } from './readback.js';
import { attachmentsOf, CanvasSurface, createTargetDriver, layerOf } from './surfaces.js';
import { Tables } from './Tables.js';
import { createTextureDriver } from './textures.js';
import { WebGPUProgram } from './WebGPUProgram.js';

/**
 * @import { BufferAttribute } from '../../../core/BufferAttribute.js'
 * @import { ShaderBuild } from '../../../nodes/core/ShaderBuild.js'
 * @import { RenderTarget } from '../../../textures/RenderTarget.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Attribute, Backend, Bindings, Submission, Program, RenderState, Resource, TableName, VertexInput } from '../Backend.js'
 * @import { WebGPUBindings } from './Binder.js'
 * @import { WebGPUVertexInput } from './buffers.js'
 * @import { WebGPUCommand } from './encodeDraws.js'
 * @import { AttachmentViews } from './surfaces.js'
 */

/**
 * What lives and dies with one device.
 *
 * @param {GPUDevice} device
 * @param {WebGPUBackend['parameters']} parameters
 */
function createParts(device, parameters) {
  const layouts = new Layouts(device);
  const tables = new Tables(device, layouts);
  return {
    device,
    layouts,
    tables,
    bundles: new BundleCache(device, tables),
    binder: new Binder(device),
    blitter: new Blitter(device),
    canvas: new CanvasSurface(device, parameters),
  };
}

/**
 * Draws with WebGPU.
 *
 * @extends {BaseBackend<GPUBuffer, GPUTexture, AttachmentViews, WebGPUProgram, WebGPUVertexInput, WebGPUBindings>}
 * @implements {Backend}
 */
export class WebGPUBackend extends BaseBackend {
  isWebGPUBackend = true;
  /** @type {2001} */
  coordinateSystem = WebGPUCoordinateSystem;
  /** @type {Set<Promise<unknown>>} */
  #pending = new Set();
  #disposed = false;
  /** Set by `init`. */
  #parts = /** @type {ReturnType<typeof createParts>} */ (/** @type {unknown} */ (null));

  get device() {
    return this.#parts?.device;
  }

  async init() {
    this.#adopt(this.parameters.device ?? (await requestDevice(this.parameters)));
  }

  dispose() {
    this.#disposed = true;
    if (!this.#parts) return;
    const { device, tables, canvas } = this.#parts;
    this.close();
    this.isLost = true;
    tables.destroy();
    canvas.context?.unconfigure();
    if (device !== this.parameters.device) device.destroy();
  }

  /** @param {GPUDevice} device */
  #adopt(device) {
    const { blitter } = (this.#parts = createParts(device, this.parameters));
    this.open(
      createBufferDriver(device),
      createTextureDriver(device, blitter),
      createTargetDriver(device),
    );
    if (this.#disposed) return this.dispose();
    // A user's device may outlive us, and its promise must not keep us.
    watchLoss(device, new WeakRef(this));
  }

  /** @param {GPUDeviceLostInfo} info */
  async recover({ message, reason }) {
    if (this.#disposed) return;
    this.reportLoss('WebGPU', message, reason);
    // Whoever destroys a device of their own means it.
    if (reason === 'destroyed' && this.device === this.parameters.device) return;
    try {
      this.#adopt(await requestDevice(this.parameters));
    } catch (cause) {
      console.error(
        createError(
          'DEVICE_LOST',
          `The WebGPU device was lost (${message}), and there is no other.`,
          cause,
        ),
      );
    }
    if (!this.isLost) this.onRestored();
  }

  /** @param {string} name */
  hasFeature(name) {
    return this.device.features.has(
      name.replace(/-(s3tc|bptc|rgtc)$/, '-bc').replace(/-etc1$/, '-etc2'),
    );
  }

  getMaxAnisotropy() {
    return 16;
  }

  getContext() {
    return this.#parts?.canvas.context;
  }

  /** @type {Backend['createNodeBuilder']} */
  createNodeBuilder(object, renderer) {
    return new WGSLNodeBuilder(object, renderer);
  }

  /** @param {ShaderBuild} build */
  getProgram(build) {
    const { device, layouts } = this.#parts;
    // Equal source can still be bound in different ways.
    const slots = build.resources.map(({ sampleType, samplerType }) => sampleType + samplerType);
    const steps = build.attributes.map(({ instanced }) => instanced);
    const key = [
      build.vertexShader,
      build.fragmentShader,
      build.computeShader,
      slots,
      steps,
    ].join();
    return this.caches.programs.acquire(
      key,
      () => new WebGPUProgram(device, layouts, build, this.#pending),
    );
  }

  /**
   * @param {Program} program
   * @param {Attribute[]} attributes
   * @param {BufferAttribute | null} index
   */
  getVertexInput(program, attributes, index) {
    const { buffers, inputs } = this.caches;
    return getVertexInput(
      buffers,
      inputs,
      /** @type {WebGPUProgram} */ (program),
      attributes,
      index,
    );
  }

  /**
   * @param {Program} program
   * @param {Resource[]} resources
   */
  getBindings(program, resources) {
    return this.#parts.binder.getBindings(
      this.caches,
      /** @type {WebGPUProgram} */ (program),
      resources,
    );
  }

  /**
   * @param {Program} program
   * @param {RenderState} state
   * @param {VertexInput} input
   * @param {RenderTarget | null} renderTarget
   */
  getPipeline(program, state, input, renderTarget) {
    const target = renderTarget && this.getRenderTarget(renderTarget);
    return /** @type {WebGPUProgram} */ (program).getPipeline(
      state,
      /** @type {WebGPUVertexInput} */ (input),
      target?.formatKey ?? 0,
      () => (target ? attachmentsOf(target) : this.#parts.canvas.attachments),
      this.memory,
    );
  }

  async whenReady() {
    await Promise.all(this.#pending);
  }

  /**
   * @param {TableName} name
   * @param {Float32Array | Uint32Array} data
   * @param {number} start
   * @param {number} end
   */
  writeTable(name, data, start, end) {
    this.#parts.tables.write(name, data, start, end);
  }

  /** @param {Submission} pass */
  submit({
    renderTarget,
    layer,
    mipLevel,
    viewport,
    scissor,
    clearColor,
    clearDepth,
    clearStencil,
    commands,
    count,
  }) {
    const surface = this.#getSurface(renderTarget, layer, mipLevel);
    if (!surface) return;
    const { device, tables, bundles, blitter, binder } = this.#parts;
    for (let i = 0; binder.hasMipmapped && i < count; i++) this.#keepMipmaps(commands[i].bindings);
    const { colorAttachments, depthStencilAttachment: depth, attachments, width, height } = surface;
    for (let i = 0; i < colorAttachments.length; i++) {
      const color = colorAttachments[i];
      color.loadOp = clearColor ? 'clear' : 'load';
      color.clearValue = clearColor ?? undefined;
      color.resolveTarget =
        renderTarget?.resolveColorBuffer === false ? undefined : surface.resolveTargets[i];
    }
    if (depth) {
      depth.depthLoadOp = clearDepth === null ? 'load' : 'clear';
      depth.depthClearValue = clearDepth ?? 1;
      depth.depthStoreOp = 'store';
      if (attachments.depthStencilFormat?.endsWith('stencil8')) {
        depth.stencilLoadOp = clearStencil === null ? 'load' : 'clear';
        depth.stencilClearValue = clearStencil ?? 0;
        depth.stencilStoreOp = 'store';
      }
    }
    tables.prepare(commands, count);
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass(surface);
    if (count > 0) {
      pass.setViewport(
        viewport.x,
        viewport.y,
        Math.max(viewport.z, 0),
        Math.max(viewport.w, 0),
        0,
        1,
      );
      if (scissor) {
        const x = clamp(scissor.x, 0, width);
        const y = clamp(scissor.y, 0, height);
        pass.setScissorRect(
          x,
          y,
          clamp(scissor.x + scissor.z, x, width) - x,
          clamp(scissor.y + scissor.w, y, height) - y,
        );
      }
      bundles.encode(
        pass,
        attachments,
        /** @type {WebGPUCommand[]} */ (commands),
        count,
        this.caches.buffers,
      );
    }
    pass.end();
    const { depthResolve } = surface;
    if (depthResolve && surface.depth && renderTarget?.resolveDepthBuffer) {
      blitter.copy(encoder, surface.depth, depthResolve, layerOf(depthResolve, layer), 0, 0);
    }
    device.queue.submit([encoder.finish()]);
  }

  /**
   * @param {Program} program
   * @param {Bindings} bindings
   * @param {number} renderOffset
   * @param {number[] | BufferAttribute} workgroups
   */
  compute(program, bindings, renderOffset, workgroups) {
    const { device, tables } = this.#parts;
    const { computePipeline } = /** @type {WebGPUProgram} */ (program);
    const { group } = /** @type {WebGPUBindings} */ (bindings);
    if (!computePipeline || this.isLost) return;
    this.#keepMipmaps(bindings);
    run(device, (encoder) => {
      const pass = encoder.beginComputePass();
      pass.setPipeline(computePipeline);
      pass.setBindGroup(0, tables.computeGroup, [renderOffset]);
      if (group) pass.setBindGroup(1, group);
      if (Array.isArray(workgroups))
        pass.dispatchWorkgroups(workgroups[0], workgroups[1] ?? 1, workgroups[2] ?? 1);
      else
        pass.dispatchWorkgroupsIndirect(getStorage(this.caches.buffers, workgroups).copy.buffer, 0);
      pass.end();
    });
  }

  /**
   * Makes a storage texture's mipmaps when it is next sampled, however often it was written before.
   *
   * @param {Bindings} bindings Of what is about to run.
   */
  #keepMipmaps(bindings) {
    for (const [image, stores] of /** @type {WebGPUBindings} */ (bindings).mipmapped) {
      if (image.isStale && !stores) this.#parts.blitter.generateMipmaps(image);
      image.isStale = stores;
    }
  }

  /**
   * @param {Texture} texture
   * @param {RenderTarget | null} renderTarget
   * @param {number} x
   * @param {number} y
   */
  copyFramebufferToTexture(texture, renderTarget, x, y) {
    const surface = this.#getSurface(renderTarget, 0, 0);
    if (!surface) return;
    const { device, blitter } = this.#parts;
    const { native, format } = this.caches.textures.getWritable(texture);
    const source = format.kind === 'depth' ? surface.depth : surface.color;
    if (!source) throw createError('TARGET_RANGE', 'There is no buffer of that kind to copy from.');
    const [left, top] = [x, y].map((value) => clamp(Math.floor(value), 0, 65535));
    run(device, (encoder) => blitter.copy(encoder, source, native, 0, left, top));
    this.generateMipmaps(texture);
  }

  /** @param {Attribute} attribute */
  async readAttribute(attribute) {
    const { buffer } = getStorage(this.caches.buffers, attribute).copy;
    const { size } = buffer;
    return readBytes(this.device, size, (encoder, staging) =>
      encoder.copyBufferToBuffer(buffer, 0, staging, 0, size),
    );
  }

  /**
   * @param {RenderTarget | null} renderTarget
   * @param {number} layer
   * @param {number} level
   */
  #getSurface(renderTarget, layer, level) {
    if (this.isLost) return null;
    return renderTarget
      ? this.caches.targets.getSurface(renderTarget, layer, level)
      : this.#parts.canvas.get();
  }
}

/**
 * @param {GPUDevice} device
 * @param {WeakRef<WebGPUBackend>} backend
 */
function watchLoss(device, backend) {
  device.lost.then((info) => backend.deref()?.recover(info));
}
