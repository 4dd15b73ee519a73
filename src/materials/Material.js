import {
  AddEquation,
  AlwaysStencilFunc,
  FrontSide,
  KeepStencilOp,
  LessEqualDepth,
  NormalBlending,
  OneMinusSrcAlphaFactor,
  SrcAlphaFactor,
} from '../constants.js';
import { Color } from '../math/Color.js';
import { EventDispatcher } from '../core/EventDispatcher.js';
import { nextId } from '../core/ids.js';
import { generateUUID } from '../math/MathUtils.js';
import { buildWhenLoaded, expectGlsl, glsl, noticeHooks } from './base/glslLoading.js';
import { assignValues, copyValues, readValues, writeValues } from './base/values.js';
import { stockOf } from './steps/stock.js';

/** @import { DisposableEventMap } from '../../types/events.js' */
/** @import { Plane } from '../math/Plane.js' */
/** @import { Texture } from '../textures/Texture.js' */

/** @import { Side, Blending, BlendingEquation, BlendingSrcFactor, BlendingDstFactor, DepthModes, StencilFunc, StencilOp } from '../constants.js' */
/** @import { MaterialJSON, MaterialMeta } from './parameters.js' */

/** @param {Material & { isShaderMaterial?: boolean }} material */
const readUsesGlsl = (material) =>
  material.onBeforeCompile !== Material._stockHook ||
  material.isShaderMaterial === true ||
  Boolean(glsl.library?.editionOf(material));

/**
 * The base of all materials: how what is drawn is tested and blended into the picture. Changes to
 * a material show in the next frame.
 *
 * @extends {EventDispatcher<DisposableEventMap>}
 */
export class Material extends EventDispatcher {
  /**
   * @internal The engine's methods that shape this class's shader. A subclass of ours that has such
   *   methods notes them too.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @internal The `onBeforeCompile` of a material that nobody patched. */
  static _stockHook = /* @__PURE__ */ noticeHooks(this);

  constructor() {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isMaterial = true;
    /** An integer that is unique in the page or worker. */
    this.id = nextId();
    /** Identifies the material in JSON. */
    this.uuid = generateUUID();
    /** A label for your own use, also shown in shader errors. */
    this.name = '';
    /** The class name written to JSON. */
    this.type = 'Material';
    /**
     * Which faces of a triangle are drawn.
     *
     * @type {Side}
     */
    this.side = FrontSide;
    /**
     * Which faces cast shadows. With `null`, a one-sided material casts with its other side.
     *
     * @type {Side | null}
     */
    this.shadowSide = null;
    /** Multiplies the color by the geometry's `color` attribute. */
    this.vertexColors = false;
    /**
     * From 0 to 1. It shows only with `transparent`, an alpha test, `alphaHash` or
     * `alphaToCoverage`.
     */
    this.opacity = 1;
    /** Blends the object in after opaque ones, from far to near. */
    this.transparent = false;
    /** Imitates transparency by dropping pixels at random, which needs no sorting. */
    this.alphaHash = false;
    /** Turns alpha into sample coverage, which smooths cut-out edges under antialiasing. */
    this.alphaToCoverage = false;
    /**
     * How the color combines with what is behind it. `NormalBlending` needs `transparent`.
     *
     * @type {Blending}
     */
    this.blending = NormalBlending;
    /**
     * The new color's factor under `CustomBlending`.
     *
     * @type {BlendingSrcFactor}
     */
    this.blendSrc = SrcAlphaFactor;
    /**
     * Replaces `blendSrc` for alpha.
     *
     * @type {BlendingSrcFactor | null}
     */
    this.blendSrcAlpha = null;
    /**
     * The old color's factor under `CustomBlending`.
     *
     * @type {BlendingDstFactor}
     */
    this.blendDst = OneMinusSrcAlphaFactor;
    /**
     * Replaces `blendDst` for alpha.
     *
     * @type {BlendingDstFactor | null}
     */
    this.blendDstAlpha = null;
    /**
     * How the two colors combine under `CustomBlending`.
     *
     * @type {BlendingEquation}
     */
    this.blendEquation = AddEquation;
    /**
     * Replaces `blendEquation` for alpha.
     *
     * @type {BlendingEquation | null}
     */
    this.blendEquationAlpha = null;
    /** The color of the constant blend factors. */
    this.blendColor = new Color(0, 0, 0);
    /** The alpha of the constant blend factors. */
    this.blendAlpha = 0;
    /** Multiplies the color by alpha in the shader, and blends to match. */
    this.premultipliedAlpha = false;
    /**
     * The comparison that a pixel's depth must pass.
     *
     * @type {DepthModes}
     */
    this.depthFunc = LessEqualDepth;
    /** Hides pixels that fail `depthFunc`. */
    this.depthTest = true;
    /** Records the depth of drawn pixels. */
    this.depthWrite = true;
    /** Turn off to draw only depth and stencil. */
    this.colorWrite = true;
    /** Turns on stencil testing and writing. */
    this.stencilWrite = false;
    /**
     * How `stencilRef` is compared with the stencil buffer.
     *
     * @type {StencilFunc}
     */
    this.stencilFunc = AlwaysStencilFunc;
    /** The value that stencil operations compare with and write. */
    this.stencilRef = 0;
    /** The stencil bits that are compared. */
    this.stencilFuncMask = 0xff;
    /** The stencil bits that may change. */
    this.stencilWriteMask = 0xff;
    /**
     * What happens where the stencil test fails.
     *
     * @type {StencilOp}
     */
    this.stencilFail = KeepStencilOp;
    /**
     * What happens where the stencil test passes and the depth test fails.
     *
     * @type {StencilOp}
     */
    this.stencilZFail = KeepStencilOp;
    /**
     * What happens where both the stencil and depth tests pass.
     *
     * @type {StencilOp}
     */
    this.stencilZPass = KeepStencilOp;
    /**
     * World-space planes that cut away what lies behind them. Needs the renderer's
     * `localClippingEnabled`.
     *
     * @type {Plane[] | null}
     */
    this.clippingPlanes = null;
    /** Cuts away only what lies behind all of `clippingPlanes`. */
    this.clipIntersection = false;
    /** Applies `clippingPlanes` to cast shadows too. */
    this.clipShadows = false;
    /**
     * The minimum float precision needed. Shaders always run at `highp`.
     *
     * @type {'highp' | 'mediump' | 'lowp' | null}
     */
    this.precision = null;
    /** Shifts the depth of triangles, so that coplanar ones do not flicker. */
    this.polygonOffset = false;
    /** The part of the depth shift that grows with a triangle's slope. */
    this.polygonOffsetFactor = 0;
    /** The constant part of the depth shift, in steps of the depth buffer. */
    this.polygonOffsetUnits = 0;
    /** Adds faint noise that hides color banding. */
    this.dithering = false;
    /** Draws a transparent double-sided object once, instead of back faces and then front faces. */
    this.forceSinglePass = false;
    /** Lets the scene's `overrideMaterial` replace this one. */
    this.allowOverride = true;
    /** Turn off to skip everything drawn with this material. */
    this.visible = true;
    /** Applies tone mapping under `WebGLRenderer`. `WebGPURenderer` always maps the whole picture. */
    this.toneMapped = true;
    /**
     * Your own data, copied and saved as JSON.
     *
     * @type {Record<string, any>}
     */
    this.userData = {};
    /** Increases each time `needsUpdate` is set. */
    this.version = 0;
    /** @internal Stands behind the accessor. */
    this._alphaTest = 0;
    if (this.onBeforeCompile !== Material._stockHook) expectGlsl();
  }

  /**
   * Pixels whose alpha is below this are dropped. 0 turns the test off.
   *
   * @type {number}
   */
  get alphaTest() {
    return this._alphaTest;
  }

  set alphaTest(value) {
    if (this._alphaTest > 0 !== value > 0) this.version++;
    this._alphaTest = value;
  }

  /**
   * @internal Values that JSON leaves out, because three.js's class lacks the property.
   * @type {Record<string, unknown>}
   */
  static _implied = {};

  /**
   * Set it to true to increase `version`. A material needs it only to take a replaced chunk.
   *
   * @param {boolean} value
   */
  set needsUpdate(value) {
    if (value) this.version++;
  }

  /**
   * Patches the material's GLSL. Assign a function or override the method; it is called before each
   * of the material's shaders is built, under every renderer. The patch does not reach shadows, for
   * which an object has `customDepthMaterial`.
   *
   * @example
   * import { MeshStandardMaterial } from 'trefoil3d';
   *
   * const lift = { value: 0.2 };
   * const material = new MeshStandardMaterial();
   * material.onBeforeCompile = (shader) => {
   *   shader.uniforms.lift = lift;
   *   shader.vertexShader = `uniform float lift;\n${shader.vertexShader}`.replace(
   *     '#include <begin_vertex>',
   *     '#include <begin_vertex>\ntransformed += normal * lift;',
   *   );
   * };
   *
   * @param {import('./ShaderParameters.js').ShaderParameters} shader The GLSL and the uniforms, to
   *   change in place.
   * @param {import('../renderers/Renderer.js').Renderer} renderer The renderer that builds the shader.
   */
  onBeforeCompile(shader, renderer) {}

  /**
   * Override it to name what your patch, steps or graphs depend on, such as a setting outside the
   * material. The shader is built again whenever the result changes, without `needsUpdate`.
   *
   * @returns {string} Unless overridden, the source text of a patch, or else empty.
   */
  customProgramCacheKey() {
    return this.onBeforeCompile === Material._stockHook ? '' : String(this.onBeforeCompile);
  }

  /**
   * @internal Stands in for the node graph, if the material is drawn by GLSL.
   * @param {import('../nodes/builder/NodeBuilder.js').NodeBuilder} builder
   */
  createShaderBuild(builder) {
    if (builder.watch('material', readUsesGlsl)) return buildWhenLoaded(builder);
  }

  /**
   * Called just before each object is drawn with this material.
   *
   * @param {import('../renderers/Renderer.js').Renderer} [renderer]
   * @param {import('../scenes/Scene.js').Scene} [scene]
   * @param {import('../cameras/Camera.js').Camera} [camera]
   * @param {import('../core/BufferGeometry.js').BufferGeometry} [geometry]
   * @param {import('../core/Object3D.js').Object3D} [object]
   * @param {{ start: number, count: number, materialIndex?: number } | null} [group]
   */
  onBeforeRender(renderer, scene, camera, geometry, object, group) {}

  /**
   * Sets several properties. Colors and vectors are copied; an unknown name gives a warning.
   *
   * @param {object} [values]
   */
  setValues(values) {
    if (values) assignValues(this, values);
  }

  /**
   * Describes the material in the JSON scene format.
   *
   * @param {MaterialMeta | string} [meta] Collects shared textures. Without it, the result holds them.
   * @returns {MaterialJSON}
   */
  toJSON(meta) {
    return writeValues(this, typeof meta === 'object' ? meta : undefined);
  }

  /**
   * Reads the values that {@link Material#toJSON} wrote. Throws if a texture is missing.
   *
   * @param {MaterialJSON} json
   * @param {Record<string, Texture>} [textures] By uuid.
   * @returns {this}
   */
  fromJSON(json, textures = {}) {
    readValues(this, json, textures);
    return this;
  }

  /**
   * Makes a material of the same class and values, sharing textures and nodes.
   *
   * @returns {this}
   */
  clone() {
    return new /** @type {new () => this} */ (this.constructor)().copy(this);
  }

  /**
   * Copies all properties that both materials have, sharing textures and nodes.
   *
   * @param {Material} source
   * @returns {this}
   */
  copy(source) {
    copyValues(this, source);
    return this;
  }

  /** Frees the material's shaders, but not its textures. It can still be drawn afterward. */
  dispose() {
    glsl.library?.forget(this);
    this.dispatchEvent({ type: 'dispose' });
  }
}
