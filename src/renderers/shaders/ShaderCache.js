import { Shader } from './Shader.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { ShaderLease } from '../leases.js'
 * @import { Watch } from './Shader.js'
 * @import { RenderStore } from '../RenderStore.js'
 */

/** Of a shader that draws nothing, because its GLSL is faulty or the code for that is still loading. */
const NO_PROGRAM = /** @type {Shader['program']} */ ({});

/**
 * A step of the decision tree: a question and its answers so far, or a shader. The tree outlives
 * materials, and questions and answers may close over them, so it holds all three weakly.
 */
export class Fork {
  /** @type {Watch['scope']} */
  scope = 'render';
  /** @type {WeakRef<Watch['read']> | null} */
  read = null;
  /** @type {Map<unknown, Fork>} By `keyOf`. */
  answers = new Map();
  /** @type {ShaderLease | null} */
  lease = null;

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

  /** @param {RenderStore} store */
  constructor(store) {
    this.store = store;
  }

  /** @param {NodeFrame} frame */
  get(frame) {
    const kind = Object.getPrototypeOf(frame.material);
    let root = this.#roots.get(kind);
    if (!root) this.#roots.set(kind, (root = new Fork(null, null)));

    const { lease } = descend(root, frame, false);
    const known = lease?.shader.deref();
    if (known?.build.isCurrent()) return known;
    if (lease) unlink(lease);

    const shader = this.add(this.#build(frame));
    let fork = descend(root, frame, true);
    if (fork.lease) fork.lease.fork = fork.lease = null;
    for (const { scope, read, value } of shader.build.watches) {
      fork.scope = scope;
      fork.read = new WeakRef(read);
      fork = new Fork(fork, keyOf(value));
    }
    fork.lease = shader.lease;
    shader.lease.fork = fork;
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
    const isEmpty = !(build.vertexShader || build.computeShader);
    return new Shader(build, isEmpty ? NO_PROGRAM : this.store.backend.getProgram(build));
  }

  /** @param {ShaderLease} lease */
  release(lease) {
    if (--lease.users > 0) return;
    unlink(lease);
    this.store.uniforms.release(lease.block);
    if (lease.program !== NO_PROGRAM) this.store.backend.releaseProgram(lease.program);
  }
}

/** @type {WeakMap<object, symbol>} */
const standIns = /* @__PURE__ */ new WeakMap();

/**
 * @param {unknown} answer
 * @returns {unknown} The answer itself or, for an object, a value that stands for it alone.
 */
function keyOf(answer) {
  if (typeof answer !== 'function' && (typeof answer !== 'object' || !answer)) return answer;
  let key = standIns.get(answer);
  if (!key) standIns.set(answer, (key = Symbol()));
  return key;
}

/**
 * Follows the frame's answers as far as the tree knows them.
 *
 * @param {Fork} fork
 * @param {NodeFrame} frame
 * @param {boolean} grow Whether to add a branch for the first unknown answer.
 */
function descend(fork, frame, grow) {
  while (fork.read) {
    const { scope } = fork;
    const read = fork.read.deref();
    if (!read) return cut(fork);
    const subject = scope === 'render' ? frame : frame[scope];
    const answer = keyOf(/** @type {(subject: unknown) => unknown} */ (read)(subject));
    const next = fork.answers.get(answer);
    if (!next) return grow ? new Fork(fork, answer) : fork;
    fork = next;
  }
  return fork;
}

/**
 * Drops what lies behind a question that was collected with the shader that asked it. Materials
 * keep the shaders that they have, and a new one builds its own again, on the same program.
 *
 * @param {Fork} fork
 */
function cut(fork) {
  for (const next of fork.answers.values()) next.parent = null;
  fork.answers.clear();
  fork.read = null;
  return fork;
}

/** @param {ShaderLease} lease */
function unlink(lease) {
  let { fork } = lease;
  if (!fork) return;
  lease.fork = fork.lease = null;
  for (; fork && fork.answers.size === 0; fork = fork.parent) {
    fork.read = null;
    fork.parent?.answers.delete(fork.answer);
  }
}
