import { Shader } from './Shader.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { Watch } from './Shader.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/** A step of the decision tree: a question and its answers so far, or a shader. */
export class Fork {
  /** @type {Watch | null} */
  watch = null;
  /** @type {Map<unknown, Fork>} */
  answers = new Map();
  /** @type {Shader | null} */
  shader = null;

  /**
   * @param {Fork | null} parent
   * @param {unknown} answer What leads here from the parent.
   */
  constructor(parent, answer) {
    this.parent = parent;
    this.answer = answer;
    parent?.answers.set(answer, this);
  }
}

/**
 * Finds the shader for what a frame is about to draw. There are no cache keys to keep by hand: each
 * build lists the facts that it read, and those lists form a decision tree for each material class.
 */
export class ShaderCache {
  /** @type {WeakMap<object, Fork>} */
  #roots = new WeakMap();
  /** @type {Set<Shader>} */
  shaders = new Set();

  /** @param {RenderStore} store */
  constructor(store) {
    this.store = store;
  }

  /** @param {NodeFrame} frame */
  get(frame) {
    const kind = Object.getPrototypeOf(frame.material);
    let root = this.#roots.get(kind);
    if (!root) this.#roots.set(kind, (root = new Fork(null, null)));

    const known = descend(root, frame, false).shader;
    if (known?.build.isCurrent()) return known;
    if (known) unlink(known);

    const shader = this.add(this.#build(frame));
    let fork = descend(root, frame, true);
    if (fork.shader) fork.shader.fork = fork.shader = null;
    for (const watch of shader.build.watches) {
      fork.watch = watch;
      fork = new Fork(fork, watch.value);
    }
    fork.shader = shader;
    shader.fork = fork;
    return shader;
  }

  /** @param {NodeFrame} frame */
  #build(frame) {
    const builder = this.store.backend.createNodeBuilder(frame.object, frame.renderer);
    builder.material = frame.material;
    builder.geometry = frame.geometry;
    builder.frame = frame;
    const build = builder.build();
    // The build's functions may keep the builder alive, and it serves other objects too.
    builder.object = builder.material = builder.geometry = null;
    return build;
  }

  /** @param {Shader['build']} build */
  add(build) {
    const shader = new Shader(build, this.store.backend.getProgram(build));
    this.shaders.add(shader);
    return shader;
  }

  /** @param {Shader} shader */
  release(shader) {
    if (--shader.users > 0) return;
    unlink(shader);
    this.shaders.delete(shader);
    this.store.uniforms.release(shader.block);
    this.store.backend.releaseProgram(shader.program);
  }
}

/**
 * Follows the frame's answers as far as the tree knows them.
 *
 * @param {Fork} fork
 * @param {NodeFrame} frame
 * @param {boolean} grow Whether to add a branch for the first unknown answer.
 */
function descend(fork, frame, grow) {
  while (fork.watch) {
    const { scope, read } = fork.watch;
    const subject = scope === 'render' ? frame : frame[scope];
    const answer = /** @type {(subject: unknown) => unknown} */ (read)(subject);
    const next = fork.answers.get(answer);
    if (!next) return grow ? new Fork(fork, answer) : fork;
    fork = next;
  }
  return fork;
}

/** @param {Shader} shader */
function unlink(shader) {
  let { fork } = shader;
  if (!fork) return;
  shader.fork = fork.shader = null;
  for (; fork && fork.answers.size === 0; fork = fork.parent) {
    fork.watch = null;
    fork.parent?.answers.delete(fork.answer);
  }
}
