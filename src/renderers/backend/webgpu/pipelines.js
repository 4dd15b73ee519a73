// Spells a render state as a WebGPU pipeline descriptor.

import {
  AddEquation,
  ConstantAlphaFactor,
  ConstantColorFactor,
  DecrementStencilOp,
  DecrementWrapStencilOp,
  IncrementStencilOp,
  IncrementWrapStencilOp,
  InvertStencilOp,
  KeepStencilOp,
  MinEquation,
  NeverStencilFunc,
  ReplaceStencilOp,
  ZeroFactor,
  ZeroStencilOp,
} from '../../../constants.js';
import { describeBlending } from '../resources/blending.js';

/**
 * @import { RenderState } from '../Backend.js'
 * @import { WebGPUVertexInput } from './buffers.js'
 * @import { Attachments } from './surfaces.js'
 */

/**
 * @typedef {object} WebGPUPipeline
 * @property {number} id
 * @property {GPURenderPipeline | null} native Null once it is known to be invalid.
 * @property {boolean} usesStencil
 * @property {'color' | 'alpha' | null} blendConstant Which of a command's constants it blends with.
 */

/** @type {GPUCompareFunction[]} In the order of the `…Compare` and `…StencilFunc` constants. */
export const COMPARISONS = [
  'never',
  'less',
  'equal',
  'less-equal',
  'greater',
  'not-equal',
  'greater-equal',
  'always',
];

/** Where each `…Depth` constant stands in the list above. */
const DEPTH_COMPARISONS = [0, 7, 1, 3, 2, 6, 4, 5];

/** @type {GPUBlendOperation[]} */
const EQUATIONS = ['add', 'subtract', 'reverse-subtract', 'min', 'max'];

/** The last four need `dual-source-blending`, which TypeScript's types do not know. */
const FACTORS = [
  'zero',
  'one',
  'src',
  'one-minus-src',
  'src-alpha',
  'one-minus-src-alpha',
  'dst-alpha',
  'one-minus-dst-alpha',
  'dst',
  'one-minus-dst',
  'src-alpha-saturated',
  'constant',
  'one-minus-constant',
  'constant',
  'one-minus-constant',
  'src1',
  'one-minus-src1',
  'src1-alpha',
  'one-minus-src1-alpha',
];

/** @param {number} operation */
function stencilOperation(operation) {
  return /** @type {GPUStencilOperation} */ (
    {
      [ZeroStencilOp]: 'zero',
      [KeepStencilOp]: 'keep',
      [ReplaceStencilOp]: 'replace',
      [IncrementStencilOp]: 'increment-clamp',
      [DecrementStencilOp]: 'decrement-clamp',
      [IncrementWrapStencilOp]: 'increment-wrap',
      [DecrementWrapStencilOp]: 'decrement-wrap',
      [InvertStencilOp]: 'invert',
    }[operation]
  );
}

/**
 * @param {number[]} blend An equation and its two factors.
 * @returns {GPUBlendComponent}
 */
function blendComponent([equation, source, destination]) {
  const weighed = equation < MinEquation;
  return {
    operation: EQUATIONS[equation - AddEquation],
    srcFactor: /** @type {GPUBlendFactor} */ (weighed ? FACTORS[source - ZeroFactor] : 'one'),
    dstFactor: /** @type {GPUBlendFactor} */ (weighed ? FACTORS[destination - ZeroFactor] : 'one'),
  };
}

/**
 * WebGPU has one blend constant, so the color's factors decide what its red, green and blue hold.
 *
 * @param {RenderState} state
 */
export function blendConstantOf(state) {
  const blend = describeBlending(state);
  if (!blend?.some((factor) => factor >= ConstantColorFactor)) return null;
  return Math.max(blend[1], blend[2]) >= ConstantAlphaFactor ? 'alpha' : 'color';
}

/**
 * @param {GPUDevice} device
 * @param {RenderState} state
 * @param {WebGPUVertexInput} input
 * @param {Attachments} attachments
 * @param {{ outputs: number, blendsTwoSources: boolean }} program
 */
export function describePipeline(device, state, input, attachments, { outputs, blendsTwoSources }) {
  const { colorFormats, depthStencilFormat: format, sampleCount } = attachments;
  const blend = describeBlending(state, blendsTwoSources);
  const { topology, depthTest } = state;
  const strip = topology === 'line-strip';
  const offset = state.polygonOffset && topology === 'triangles';
  const stencil =
    state.stencilWrite && format?.endsWith('stencil8')
      ? {
          compare: COMPARISONS[state.stencilFunc - NeverStencilFunc],
          failOp: stencilOperation(state.stencilFail),
          depthFailOp: stencilOperation(state.stencilZFail),
          passOp: stencilOperation(state.stencilZPass),
        }
      : undefined;
  const unblendable = device.features.has('float32-blendable') ? /int/ : /int|32/;
  return {
    /** @type {GPUColorTargetState[]} */
    targets: colorFormats.map((format, i) => ({
      format,
      writeMask: state.colorWrite && outputs & (1 << i) ? 15 : 0,
      blend:
        blend && outputs & (1 << i) && !unblendable.test(format)
          ? { color: blendComponent(blend), alpha: blendComponent(blend.slice(3)) }
          : undefined,
    })),
    /** @type {GPUPrimitiveState} */
    primitive: {
      topology: /** @type {GPUPrimitiveTopology} */ (
        strip ? topology : `${topology.slice(0, -1)}-list`
      ),
      stripIndexFormat: strip && input.index ? input.indexFormat : undefined,
      frontFace: state.frontFaceCW ? 'cw' : 'ccw',
      cullMode: state.cull,
    },
    /** @type {GPUDepthStencilState | undefined} */
    depthStencil: format && {
      format,
      // WebGL writes no depth without the test. three.js leaves that difference, and so do we.
      depthWriteEnabled: state.depthWrite,
      depthCompare: depthTest ? COMPARISONS[DEPTH_COMPARISONS[state.depthFunc]] : 'always',
      depthBias: offset ? Math.round(state.polygonOffsetUnits) : 0,
      depthBiasSlopeScale: offset ? state.polygonOffsetFactor : 0,
      stencilFront: stencil,
      stencilBack: stencil,
      stencilReadMask: state.stencilFuncMask >>> 0,
      stencilWriteMask: state.stencilWriteMask >>> 0,
    },
    multisample: {
      count: sampleCount,
      alphaToCoverageEnabled:
        state.alphaToCoverage && sampleCount > 1 && /^(rgba|bgra)/.test(colorFormats[0]),
    },
  };
}
