/**
 * @import { BufferAttribute } from '../../core/BufferAttribute.js'
 * @import { ComputeNode } from './ComputeNode.js'
 * @import { NodeFrame } from '../core/NodeFrame.js'
 * @import { RenderStore } from '../../renderers/RenderStore.js'
 * @import { Shader } from '../../renderers/shaders/Shader.js'
 */

/** What a renderer holds for a compute node. The node makes it, so only its users carry this code. */
export class Computation {
  /** @type {Shader | null} */
  shader = null;

  /**
   * @param {ComputeNode} node
   * @param {RenderStore} store
   */
  constructor(node, store) {
    const { lease, resources } = store.createResourceSlot(this);
    this.lease = lease;
    this.resources = resources;
    store.whenDisposed(node, this.release.bind(this, store));
    store.whenCollected(node, lease);
  }

  /** @param {RenderStore} store */
  release(store) {
    this.resources.release(store);
    this.lease.release(store);
    this.shader = null;
  }

  /**
   * Builds the node if need be, and runs it.
   *
   * @param {ComputeNode} node
   * @param {RenderStore} store
   * @param {NodeFrame} frame
   * @param {number | number[] | BufferAttribute | null} size
   */
  run(node, store, frame, size) {
    const { backend, uniforms } = store;
    if (!this.shader?.suits(frame, ++store.stamp)) {
      const builder = backend.createNodeBuilder(null, frame.renderer);
      builder.frame = frame;
      const built = store.shaders.add(builder.buildCompute(node));
      built.lease.users++;
      this.release(store);
      this.shader = built;
      this.lease.shader = built.lease;
    }
    const { shader, resources } = this;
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
