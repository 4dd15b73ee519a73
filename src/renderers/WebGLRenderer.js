import { WEBGL_RENDERER } from '../nodes/core/conventions.js';
import { createError } from '../utils/errors.js';
import { createCanvas } from './createCanvas.js';
import { Renderer } from './Renderer.js';
import { noteUnknownOptions } from './unsupported.js';
import { drawDirectly } from './classic/drawDirectly.js';
import { createRenderLists } from './classic/renderLists.js';
import { offerShadowPicture } from './classic/shadowPicture.js';
import { createProperties } from './backend/webgl/properties.js';
import { createSharedState } from './backend/webgl/sharedState.js';
import { WebGLBackend } from './backend/webgl/WebGLBackend.js';

/**
 * @import { Camera } from '../cameras/Camera.js'
 * @import { BufferGeometry } from '../core/BufferGeometry.js'
 * @import { Object3D } from '../core/Object3D.js'
 * @import { TypedArray } from '../core/typedArrays.js'
 * @import { ShadowMap } from '../lights/gather/ShadowMap.js'
 * @import { Material } from '../materials/Material.js'
 * @import { ColorRepresentation } from '../math/Color.js'
 * @import { Mesh } from '../objects/Mesh.js'
 * @import { RenderTarget } from '../textures/RenderTarget.js'
 * @import { WebGLProperties } from './backend/webgl/properties.js'
 * @import { WebGLState } from './backend/webgl/sharedState.js'
 * @import { WebGLRenderLists } from './classic/renderLists.js'
 * @import { Pass } from './passes/Pass.js'
 * @import { RendererParameters } from './Renderer.js'
 */

/**
 * Options that only {@link WebGLRenderer} takes.
 *
 * @typedef {object} WebGLRendererOptions
 * @property {WebGL2RenderingContext} [context] The canvas's context, if you made it.
 * @property {boolean} [premultipliedAlpha] Whether the canvas's colors are multiplied by alpha, as by default.
 * @property {boolean} [preserveDrawingBuffer] Keeps the picture after the browser has shown it.
 * @property {boolean} [failIfMajorPerformanceCaveat] Refuses a software GPU.
 */

/**
 * The options of {@link WebGLRenderer}.
 *
 * @typedef {RendererParameters & WebGLRendererOptions} WebGLRendererParameters
 */

const OWN_OPTIONS = ['premultipliedAlpha', 'failIfMajorPerformanceCaveat'];

/**
 * Draws scenes with WebGL2. It is ready at once, takes node materials as well as
 * {@link ShaderMaterial}, and adds no WebGPU code to a bundle.
 *
 * @example
 * import { PerspectiveCamera, Scene, WebGLRenderer } from 'trefoil3d';
 *
 * const renderer = new WebGLRenderer({ antialias: true });
 * renderer.setSize(640, 480);
 * document.body.append(renderer.domElement);
 * renderer.render(new Scene(), new PerspectiveCamera(50, 640 / 480));
 */
export class WebGLRenderer extends Renderer {
  #backend;
  #premultipliedAlpha;
  /** It cannot be had while the context is lost, which is when it is needed. */
  #loseContext;
  #noteRender;

  /** @param {WebGLRendererParameters} [parameters] */
  constructor(parameters = {}) {
    const canvas = parameters.canvas ?? parameters.context?.canvas ?? createCanvas();
    if (!canvas) {
      throw createError(
        'NO_CANVAS',
        'WebGLRenderer needs a canvas. In Node, give WebGPURenderer a device.',
      );
    }
    const alpha = parameters.context?.getContextAttributes()?.alpha ?? parameters.alpha ?? false;
    // As in three.js, `alpha` sets only the clear alpha: the canvas always has the channel.
    const backend = new WebGLBackend({
      ...parameters,
      canvas,
      alpha: true,
      conventions: WEBGL_RENDERER,
    });
    super(backend, { ...parameters, canvas, alpha }, WEBGL_RENDERER);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isWebGLRenderer = true;
    /** Looks up WebGL extensions by name, turning them on. */
    this.extensions = {
      /** @param {string} name */
      has: (name) => backend.gl.getExtension(name) !== null,
      /**
       * @param {string} name
       * @returns {unknown}
       */
      get: (name) => backend.gl.getExtension(name),
    };
    noteUnknownOptions(this, parameters, OWN_OPTIONS);
    this.#backend = backend;
    this.#premultipliedAlpha = parameters.premultipliedAlpha ?? true;
    backend.init();
    this._start();
    const { gl } = backend;
    this.#loseContext = gl.getExtension('WEBGL_lose_context');
    /** The limits of the context. */
    this.capabilities = readCapabilities(gl, backend);
    /**
     * Sets the context's state in a way that the renderer knows of, as mask passes and code that
     * draws by itself need.
     *
     * @type {WebGLState}
     */
    this.state = createSharedState(this, backend);
    /**
     * Gives the context's own objects behind a texture, a render target or a material.
     *
     * @type {WebGLProperties}
     */
    this.properties = createProperties(this, backend);
    const [lists, noteRender] = createRenderLists(this);
    /**
     * Tells what the last render of a scene drew.
     *
     * @type {WebGLRenderLists}
     */
    this.renderLists = lists;
    this.#noteRender = noteRender;
    /**
     * @internal The color that `state` has set for `clear()`, as it is to be stored.
     * @type {number[] | null}
     */
    this._rawClearColor = null;
  }

  /** @returns {WebGL2RenderingContext} */
  getContext() {
    return /** @type {WebGL2RenderingContext} */ (super.getContext());
  }

  /** The options that the context was really made with. */
  getContextAttributes() {
    return this.#backend.gl.getContextAttributes();
  }

  /** Loses the context on purpose, for tests or to give it back to the browser. */
  forceContextLoss() {
    this.#loseContext?.loseContext();
  }

  /** Undoes {@link WebGLRenderer#forceContextLoss}. */
  forceContextRestore() {
    this.#loseContext?.restoreContext();
  }

  /**
   * Puts the context's state as a new context has it, and makes the canvas the target. Call it
   * after other code has drawn with the same context, and before it draws again.
   */
  resetState() {
    this.state.reset();
    this.setRenderTarget(null);
  }

  /**
   * @param {RenderTarget | null} renderTarget
   * @param {number} [activeCubeFace]
   * @param {number} [activeMipmapLevel]
   */
  setRenderTarget(renderTarget, activeCubeFace = 0, activeMipmapLevel = 0) {
    super.setRenderTarget(renderTarget, activeCubeFace, activeMipmapLevel);
    const backend = this.#backend;
    backend.rebound = null;
    if (!backend.isShared || backend.isLost) return;
    // Code that has the context expects to find the target bound.
    const { gl, state } = backend.parts;
    const { viewport, scissor, scissorTest } = this._live;
    try {
      const surface = backend.getSurface(this.getRenderTarget(), activeCubeFace, activeMipmapLevel);
      gl.bindFramebuffer(gl.FRAMEBUFFER, surface.framebuffer);
    } catch {
      // The target may yet be put right. If it is not, the first draw into it throws the error.
    }
    state.setRectangle('viewport', viewport, -1);
    state.setRectangle('scissor', scissor, -1);
    state.toggle(gl.SCISSOR_TEST, scissorTest);
  }

  /**
   * @param {ColorRepresentation} color
   * @param {number} [alpha]
   */
  setClearColor(color, alpha) {
    super.setClearColor(color, alpha);
    this._rawClearColor = null;
  }

  /** @param {number} alpha */
  setClearAlpha(alpha) {
    super.setClearAlpha(alpha);
    this._rawClearColor = null;
  }

  /**
   * Draws one geometry at once into the current target, without clearing, culling or callbacks.
   * From a callback, it has the lights of the render under way, which goes on undisturbed. Outside
   * a render, it has those of `scene`.
   *
   * @param {Camera} camera Gives the projection and the view. Its matrices are not updated.
   * @param {Object3D | null} scene Gives the fog and the environment, if any.
   * @param {BufferGeometry} geometry What is drawn, in place of the object's own geometry.
   * @param {Material} material What it is drawn with, in place of the object's own material.
   * @param {Object3D} object A mesh, a line, points or a sprite. It is placed by its
   *   `modelViewMatrix` as that stands, or by its `matrixWorld` if the former was never used.
   * @param {BufferGeometry['groups'][number] | null} [group] The part of the geometry to draw.
   */
  renderBufferDirect(camera, scene, geometry, material, object, group = null) {
    drawDirectly(this, camera, scene, geometry, material, object, group);
  }

  /**
   * Starts to build the shaders that an object needs, and returns its materials.
   *
   * @param {Object3D} scene
   * @param {Camera} camera
   * @param {Object3D | null} [targetScene] The scene that it will be added to, for its lights.
   */
  compile(scene, camera, targetScene = null) {
    this._compile(scene, camera, targetScene);
    /** @type {Set<Material>} */
    const materials = new Set();
    scene.traverse((object) => {
      for (const material of [/** @type {Mesh} */ (object).material ?? []].flat()) {
        materials.add(material);
      }
    });
    return materials;
  }

  /**
   * Reads a rectangle of a target's pixels into `buffer`, bottom row first. It waits for the GPU.
   *
   * @param {RenderTarget} renderTarget
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {TypedArray} buffer
   * @param {number} [face]
   * @param {number} [textureIndex]
   */
  readRenderTargetPixels(renderTarget, x, y, width, height, buffer, face = 0, textureIndex = 0) {
    this._requireStore('readRenderTargetPixels').flush();
    this.#backend.readPixelsSync(renderTarget, x, y, width, height, textureIndex, face, buffer);
  }

  /**
   * Like {@link WebGLRenderer#readRenderTargetPixels}, without blocking.
   *
   * @template {TypedArray} T
   * @param {RenderTarget} renderTarget
   * @param {number} x
   * @param {number} y
   * @param {number} width
   * @param {number} height
   * @param {T} buffer
   * @param {number} [face]
   * @param {number} [textureIndex]
   * @returns {Promise<T>}
   */
  async readRenderTargetPixelsAsync(renderTarget, x, y, width, height, buffer, face, textureIndex) {
    this._requireStore('readRenderTargetPixelsAsync').flush();
    buffer.set(
      await this._backend.readPixels(renderTarget, x, y, width, height, textureIndex, face),
    );
    return buffer;
  }

  /**
   * @internal See the base class.
   * @param {Pass} pass
   */
  _describePlace(pass) {
    super._describePlace(pass);
    pass.premultiplies = this.#premultipliedAlpha;
    if (!pass.renderTarget) pass.samples = this.capabilities.samples;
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
    const raw = this._rawClearColor;
    if (!raw) return;
    pass.clearColor.setRGB(raw[0], raw[1], raw[2], pass.outputColorSpace);
    pass.clearAlpha = raw[3];
    pass.premultiplies = false;
  }

  /**
   * @internal See the base class.
   * @param {Pass} pass
   */
  _describeScene(pass) {
    if (!pass.isDry && pass.kind === 'color') {
      this._rawClearColor = null;
      this.#backend.parts.state.clearWritesColor = true;
      this.#noteRender(pass);
    }
    super._describeScene(pass);
  }

  /**
   * @internal See the base class.
   * @param {ShadowMap} map
   */
  _noteShadow(map) {
    offerShadowPicture(this, map);
  }
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLBackend} backend
 */
function readCapabilities(gl, backend) {
  const limit = (/** @type {number} */ name) => Number(gl.getParameter(name));
  return {
    isWebGL2: true,
    precision: 'highp',
    logarithmicDepthBuffer: false,
    reversedDepthBuffer: false,
    maxTextures: limit(gl.MAX_TEXTURE_IMAGE_UNITS),
    maxVertexTextures: limit(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS),
    maxTextureSize: limit(gl.MAX_TEXTURE_SIZE),
    maxCubemapSize: limit(gl.MAX_CUBE_MAP_TEXTURE_SIZE),
    maxAttributes: limit(gl.MAX_VERTEX_ATTRIBS),
    maxVertexUniforms: limit(gl.MAX_VERTEX_UNIFORM_VECTORS),
    maxFragmentUniforms: limit(gl.MAX_FRAGMENT_UNIFORM_VECTORS),
    maxVaryings: limit(gl.MAX_VARYING_VECTORS),
    maxSamples: limit(gl.MAX_SAMPLES),
    samples: limit(gl.SAMPLES),
    getMaxAnisotropy: () => backend.getMaxAnisotropy(),
  };
}
