import {
  AddEquation,
  ConstantColorFactor,
  LessDepth,
  LessEqualDepth,
  ZeroFactor,
} from '../../../constants.js';
import { describeBlending, SECOND_SOURCE } from '../resources/blending.js';

/** @import { Rectangle, RenderState } from '../Backend.js' */

/** WebGL's values for the `…Depth` constants. */
const DEPTH_FUNCTIONS = [512, 519, 513, 515, 514, 518, 516, 517];
/** The same for the blend equations, from `AddEquation` on. */
const EQUATIONS = [32774, 32778, 32779, 32775, 32776];
/** The same for the factors from `SECOND_SOURCE` on, by WEBGL_blend_func_extended. */
const SECOND_FACTORS = [35065, 35066, 34185, 35067];
const CLIP_DISTANCE0 = 12288;

/**
 * WebGL lists the blend factors in the engine's order, in three stretches.
 *
 * @param {number} factor
 */
function blendFactor(factor) {
  const index = factor - ZeroFactor;
  if (factor >= SECOND_SOURCE) return SECOND_FACTORS[factor - SECOND_SOURCE];
  if (factor >= ConstantColorFactor) return 32769 + factor - ConstantColorFactor;
  return index < 2 ? index : 768 + index - 2;
}

const SWITCHES = /** @type {const} */ ([
  'BLEND',
  'CULL_FACE',
  'DEPTH_TEST',
  'POLYGON_OFFSET_FILL',
  'RASTERIZER_DISCARD',
  'SAMPLE_ALPHA_TO_COVERAGE',
  'SAMPLE_COVERAGE',
  'SCISSOR_TEST',
  'STENCIL_TEST',
]);

/** What uploads and read-backs take to be zero. */
const PIXEL_OFFSETS = /** @type {const} */ ([
  'PACK_ROW_LENGTH',
  'PACK_SKIP_PIXELS',
  'PACK_SKIP_ROWS',
  'UNPACK_SKIP_IMAGES',
]);

/** What `GLState#reset` leaves a context with. */
const createSettings = () => ({
  clockwise: false,
  colorWrite: true,
  depthWrite: true,
  depthFunc: /** @type {number} */ (LessDepth),
  stencilMask: 255,
});

/** Remembers what is set on a context, so that nothing is set twice. */
export class GLState {
  /** @type {WebGLProgram | null | undefined} */
  #program;
  /** @type {WebGLVertexArrayObject | null | undefined} */
  #vertexArray;
  /** @type {Array<WebGLTexture | null>} */
  #textures = [];
  /** @type {Array<WebGLSampler | null>} */
  #samplers = [];
  #unit = -1;
  #clipDistances = 0;
  /** @type {Map<number, boolean>} */
  #switches = new Map();
  /** @type {RenderState | null} */
  #state = null;
  /** @type {number[] | null} */
  #blend = null;
  #rectangles = { viewport: [0, 0, -1, -1], scissor: [0, 0, -1, -1] };
  /** Each is sent only when it changes, so that a callback's own call holds for its object. */
  #sent = createSettings();
  /** The masks that neither a material nor a clear may change. The stencil's covers its test too. */
  locks = { color: false, depth: false, stencil: false };
  /** False from when a program has closed the color mask until the next draw or render. */
  clearWritesColor = true;

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    /** Uploads go through the last texture unit, so they disturb no draw. */
    this.uploadUnit = Math.max(gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS), 32) - 1;
    this.reset();
    // With these in place, what the very first callback sets on the context holds for its object.
    this.toggle(gl.CULL_FACE, true);
    this.toggle(gl.DEPTH_TEST, true);
    this.setDepthFunc(LessEqualDepth);
  }

  /** Puts the context as a new one is, whatever other code has done to it. */
  reset() {
    const { gl } = this;
    this.#vertexArray = undefined;
    this.leave();
    this.useProgram(null);
    this.#state = this.#blend = null;
    this.#switches.clear();
    for (const name of SWITCHES) this.toggle(gl[name], false);
    this.#sent = createSettings();
    this.locks = { color: false, depth: false, stencil: false };
    this.clearWritesColor = true;
    gl.activeTexture(gl.TEXTURE0);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ONE, gl.ZERO);
    gl.lineWidth(1);
    gl.frontFace(gl.CCW);
    gl.cullFace(gl.BACK);
    gl.colorMask(true, true, true, true);
    gl.depthMask(true);
    gl.depthFunc(gl.LESS);
    gl.depthRange(0, 1);
    gl.stencilMask(255);
    gl.stencilFunc(gl.ALWAYS, 0, 255);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    this.forgetRectangles();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    for (const name of PIXEL_OFFSETS) gl.pixelStorei(gl[name], 0);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    this.setUnpacking(0, 0, 0, 0, false, false);
  }

  /**
   * Unbinds what would override the textures of other code, or be changed by it, and forgets the
   * bindings that such code is likely to change.
   */
  leave() {
    this.#program = undefined;
    this.#textures = [];
    this.#unit = -1;
    this.#samplers.splice(0).forEach((sampler, unit) => sampler && this.gl.bindSampler(unit, null));
    this.bindVertexArray(null);
    this.setClipDistances(0);
  }

  /** @param {number} count How many to turn on. Those that a user turned on beyond them stay. */
  setClipDistances(count) {
    while (this.#clipDistances < count) this.gl.enable(CLIP_DISTANCE0 + this.#clipDistances++);
    while (this.#clipDistances > count) this.gl.disable(CLIP_DISTANCE0 + --this.#clipDistances);
  }

  /**
   * How the next upload reads its source. Whoever sets it puts it back to zeros.
   *
   * @param {number} rowLength
   * @param {number} imageHeight
   * @param {number} x
   * @param {number} y
   * @param {boolean} flipY
   * @param {boolean} premultiply
   */
  setUnpacking(rowLength, imageHeight, x, y, flipY, premultiply) {
    const { gl } = this;
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, rowLength ? 1 : 4);
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, rowLength);
    gl.pixelStorei(gl.UNPACK_IMAGE_HEIGHT, imageHeight);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, x);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, y);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, flipY);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, premultiply);
  }

  /** @param {WebGLProgram | null} program */
  useProgram(program) {
    if (this.#program !== program) this.gl.useProgram((this.#program = program));
  }

  /** @param {WebGLVertexArrayObject | null} vertexArray */
  bindVertexArray(vertexArray) {
    if (this.#vertexArray !== vertexArray)
      this.gl.bindVertexArray((this.#vertexArray = vertexArray));
  }

  /**
   * @param {number} unit
   * @param {number} target
   * @param {WebGLTexture} texture
   * @param {WebGLSampler | null} sampler
   */
  bindTexture(unit, target, texture, sampler) {
    if (this.#textures[unit] !== texture) this.select(unit, target, texture);
    if (this.#samplers[unit] !== sampler)
      this.gl.bindSampler(unit, (this.#samplers[unit] = sampler));
  }

  /**
   * Makes a texture the one that uploads go to.
   *
   * @param {number} unit
   * @param {number} target
   * @param {WebGLTexture} texture
   */
  select(unit, target, texture) {
    const { gl } = this;
    if (this.#unit !== unit) gl.activeTexture(gl.TEXTURE0 + (this.#unit = unit));
    gl.bindTexture(target, (this.#textures[unit] = texture));
  }

  /**
   * @param {number} capability
   * @param {boolean} on
   */
  toggle(capability, on) {
    if (this.#switches.get(capability) === on) return;
    this.#switches.set(capability, on);
    if (on) this.gl.enable(capability);
    else this.gl.disable(capability);
  }

  /** Has the next viewport and scissor rectangle sent, whatever the last were. */
  forgetRectangles() {
    this.#rectangles.viewport[2] = this.#rectangles.scissor[2] = -1;
  }

  /**
   * @param {'viewport' | 'scissor'} name
   * @param {Rectangle} rectangle
   * @param {number} top The row that `y` counts down from, or -1 if it counts up.
   */
  setRectangle(name, { x, y, z, w }, top) {
    const last = this.#rectangles[name];
    const bottom = top < 0 ? y : top - y - w;
    const width = Math.max(z, 0);
    const height = Math.max(w, 0);
    if (last[0] === x && last[1] === bottom && last[2] === width && last[3] === height) return;
    this.gl[name]((last[0] = x), (last[1] = bottom), (last[2] = width), (last[3] = height));
  }

  /** Opens the write masks, which a clear obeys too. */
  unmask() {
    if (this.setMasks(this.clearWritesColor, true, 255)) this.forgetMaterial();
  }

  /** Has the next draw's state applied, even if it is the last one's. */
  forgetMaterial() {
    this.#state = null;
  }

  /**
   * Sets those masks that are given and not locked.
   *
   * @param {boolean | null} color
   * @param {boolean | null} depth
   * @param {number | null} stencil
   * @returns {boolean} Whether any changed.
   */
  setMasks(color, depth, stencil) {
    const { gl, locks } = this;
    const sent = this.#sent;
    const { colorWrite, depthWrite, stencilMask } = sent;
    if (color === null || locks.color) color = colorWrite;
    if (depth === null || locks.depth) depth = depthWrite;
    if (stencil === null || locks.stencil) stencil = stencilMask;
    if (color !== colorWrite) gl.colorMask((sent.colorWrite = color), color, color, color);
    if (depth !== depthWrite) gl.depthMask((sent.depthWrite = depth));
    if (stencil !== stencilMask) gl.stencilMask((sent.stencilMask = stencil));
    return color !== colorWrite || depth !== depthWrite || stencil !== stencilMask;
  }

  /** @param {boolean} clockwise Which way the corners of a front face run. */
  setFrontFace(clockwise) {
    const { gl } = this;
    if (this.#sent.clockwise !== clockwise) gl.frontFace(clockwise ? gl.CW : gl.CCW);
    this.#sent.clockwise = clockwise;
  }

  /** @param {number} depthFunc One of the `…Depth` constants. */
  setDepthFunc(depthFunc) {
    if (this.#sent.depthFunc !== depthFunc) this.gl.depthFunc(DEPTH_FUNCTIONS[depthFunc]);
    this.#sent.depthFunc = depthFunc;
  }

  /** @param {boolean} on */
  setStencilTest(on) {
    if (!this.locks.stencil) this.toggle(this.gl.STENCIL_TEST, on);
  }

  /**
   * Sets all of a state but the stencil function, which goes with each draw's reference.
   *
   * @param {RenderState} state
   * @param {boolean} flipped Whether the picture is drawn upside down.
   */
  apply(state, flipped) {
    const { gl } = this;
    this.setFrontFace(state.frontFaceCW !== flipped);
    if (this.#state === state) return;
    this.#state = state;
    const { cull, depthFunc, stencilWrite } = state;

    this.toggle(gl.CULL_FACE, cull !== 'none');
    this.clearWritesColor = true;
    this.setMasks(state.colorWrite, state.depthWrite, stencilWrite ? state.stencilWriteMask : null);
    this.toggle(gl.DEPTH_TEST, state.depthTest);
    this.setDepthFunc(depthFunc);
    this.toggle(gl.SAMPLE_ALPHA_TO_COVERAGE, state.alphaToCoverage);
    this.toggle(gl.POLYGON_OFFSET_FILL, state.polygonOffset);
    if (state.polygonOffset) gl.polygonOffset(state.polygonOffsetFactor, state.polygonOffsetUnits);

    this.setStencilTest(stencilWrite);
    if (stencilWrite) gl.stencilOp(state.stencilFail, state.stencilZFail, state.stencilZPass);
  }

  /** @param {number[] | null} blend As `translateBlending` gives it. */
  setBlending(blend) {
    const { gl } = this;
    this.toggle(gl.BLEND, blend !== null);
    if (blend === null || isSameList(blend, this.#blend)) return;
    this.#blend = blend;
    gl.blendEquationSeparate(blend[0], blend[3]);
    gl.blendFuncSeparate(blend[1], blend[2], blend[4], blend[5]);
  }
}

/**
 * @param {number[]} a
 * @param {number[] | null} b
 */
function isSameList(a, b) {
  for (let i = 0; i < a.length; i++) if (a[i] !== b?.[i]) return false;
  return true;
}

/**
 * @param {RenderState} state
 * @param {boolean} hasTwoSources
 */
export function translateBlending(state, hasTwoSources) {
  return (
    describeBlending(state, hasTwoSources)?.map((value, i) =>
      i % 3 ? blendFactor(value) : EQUATIONS[value - AddEquation],
    ) ?? null
  );
}
