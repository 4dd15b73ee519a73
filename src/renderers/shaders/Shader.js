import { ShaderLease } from '../leases.js';
import { UniformPacker } from '../tables/packUniforms.js';

/**
 * @import { Node } from '../../nodes/core/Node.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { ShaderBuild } from '../../nodes/core/ShaderBuild.js'
 * @import { Bindings, Build, Program } from '../backend/Backend.js'
 * @import { UniformPool } from '../tables/UniformPool.js'
 * @typedef {ShaderBuild['watches'][number]} Watch
 */

/** The watches of one scope: the facts that a shader was built for. */
class Conditions {
  /**
   * @param {ShaderBuild} build
   * @param {Watch['scope']} scope
   */
  constructor(build, scope) {
    const watches = build.watches.filter((watch) => watch.scope === scope);
    this.reads = watches.map(({ read }) => /** @type {(subject: unknown) => unknown} */ (read));
    this.values = watches.map(({ value }) => value);
  }

  /** @param {unknown} subject */
  holdFor(subject) {
    const { reads, values } = this;
    for (let i = 0; i < reads.length; i++) if (reads[i](subject) !== values[i]) return false;
    return true;
  }
}

/** A build and its program, with the work that all materials that use it can share. */
export class Shader {
  #renderConditions;
  #renderPacker;

  /**
   * @param {Build} build
   * @param {Program} program
   */
  constructor(build, program) {
    this.build = build;
    this.program = program;
    /** @type {ShaderLease} */
    this.lease = new ShaderLease(this, program);

    this.#renderConditions = new Conditions(build, 'render');
    this.materialConditions = new Conditions(build, 'material');
    this.geometryConditions = new Conditions(build, 'geometry');
    this.objectConditions = new Conditions(build, 'object');
    this.checkedAt = -1;

    this.#renderPacker = new UniformPacker(build.blocks.render);
    this.materialPacker = new UniformPacker(build.blocks.material);
    this.objectPacker = new UniformPacker(build.blocks.object);
    this.block = this.lease.block;
    this.packedAt = -1;
    /** Rows of the entries table for each object. */
    this.stride = 1 + this.objectPacker.size / 4;
    this.hasLooseUniforms = Boolean(build.uniformSource);

    const { updateBeforeNodes, updateNodes, updateAfterNodes } = build;
    /** @type {Node[]} Nodes whose update sets only their own row of the entries table. */
    this.objectUniforms = updateNodes.filter(
      (node) => node.getUpdateType() === 'object' && 'isUniformNode' in node,
    );
    this.updateNodes = updateNodes.filter((node) => !this.objectUniforms.includes(node));
    this.hasUpdates = updateBeforeNodes.length + this.updateNodes.length > 0;
    /** An update for each object may change anything, so each object is looked at anew. */
    this.updatesEachObject =
      updateBeforeNodes.some((node) => node.getUpdateBeforeType() === 'object') ||
      updateAfterNodes.some((node) => node.getUpdateAfterType() === 'object') ||
      this.updateNodes.some((node) => node.getUpdateType() === 'object');
    this.updatedAt = -1;
    const hasObjectResources = build.resources.some(({ scope }) => scope === 'object');
    /** Whether all its draws in a pass bind the same, so that one of them can check for all. */
    this.sharesResources = build.resources.every(({ scope }) => scope === 'render');
    this.boundAt = -1;
    /** @type {Bindings | null} */
    this.bindings = null;
    this.canMerge = !(this.updatesEachObject || hasObjectResources || this.hasLooseUniforms);
  }

  /**
   * Whether the shader suits the pass being drawn.
   *
   * @param {NodeFrame} frame
   * @param {number} stamp
   */
  suits(frame, stamp) {
    const key = stamp * 6 + frame.pass.side + (frame.pass.isCustomCaster ? 3 : 0);
    if (this.checkedAt === key) return true;
    if (!this.build.isCurrent() || !this.#renderConditions.holdFor(frame)) return false;
    this.checkedAt = key;
    return true;
  }

  /** @param {NodeFrame} frame */
  runUpdates(frame) {
    const { updateNodes } = this;
    const { updateBeforeNodes } = this.build;
    for (let i = 0; i < updateBeforeNodes.length; i++) frame.updateBeforeNode(updateBeforeNodes[i]);
    for (let i = 0; i < updateNodes.length; i++) frame.updateNode(updateNodes[i]);
  }

  /** @param {NodeFrame} frame */
  runObjectUpdates(frame) {
    const { objectUniforms } = this;
    for (let i = 0; i < objectUniforms.length; i++) frame.updateNode(objectUniforms[i]);
  }

  /** @param {NodeFrame} frame */
  runUpdatesAfter(frame) {
    const nodes = this.build.updateAfterNodes;
    for (let i = 0; i < nodes.length; i++) frame.updateAfterNode(nodes[i]);
  }

  /**
   * @param {NodeFrame} frame
   * @param {UniformPool} pool
   */
  packRenderBlock(frame, pool) {
    if (this.#renderPacker.size === 0) return;
    this.#renderPacker.pack(frame);
    pool.store(this.block, this.#renderPacker);
  }
}
