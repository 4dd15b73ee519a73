import { createError } from '../../utils/errors.js';
import { analyze } from '../builder/analyze.js';
import { requireWebGPU } from '../builder/features.js';
import { generate } from '../builder/generate.js';
import { setUp } from '../builder/setup.js';
import { Node } from '../core/Node.js';
import { withdraw } from '../core/stack.js';
import { instanceIndex } from '../inputs/builtins.js';
import { input } from '../inputs/uniform.js';
import { Computation } from './Computation.js';
/** @import { BufferAttribute } from '../../core/BufferAttribute.js' */
/** @import { Renderer } from '../../renderers/Renderer.js' */
/** @import { RenderStore } from '../../renderers/RenderStore.js' */
/** @import { WebGPURenderer } from '../../renderers/WebGPURenderer.js' */
/** @import { NodeFrame } from '../core/NodeFrame.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeJSON } from '../core/Node.js' */

/** The most workgroups in one dimension that every WebGPU device takes. */
const MAX_WORKGROUPS = 65535;

/**
 * A compute shader, run by `renderer.compute()`. Inside a material it runs before each render.
 *
 * @example
 * import { WebGPURenderer } from 'trefoil3d';
 * import { Fn, float, instanceIndex, instancedArray } from 'trefoil3d/tsl';
 *
 * const roots = instancedArray(100, 'float');
 * const fill = Fn(() => {
 *   roots.element(instanceIndex).assign(float(instanceIndex).sqrt());
 * })().compute(100);
 * await new WebGPURenderer().computeAsync(fill);
 */
export class ComputeNode extends Node {
  static get type() {
    return 'ComputeNode';
  }

  /** @type {WeakSet<Renderer>} */
  #started = new WeakSet();
  /** @type {WeakMap<RenderStore, Computation>} */
  #computations = new WeakMap();
  /** Invocations from this index on do nothing. */
  #limit = 0;

  /**
   * @param {Node | null} [computeNode]
   * @param {number | number[] | BufferAttribute | null} [count] Invocations, or a `dispatchSize`.
   * @param {number[]} [workgroupSize]
   */
  constructor(computeNode = null, count = null, workgroupSize = [64]) {
    super('void');
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isComputeNode = true;
    if (workgroupSize.length > 3 || !workgroupSize.every((n) => Number.isInteger(n) && n > 0)) {
      throw createError(
        'NODE_TYPE',
        `A workgroup size is up to three positive integers, not [${workgroupSize}].`,
      );
    }
    /** What each invocation does. */
    this.computeNode = withdraw(computeNode);
    /** The number of invocations. A shader with a barrier runs its last workgroup in full. */
    this.count = typeof count === 'number' ? count : null;
    /** Workgroups in x, y and z, or a buffer that holds them; used if there is no `count`. */
    this.dispatchSize = typeof count === 'number' ? null : count;
    /** Invocations in a workgroup, in x, y and z. */
    this.workgroupSize = [0, 1, 2].map((axis) => workgroupSize[axis] ?? 1);
    /**
     * Called before the first run on a renderer.
     *
     * @type {((state: { renderer: Renderer }) => void) | null}
     */
    this.onInitFunction = null;
    /** @type {import('../core/constants.js').NodeUpdateType} */
    this.updateBeforeType = 'render';
  }

  /**
   * Sets {@link ComputeNode#onInitFunction}.
   *
   * @param {(state: { renderer: Renderer }) => void} callback
   */
  onInit(callback) {
    this.onInitFunction = callback;
    return this;
  }

  /**
   * @internal Runs it on a renderer.
   * @param {RenderStore} store
   * @param {NodeFrame} frame
   * @param {number | number[] | BufferAttribute | null} size Replaces the node's own.
   */
  _run(store, frame, size) {
    let computation = this.#computations.get(store);
    if (!computation) this.#computations.set(store, (computation = new Computation(this, store)));
    computation.run(this, store, frame, size);
  }

  /**
   * @internal The workgroups to dispatch.
   * @param {number | number[] | BufferAttribute | null} size Replaces the node's own.
   * @param {NodeFrame} frame
   * @returns {number[] | BufferAttribute}
   */
  _prepareDispatch(size, { renderer }) {
    if (this.onInitFunction && !this.#started.has(renderer)) {
      this.#started.add(renderer);
      this.onInitFunction({ renderer });
    }
    size ??= this.count ?? this.dispatchSize;
    this.#limit = typeof size === 'number' ? size : 0xffffffff;
    if (size === null) {
      throw createError('NODE_DISPATCH', 'The compute node has no count: give one to compute().');
    }
    if (Array.isArray(size)) return [size[0], size[1] ?? 1, size[2] ?? 1];
    if (typeof size !== 'number') return size;
    const [x, y, z] = this.workgroupSize;
    const groups = Math.ceil(size / (x * y * z));
    const rows = Math.ceil(groups / MAX_WORKGROUPS) || 1;
    return [Math.ceil(groups / rows), rows, 1];
  }

  /**
   * @internal Writes the main function.
   * @param {NodeBuilder} builder
   */
  _build(builder) {
    requireWebGPU(builder, 'compute()');
    builder._declarations.stages = ['compute'];
    builder._declarations.workgroupSize = this.workgroupSize;
    builder.inStage('compute', () => {
      const limit = input('render', 'uint', this.#readLimit, 'count');
      const isSpare = setUp(builder, instanceIndex.greaterThanEqual(limit));
      const body = setUp(builder, this);
      analyze(builder, [isSpare, body]);
      if (!builder._declarations.isCollective)
        builder.addLineFlowCode(`if (${generate(builder, isSpare)}) { return; }`);
      generate(builder, body, 'void');
    });
  }

  #readLimit = () => this.#limit;

  /** @param {NodeFrame} frame */
  updateBefore({ renderer, material }) {
    if (material) /** @type {WebGPURenderer} */ (renderer).compute(this);
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    // In a material it adds no code.
    return builder.shaderStage === 'compute' ? this.computeNode : new Node('void');
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    throw createError(
      'NODE_SERIALIZE',
      'A compute shader holds JavaScript, which JSON cannot store.',
    );
  }
}
