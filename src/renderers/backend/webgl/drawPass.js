import { createError } from '../../../utils/errors.js';
import { setOutputs } from './surfaces.js';
import { FIRST_UNIT } from './Tables.js';

/**
 * @import { DrawCommand, Submission } from '../Backend.js'
 * @import { GLBindings } from './Binder.js'
 * @import { GLVertexInput } from './buffers.js'
 * @import { BindTexture, GLPipeline } from './GLProgram.js'
 * @import { GLState } from './GLState.js'
 * @import { GLFramebuffer } from './surfaces.js'
 */

/**
 * @typedef {DrawCommand & { pipeline: GLPipeline, vertexInput: GLVertexInput, bindings: GLBindings }} GLCommand
 */

/**
 * Binds the framebuffer, sets its rectangles and clears it.
 *
 * @param {GLState} state
 * @param {GLFramebuffer} surface
 * @param {Submission} pass
 * @param {boolean} fromTop Whether the rectangles count their rows from the top.
 */
export function openFramebuffer(state, surface, pass, fromTop) {
  const { gl } = state;
  const { viewport, scissor } = pass;
  const height = fromTop ? surface.height : -1;
  gl.bindFramebuffer(gl.FRAMEBUFFER, surface.framebuffer);
  // Within a pass only changes are sent, so that what a callback set on the context holds.
  if (!pass.resumes) state.forgetRectangles();
  state.setRectangle('viewport', viewport, height);
  if (scissor) state.setRectangle('scissor', scissor, height);
  state.toggle(gl.SCISSOR_TEST, scissor !== null);
  clearSurface(state, surface, pass);
}

/**
 * @param {GLState} state
 * @param {GLFramebuffer} surface
 * @param {Submission} pass
 */
function clearSurface(state, surface, { clearColor: color, clearDepth, clearStencil }) {
  const { gl } = state;
  const { colors } = surface;
  let mask = 0;
  if (color) {
    setOutputs(gl, surface, Infinity);
    state.unmask();
    if (colors.some(isInteger)) {
      const values = [color.r, color.g, color.b, color.a];
      colors.forEach(({ kind }, i) => {
        gl[
          kind === 'uint' ? 'clearBufferuiv' : kind === 'sint' ? 'clearBufferiv' : 'clearBufferfv'
        ](gl.COLOR, i, values);
      });
    } else {
      gl.clearColor(color.r, color.g, color.b, color.a);
      mask |= gl.COLOR_BUFFER_BIT;
    }
  }
  if (clearDepth !== null) {
    gl.clearDepth(clearDepth);
    mask |= gl.DEPTH_BUFFER_BIT;
  }
  if (clearStencil !== null) {
    gl.clearStencil(clearStencil);
    mask |= gl.STENCIL_BUFFER_BIT;
  }
  if (mask === 0) return;
  state.unmask();
  gl.clear(mask);
}

/** @param {{ kind: string }} format */
function isInteger({ kind }) {
  return kind === 'uint' || kind === 'sint';
}

/**
 * Draws a list with the fewest calls: a mesh with its own geometry and material takes four.
 *
 * @param {GLState} state
 * @param {GLFramebuffer} surface
 * @param {boolean} flipped Whether to draw upside down, so that row 0 is the top.
 * @param {GLCommand[]} commands
 * @param {number} count
 * @param {WebGLBuffer} uniforms
 * @param {BindTexture} bindTexture
 */
export function drawCommands(state, surface, flipped, commands, count, uniforms, bindTexture) {
  const { gl } = state;
  const { height } = surface;
  const viewHeight = flipped ? -height : height;
  /** @type {GLPipeline | null} */
  let lastPipeline = null;
  /** @type {GLBindings | null} */
  let lastBindings = null;
  let renderOffset = -1;
  let materialOffset = -1;

  for (let i = 0; i < count; i++) {
    const command = commands[i];
    const { pipeline, vertexInput: input, bindings } = command;
    const { program } = pipeline;
    if (pipeline !== lastPipeline) {
      if (program.valid !== true) {
        // Finishing a program puts it in use.
        lastPipeline = null;
        if (program.valid === false || !program.finish(bindTexture)) continue;
      }
      if (program !== lastPipeline?.program) {
        state.useProgram(program.native);
        setOutputs(gl, surface, program.outputCount);
        state.setClipDistances(program.clipDistanceCount);
        if (program.viewHeight !== viewHeight) {
          program.viewHeight = viewHeight;
          if (flipped) gl.uniform4f(program.viewLocation, -1, 1, 0, height);
          else gl.uniform4f(program.viewLocation, 1, -1, height, 0);
        }
        // A range is as long as the block of the program that it was bound for.
        if (program.renderBytes > (lastPipeline?.program.renderBytes ?? 0)) renderOffset = -1;
        if (program.materialBytes > (lastPipeline?.program.materialBytes ?? 0)) materialOffset = -1;
      }
      state.apply(pipeline.state, flipped);
      if (pipeline.blend !== lastPipeline?.blend) state.setBlending(pipeline.blend);
      lastPipeline = pipeline;
    }
    if (pipeline.hasConstants) setConstants(gl, command);

    if (command.renderOffset !== renderOffset && program.renderBytes > 0) {
      gl.bindBufferRange(
        gl.UNIFORM_BUFFER,
        0,
        uniforms,
        (renderOffset = command.renderOffset),
        program.renderBytes,
      );
    }
    if (command.materialOffset !== materialOffset && program.materialBytes > 0) {
      gl.bindBufferRange(
        gl.UNIFORM_BUFFER,
        1,
        uniforms,
        (materialOffset = command.materialOffset),
        program.materialBytes,
      );
    }
    if (program.setLooseUniforms !== null) {
      program.setLooseUniforms(command, i > 0 ? commands[i - 1] : null);
      lastBindings = null;
    } else if (bindings !== lastBindings) {
      const { units } = (lastBindings = bindings);
      for (let unit = 0; unit < units.length; unit++) {
        const { texture, sampler } = units[unit];
        state.bindTexture(FIRST_UNIT + unit, texture.target, texture.object, sampler);
      }
    }
    state.bindVertexArray(input.native);

    if (command.indirect) drawIndirect(gl, command);
    else {
      const firstInstance = command.stride === 0 ? command.firstInstance : 0;
      draw(gl, command, command.first, command.count, command.instanceCount, firstInstance, 0);
    }
  }
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {GLCommand} command
 * @param {number} first
 * @param {number} count
 * @param {number} instances
 * @param {number} firstInstance
 * @param {number} drawIndex
 */
function draw(
  gl,
  { pipeline, vertexInput: input, entry, stride },
  first,
  count,
  instances,
  firstInstance,
  drawIndex,
) {
  const { program, mode } = pipeline;
  if (
    program.drawLocation !== null &&
    (program.entry !== entry ||
      program.stride !== stride ||
      program.firstInstance !== firstInstance ||
      program.drawIndex !== drawIndex)
  ) {
    program.entry = entry;
    program.stride = stride;
    program.firstInstance = firstInstance;
    program.drawIndex = drawIndex;
    gl.uniform4ui(program.drawLocation, entry, stride, firstInstance, drawIndex);
  }
  if (input.firstInstance !== firstInstance) input.startAt(gl, firstInstance);
  if (input.indexBytes === 0) gl.drawArraysInstanced(mode, first, count, instances);
  else gl.drawElementsInstanced(mode, count, input.indexType, first * input.indexBytes, instances);
}

/**
 * No shader can write the arguments on WebGL2, so they are read from the attribute's array.
 *
 * @param {WebGL2RenderingContext} gl
 * @param {GLCommand} command
 */
function drawIndirect(gl, command) {
  const indexed = command.vertexInput.indexBytes > 0;
  for (const [drawIndex, offset] of [command.indirectOffset ?? 0].flat().entries()) {
    const [count, instances, first, fourth, fifth] =
      command.indirect?.array.subarray(offset / 4, offset / 4 + 5) ?? [];
    if (indexed && fourth) {
      throw createError(
        'WEBGPU_ONLY',
        'An indirect draw with a base vertex needs WebGPU. This renderer runs on WebGL2.',
      );
    }
    draw(gl, command, first, count, instances, (indexed ? fifth : fourth) ?? 0, drawIndex);
  }
}

/**
 * @param {WebGL2RenderingContext} gl
 * @param {GLCommand} command
 */
function setConstants(gl, { pipeline: { state }, stencilRef, blendColor, blendAlpha }) {
  if (state.stencilWrite) gl.stencilFunc(state.stencilFunc, stencilRef, state.stencilFuncMask);
  if (blendColor) gl.blendColor(blendColor.r, blendColor.g, blendColor.b, blendAlpha);
}
