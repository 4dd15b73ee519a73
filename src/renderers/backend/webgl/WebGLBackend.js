import { WebGLCoordinateSystem } from '../../../constants.js';
import { GLSLNodeBuilder } from '../../../nodes/glsl/GLSLNodeBuilder.js';
import { createError } from '../../../utils/errors.js';
import { BaseBackend } from '../resources/BaseBackend.js';
import { Binder } from './Binder.js';
import { createBufferDriver, getVertexInput } from './buffers.js';
import { Copier, poll } from './Copier.js';
import { drawCommands, openFramebuffer } from './drawPass.js';
import { createFeatures } from './features.js';
import { GLProgram } from './GLProgram.js';
import { GLState } from './GLState.js';
import { describeProgram } from './programInfo.js';
import { createTargetDriver, resolve } from './surfaces.js';
import { FIRST_UNIT, Tables } from './Tables.js';
import { createTextureDriver } from './textures.js';

/**
 * @import { BufferAttribute } from '../../../core/BufferAttribute.js'
 * @import { RenderTarget } from '../../../textures/RenderTarget.js'
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Attribute, Backend, Build, NumberArray, Submission, Program, RenderState, Resource, TableName } from '../Backend.js'
 * @import { GpuImage, TextureEntry } from '../resources/TextureCache.js'
 * @import { GLBindings } from './Binder.js'
 * @import { GLVertexInput } from './buffers.js'
 * @import { GLCommand } from './drawPass.js'
 * @import { BindTexture } from './GLProgram.js'
 * @import { GLFramebuffer } from './surfaces.js'
 * @import { GLTexture } from './textures.js'
 */

const COMPLETION_STATUS = 37297;
const MAX_TEXTURE_MAX_ANISOTROPY = 34047;

/**
 * What lives and dies with one life of a context.
 *
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLBackend} backend
 */
function createParts(gl, backend) {
  const state = new GLState(gl);
  return {
    gl,
    state,
    hasFeature: createFeatures(gl),
    tables: new Tables(state),
    binder: new Binder(state, backend),
    copier: new Copier(state),
    /** @type {Set<GLProgram>} Not yet asked whether they linked. */
    linking: new Set(),
    /** @type {WeakMap<Texture, TextureEntry<GLTexture>>} Textures that other code has made. */
    foreignTextures: new WeakMap(),
    /** @type {WeakMap<RenderTarget, WebGLFramebuffer>} Likewise, what targets draw into. */
    foreignFramebuffers: new WeakMap(),
    /** @type {GLFramebuffer} */
    canvas: {
      framebuffer: null,
      resolved: null,
      width: 0,
      height: 0,
      colors: [],
      hasDepthTexture: false,
      outputs: 1,
    },
  };
}

/**
 * Draws with WebGL2.
 *
 * @extends {BaseBackend<WebGLBuffer, GLTexture, GLFramebuffer, GLProgram, GLVertexInput, GLBindings>}
 * @implements {Backend}
 */
export class WebGLBackend extends BaseBackend {
  isWebGLBackend = true;
  /** @type {2000} */
  coordinateSystem = WebGLCoordinateSystem;
  /** Whether other code has the context, and so may use it between any two submissions. */
  isShared = Boolean(this.parameters.context);
  /**
   * @type {[RenderTarget | null, WebGLFramebuffer | null] | null} The current target, and the
   *   framebuffer that a program has bound in its place.
   */
  rebound = null;
  /** @type {number | undefined} */
  #maxAnisotropy;
  /** Set by `init`. */
  #parts = /** @type {ReturnType<typeof createParts>} */ (/** @type {unknown} */ (null));

  #onContextLost = (/** @type {Event} */ event) => {
    // Without this the browser would not restore the context.
    event.preventDefault();
    this.reportLoss(
      'WebGL',
      /** @type {WebGLContextEvent} */ (event).statusMessage || 'The context was lost.',
      null,
    );
    this.#start(this.gl);
    this.isLost = true;
  };

  #onContextRestored = () => {
    // Calls that were made while it was lost have left objects that were never valid.
    this.abandon();
    this.#start(this.gl);
    this.onRestored();
  };

  /** @type {BindTexture} */
  #bindTexture = (index, slot, texture, keepsRows) => {
    const { state, binder } = this.#parts;
    const record = texture && this.getTexture(texture);
    const image = record?.image;
    const { target, object } =
      texture && image?.dimension === slot.dimension && !keepsRows
        ? this.inOrderOfGL(texture, image)
        : binder.getTexture(slot, record);
    state.bindTexture(FIRST_UNIT + index, target, object, binder.getSampler(slot, record));
    return FIRST_UNIT + index;
  };

  /**
   * What users' GLSL gets to read of a texture.
   *
   * @param {Texture} texture
   * @param {GpuImage<GLTexture>} image
   */
  inOrderOfGL(texture, image) {
    return image.native;
  }

  get gl() {
    return this.#parts?.gl;
  }

  /** Other parts of the backend keep none of these, as a restored context has new ones. */
  get parts() {
    return this.#parts;
  }

  init() {
    const { canvas, context, depth = true, ...parameters } = this.parameters;
    const gl = /** @type {WebGL2RenderingContext | null} */ (
      context ??
        /** @type {HTMLCanvasElement | undefined} */ (canvas)?.getContext?.('webgl2', {
          // A canvas without alpha is slow on some devices, so an opaque one is cleared opaque.
          alpha: true,
          depth,
          stencil: parameters.stencil,
          antialias: Boolean(parameters.antialias),
          premultipliedAlpha: parameters.premultipliedAlpha,
          preserveDrawingBuffer: parameters.preserveDrawingBuffer,
          powerPreference: parameters.powerPreference,
          failIfMajorPerformanceCaveat: parameters.failIfMajorPerformanceCaveat,
        })
    );
    if (!gl?.texStorage2D) {
      throw createError(
        'WEBGL_UNAVAILABLE',
        'There is no WebGL2 context: this device lacks WebGL2, there is no canvas, or the canvas has another kind of context.',
      );
    }
    gl.canvas.addEventListener('webglcontextlost', this.#onContextLost);
    gl.canvas.addEventListener('webglcontextrestored', this.#onContextRestored);
    this.#start(gl);
  }

  dispose() {
    if (!this.#parts) return;
    const { gl, tables, binder } = this.#parts;
    gl.canvas.removeEventListener('webglcontextlost', this.#onContextLost);
    gl.canvas.removeEventListener('webglcontextrestored', this.#onContextRestored);
    this.close();
    this.isLost = true;
    tables.destroy();
    binder.destroy();
    // A page may have only a few contexts, and the browser takes the oldest when there are more.
    if (this.parameters.givesContextBack && !gl.isContextLost()) {
      gl.getExtension('WEBGL_lose_context')?.loseContext();
    }
  }

  /** @param {WebGL2RenderingContext} gl */
  #start(gl) {
    this.close();
    const { state, hasFeature, copier, linking } = (this.#parts = createParts(gl, this));
    if (!hasFeature('EXT_color_buffer_float')) hasFeature('EXT_color_buffer_half_float');
    hasFeature('float32-blendable');
    hasFeature('KHR_parallel_shader_compile');
    this.open(
      createBufferDriver(state),
      createTextureDriver(
        state,
        (name) => this.isLost || hasFeature(name),
        copier,
        this.parameters.conventions.flipsAsWebGL,
      ),
      createTargetDriver(gl),
      (program) => {
        linking.delete(program);
        program.destroy();
      },
      (input) => gl.deleteVertexArray(input.native),
    );
  }

  /** Forgets what it knows of the context's state, after other code has drawn with it. */
  resetState() {
    this.#parts.state.reset();
    this.#parts.canvas.outputs = -1;
    this.rebound = null;
  }

  /** @param {string} name A WebGPU feature or a WebGL extension. */
  hasFeature(name) {
    return this.#parts.hasFeature(name);
  }

  getMaxAnisotropy() {
    if (!this.hasFeature('EXT_texture_filter_anisotropic')) return 1;
    return (this.#maxAnisotropy ??= this.gl.getParameter(MAX_TEXTURE_MAX_ANISOTROPY)) ?? 1;
  }

  getContext() {
    if (!this.isShared) this.#parts?.state.leave();
    this.isShared = true;
    return this.gl;
  }

  /** @param {Texture} texture */
  getTexture(texture) {
    const foreign = this.#parts.foreignTextures.get(texture);
    return foreign?.version === texture.version ? foreign : super.getTexture(texture);
  }

  /** @type {Backend['createNodeBuilder']} */
  createNodeBuilder(object, renderer) {
    return new GLSLNodeBuilder(object, renderer);
  }

  /** @param {Build} build */
  getProgram(build) {
    if (build.computeShader) this.compute();
    const { state, linking } = this.#parts;
    const inputs = build.attributes.map(({ name, instanced }) =>
      build.uniformSource ? name : instanced,
    );
    const key = [build.vertexShader, build.fragmentShader, inputs].join();
    return this.caches.programs.acquire(key, () => {
      const program = new GLProgram(state, build, this.debug);
      linking.add(program);
      return Object.assign(program, describeProgram(state.gl, program, key));
    });
  }

  /**
   * @param {Program} program
   * @param {Attribute[]} attributes
   * @param {BufferAttribute | null} index
   */
  getVertexInput(program, attributes, index) {
    const { buffers, inputs } = this.caches;
    return getVertexInput(
      this.#parts.state,
      buffers,
      inputs,
      /** @type {GLProgram} */ (program).attributes,
      attributes,
      index,
    );
  }

  /**
   * @param {Program} program
   * @param {Resource[]} resources
   */
  getBindings(program, resources) {
    return this.#parts.binder.getBindings(/** @type {GLProgram} */ (program), resources);
  }

  /**
   * @param {Program} program
   * @param {RenderState} state
   */
  getPipeline(program, state) {
    return /** @type {GLProgram} */ (program).getPipeline(state, this.memory);
  }

  async whenReady() {
    const { gl, linking, hasFeature } = this.#parts;
    const parallel = hasFeature('KHR_parallel_shader_compile');
    await poll(() => {
      for (const program of linking) {
        if (program.valid === undefined) {
          if (parallel && gl.getProgramParameter(program.native, COMPLETION_STATUS) === false)
            continue;
          program.finish(this.#bindTexture);
        }
        linking.delete(program);
      }
      return linking.size === 0;
    });
  }

  /**
   * @param {TableName} name
   * @param {Float32Array | Uint32Array} data
   * @param {number} start
   * @param {number} end
   */
  writeTable(name, data, start, end) {
    if (this.isShared) this.#parts.state.setUnpacking(0, 0, 0, 0, false, false);
    this.#parts.tables.write(name, data, start, end);
  }

  /** @param {Submission} pass */
  submit(pass) {
    if (this.isLost) return;
    const { gl, state, tables } = this.#parts;
    const { renderTarget } = pass;
    const { rowsRise } = this.parameters.conventions;
    const surface = this.getSurface(renderTarget, pass.layer, pass.mipLevel);
    const fromTop = !rowsRise && isCanvas(renderTarget);
    openFramebuffer(state, surface, pass, fromTop);
    tables.bind();
    const commands = /** @type {GLCommand[]} */ (pass.commands);
    drawCommands(
      state,
      surface,
      !rowsRise && !fromTop,
      commands,
      pass.count,
      tables.uniforms,
      this.#bindTexture,
    );
    if (this.isShared) state.leave();
    if (this.isShared && !pass.pauses) state.unmask();
    if (surface.resolved && renderTarget && !pass.pauses) {
      state.toggle(gl.SCISSOR_TEST, false);
      resolve(
        gl,
        surface,
        renderTarget.resolveColorBuffer !== false,
        renderTarget.resolveDepthBuffer,
        renderTarget.resolveStencilBuffer,
      );
    }
  }

  /** @returns {never} */
  compute() {
    throw createError('WEBGPU_ONLY', 'Compute shaders need WebGPU. This renderer runs on WebGL2.');
  }

  /**
   * @param {Texture} texture
   * @param {RenderTarget | null} renderTarget
   * @param {number} x
   * @param {number} y
   */
  copyFramebufferToTexture(texture, renderTarget, x, y) {
    if (this.isLost) return;
    const image = this.caches.textures.getWritable(texture);
    const fromTop = !this.parameters.conventions.rowsRise && isCanvas(renderTarget);
    this.#parts.copier.copySurface(
      this.getSurface(renderTarget, 0, 0),
      image,
      x,
      Math.floor(y),
      fromTop,
    );
    this.generateMipmaps(texture);
  }

  /**
   * @param {RenderTarget} renderTarget
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {number} textureIndex
   * @param {number} face
   * @param {NumberArray} buffer
   */
  readPixelsSync(renderTarget, x, y, width, height, textureIndex, face, buffer) {
    const image = this.caches.targets.getReadable(
      renderTarget,
      x,
      y,
      width,
      height,
      textureIndex,
      face,
    );
    const { Type, channels } = image.format;
    const length = width * height * channels;
    if (buffer.BYTES_PER_ELEMENT !== Type.BYTES_PER_ELEMENT || buffer.length < length) {
      throw createError(
        'READ_BUFFER',
        `These pixels need a ${Type.name} of ${length}, not a ${buffer.constructor.name} of ${buffer.length}.`,
      );
    }
    this.#parts.copier.read(image, x, y, width, height, face, buffer);
  }

  /**
   * No shader can write to a buffer here, so the array is the truth.
   *
   * @param {Attribute} attribute
   */
  async readAttribute(attribute) {
    return /** @type {ArrayBuffer} */ (attribute.array.slice().buffer);
  }

  /**
   * @param {RenderTarget | null} renderTarget
   * @param {number} layer
   * @param {number} level
   */
  getSurface(renderTarget, layer, level) {
    const { gl, canvas, foreignFramebuffers } = this.#parts;
    if (!renderTarget) {
      canvas.width = gl.drawingBufferWidth;
      canvas.height = gl.drawingBufferHeight;
    }
    const own = renderTarget ? this.caches.targets.getSurface(renderTarget, layer, level) : canvas;
    const framebuffer =
      this.rebound?.[0] === renderTarget
        ? this.rebound[1]
        : renderTarget
          ? foreignFramebuffers.get(renderTarget)
          : undefined;
    if (framebuffer === undefined || framebuffer === own.framebuffer) return own;
    // Which attachments it draws to is left to the code that made it.
    return { ...own, framebuffer, resolved: null, isForeign: true };
  }
}

/**
 * Whether it is the canvas or stands in for it. Those are drawn upright, so that points and edges
 * that fall between two pixels take the same one as in any other WebGL program.
 *
 * @param {RenderTarget | null} renderTarget
 */
function isCanvas(renderTarget) {
  return renderTarget === null || renderTarget._isCanvas;
}
