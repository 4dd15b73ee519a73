// `WebGLRenderer#state`: a program's way to the context, through the backend's own cache.

import { BackSide, CullFaceNone, DoubleSide } from '../../../constants.js';
import { notOffered } from '../../../utils/notOffered.js';
import { translateBlending } from './GLState.js';

/**
 * @import { Blending, BlendingDstFactor, BlendingEquation, BlendingSrcFactor, CullFace, DepthModes } from '../../../constants.js'
 * @import { Material } from '../../../materials/Material.js'
 * @import { Color } from '../../../math/Color.js'
 * @import { Vector4 } from '../../../math/Vector4.js'
 * @import { WebGLRenderer } from '../../WebGLRenderer.js'
 * @import { RenderState } from '../Backend.js'
 * @import { WebGLBackend } from './WebGLBackend.js'
 */

/**
 * The state of the color buffer.
 *
 * @typedef {object} WebGLColorBuffer
 * @property {(writes: boolean) => void} setMask Says whether draws and clears write color. The next
 *   render or material overrides it, unless you lock it.
 * @property {(isLocked: boolean) => void} setLocked While it is locked, nothing changes the mask.
 * @property {(r: number, g: number, b: number, a: number, premultiplies?: boolean) => void} setClear
 *   Sets the values that `clear()` stores, with no conversion, until the next render or `setClearColor()`.
 * @property {() => void} reset Unlocks the mask, and returns to the renderer's clear color.
 */

/**
 * The state of the depth buffer.
 *
 * @typedef {object} WebGLDepthBuffer
 * @property {(isOn: boolean) => void} setTest Turns the depth test on or off, until the next material.
 * @property {(writes: boolean) => void} setMask Says whether draws write depth. The next clear or
 *   material overrides it, unless you lock it.
 * @property {(depthFunc: DepthModes) => void} setFunc Sets the comparison, such as `LessDepth`, until
 *   the next material.
 * @property {(isLocked: boolean) => void} setLocked While it is locked, nothing changes the mask.
 * @property {(depth: number) => void} setClear Sets the depth that clears store, from 0 to 1.
 * @property {() => boolean} getReversed Always false, since depth grows with distance.
 * @property {(isReversed: boolean) => void} setReversed Throws when given `true`, since reversed
 *   depth is not offered.
 * @property {() => void} reset Unlocks the mask.
 */

/**
 * The state of the stencil buffer. Functions and operations are WebGL's own constants.
 *
 * @typedef {object} WebGLStencilBuffer
 * @property {(isOn: boolean) => void} setTest Turns the stencil test on or off. The next material
 *   overrides it, unless you lock it.
 * @property {(bits: number) => void} setMask Says which bits draws write. The next clear, or a
 *   material with `stencilWrite`, overrides it unless you lock it.
 * @property {(func: number, reference: number, bits: number) => void} setFunc Sets the comparison,
 *   until the next material with `stencilWrite`.
 * @property {(fail: number, depthFail: number, pass: number) => void} setOp Sets what each outcome of
 *   the tests stores, until the next material with `stencilWrite`.
 * @property {(isLocked: boolean) => void} setLocked While it is locked, nothing changes the test's
 *   switch or the mask.
 * @property {(value: number) => void} setClear Sets the value that clears store.
 * @property {() => void} reset Unlocks the test and the mask.
 */

/**
 * The context's state. Each call first draws what the renderer has recorded, and then acts at once.
 * What a material has a property for holds only until the next material is drawn.
 *
 * @typedef {object} WebGLStateSetters
 * @property {{ color: WebGLColorBuffer, depth: WebGLDepthBuffer, stencil: WebGLStencilBuffer }} buffers
 *   The masks, tests and clear values of the three buffers.
 * @property {(capability: number) => void} enable Turns on one of WebGL's capabilities.
 * @property {(capability: number) => void} disable Turns off one of WebGL's capabilities.
 * @property {(blending: Blending, equation?: BlendingEquation, source?: BlendingSrcFactor,
 *   destination?: BlendingDstFactor, alphaEquation?: BlendingEquation | null,
 *   alphaSource?: BlendingSrcFactor | null, alphaDestination?: BlendingDstFactor | null,
 *   color?: Color, alpha?: number, premultipliedAlpha?: boolean) => void} setBlending Sets the
 *   blending as the material's properties of those names do.
 * @property {(material: Material, isMirrored?: boolean) => void} setMaterial Sets all the state that
 *   a material asks for, but not its program.
 * @property {(face: CullFace) => void} setCullFace Chooses which faces are dropped. One-sided
 *   materials go on dropping those until you choose `CullFaceBack` again.
 * @property {(isClockwise: boolean) => void} setFlipSided Says which way the corners of a front face run.
 * @property {(width: number) => void} setLineWidth Sets the width of lines, which most devices keep at 1.
 * @property {(isOn: boolean, factor?: number, units?: number) => void} setPolygonOffset Shifts the
 *   depth of triangles.
 * @property {(isOn: boolean) => void} setScissorTest Turns the scissor rectangle on or off, until
 *   the next `setRenderTarget()`.
 * @property {(rectangle: Vector4) => void} scissor Sets the scissor rectangle, in device pixels from
 *   the bottom left, until the next `setRenderTarget()`.
 * @property {(rectangle: Vector4) => void} viewport Sets the viewport in the same way.
 * @property {(target: number, framebuffer: WebGLFramebuffer | null) => boolean} bindFramebuffer Binds a
 *   framebuffer. The renderer too draws into it, until the next `setRenderTarget()`. It returns true.
 * @property {(program: WebGLProgram | null) => boolean} useProgram Puts a program in use, and returns true.
 * @property {(unit?: number) => void} activeTexture Selects a texture unit, such as `gl.TEXTURE0`.
 *   By default it is the last, which no draw reads.
 * @property {(target: number, texture: WebGLTexture | null, unit?: number) => void} bindTexture Binds
 *   a texture to a unit, by default the selected one.
 * @property {() => void} unbindTexture Unbinds what `bindTexture` bound last, from the selected unit.
 * @property {() => void} reset Puts the state as a new context has it, and opens all locks.
 */

const PASSED_ON = /^((compressedT|t)ex(Sub)?(Image|Storage)[23]D|getParameter|pixelStorei)$/;

/**
 * Sets the state of a {@link WebGLRenderer}'s context. It also passes on WebGL's calls that upload textures.
 *
 * @typedef {WebGLStateSetters & Pick<WebGL2RenderingContext, 'getParameter' | 'pixelStorei'
 *   | `${'tex' | 'compressedTex'}${'Image' | 'SubImage'}${2 | 3}D` | `texStorage${2 | 3}D`>} WebGLState
 */

/**
 * @param {WebGLRenderer} renderer
 * @param {WebGLBackend} backend
 * @returns {WebGLState}
 */
export function createSharedState(renderer, backend) {
  const { gl } = backend;
  const live = renderer._live;
  /** @type {number} */
  let boundTarget = gl.TEXTURE_2D;

  /** Gives the cache, for a change that must not reach the draws that were recorded before it. */
  const use = () => {
    renderer._store?.flush();
    const { state } = backend.parts;
    state.forgetMaterial();
    return state;
  };
  /** Gives the context, for a change that the cache does not follow. */
  const raw = () => (use().leave(), gl);

  /** @type {(capability: number, isOn: boolean) => void} */
  const toggle = (capability, isOn) => {
    use().toggle(capability, !!isOn);
    if (capability === gl.SCISSOR_TEST) live.scissorTest = !!isOn;
  };
  /** @param {'color' | 'depth' | 'stencil'} buffer */
  const lockOf = (buffer) => ({
    setLocked: (/** @type {boolean} */ isLocked) => void (use().locks[buffer] = isLocked),
    reset() {
      use().locks[buffer] = false;
      if (buffer === 'color') renderer._rawClearColor = null;
    },
  });
  /** @param {'viewport' | 'scissor'} name */
  const setterOf = (name) => (/** @type {Vector4} */ rectangle) =>
    use().setRectangle(name, live[name].copy(rectangle), -1);
  /** @type {(state: RenderState, color?: Color, alpha?: number) => void} */
  const blend = (state, color, alpha = 0) => {
    use().setBlending(translateBlending(state, false));
    if (color) gl.blendColor(color.r, color.g, color.b, alpha);
  };
  const passedOn = /** @type {WebGLState} */ ({});
  for (const name in gl) {
    if (!PASSED_ON.test(name)) continue;
    Reflect.set(passedOn, name, (/** @type {unknown[]} */ ...args) =>
      Reflect.apply(Reflect.get(gl, name), backend.getContext(), args),
    );
  }

  return {
    ...passedOn,
    buffers: {
      color: {
        ...lockOf('color'),
        setMask(writes) {
          const state = use();
          if (!state.locks.color) state.setMasks((state.clearWritesColor = writes), null, null);
        },
        setClear(r, g, b, a, premultiplies) {
          const factor = premultiplies ? a : 1;
          /** @type {[number, number, number, number]} */
          const color = [r * factor, g * factor, b * factor, a];
          use().gl.clearColor(...color);
          renderer._rawClearColor = color;
        },
      },
      depth: {
        ...lockOf('depth'),
        setTest: (isOn) => toggle(gl.DEPTH_TEST, isOn),
        setMask: (writes) => void use().setMasks(null, writes, null),
        setFunc: (depthFunc) => use().setDepthFunc(depthFunc),
        setClear(depth) {
          use().gl.clearDepth(depth);
          renderer.setClearDepth(depth);
        },
        getReversed: () => false,
        setReversed(isReversed) {
          if (isReversed) throw notOffered('setReversed(true)', 'reversed depth');
        },
      },
      stencil: {
        ...lockOf('stencil'),
        setTest: (isOn) => use().setStencilTest(isOn),
        setMask: (bits) => void use().setMasks(null, null, bits),
        setFunc: (...args) => use().gl.stencilFunc(...args),
        setOp: (...args) => use().gl.stencilOp(...args),
        setClear(value) {
          use().gl.clearStencil(value);
          renderer.setClearStencil(value);
        },
      },
    },
    enable: (capability) => toggle(capability, true),
    disable: (capability) => toggle(capability, false),
    setBlending: (
      blending,
      blendEquation,
      blendSrc,
      blendDst,
      blendEquationAlpha,
      blendSrcAlpha,
      blendDstAlpha,
      color,
      alpha,
      premultipliedAlpha,
    ) =>
      blend(
        /** @type {RenderState} */ ({
          blending,
          blendEquation,
          blendSrc,
          blendDst,
          blendEquationAlpha,
          blendSrcAlpha,
          blendDstAlpha,
          premultipliedAlpha,
        }),
        color,
        alpha,
      ),
    setMaterial(material, isMirrored) {
      const { side } = material;
      const { states } = renderer._requireStore('setMaterial');
      const state = states.get(material).complete(0, side !== DoubleSide, side === BackSide);
      blend(state, material.blendColor, material.blendAlpha);
      use().apply(state, !!isMirrored);
      if (state.stencilWrite)
        gl.stencilFunc(state.stencilFunc, material.stencilRef, state.stencilFuncMask);
    },
    setCullFace(face) {
      toggle(gl.CULL_FACE, face !== CullFaceNone);
      if (face !== CullFaceNone) gl.cullFace([gl.BACK, gl.FRONT][face - 1] ?? gl.FRONT_AND_BACK);
    },
    setFlipSided: (isClockwise) => use().setFrontFace(isClockwise),
    setLineWidth: (width) => use().gl.lineWidth(width),
    setPolygonOffset(isOn, factor = 0, units = 0) {
      toggle(gl.POLYGON_OFFSET_FILL, isOn);
      gl.polygonOffset(factor, units);
    },
    setScissorTest: (isOn) => toggle(gl.SCISSOR_TEST, isOn),
    scissor: setterOf('scissor'),
    viewport: setterOf('viewport'),
    bindFramebuffer(target, framebuffer) {
      use().gl.bindFramebuffer(target, framebuffer);
      if (target !== gl.READ_FRAMEBUFFER)
        backend.rebound = [renderer.getRenderTarget(), framebuffer];
      return true;
    },
    useProgram: (program) => (raw().useProgram(program), true),
    activeTexture: (unit = gl.TEXTURE0 + use().uploadUnit) => raw().activeTexture(unit),
    bindTexture(target, texture, unit) {
      if (unit) raw().activeTexture(unit);
      raw().bindTexture((boundTarget = target), texture);
    },
    unbindTexture: () => raw().bindTexture(boundTarget, null),
    reset() {
      use();
      backend.resetState();
      renderer._rawClearColor = null;
      renderer.setClearDepth(1);
      renderer.setClearStencil(0);
    },
  };
}
