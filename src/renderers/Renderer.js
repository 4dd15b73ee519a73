import { NoToneMapping, PCFShadowMap, SRGBColorSpace } from '../constants.js';
import { glsl } from '../materials/base/glslLoading.js';
import { NodeFrame } from '../nodes/core/NodeFrame.js';
import { PassState } from '../nodes/core/PassState.js';
import { createError, warnOnce } from '../utils/errors.js';
import { AnimationLoop } from './AnimationLoop.js';
import { drawSurroundings } from './environment/cubeFaces.js';
import { updatePrefiltered } from './environment/prefilter.js';
import { NO_PLANES } from './passes/Pass.js';
import { RenderStore } from './RenderStore.js';
import { SceneRender } from './passes/SceneRender.js';
import { Info } from './Info.js';
import { DrawingArea } from './DrawingArea.js';
import { createXRStandIn } from './unsupported.js';

/**
 * @import { Camera } from '../cameras/Camera.js'
 * @import { ColorSpace, ShadowMapType, ToneMapping } from '../constants.js'
 * @import { BufferAttribute } from '../core/BufferAttribute.js'
 * @import { BufferGeometry } from '../core/BufferGeometry.js'
 * @import { Object3D } from '../core/Object3D.js'
 * @import { ShadowMap } from '../lights/gather/ShadowMap.js'
 * @import { Material } from '../materials/Material.js'
 * @import { Box2 } from '../math/Box2.js'
 * @import { Box3 } from '../math/Box3.js'
 * @import { Plane } from '../math/Plane.js'
 * @import { Vector2 } from '../math/Vector2.js'
 * @import { Vector3 } from '../math/Vector3.js'
 * @import { Conventions } from '../nodes/core/conventions.js'
 * @import { Scene } from '../scenes/Scene.js'
 * @import { RenderTarget } from '../textures/RenderTarget.js'
 * @import { Texture } from '../textures/Texture.js'
 * @import { Pass } from './passes/Pass.js'
 * @import { Backend } from './backend/Backend.js'
 */

/**
 * What a sort function is told about one draw.
 *
 * @typedef {object} RenderItem
 * @property {number} id The object's id.
 * @property {Object3D} object What is drawn.
 * @property {BufferGeometry} geometry Its geometry.
 * @property {Material} material The material of this draw.
 * @property {BufferGeometry['groups'][number] | null} group The part of the geometry, if any.
 * @property {number} groupOrder The `renderOrder` of the nearest group above it.
 * @property {number} renderOrder The object's own `renderOrder`.
 * @property {number} z The depth of its center in clip space.
 */

/**
 * Returns a negative number if `a` is to be drawn before `b`.
 *
 * @typedef {(a: RenderItem, b: RenderItem) => number} RenderItemOrder
 */

/**
 * Tools for debugging shaders.
 *
 * @typedef {object} RendererDebug
 * @property {boolean} checkShaderErrors Whether WebGL2 programs are checked after linking.
 * @property {((gl: WebGL2RenderingContext, program: WebGLProgram, vertexShader: WebGLShader,
 *   fragmentShader: WebGLShader) => void) | null} onShaderError Replaces the report of a WebGL2
 *   program that failed.
 * @property {(scene: Object3D, camera: Camera, object: Object3D) =>
 *   Promise<{ vertexShader: string, fragmentShader: string }>} getShaderAsync Gives the source that
 *   draws an object.
 */

/**
 * The graphics API that a renderer uses.
 *
 * @typedef {object} RendererBackend
 * @property {boolean} [isWebGPUBackend] True under WebGPU.
 * @property {boolean} [isWebGLBackend] True under WebGL2.
 * @property {GPUDevice} [device] The device, under WebGPU.
 * @property {WebGL2RenderingContext} [gl] The context, under WebGL2.
 */

/**
 * Why a device or context was lost, and what went with it.
 *
 * @typedef {object} RendererLoss
 * @property {'WebGPU' | 'WebGL'} api The API that was in use.
 * @property {string} message The browser's explanation.
 * @property {string | null} reason WebGPU's code for the cause.
 * @property {Array<RenderTarget | Texture | BufferAttribute>} lost What existed only on the GPU.
 */

/**
 * The events of a renderer.
 *
 * @typedef {object} RendererEventMap
 * @property {RendererLoss} lost The device or context was lost. Drawing resumes by itself.
 * @property {{}} restored Drawing works again. Fill targets and storage buffers anew.
 */

/**
 * Options that both renderers take.
 *
 * @typedef {object} RendererParameters
 * @property {HTMLCanvasElement | OffscreenCanvas} [canvas] Where to draw. A new canvas by default.
 * @property {boolean} [alpha] Whether the page shows through. On by default, except under `WebGLRenderer`.
 * @property {boolean} [antialias] Smooths edges by multisampling.
 * @property {boolean} [depth] Whether the canvas has a depth buffer, as it does by default.
 * @property {boolean} [stencil] Whether the canvas has a stencil buffer.
 * @property {'default' | 'low-power' | 'high-performance'} [powerPreference] Which GPU to ask for.
 */

/** Deeper than mirrors within mirrors go; a callback that renders itself would never stop. */
const MAX_DEPTH = 64;

/**
 * The base of {@link WebGPURenderer} and {@link WebGLRenderer}. It merges equal draws, and skips the work for unchanged objects.
 *
 * @abstract
 * @extends {DrawingArea<RendererEventMap>}
 */
export class Renderer extends DrawingArea {
  /** @type {SceneRender[]} One for each depth of nested renders. */
  #levels = [];
  #depth = 0;
  #isInFrame = false;
  #endFrame = () => void (this.#isInFrame = false);
  #loop = new AnimationLoop();
  #isDisposed = false;

  /**
   * @internal Only the two renderers extend this class.
   * @param {Backend} backend
   * @param {RendererParameters & { canvas: HTMLCanvasElement | OffscreenCanvas, alpha: boolean }} parameters
   * @param {Conventions} conventions
   */
  constructor(backend, parameters, conventions) {
    super(parameters.canvas, parameters.alpha, conventions);
    /** Whether each render starts by clearing. */
    this.autoClear = true;
    /** Whether `autoClear` clears the color. */
    this.autoClearColor = true;
    /** Whether `autoClear` clears the depth. */
    this.autoClearDepth = true;
    /** Whether `autoClear` clears the stencil. */
    this.autoClearStencil = true;
    /** If off, objects are drawn in scene order, opaque ones first. */
    this.sortObjects = true;
    /** Whether opaque objects are drawn. */
    this.opaque = true;
    /** Whether transparent and transmissive objects are drawn. */
    this.transparent = true;
    /**
     * The color space of the canvas.
     *
     * @type {ColorSpace}
     */
    this.outputColorSpace = SRGBColorSpace;
    /**
     * How bright light is fitted to the screen. Render targets are not tone-mapped.
     *
     * @type {ToneMapping}
     */
    this.toneMapping = NoToneMapping;
    /** Multiplies light before tone mapping. */
    this.toneMappingExposure = 1;
    /**
     * Planes in world space that cut away everything on their negative side.
     *
     * @type {Plane[]}
     */
    this.clippingPlanes = [];
    /** Whether the `clippingPlanes` of materials apply. */
    this.localClippingEnabled = false;
    /** The resolution of what is seen through transmissive materials, as a fraction of the view's. */
    this.transmissionResolutionScale = 1;
    /** Shadows need `enabled`. With `autoUpdate` off, they are redrawn once for each `needsUpdate`. */
    this.shadowMap = {
      enabled: false,
      autoUpdate: true,
      needsUpdate: false,
      type: /** @type {ShadowMapType} */ (PCFShadowMap),
    };
    /** XR is not offered. Libraries can read this; starting a session throws. */
    this.xr = createXRStandIn();
    /**
     * Tools for debugging shaders.
     *
     * @type {RendererDebug}
     */
    this.debug = {
      checkShaderErrors: true,
      onShaderError: null,
      getShaderAsync: async (scene, camera, object) => {
        await this._ready();
        await this.#compileLoaded(object, camera, scene);
        return this.#sourceOf(object);
      },
    };
    /**
     * Counts of draws and of GPU resources.
     *
     * @readonly
     * @type {Info}
     */
    this.info = new Info(this);
    /** @internal What shaders and their inputs are told. */
    this._frame = new NodeFrame();
    /**
     * @internal Null until the backend is ready, and after disposal.
     * @type {RenderStore | null}
     */
    this._store = null;
    /** @internal Rises when the GPU's contents are gone. */
    this._generation = 0;
    /** @internal The last `id` given to a pass. */
    this._renderCount = 0;
    /**
     * @internal See `setOpaqueSort`.
     * @type {RenderItemOrder | null}
     */
    this._opaqueSort = null;
    /**
     * @internal See `setTransparentSort`.
     * @type {RenderItemOrder | null}
     */
    this._transparentSort = null;
    /**
     * @internal The whole of {@link Renderer#backend}.
     * @type {Backend}
     */
    this._backend = backend;
    /**
     * Whether the page shows through the canvas.
     *
     * @readonly
     */
    this.alpha = parameters.alpha;
    /**
     * Whether the canvas has a depth buffer.
     *
     * @readonly
     */
    this.depth = parameters.depth ?? true;
    /**
     * Whether the canvas has a stencil buffer.
     *
     * @readonly
     */
    this.stencil = parameters.stencil ?? false;
    this._frame.renderer = this;
    this._frame.pass = new PassState(conventions);
  }

  /**
   * The graphics API in use.
   *
   * @returns {RendererBackend}
   */
  get backend() {
    return this._backend;
  }

  /** The depth convention of the backend, which cameras are switched to when they are used. */
  get coordinateSystem() {
    return this._backend.coordinateSystem;
  }

  /**
   * Draws a scene, or any object, as a camera sees it. World matrices are updated first.
   *
   * @param {Object3D} scene
   * @param {Camera} camera
   */
  render(scene, camera) {
    if (!scene?.isObject3D || !camera?.isCamera) {
      throw createError('RENDER_ARGUMENTS', 'render() takes a scene and a camera, in that order.');
    }
    const store = this._requireStore('render');
    if (this._backend.isLost) return;
    if (this.#depth === 0) {
      store.entryCount = 0;
      store.loading = null;
      if (this._conventions.countsDrawsAsCalls && this.info.autoReset) this.info.reset();
    }
    this._beginFrame();
    this.info._countRender();
    this._draw(scene, camera, 'color', null);
    this._present();
    if (store.loading && this.#depth === 0) this.#makeUp(store.loading, scene, camera);
    if (/** @type {Scene} */ (scene).isScene) {
      /** @type {Function} */ (scene.onAfterRender)(this, scene, camera, this.getRenderTarget());
    }
  }

  /**
   * Builds the shaders that an object needs, so that its first frame does not stall. It also waits
   * for the code that runs GLSL materials, which is loaded on first need.
   *
   * @param {Object3D} scene
   * @param {Camera} camera
   * @param {Object3D | null} [targetScene] The scene that it will be added to, for its lights.
   * @returns {Promise<void>}
   */
  async compileAsync(scene, camera, targetScene = null) {
    if (!this._store) await this._ready();
    await this.#compileLoaded(scene, camera, targetScene);
    await this._backend.whenReady();
  }

  /**
   * Clears the canvas or the current target now.
   *
   * @param {boolean} [color]
   * @param {boolean} [depth]
   * @param {boolean} [stencil]
   */
  clear(color = true, depth = true, stencil = true) {
    const render = this.#enter('clear', 'color');
    try {
      this._describePlace(render.pass);
      this._describeClear(render.pass, color, depth, stencil);
      render.clear();
    } finally {
      this.#leave();
    }
    if (color) this._present();
  }

  /** Clears only the color. */
  clearColor() {
    this.clear(true, false, false);
  }

  /** Clears only the depth, so that what is drawn next lies on top. */
  clearDepth() {
    this.clear(false, true, false);
  }

  /** Clears only the stencil. */
  clearStencil() {
    this.clear(false, false, true);
  }

  /**
   * Calls a function once for each frame of the display, with the time in milliseconds. `null` stops it.
   *
   * @param {((time: number) => void) | null} callback
   */
  setAnimationLoop(callback) {
    this.#loop.callback = callback;
    if (!callback) this.#loop.stop();
    else if (this._store) this.#loop.start();
    else this._ready().then(() => this.#loop.start());
  }

  /** The function given to {@link Renderer#setAnimationLoop}. */
  getAnimationLoop() {
    return this.#loop.callback;
  }

  /**
   * Replaces the order of opaque draws, so that fewer merge. `null` restores it.
   *
   * @param {RenderItemOrder | null} compare
   */
  setOpaqueSort(compare) {
    this._opaqueSort = compare;
  }

  /**
   * Replaces the far-to-near order of transparent draws, or restores it with `null`.
   *
   * @param {RenderItemOrder | null} compare
   */
  setTransparentSort(compare) {
    this._transparentSort = compare;
  }

  /**
   * Uploads a texture now rather than at its first use.
   *
   * @param {Texture} texture
   */
  initTexture(texture) {
    this._requireStore('initTexture').flush();
    this._backend.getTexture(texture);
  }

  /**
   * Allocates a target now rather than at its first use.
   *
   * @param {RenderTarget} renderTarget
   */
  initRenderTarget(renderTarget) {
    this._requireStore('initRenderTarget').flush();
    this._backend.getRenderTarget(renderTarget);
  }

  /**
   * Copies texels between textures on the GPU.
   *
   * @param {Texture} source
   * @param {Texture} target
   * @param {Box2 | Box3 | null} [region] The part of the source to copy; all of it by default.
   * @param {Vector2 | Vector3 | null} [position] Where the copy starts in the destination.
   * @param {number} [sourceLevel]
   * @param {number} [targetLevel]
   */
  copyTextureToTexture(source, target, region, position, sourceLevel, targetLevel) {
    this._requireStore('copyTextureToTexture').flush();
    this._backend.copyTextureToTexture(source, target, region, position, sourceLevel, targetLevel);
  }

  /**
   * Fills a texture from what has been drawn, starting at a pixel of the canvas or current target.
   *
   * @param {Texture} texture
   * @param {Vector2 | null} [position]
   */
  copyFramebufferToTexture(texture, position = null) {
    this._requireStore('copyFramebufferToTexture').flush();
    const { x = 0, y = 0 } = position ?? {};
    this._backend.copyFramebufferToTexture(texture, this._drawnTarget(), x, y);
  }

  /**
   * Whether the device has an optional feature, by its WebGPU name, such as `texture-compression-bc`.
   *
   * @param {string} name
   */
  hasFeature(name) {
    this._requireStore('hasFeature');
    return this._backend.hasFeature(name);
  }

  /** The highest useful value of {@link Texture#anisotropy}. */
  getMaxAnisotropy() {
    return this._backend.getMaxAnisotropy();
  }

  /** The canvas's drawing context. */
  getContext() {
    return this._backend.getContext();
  }

  /** Frees everything that the renderer holds on the GPU. It cannot draw afterward. */
  dispose() {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.setAnimationLoop(null);
    this.#dropStore();
    this._backend.dispose();
  }

  /**
   * @internal Resolves once drawing is possible.
   * @returns {Promise<unknown>}
   */
  _ready() {
    return Promise.resolve();
  }

  /** @internal Starts to draw with a backend that is ready. */
  _start() {
    const backend = this._backend;
    if (this.#isDisposed) return backend.dispose();
    this._store = new RenderStore(backend);
    backend.debug = this.debug;
    backend.beforeDispose = () => this._store?.flush();
    backend.onLost = (info) => this.dispatchEvent({ type: 'lost', ...info });
    backend.onRestored = () => {
      this.#dropStore();
      this._store = new RenderStore(backend);
      this._generation++;
      this.dispatchEvent({ type: 'restored' });
    };
  }

  #dropStore() {
    this._store?.close();
    this._store = null;
    for (const render of this.#levels.splice(0)) render.dispose();
  }

  /**
   * @internal Throws unless the renderer can draw.
   * @param {string} method
   */
  _requireStore(method) {
    if (this._store) return this._store;
    throw this.#isDisposed
      ? createError('RENDERER_DISPOSED', `${method}() was called on a renderer after dispose().`)
      : createError('RENDERER_NOT_READY', `Call "await renderer.init()" before ${method}().`);
  }

  /** @internal Advances time, unless this run of code has done so already. */
  _beginFrame() {
    if (this.#isInFrame) return;
    this.#isInFrame = true;
    queueMicrotask(this.#endFrame);
    this._frame.update();
    this.info.frame++;
    if (this.info.autoReset) this.info.reset();
  }

  /**
   * @internal Also says how colors are stored there.
   * @param {Pass} pass
   */
  _describePlace(pass) {
    super._describePlace(pass);
    if (pass.renderTarget) return;
    pass.toneMapping = this.toneMapping;
    pass.outputColorSpace = this.outputColorSpace;
  }

  /**
   * @internal Says what a pass clears, and what cuts its scene.
   * @param {Pass} pass
   */
  _describeScene(pass) {
    const { background } = pass.scene;
    const color = background && 'isColor' in background ? background : null;
    const isOutput = pass.kind === 'output';
    const clears = !pass.isDry && !isOutput && (this.autoClear || color !== null);
    this._describeClear(
      pass,
      clears && this.autoClearColor,
      clears && this.autoClearDepth,
      clears && this.autoClearStencil,
    );
    if (color) {
      pass.clearColor.copy(color);
      pass.clearAlpha = 1;
    }
    pass.clippingPlanes = isOutput ? NO_PLANES : this.clippingPlanes;
    pass.localClipping = this.localClippingEnabled;
  }

  /**
   * @internal Is told when a shadow map has been drawn.
   * @param {ShadowMap} map
   */
  _noteShadow(map) {}

  /** @internal Shows on the canvas what was drawn for it. */
  _present() {}

  /** @internal What drawing goes to now. */
  _drawnTarget() {
    return this.getRenderTarget();
  }

  /**
   * @internal Draws straight to the canvas or target, with no output pass.
   * @param {Object3D} object
   * @param {Camera} camera
   */
  _renderDirect(object, camera) {
    const store = this._requireStore('render');
    if (this._backend.isLost) return;
    if (this.#depth === 0 && !this.#isInFrame) store.entryCount = 0;
    this._beginFrame();
    this.info._countRender();
    this._draw(object, camera, 'output', null);
  }

  /**
   * @internal Builds without drawing.
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {Object3D | null} scene
   */
  _compile(root, camera, scene) {
    this._draw(root, camera, 'color', scene ?? root);
  }

  /**
   * @internal Runs the frame algorithm.
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {'color' | 'output'} kind
   * @param {Object3D | null} compileFor
   */
  _draw(root, camera, kind, compileFor) {
    if (kind === 'color') glsl.library?.noticeEdits();
    const render = this.#enter('render', kind);
    try {
      render.render(root, camera, compileFor);
    } finally {
      this.#leave();
    }
  }

  /**
   * @internal Runs `task` apart from any render that is under way.
   * @param {string} method
   * @param {(render: SceneRender) => void} task
   */
  _interject(method, task) {
    const render = this.#enter(method, 'compute');
    try {
      task(render);
    } finally {
      this.#leave();
    }
  }

  /**
   * @internal Keeps a texture's prefiltered copy up to date.
   * @param {Texture} texture
   */
  _prefilter(texture) {
    updatePrefiltered(this, texture);
  }

  /**
   * @internal Fills a cube target from a panorama.
   * @param {Parameters<typeof drawSurroundings>[1]} target
   * @param {Texture} texture
   */
  _drawEquirectangular(target, texture) {
    drawSurroundings(this, target, texture);
  }

  /**
   * @param {string} method
   * @param {Pass['kind']} kind
   */
  #enter(method, kind) {
    const store = this._requireStore(method);
    if (this.#depth >= MAX_DEPTH) {
      throw createError(
        'RENDER_DEPTH',
        `render() is nested ${MAX_DEPTH} deep. Does an object's callback render that object?`,
      );
    }
    const render = (this.#levels[this.#depth] ??= new SceneRender(this, store, this.#depth));
    render.open(kind);
    this.#depth++;
    return render;
  }

  #leave() {
    // A callback may have disposed of the renderer, and of its levels with it.
    this.#levels[--this.#depth]?.close();
  }

  /**
   * @param {Object3D} root
   * @param {Camera} camera
   * @param {Object3D | null} scene
   */
  async #compileLoaded(root, camera, scene) {
    const store = this._requireStore('compileAsync');
    store.loading = null;
    this._compile(root, camera, scene);
    if (!store.loading) return;
    await store.loading;
    if (this._store) this._compile(root, camera, scene);
  }

  /**
   * A render has left out what waits for the code that runs GLSL. If it is still the last one when
   * that has come, as in a program without a loop, it is done again.
   *
   * @param {Promise<unknown>} loading
   * @param {Object3D} scene
   * @param {Camera} camera
   */
  #makeUp(loading, scene, camera) {
    const count = this._renderCount;
    const target = this.getRenderTarget();
    const { autoClear } = this;
    const again = () => {
      const isLast = count === this._renderCount && target === this.getRenderTarget();
      if (isLast && autoClear && this._store) this.render(scene, camera);
      else if (isLast || target) {
        warnOnce('a GLSL material was left out while its code loaded. Await compileAsync() first.');
      }
    };
    loading.then(again, () => {});
  }

  /** @param {Object3D} object */
  #sourceOf(object) {
    const store = this._requireStore('getShaderAsync');
    const build = store.getIndex(object).shaderOf(object)?.build;
    if (!build) {
      const name = object.name || object.type;
      throw createError(
        'RENDER_NOT_DRAWN',
        `"${name}" has no shader: it is hidden or draws nothing.`,
      );
    }
    return { vertexShader: build.vertexShader, fragmentShader: build.fragmentShader };
  }
}
