import { HalfFloatType, WebGLCoordinateSystem } from '../constants.js';
import { glsl, loadGlsl } from '../materials/base/glslLoading.js';
import { loadTranslator } from '../materials/base/loadGlslCode.js';
import { WEBGPU_RENDERER } from '../nodes/core/conventions.js';
import { createError, warnOnce } from '../utils/errors.js';
import { createCanvas } from './createCanvas.js';
import { OutputPass } from './passes/OutputPass.js';
import { Renderer } from './Renderer.js';
import { noteUnknownOptions } from './unsupported.js';
import { loadFallback } from './backend/loadFallback.js';
import { WebGPUBackend } from './backend/webgpu/WebGPUBackend.js';
import { isAssignable } from '../utils/isAssignable.js';

/**
 * @import { Camera } from '../cameras/Camera.js'
 * @import { TextureDataType } from '../constants.js'
 * @import { BufferAttribute } from '../core/BufferAttribute.js'
 * @import { Object3D } from '../core/Object3D.js'
 * @import { TypedArray } from '../core/typedArrays.js'
 * @import { ComputeNode } from '../nodes/compute/ComputeNode.js'
 * @import { RenderTarget } from '../textures/RenderTarget.js'
 * @import { BackendParameters } from './backend/Backend.js'
 * @import { Pass } from './passes/Pass.js'
 * @import { RendererParameters } from './Renderer.js'
 */

/**
 * Options that only {@link WebGPURenderer} takes.
 *
 * @typedef {object} WebGPURendererOptions
 * @property {boolean} [forceWebGL] Uses WebGL2 even where there is WebGPU.
 * @property {number} [samples] Samples for each pixel; 4 with `antialias`.
 * @property {GPUDevice} [device] A device to draw with, such as one from the `webgpu` package in
 *   Node.js.
 * @property {WebGL2RenderingContext | GPUCanvasContext} [context] The canvas's context, if you made
 *   it.
 * @property {Record<string, number>} [requiredLimits] Limits to ask of the device.
 * @property {TextureDataType} [outputBufferType] How light is stored before tone mapping; half
 *   floats by default.
 */

/**
 * The options of {@link WebGPURenderer}.
 *
 * @typedef {RendererParameters & WebGPURendererOptions} WebGPURendererParameters
 */

const OWN_OPTIONS = ['forceWebGL', 'samples', 'device', 'requiredLimits', 'outputBufferType'];

const AS_WEBGL = {
  isWebGPUBackend: undefined,
  isWebGLBackend: true,
  coordinateSystem: WebGLCoordinateSystem,
};

/**
 * Draws scenes with WebGPU, or with WebGL2 where WebGPU is missing. Await
 * {@link WebGPURenderer#init} before the first render.
 *
 * @example
 * import { PerspectiveCamera, Scene, WebGPURenderer } from 'trefoil3d';
 *
 * const renderer = await new WebGPURenderer({ antialias: true }).init();
 * renderer.setSize(640, 480);
 * document.body.append(renderer.domElement);
 * renderer.render(new Scene(), new PerspectiveCamera(50, 640 / 480));
 */
export class WebGPURenderer extends Renderer {
  /** @type {BackendParameters} */
  #backendParameters;
  /** @type {Promise<this> | null} */
  #initializing = null;
  #output;

  /** @param {WebGPURendererParameters} [parameters] */
  constructor(parameters = {}) {
    const { alpha = true, antialias, forceWebGL, outputBufferType = HalfFloatType } = parameters;
    const canvas = parameters.canvas ?? parameters.context?.canvas ?? createCanvas();
    // Only the output pass draws on the canvas, so that needs neither depth nor samples.
    const plain = {
      ...parameters,
      canvas,
      alpha,
      antialias: false,
      samples: 0,
      depth: false,
      stencil: false,
      premultipliedAlpha: true,
      givesContextBack: !parameters.canvas && !parameters.context,
      conventions: WEBGPU_RENDERER,
    };
    const backend = new WebGPUBackend(plain);
    // Until `init()` has loaded the WebGL2 backend, this one answers for it.
    if (forceWebGL) Object.assign(backend, AS_WEBGL);
    const size = /** @type {OffscreenCanvas} */ ({ width: 300, height: 150 });
    super(backend, { ...parameters, canvas: canvas ?? size, alpha }, WEBGPU_RENDERER);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isRenderer = true;
    /**
     * Always `true`, whichever backend is in use.
     *
     * @readonly
     * @type {true}
     */
    this.isWebGPURenderer = true;

    this.localClippingEnabled = true;
    noteUnknownOptions(this, parameters, OWN_OPTIONS);
    this.#backendParameters = plain;
    if (isAssignable(this, 'samples')) {
      /**
       * Samples for each pixel of the canvas; 0 without multisampling.
       *
       * @readonly
       * @type {number}
       */
      this.samples = parameters.samples || (antialias ? 4 : 0);
    }
    this.#output = new OutputPass({
      type: outputBufferType,
      samples: this.samples,
      depthBuffer: this.depth,
      stencilBuffer: this.stencil,
    });
  }

  /** Whether {@link WebGPURenderer#init} has finished. */
  get initialized() {
    return this._store !== null;
  }

  /** The same as {@link WebGPURenderer#initialized}. */
  hasInitialized() {
    return this.initialized;
  }

  /**
   * Gets a device, or falls back to WebGL2. Rejects if neither is there.
   *
   * @returns {Promise<this>}
   */
  init() {
    return (this.#initializing ??= this.#connect());
  }

  async #connect() {
    let needsFallback = this.backend.isWebGLBackend;
    try {
      if (!needsFallback) await this._backend.init();
    } catch (error) {
      const { device, canvas } = this.#backendParameters;
      if (device || !canvas) throw error;
      warnOnce(`drawing with WebGL2. ${/** @type {Error} */ (error).message}`);
      needsFallback = true;
    }
    if (needsFallback) {
      const { FallbackBackend } = await loadFallback();
      this._backend = new FallbackBackend(this.#backendParameters);
      this._backend.init();
    }
    if (!needsFallback) glsl.loadTranslator = loadTranslator;
    // A failure is reported by the first draw that needs the code.
    await loadGlsl().catch(() => {});
    this._start();
    const drawsOnCanvas = this.#backendParameters.canvas && this.getRenderTarget() === null;
    if (this._store && drawsOnCanvas) this.#output.prepare(this);
    return this;
  }

  /**
   * Waits for {@link WebGPURenderer#init}, then renders.
   *
   * @param {Object3D} scene
   * @param {Camera} camera
   */
  async renderAsync(scene, camera) {
    if (!this._store) await this.init();
    this.render(scene, camera);
  }

  /**
   * Runs compute shaders, in order. Throws on WebGL2, which has none.
   *
   * @param {ComputeNode | ComputeNode[]} nodes
   * @param {number | number[] | BufferAttribute | null} [size] Overrides the node's: a count of
   *   invocations, workgroups along each axis, or an indirect buffer.
   */
  compute(nodes, size = null) {
    this._interject('compute', ({ store }) => {
      if (!this._backend.isWebGPUBackend) {
        throw createError('WEBGPU_ONLY', 'compute() needs WebGPU: WebGL2 has no compute shaders.');
      }
      if (this._backend.isLost) return;
      this._beginFrame();
      this.info.calls++;
      this.info.compute.calls++;
      this.info.compute.frameCalls++;
      for (const node of Array.isArray(nodes) ? nodes : [nodes]) {
        if (!node?.isComputeNode) {
          throw createError(
            'RENDER_ARGUMENTS',
            'compute() takes what Fn(…)().compute(count) returns.',
          );
        }
        this._frame.renderId = ++this._renderCount;
        node._run(store, this._frame, size);
      }
    });
  }

  /**
   * Waits for {@link WebGPURenderer#init}, then computes.
   *
   * @param {ComputeNode | ComputeNode[]} nodes
   * @param {number | number[] | BufferAttribute | null} [size]
   */
  async computeAsync(nodes, size = null) {
    if (!this._store) await this.init();
    this.compute(nodes, size);
  }

  /**
   * Reads a buffer back from the GPU.
   *
   * @param {BufferAttribute} attribute
   */
  async getArrayBufferAsync(attribute) {
    this._requireStore('getArrayBufferAsync').flush();
    return this._backend.readAttribute(attribute);
  }

  /**
   * Reads a rectangle of a target's pixels, in the type of its texture.
   *
   * @param {RenderTarget} renderTarget
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {number} [textureIndex]
   * @param {number} [faceIndex]
   * @returns {Promise<TypedArray>}
   */
  async readRenderTargetPixelsAsync(renderTarget, x, y, width, height, textureIndex, faceIndex) {
    this._requireStore('readRenderTargetPixelsAsync').flush();
    return this._backend.readPixels(renderTarget, x, y, width, height, textureIndex, faceIndex);
  }

  /** @internal See the base class. */
  _ready() {
    return this.init();
  }

  /**
   * @internal See the base class.
   * @param {Pass} pass
   */
  _describePlace(pass) {
    super._describePlace(pass);
    if (!pass.renderTarget && pass.kind !== 'output') this.#output.intercept(pass);
  }

  /**
   * @internal See the base class.
   * @param {Pass} pass
   * @param {boolean} color
   * @param {boolean} depth
   * @param {boolean} stencil
   */
  _describeClear(pass, color, depth, stencil) {
    super._describeClear(pass, color, depth, stencil);
    if (pass.renderTarget?._isCanvas) glsl.library?.chooseEncoding(this.#output, pass, this);
  }

  /** @internal See the base class. */
  _present() {
    if (this.getRenderTarget() === null && this._store) this.#output.draw(this);
  }

  /** @internal See the base class. */
  _drawnTarget() {
    const target = this.getRenderTarget();
    this.#output.staysLinear ||= !target;
    return target ?? this.#output.target;
  }
}
