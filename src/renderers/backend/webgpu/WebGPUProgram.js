import { Handle, nextId } from '../resources/Handle.js';
import { reportShaderError } from '../resources/shaderErrors.js';
import { blendConstantOf, describePipeline } from './pipelines.js';

/**
 * @import { ShaderBuild } from '../../../nodes/core/ShaderBuild.js'
 * @import { BackendMemory, RenderState } from '../Backend.js'
 * @import { WebGPUVertexInput } from './buffers.js'
 * @import { Layouts } from './Layouts.js'
 * @import { WebGPUPipeline } from './pipelines.js'
 * @import { Attachments } from './surfaces.js'
 */

/** Shader modules, and the pipelines made from them. It keeps no link to the build's nodes. */
export class WebGPUProgram extends Handle {
  pipelineCount = 0;
  /** @type {GPUComputePipeline | null} */
  computePipeline = null;
  /** @type {Map<GPUVertexBufferLayout[], Map<RenderState, Record<string, WebGPUPipeline>>>} */
  #pipelines = new Map();
  /** @type {Array<{ stage: string, code: string, module: GPUShaderModule }>} */
  #stages = [];
  #failed = false;
  #device;
  #pending;

  /**
   * @param {GPUDevice} device
   * @param {Layouts} layouts
   * @param {ShaderBuild} build
   * @param {Set<Promise<unknown>>} pending Takes the checks that are still running.
   */
  constructor(device, layouts, build, pending) {
    super([]);
    this.#device = device;
    this.#pending = pending;
    this.layouts = layouts;
    this.name = build.name;
    /** A bit for each color that the fragment stage writes. */
    this.outputs = ((1 << build.outputCount) - 1) & ~(build.outputGaps ?? 0);
    this.blendsTwoSources = build.blendsTwoSources === true;
    this.attributes = build.attributes.map(({ get, ...slot }) => slot);
    this.resources = build.resources.map(({ get, ...slot }) => slot);
    device.pushErrorScope('validation');
    this.layout = layouts.getProgramLayout(this.resources, Boolean(build.computeShader));
    for (const stage of /** @type {const} */ (['vertex', 'fragment', 'compute'])) {
      const code = build[`${stage}Shader`];
      if (!code) continue;
      this.#stages.push({ stage, code, module: layouts.getModule(stage, code, this.name) });
    }
    if (build.computeShader) {
      const compute = { module: this.#stages[0].module };
      this.computePipeline = device.createComputePipeline({
        layout: this.layout.pipeline,
        compute,
      });
    }
    this.#check(() => (this.computePipeline = null));
  }

  /**
   * @param {RenderState} state
   * @param {WebGPUVertexInput} input
   * @param {number} formatKey
   * @param {() => Attachments} getAttachments
   * @param {BackendMemory} memory
   */
  getPipeline(state, input, formatKey, getAttachments, memory) {
    let byState = this.#pipelines.get(input.layout);
    if (!byState) this.#pipelines.set(input.layout, (byState = new Map()));
    let byFormat = byState.get(state);
    if (!byFormat) byState.set(state, (byFormat = {}));
    const key =
      state.topology === 'line-strip' && input.index ? formatKey + input.indexFormat : formatKey;
    if (byFormat[key]) return byFormat[key];

    const device = this.#device;
    const [vertex, fragment] = this.#stages;
    const { targets, ...fixed } = describePipeline(device, state, input, getAttachments(), this);
    device.pushErrorScope('validation');
    /** @type {WebGPUPipeline} */
    const pipeline = {
      id: nextId(),
      native: device.createRenderPipeline({
        label: this.name,
        layout: this.layout.pipeline,
        vertex: { module: vertex.module, buffers: input.layout },
        fragment: fragment && { module: fragment.module, targets },
        ...fixed,
      }),
      usesStencil: state.stencilWrite,
      blendConstant: blendConstantOf(state),
    };
    // An invalid pipeline would void every pass that it is in. The new id retires its bundles.
    this.#check(() => Object.assign(pipeline, { id: nextId(), native: null }));
    this.pipelineCount++;
    memory.pipelines++;
    return (byFormat[key] = pipeline);
  }

  /**
   * Ends an error scope, and reports the program's first fault.
   *
   * @param {() => void} onError
   */
  #check(onError) {
    /** @type {Promise<unknown>} */
    const check = this.#device
      .popErrorScope()
      .then(async (error) => {
        if (!error) return;
        onError();
        if (this.#failed) return;
        this.#failed = true;
        for (const { stage, code, module } of this.#stages) {
          const { messages } = await module.getCompilationInfo();
          const fault = messages.find(({ type }) => type === 'error');
          if (fault)
            return reportShaderError(
              this.name,
              `${stage} shader`,
              fault.message,
              code,
              fault.lineNum,
            );
        }
        reportShaderError(this.name, 'pipeline', error.message);
      })
      // The only rejection is that of a device that has gone.
      .catch(() => {})
      .then(() => this.#pending.delete(check));
    this.#pending.add(check);
  }
}
