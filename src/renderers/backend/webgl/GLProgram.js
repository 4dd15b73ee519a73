import { CustomBlending } from '../../../constants.js';
import { Handle, nextId } from '../resources/Handle.js';
import { reportShaderError } from '../resources/shaderErrors.js';
import { translateBlending } from './GLState.js';
import { createLooseUniforms } from './looseUniforms.js';
import { FIRST_UNIT } from './Tables.js';

/**
 * @import { Texture } from '../../../textures/Texture.js'
 * @import { Backend, BackendMemory, Build, DrawCommand, RenderState } from '../Backend.js'
 * @import { SamplerSlot } from './Binder.js'
 * @import { GLState } from './GLState.js'
 */

/**
 * Is called once a program with uniforms outside the blocks is linked and in use, and gives the
 * function that sets them before each draw.
 *
 * @callback LooseUniforms
 * @param {WebGL2RenderingContext} gl
 * @param {WebGLProgram} program
 * @param {(index: number, slot: SamplerSlot, texture: Texture | null) => number} bindTexture Binds
 *   the program's texture of that index, and gives its unit.
 * @returns {(command: DrawCommand) => void}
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

/** The line after which a shader holds the user's own text. */
export const USER_CODE = '\n#line 1\n';

/** A linked program. The driver compiles it while other work goes on, until its first draw. */
export class GLProgram extends Handle {
  pipelineCount = 0;
  /** @type {boolean | undefined} Unknown until `finish`. */
  valid;
  /** @type {WebGLUniformLocation | null} */
  drawLocation = null;
  /** @type {WebGLUniformLocation | null} */
  viewLocation = null;
  /** @type {((command: DrawCommand) => void) | null} */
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
  #looseUniforms;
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
    this.#looseUniforms =
      build.uniformSource &&
      createLooseUniforms(
        build.uniformSource,
        build.attributes.map(({ name }) => name),
      );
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
   * @param {Parameters<LooseUniforms>[2]} bindTexture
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
      this.setLooseUniforms = this.#looseUniforms?.(gl, native, bindTexture) ?? null;
    } else if (this.#debug?.checkShaderErrors !== false && !gl.isContextLost()) this.#report();
    this.#deleteShaders();
    return this.valid;
  }

  destroy() {
    this.#deleteShaders();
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
      const line = Number(/ERROR: \d+:(\d+)/.exec(log)?.[1]);
      const start = code.indexOf(USER_CODE);
      const source = start < 0 ? code : code.slice(start + USER_CODE.length);
      return reportShaderError(
        this.name,
        i ? 'fragment shader' : 'vertex shader',
        log,
        source,
        line,
      );
    }
    reportShaderError(this.name, 'program', gl.getProgramInfoLog(this.native) ?? '');
  }
}
