// Makes a material's GLSL a shader like any node material's, for WebGPU.
import { analyzeProgram, printProgram } from '../translate/translate.js';
import { fitOutputs } from './outputs.js';
import { blockField, rowField, uniformField } from './packRows.js';
import { bindSampler, checkSamplerCount } from './samplers.js';
import { UniformRows } from './UniformRows.js';
import { VertexInputs } from './VertexInputs.js';

/**
 * @import { Build } from '../../../renderers/backend/Backend.js'
 * @import { WebGPUBackend } from '../../../renderers/backend/webgpu/WebGPUBackend.js'
 * @import { GlslProgram, ProgramText } from '../GlslProgram.js'
 * @import { Host, Program, ShaderError, UniformRoot } from '../translate/interface.js'
 */

/**
 * What is slow to derive from a text: its checked form, and the WGSL for each way of binding it.
 *
 * @typedef {{ shaders: Program, printed: Map<string, ReturnType<typeof printProgram>> }} Translation
 */

/** @type {WeakMap<ProgramText, Translation>} */
const translations = /* @__PURE__ */ new WeakMap();

const DRAW = '@group(0) @binding(2) var<uniform> tf_draw: vec4u;';

/** @param {ProgramText} text */
function translationOf(text) {
  let translation = translations.get(text);
  if (!translation) {
    const shaders = analyzeProgram(text.vertex.code, text.fragment.code);
    translations.set(text, (translation = { shaders, printed: new Map() }));
  }
  return translation;
}

/**
 * @param {GlslProgram} program
 * @param {Program} shaders
 * @param {UniformRows} rows
 */
function placeUniforms(program, { uniforms, blocks }, rows) {
  /** @type {Map<UniformRoot, (index: string) => string>} */
  const readers = new Map();
  /** @type {Set<string>} The stages that read the object's entry. */
  const entryStages = new Set();
  // Where a block is full, it is the large ones that overflow.
  for (const root of [...uniforms, ...blocks].sort((a, b) => a.rows - b.rows)) {
    if (root.isBlock) {
      readers.set(root, rows.add('material', blockField(root.rows, program.findBlock(root.name))));
      continue;
    }
    const { scope, get } = program.findUniform(root.name);
    readers.set(root, rows.add(scope, uniformField(root.rows, root.leaves, get)));
    if (scope === 'object') for (const stage of root.stages) entryStages.add(stage);
  }
  return { readers, entryStages };
}

/**
 * @param {GlslProgram} program
 * @returns {Build}
 */
function build(program) {
  const { shaders, printed } = translationOf(program.text);
  const { limits } = /** @type {WebGPUBackend} */ (program.frame.renderer._backend).device;
  const rows = new UniformRows();
  const inputs = new VertexInputs(program, shaders, rows, limits);
  const { outputCount, outputGaps, dropsDepth, isNeeded } = fitOutputs(shaders, program.watch);
  const height = shaders.builtIns.has('gl_FragCoord') && rows.add('render', HEIGHT);
  const { readers, entryStages } = placeUniforms(program, shaders, rows);
  const samplers = shaders.samplers.map((sampler, i) => bindSampler(program, sampler, i));
  const resources = samplers.map(({ resource }) => resource);
  checkSamplerCount(resources, limits);

  const nextBinding = samplers.length * 2;
  const declarations = samplers.map(({ declaration }) => declaration);
  const header = [DRAW, rows.declare(nextBinding), ...declarations].join('\n');
  const passesEntry = entryStages.has('fragment');
  /** @type {Host} */
  const host = {
    header: { vertex: header, fragment: header },
    parameters: { vertex: inputs.parameters.join(', ') },
    prologue: {
      vertex: entryStages.size > 0 ? 'tf_entry = tf_draw.x + tf_instance * tf_draw.y;' : '',
      fragment: passesEntry ? 'tf_entry = tf_drawnEntry;' : '',
    },
    varyings: passesEntry ? [{ name: 'tf_drawnEntry', type: 'u32', value: 'tf_entry' }] : [],
    varyingLimit: limits.maxInterStageShaderVariables,
    uniformRow: (root, index) => /** @type {string} */ (readers.get(root)?.(index)),
    sampler: (sampler) => samplers[shaders.samplers.indexOf(sampler)].binding,
    attribute: (attribute, column) => inputs.bindingOf(attribute, column),
    instanceId: inputs.instanceId,
    vertexId: inputs.vertexId,
    drawId: 'tf_draw.w',
    targetHeight: height ? `bitcast<f32>(${height('0u')}.x)` : undefined,
    points: inputs.points,
    dropsDepth,
  };
  // The rows of the uniforms follow from the text and from these.
  const key = JSON.stringify([host, inputs.bindings, samplers.map(({ binding }) => binding)]);
  const code = printed.get(key) ?? printProgram(shaders, host);
  printed.set(key, code);

  return program.finish({
    vertexShader: code.vertexShader,
    fragmentShader: isNeeded ? code.fragmentShader : '',
    outputCount,
    outputGaps,
    gathersPoints: inputs.gathersPoints,
    attributes: inputs.attributes,
    blocks: {
      render: rows.blockOf('render'),
      material: rows.blockOf('material'),
      object: rows.blockOf('object'),
    },
    resources: [...resources, ...rows.overflowAt(nextBinding)],
  });
}

const HEIGHT = /* @__PURE__ */ rowField('f32', ({ pass }) => pass.height);

/**
 * @param {GlslProgram} program
 * @returns {Build}
 */
export function buildWgsl(program) {
  try {
    return build(program);
  } catch (error) {
    const { stage, line, reason, code } = /** @type {Partial<ShaderError>} */ (error);
    if (stage === undefined || reason === undefined) throw error;
    return program.fail(stage, line ?? 0, reason, code);
  }
}
