import { ResourceSlot } from '../draws/ResourceSlot.js';
import { DrawLease } from '../leases.js';

/**
 * @import { BufferAttribute } from '../../core/BufferAttribute.js'
 * @import { ComputeNode } from '../../nodes/compute/ComputeNode.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { RenderStore } from '../RenderStore.js'
 * @import { Shader } from '../shaders/Shader.js'
 */

/** What a renderer holds for a compute node. */
class Computation {
  /** @type {Shader | null} */
  shader = null;
  /** @type {DrawLease} */
  lease = new DrawLease(this);
  resources = new ResourceSlot(this.lease);

  /** @param {RenderStore} store */
  release(store) {
    this.resources.release(store);
    this.lease.release(store);
    this.shader = null;
  }
}

/** Builds compute nodes once, and runs them. */
export class Computations {
  /** @type {WeakMap<ComputeNode, Computation>} */
  #known = new WeakMap();

  /** @param {RenderStore} store */
  constructor(store) {
    this.store = store;
  }

  /**
   * @param {ComputeNode} node
   * @param {NodeFrame} frame
   * @param {number | number[] | BufferAttribute | null} size
   */
  run(node, frame, size) {
    const { store } = this;
    const { backend, uniforms } = store;
    let computation = this.#known.get(node);
    if (!computation) {
      this.#known.set(node, (computation = new Computation()));
      store.whenDisposed(node, computation.release.bind(computation, store));
      store.whenCollected(node, computation.lease);
    }
    if (!computation.shader?.suits(frame, ++store.stamp)) {
      const builder = backend.createNodeBuilder(null, frame.renderer);
      builder.frame = frame;
      const built = store.shaders.add(builder.buildCompute(node));
      built.lease.users++;
      computation.release(store);
      computation.shader = built;
      computation.lease.shader = built.lease;
    }
    const { shader, resources } = computation;
    const workgroups = node._prepareDispatch(size, frame);
    shader.runUpdates(frame);
    shader.runObjectUpdates(frame);
    const bindings = resources.bind(shader, frame, store);
    shader.packRenderBlock(frame, uniforms);
    store.uploadTables();
    backend.compute(shader.program, bindings, uniforms.use(shader.block), workgroups);
    store.releaseRetired();
    shader.runUpdatesAfter(frame);
  }
}
