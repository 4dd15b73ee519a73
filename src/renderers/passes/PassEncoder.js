import { Vector4 } from '../../math/Vector4.js';

/**
 * @import { DrawCommand, Submission } from '../backend/Backend.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/** Records the draws of one pass, and hands them to the backend in one call. */
export class PassEncoder {
  viewport = new Vector4();
  scissor = new Vector4();
  clearColor = { r: 0, g: 0, b: 0, a: 0 };
  /** @type {Submission} */
  pass = {
    renderTarget: null,
    layer: 0,
    mipLevel: 0,
    viewport: this.viewport,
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

  flush() {
    const { pass, store } = this;
    const clears =
      pass.clearColor !== null || pass.clearDepth !== null || pass.clearStencil !== null;
    try {
      if (pass.count === 0 && !clears) return;
      store.uploadTables();
      store.backend.submit(pass);
    } finally {
      this.discard();
    }
  }

  /** Forgets what was recorded. */
  discard() {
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
