import { CustomBlending } from '../../../constants.js';
import { Handle, nextId } from '../resources/Handle.js';
import { reportShaderError } from '../resources/shaderErrors.js';
import { translateBlending } from './GLState.js';
import { FIRST_UNIT } from './Tables.js';

/**
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Backend, BackendMemory, Build, DrawCommand, RenderState } from '../Backend.js'
 * @import { SamplerSlot } from './Binder.js'
 * @import { GLState } from './GLState.js'
 */

/**
 * Binds a program's texture of some index, and gives its unit.
 *
 * @typedef {(index: number, slot: SamplerSlot, texture: Texture | null, keepsRows?: boolean) => number} BindTexture
 */

/**
 * @typedef {object} GLPipeline
 * @property {number} id
 * @property {GLProgram} program
 * @property {RenderState} state
 * @property {number} mode
 * @property {number[] | null} blend
 * @property {boolean} hasConstants Whether draws set a stencil reference or a blend color.
 */

/** A linked program. The driver compiles it while other work goes on, until its first draw. */
export class GLProgram extends Handle {
  pipelineCount = 0;
  /** @type {boolean | undefined} Unknown until `finish`. */
  valid;
  /** @type {WebGLUniformLocation | null} */
  drawLocation = null;
  /** @type {WebGLUniformLocation | null} */
  viewLocation = null;
  /** @type {((command: DrawCommand, previous: DrawCommand | null) => void) | null} */
  setLooseUniforms = null;
  // The values that those two uniforms were last given.
  entry = -1;
  stride = -1;
  firstInstance = -1;
  drawIndex = -1;
  viewHeight = 0;
  /** @type {Map<RenderState, GLPipeline>} */
  #pipelines = new Map();
  #state;
  #stages;
  #source;
  /** @type {WebGLBuffer[]} Those of its uniform blocks. */
  buffers = [];
  #debug;

  /**
   * @param {GLState} state
   * @param {Build} build
   * @param {Backend['debug']} debug
   */
  constructor(state, build, debug) {
    super([]);
    this.#debug = debug;
    const { gl } = (this.#state = state);
    this.#source = build.uniformSource;
    this.name = build.name;
    this.outputCount = build.outputCount;
    this.blendsTwoSources = build.blendsTwoSources === true;
    this.clipDistanceCount = build.clipDistanceCount ?? 0;
    this.attributes = build.attributes.map(({ get, ...slot }) => slot);
    this.resources = build.resources.map(({ get, ...slot }) => slot);
    this.layoutKey = this.resources
      .map((slot) => slot.dimension + slot.sampleType + slot.samplerType)
      .join();
    this.renderBytes = build.blocks.render.size * 4;
    this.materialBytes = build.blocks.material.size * 4;
    this.native = gl.createProgram();
    this.#stages = [
      build.vertexShader,
      build.fragmentShader || '#version 300 es\nvoid main() {}',
    ].map((code, i) => {
      const shader = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
      if (shader) {
        gl.shaderSource(shader, code);
        gl.compileShader(shader);
        gl.attachShader(this.native, shader);
      }
      return { shader, code };
    });
    if (build.uniformSource) {
      for (const { name, location } of this.attributes)
        gl.bindAttribLocation(this.native, location, name);
    }
    gl.linkProgram(this.native);
  }

  /**
   * @param {RenderState} state
   * @param {BackendMemory} memory
   */
  getPipeline(state, memory) {
    let pipeline = this.#pipelines.get(state);
    if (!pipeline) {
      const { gl } = this.#state;
      const modes = {
        triangles: gl.TRIANGLES,
        lines: gl.LINES,
        'line-strip': gl.LINE_STRIP,
        points: gl.POINTS,
      };
      pipeline = {
        id: nextId(),
        program: this,
        state,
        mode: modes[state.topology],
        blend: translateBlending(state, this.blendsTwoSources),
        hasConstants: state.stencilWrite || state.blending === CustomBlending,
      };
      this.#pipelines.set(state, pipeline);
      this.pipelineCount++;
      memory.pipelines++;
    }
    return pipeline;
  }

  /**
   * Waits for the link, and wires up the fixed bindings or reports what went wrong.
   *
   * @param {BindTexture} bindTexture
   */
  finish(bindTexture) {
    const { gl } = this.#state;
    const { native } = this;
    this.valid = gl.getProgramParameter(native, gl.LINK_STATUS) === true;
    if (this.valid) {
      this.#state.useProgram(native);
      [this.renderBytes && 'RenderBlock', this.materialBytes && 'MaterialBlock'].forEach(
        (name, binding) => {
          const index = name ? gl.getUniformBlockIndex(native, name) : gl.INVALID_INDEX;
          if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(native, index, binding);
        },
      );
      gl.uniform1i(gl.getUniformLocation(native, 'tf_transforms'), 0);
      gl.uniform1i(gl.getUniformLocation(native, 'tf_entries'), 1);
      this.resources.forEach(({ name }, i) =>
        gl.uniform1i(gl.getUniformLocation(native, name), FIRST_UNIT + i),
      );
      this.drawLocation = gl.getUniformLocation(native, 'tf_draw');
      this.viewLocation = gl.getUniformLocation(native, 'tf_view');
      if (this.#source)
        this.setLooseUniforms = this.#source.createSetter(gl, this, this.#source, bindTexture);
    } else if (this.#debug?.checkShaderErrors !== false && !gl.isContextLost()) this.#report();
    this.#deleteShaders();
    return this.valid;
  }

  destroy() {
    this.#deleteShaders();
    for (const buffer of this.buffers) this.#state.gl.deleteBuffer(buffer);
    this.#state.gl.deleteProgram(this.native);
  }

  #deleteShaders() {
    for (const { shader } of this.#stages.splice(0)) this.#state.gl.deleteShader(shader);
  }

  #report() {
    const { gl } = this.#state;
    const [{ shader: vertex }, { shader: fragment }] = this.#stages;
    if (this.#debug?.onShaderError && vertex && fragment) {
      return this.#debug.onShaderError(gl, this.native, vertex, fragment);
    }
    for (const [i, { shader, code }] of this.#stages.entries()) {
      if (!shader || gl.getShaderParameter(shader, gl.COMPILE_STATUS)) continue;
      const log = gl.getShaderInfoLog(shader) ?? '';
      const stage = i ? 'fragment' : 'vertex';
      if (this.#source) return this.#source.report(stage, log);
      const line = Number(/ERROR: \d+:(\d+)/.exec(log)?.[1]);
      return reportShaderError(this.name, `${stage} shader`, log, code, line);
    }
    const log = gl.getProgramInfoLog(this.native) ?? '';
    if (this.#source) this.#source.report(null, log);
    else reportShaderError(this.name, 'program', log);
  }
}
