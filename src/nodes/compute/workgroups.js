// What the invocations of a compute shader know of each other, and share.

import { createError } from '../../utils/errors.js';
import { requireWebGPU } from '../builder/features.js';
import { Node, operation } from '../core/Node.js';
import { getRealm } from '../core/stack.js';
import { plainType, shapeOf } from '../core/typeNames.js';
import { builtin } from '../inputs/builtin.js';
import { fixedRule } from '../rules/values.js';
import { ComputeNode } from './ComputeNode.js';
/** @import { ArrayType, NodeType, NodeWith, TypeName, TypeOf, Operand } from '../../../types/nodes.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { WGSLNodeBuilder } from '../wgsl/WGSLNodeBuilder.js' */

/**
 * @param {NodeBuilder} builder
 * @param {string} what
 * @param {string} [stages]
 */
function inCompute(builder, what, stages = 'compute') {
  requireWebGPU(builder, what);
  if (stages.includes(builder.shaderStage)) return /** @type {WGSLNodeBuilder} */ (builder);
  throw createError('NODE_STAGE', `${what} does not exist in the ${builder.shaderStage} stage.`);
}

/**
 * @template {NodeType} T
 * @param {string} name
 * @param {T} type
 * @param {(builder: WGSLNodeBuilder) => string} spell
 * @param {string} [stages]
 */
const computeBuiltin = (name, type, spell, stages = 'compute') =>
  builtin(name, type, stages, (builder) => spell(inCompute(builder, name, stages)));

/**
 * The coordinates of the workgroup in the dispatch.
 *
 * @type {Node<'uvec3'>}
 */
export const workgroupId = /* @__PURE__ */ computeBuiltin('workgroupId', 'uvec3', (builder) =>
  builder.getBuiltin('workgroup_id', 'tf_workgroupId', 'uvec3'),
);

/**
 * The number of workgroups in the dispatch.
 *
 * @type {Node<'uvec3'>}
 */
export const numWorkgroups = /* @__PURE__ */ computeBuiltin('numWorkgroups', 'uvec3', (builder) =>
  builder.getBuiltin('num_workgroups', 'tf_numWorkgroups', 'uvec3'),
);

/**
 * The coordinates of the invocation in its workgroup.
 *
 * @type {Node<'uvec3'>}
 */
export const localId = /* @__PURE__ */ computeBuiltin('localId', 'uvec3', (builder) =>
  builder.getBuiltin('local_invocation_id', 'tf_localId', 'uvec3'),
);

/**
 * The coordinates of the invocation in the dispatch.
 *
 * @type {Node<'uvec3'>}
 */
export const globalId = /* @__PURE__ */ computeBuiltin('globalId', 'uvec3', (builder) =>
  builder.getBuiltin('global_invocation_id', 'tf_globalId', 'uvec3'),
);

/**
 * The index of the invocation in its workgroup.
 *
 * @type {Node<'uint'>}
 */
export const invocationLocalIndex = /* @__PURE__ */ computeBuiltin(
  'invocationLocalIndex',
  'uint',
  (builder) => builder.getInvocationLocalIndex(),
);

/**
 * The number of invocations in a subgroup. Needs the feature `subgroups`.
 *
 * @type {Node<'uint'>}
 */
export const subgroupSize = /* @__PURE__ */ computeBuiltin(
  'subgroupSize',
  'uint',
  (builder) => builder.getSubgroupSize(),
  'compute fragment',
);

/**
 * The index of the subgroup in its workgroup. Needs the feature `subgroups`.
 *
 * @type {Node<'uint'>}
 */
export const subgroupIndex = /* @__PURE__ */ computeBuiltin('subgroupIndex', 'uint', (builder) =>
  builder.getSubgroupIndex(),
);

/**
 * The index of the invocation in its subgroup. Needs the feature `subgroups`.
 *
 * @type {Node<'uint'>}
 */
export const invocationSubgroupIndex = /* @__PURE__ */ computeBuiltin(
  'invocationSubgroupIndex',
  'uint',
  (builder) => builder.getInvocationSubgroupIndex(),
  'compute fragment',
);

/**
 * Sums a value over the active invocations of the subgroup. Needs the feature `subgroups`.
 *
 * @template {Operand} A
 * @param {A} value
 * @returns {Node<TypeOf<A>>}
 */
export function subgroupAdd(value) {
  return operation('subgroupAdd', [value], '', {
    isPinned: true,
    folds: true,
    resolve({ inputs }, builder) {
      inCompute(builder, 'subgroupAdd()', 'compute fragment').enableSubGroups();
      return inputs[0].type;
    },
    code: ([code]) => `subgroupAdd(${code})`,
  });
}

/** @param {string} name */
function barrier(name) {
  const node = operation(name, [], '', {
    isPinned: true,
    hasEffect: true,
    resolve(data, builder) {
      inCompute(builder, `${name}()`)._declarations.isCollective = true;
      return 'void';
    },
    code: () => `${name}()`,
  });
  getRealm().stack?.statements.push(node);
  return /** @type {Node<'void'>} */ (node);
}

/** Waits until all invocations of the workgroup have written their workgroup arrays. */
export const workgroupBarrier = () => barrier('workgroupBarrier');

/** Waits until all invocations of the workgroup have written their storage buffers. */
export const storageBarrier = () => barrier('storageBarrier');

/**
 * An array that the invocations of a workgroup share. It starts zeroed.
 *
 * @extends {Node<'unknown'>}
 */
export class WorkgroupInfoNode extends Node {
  static get type() {
    return 'WorkgroupInfoNode';
  }

  /**
   * @param {string} scope `Workgroup`, or `Private` for an array of each invocation's own.
   * @param {string} bufferType
   * @param {number} bufferCount
   */
  constructor(scope, bufferType, bufferCount) {
    super(`${plainType(bufferType)}[${bufferCount}]`);
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isWorkgroupInfoNode = true;
    if (!shapeOf(plainType(bufferType)) || !Number.isInteger(bufferCount) || bufferCount < 1) {
      throw createError(
        'NODE_TYPE',
        `A workgroup array needs a type and a length, not ${this.nodeType}.`,
      );
    }
    /** Which invocations share the array. */
    this.scope = scope;
    /** The type of an element. */
    this.bufferType = plainType(bufferType);
    /** The number of elements. */
    this.bufferCount = bufferCount;
    /** Whether its integers are reached through the atomic functions. */
    this.isAtomic = false;
    this.global = true;
  }

  /** Makes its integers atomic. */
  toAtomic() {
    this.isAtomic = true;
    return this;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    const wgsl = inCompute(builder, 'A workgroup array');
    const name = (builder.getDataFromNode(this).name ??= builder._names.global(
      this.name || 'sharedArray',
    ));
    const spell = () =>
      wgsl.getScopedArray(
        name,
        this.scope.toLowerCase(),
        this.bufferType,
        this.bufferCount,
        this.isAtomic,
      );
    return operation(
      'workgroupArray',
      [],
      '',
      fixedRule(`${this.nodeType}`, [], spell, { isPlace: true, isName: true, isPinned: true }),
    );
  }
}

/**
 * Makes an array that the invocations of a workgroup share.
 *
 * @template {TypeName} N
 * @param {N} type
 * @param {number} count
 * @returns {NodeWith<ArrayType<N>, WorkgroupInfoNode>}
 */
export function workgroupArray(type, count) {
  return /** @type {never} */ (new WorkgroupInfoNode('Workgroup', type, count));
}

/**
 * Makes a compute shader of a function's call.
 *
 * @param {Node} call
 * @param {number} count Invocations.
 * @param {number[]} [workgroupSize] By default 64 in x.
 */
export function compute(call, count, workgroupSize) {
  return new ComputeNode(call, count, workgroupSize);
}
