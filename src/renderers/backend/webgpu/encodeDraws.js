import { getStorage } from './buffers.js';

/**
 * @import { DrawCommand } from '../Backend.js'
 * @import { BufferCache } from '../resources/BufferCache.js'
 * @import { WebGPUBindings } from './Binder.js'
 * @import { WebGPUVertexInput } from './buffers.js'
 * @import { WebGPUPipeline } from './pipelines.js'
 * @import { Tables } from './Tables.js'
 */

/**
 * @typedef {DrawCommand & { pipeline: WebGPUPipeline, vertexInput: WebGPUVertexInput, bindings: WebGPUBindings }} WebGPUCommand
 */

const offsets = /* @__PURE__ */ new Uint32Array(3);

/**
 * Encodes some commands, setting only the state that differs from the command before.
 *
 * @param {GPURenderPassEncoder | GPURenderBundleEncoder} encoder A pass, if any command has a
 *   stencil reference or a blend constant.
 * @param {WebGPUCommand[]} commands
 * @param {number} start
 * @param {number} end
 * @param {Tables} tables
 * @param {BufferCache<GPUBuffer>} buffers
 */
export function encodeDraws(encoder, commands, start, end, tables, buffers) {
  const { drawGroup } = tables;
  /** @type {WebGPUCommand | null} */
  let last = null;
  for (let i = start; i < end; i++) {
    const command = commands[i];
    const { pipeline, vertexInput: input, bindings, stride, entry } = command;
    if (pipeline.native === null) continue;
    if (last === null || pipeline !== last.pipeline) encoder.setPipeline(pipeline.native);
    if (pipeline.usesStencil || pipeline.blendConstant) {
      setConstants(/** @type {GPURenderPassEncoder} */ (encoder), command);
    }

    const newBlock =
      last === null ||
      last.indirect !== null ||
      stride !== last.stride ||
      (stride === 0 && entry !== last.entry);
    if (newBlock || command.renderOffset !== offsets[0] || command.materialOffset !== offsets[1]) {
      offsets[0] = command.renderOffset;
      offsets[1] = command.materialOffset;
      if (newBlock) offsets[2] = tables.getDrawOffset(command, 0);
      encoder.setBindGroup(0, drawGroup, offsets, 0, 3);
    }
    if (bindings.group !== null && bindings !== last?.bindings)
      encoder.setBindGroup(1, bindings.group);

    if (input !== last?.vertexInput) {
      const bound = last?.vertexInput;
      for (let slot = 0; slot < input.buffers.length; slot++) {
        const buffer = input.buffers[slot];
        if (buffer !== bound?.buffers[slot]) encoder.setVertexBuffer(slot, buffer);
      }
      if (input.index !== null && input.index !== bound?.index)
        encoder.setIndexBuffer(input.index, input.indexFormat);
    }

    const firstInstance = stride === 0 ? command.firstInstance : entry / stride;
    if (command.indirect) {
      const { buffer } = getStorage(buffers, command.indirect).copy;
      for (const [drawIndex, offset] of [command.indirectOffset ?? 0].flat().entries()) {
        if (drawIndex > 0) {
          offsets[2] = tables.getDrawOffset(command, drawIndex);
          encoder.setBindGroup(0, drawGroup, offsets, 0, 3);
        }
        if (input.index) encoder.drawIndexedIndirect(buffer, offset);
        else encoder.drawIndirect(buffer, offset);
      }
    } else if (input.index !== null) {
      encoder.drawIndexed(command.count, command.instanceCount, command.first, 0, firstInstance);
    } else encoder.draw(command.count, command.instanceCount, command.first, firstInstance);
    last = command;
  }
}

/**
 * @param {GPURenderPassEncoder} pass
 * @param {WebGPUCommand} command
 */
function setConstants(pass, { pipeline, stencilRef, blendColor, blendAlpha: a }) {
  if (pipeline.usesStencil) pass.setStencilReference(stencilRef);
  if (pipeline.blendConstant === 'alpha') pass.setBlendConstant([a, a, a, a]);
  else if (pipeline.blendConstant && blendColor)
    pass.setBlendConstant([blendColor.r, blendColor.g, blendColor.b, a]);
}
