import { Vector4 } from '../../math/Vector4.js';

/**
 * @import { DrawCommand, Submission } from '../backend/Backend.js'
 * @import { Pass } from './Pass.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/**
 * Records the draws of one pass, and hands them to the backend: in one call, unless
 * a callback or an upload comes between them.
 */
export class PassEncoder {
  /** @type {Pass | null} */
  #source = null;
  /** Whether the last submission left samples for a later one to resolve. */
  #owesResolve = false;
  #clearColor = { r: 0, g: 0, b: 0, a: 0 };
  /** @type {Submission} */
  pass = {
    renderTarget: null,
    layer: 0,
    mipLevel: 0,
    viewport: new Vector4(),
    scissor: null,
    clearColor: null,
    clearDepth: null,
    clearStencil: null,
    resumes: false,
    pauses: false,
    commands: [],
    count: 0,
  };
  /** Whether a recorded draw reads its material's values only at submission. */
  readsLate = false;

  /** @param {RenderStore} store */
  constructor(store) {
    this.store = store;
  }

  /** @param {Pass} source */
  begin(source) {
    const { pass } = this;
    this.#source = source;
    pass.renderTarget = source.renderTarget;
    pass.layer = source.layer;
    pass.mipLevel = source.mipLevel;
    pass.viewport = source.viewport;
    pass.clearDepth = source.clearDepth;
    pass.clearStencil = source.clearStencil;
    pass.resumes = false;
    if (!source.clearsColor) return;
    const color = (pass.clearColor = this.#clearColor);
    const factor = source.premultiplies ? source.clearAlpha : 1;
    source.clearColor.getRGB(color, source.outputColorSpace);
    color.r *= factor;
    color.g *= factor;
    color.b *= factor;
    color.a = source.clearAlpha;
  }

  /**
   * A command to fill in. Commands are reused, so a steady frame allocates none.
   *
   * @param {DrawCommand['pipeline']} pipeline
   * @param {DrawCommand['vertexInput']} vertexInput
   * @param {DrawCommand['bindings']} bindings
   */
  add(pipeline, vertexInput, bindings) {
    const { pass } = this;
    const command = (pass.commands[pass.count++] ??= {
      pipeline,
      vertexInput,
      bindings,
      renderOffset: 0,
      materialOffset: 0,
      entry: 0,
      stride: 0,
      first: 0,
      count: 0,
      instanceCount: 0,
      firstInstance: 0,
      indirect: null,
      indirectOffset: 0,
      stencilRef: 0,
      blendColor: null,
      blendAlpha: 0,
      material: null,
      object: null,
      frame: null,
    });
    command.pipeline = pipeline;
    command.vertexInput = vertexInput;
    command.bindings = bindings;
    return command;
  }

  /** Submits what is recorded, and leaves the target ready to be read. */
  flush() {
    this.#submit(false, this.#owesResolve);
  }

  /** Submits what is recorded, and leaves the target bound for more. */
  pause() {
    this.#submit(true, !this.pass.resumes);
  }

  /**
   * @param {boolean} pauses
   * @param {boolean} isNeeded Whether to submit even with nothing to draw or clear.
   */
  #submit(pauses, isNeeded) {
    const { pass, store } = this;
    const source = this.#source;
    const clears =
      pass.clearColor !== null || pass.clearDepth !== null || pass.clearStencil !== null;
    try {
      if (source === null || (pass.count === 0 && !clears && !isNeeded)) return;
      pass.scissor = source.scissorTest ? source.scissor : null;
      pass.pauses = pauses;
      this.#owesResolve = pauses && source.samples > 0 && source.renderTarget !== null;
      store.uploadTables();
      store.backend.submit(pass);
      pass.resumes = true;
    } finally {
      this.#discard();
    }
  }

  /** Forgets what was recorded, and lets go of the target. */
  release() {
    this.#discard();
    this.#source = this.pass.renderTarget = null;
    this.#owesResolve = false;
  }

  #discard() {
    const { pass } = this;
    for (let i = 0; this.readsLate && i < pass.count; i++) {
      pass.commands[i].material = pass.commands[i].object = null;
    }
    pass.count = 0;
    pass.clearColor = pass.clearDepth = pass.clearStencil = null;
    this.readsLate = false;
    this.store.releaseRetired();
  }
}
