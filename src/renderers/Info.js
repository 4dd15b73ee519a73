/** @import { Renderer } from './Renderer.js' */
/** @import { ProgramInfo } from './backend/webgl/programInfo.js' */

/** Counts of what a renderer has drawn and what it holds on the GPU. */
export class Info {
  #renderer;

  /** @param {Renderer} renderer */
  constructor(renderer) {
    /** Whether the counts of drawing start again at each frame. If not, call {@link Info#reset}. */
    this.autoReset = true;
    /** How many frames have begun. A frame is a run of renders that does not yield to the event loop. */
    this.frame = 0;
    /** How many renders and computations there have been. */
    this.calls = 0;
    /**
     * `drawCalls`, `triangles`, `lines` and `points` since the last reset; merged objects are one
     * draw call. `calls` counts draw calls under `WebGLRenderer`, and renders under `WebGPURenderer`.
     */
    this.render = {
      frame: 0,
      calls: 0,
      frameCalls: 0,
      drawCalls: 0,
      triangles: 0,
      points: 0,
      lines: 0,
    };
    /** Computations so far, and since the last reset. */
    this.compute = { calls: 0, frameCalls: 0 };
    this.#renderer = renderer;
  }

  /**
   * How many of each resource are alive. Disposing of what was drawn brings them down again.
   *
   * @returns {Record<'geometries' | 'attributes' | 'textures' | 'programs' | 'pipelines'
   *   | 'renderTargets' | 'vertexInputs' | 'bindings', number>}
   */
  get memory() {
    const { _backend: backend, _store: store } = this.#renderer;
    return { geometries: store?.geometryCount ?? 0, ...backend.memory };
  }

  /**
   * The shader programs that are alive. It is always the same array, which the renderer keeps up
   * to date, so copy it before you change it.
   *
   * @returns {ProgramInfo[]}
   */
  get programs() {
    return this.#renderer._backend.programs;
  }

  /** Sets the counts of drawing to zero. */
  reset() {
    const { render } = this;
    render.frameCalls = render.drawCalls = render.triangles = render.points = render.lines = 0;
    this.compute.frameCalls = 0;
    if (this.#renderer._conventions.countsDrawsAsCalls) render.calls = 0;
  }

  /** @internal Counts a draw call. */
  _countDraw() {
    this.render.drawCalls++;
    if (this.#renderer._conventions.countsDrawsAsCalls) this.render.calls++;
  }

  /** @internal Counts a render. */
  _countRender() {
    const { render } = this;
    this.calls++;
    render.frame++;
    render.frameCalls++;
    if (!this.#renderer._conventions.countsDrawsAsCalls) render.calls++;
  }
}
