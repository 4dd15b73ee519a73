// The first stage: expands each node once, gives it a type and checks its operands. The path from
// the root is a list rather than the call stack, so a graph may be of any depth.

import { createError } from '../../utils/errors.js';
import { ConstNode } from '../core/ConstNode.js';
import { cycleError, isNode } from '../core/graph.js';
import { operation } from '../core/Node.js';
import { collect, getRealm } from '../core/stack.js';
import { plainType } from '../core/typeNames.js';
import { requireValueType, typeOfValue } from '../core/values.js';
import { ruleOf } from '../rules/index.js';
import { ALIAS, CONSTANT, PARAMETER, SEQUENCE } from '../rules/values.js';
import { canConvert, castNumber, typeError } from './conversion.js';
import { NodeData } from './NodeData.js';
/** @import { Node, OperationNode } from '../core/Node.js' */
/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { Context, Unit } from './NodeData.js' */

/** Only a function that inlines itself without end gets this deep. */
const MAX_DEPTH = 200_000;

/**
 * @param {NodeData} data
 * @param {unknown} value
 * @param {string | null} type
 * @param {string} user
 */
function setConstant(data, value, type, user) {
  data.type = plainType(type ?? requireValueType(value, user));
  data.operands = [value];
  data.isWeak = !type && typeof value === 'number';
  if (typeof value !== 'object' && !data.type.includes('vec')) {
    data.value = castNumber(Number(value), data.type);
  }
  return data;
}

/**
 * A plain number, which adapts to the node beside it.
 *
 * @param {number} value
 * @param {Context} context
 */
function weakNumber(value, context) {
  const data = new NodeData(null, CONSTANT, context);
  data.type = 'float';
  data.operands = [value];
  data.isWeak = true;
  data.value = value;
  return data;
}

/**
 * Gives the data of a node, which has no type yet if it is new.
 *
 * @param {NodeBuilder} builder
 * @param {unknown} node
 * @param {Context} context
 * @returns {NodeData}
 */
export function find(builder, node, context) {
  if (typeof node === 'number') return weakNumber(node, context);
  if (!isNode(node)) {
    const user = `${builder._graph.path.at(-1)?.node.op ?? 'A shader'}()`;
    return setConstant(new NodeData(null, CONSTANT, context), node, null, user);
  }
  for (let inner = context; inner.parent; inner = inner.parent) {
    if (inner.overrides?.has(node)) return find(builder, inner.overrides.get(node), inner.parent);
  }
  const { overrides } = builder._graph;
  const replacement = overrides.size > 0 && overrides.get(node);
  if (replacement && !context.known.get(replacement)?.isOpen) {
    return find(builder, replacement, context);
  }
  let data = context.known.get(node);
  if (data) return data;
  const shared = node.getShared(builder);
  if (shared !== node) return find(builder, shared, context);
  const isStock = node._isStock();
  const rule = isStock || !node._redefines('setup') ? ruleOf(node, builder) : undefined;
  if (context.parent) {
    if (rule?.isInput || node.isGlobal(builder))
      return find(builder, node, builder._scopes.unit.context);
    // A variable is one thing, in whatever context it is read.
    for (let outer = context; outer.parent;) {
      data = (outer = outer.parent).known.get(node);
      const own = data?.plain ?? data;
      if (data && (own?.rule.isPlace || own?.rule.isName || data.isPromoted)) return data;
    }
  }
  data = new NodeData(node, rule ?? SEQUENCE, context);
  data.isStock = isStock;
  if (!isStock && node._redefines('build'))
    data = Object.assign(new NodeData(node, ALIAS, context), { plain: data });
  context.known.set(node, data);
  return data;
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 */
function open(builder, data) {
  const { node, rule } = data;
  const unit = builder._scopes.unit;
  if (data.isOpen) throw cycleError(node);
  if (builder._graph.path.push(data) > MAX_DEPTH) {
    throw createError(
      'NODE_DEPTH',
      `The graph is over ${MAX_DEPTH} nodes deep. Does a function call itself?`,
    );
  }
  data.isOpen = true;
  builder._scopes.context = data.context;
  if (node.id < builder._graph.firstId || !node.isOperationNode) builder.addNode(node);
  if (data.plain) return runOwnBuild(builder, data, data.plain);
  if (!data.isStock && node._redefines('generate')) data.children = [];

  if (rule.isInput && unit.returnType !== null) {
    data.rule = PARAMETER;
    data.label = builder._names.local(node.name || 'stageInput');
    data.wants = [builder.inStage(unit.stage, () => setUp(builder, node)).type];
    unit.captures.push(data);
    unit.isClosed = false;
  } else if (rule === SEQUENCE) expand(builder, data);
  else if (rule === CONSTANT) {
    setConstant(
      data,
      /** @type {ConstNode} */ (/** @type {Node} */ (node)).value,
      node.nodeType,
      '',
    );
    if (data.children) data.value = undefined;
    data.isOpen = false;
    builder._graph.path.pop();
  } else {
    // The operand of a varying belongs to the vertex stage.
    if (node.args && !(node.op === 'varying' && unit.stage === 'fragment'))
      data.operands = node.args;
    if (rule.isPinned) unit.isClosed = false;
  }
  // Lists of the exact length take a fraction of the memory of those that grow.
  if (data.isOpen) data.inputs = new Array(data.operands.length);
}

/**
 * What an operation or a constant means if its own `setup()` gives nothing in its place.
 *
 * @param {Node} node
 */
function plainCopy(node) {
  if ('isConstNode' in node)
    return new ConstNode(/** @type {ConstNode} */ (node).value, node.nodeType);
  const { isOperationNode, op, args, detail, _rule, name, nodeType } =
    /** @type {OperationNode} */ (node);
  return isOperationNode
    ? Object.assign(operation(op, args, detail, _rule), { name, nodeType })
    : null;
}

/**
 * Runs the setup stage of a node's own `build()`, which may build another node in its place.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @param {NodeData} plain
 */
function runOwnBuild(builder, data, plain) {
  const result = data.node.build(builder);
  const standsIn = isNode(result) && result !== data.node;
  data.children = data.inputs = [setUp(builder, standsIn ? result : plain)];
}

/**
 * Runs the `setup()` of a node that is no operation.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 */
function expand(builder, data) {
  const node = /** @type {Node & { _overrides?: Map<Node, unknown> }} */ (data.node);
  data.firstId = getRealm().nextId;
  const { statements, result } = collect(
    builder,
    null,
    () => node.setup(builder) ?? plainCopy(node),
  );
  data.hasResult = isNode(result) || typeOfValue(result) !== null;
  data.operands = data.hasResult ? [...statements, result] : statements;
  data.isCopy = 'isCallNode' in node;
  if (node._overrides) {
    data.context = { known: new Map(), parent: data.context, overrides: node._overrides };
  }
  if (data.isCopy) return;
  builder._scopes.dependOnBuild();
  if (data.hasResult && !data.children) return;
  const children = [...node.getChildren()].map((child) => setUp(builder, child));
  data.children &&= children;
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data All of its inputs have types.
 */
function close(builder, data) {
  builder._scopes.context = data.context;
  for (let i = 0; i < data.inputs.length; i++) {
    data.oldestWrite = Math.min(data.oldestWrite, data.inputs[i].oldestWrite);
  }
  const type = data.rule.resolve(data, builder);
  if (typeof type !== 'string') {
    data.rule = ALIAS;
    data.isCopy = data.node.op !== 'member';
    data.operands = [type];
    data.inputs = new Array(1);
    data.cursor = 0;
    return;
  }
  const { inputs, wants } = data;
  for (let i = 0; i < inputs.length && i < wants.length; i++) {
    if (wants[i] !== inputs[i].type && !canConvert(inputs[i].type, wants[i])) throw typeError(data);
  }
  if (data.rule.hasEffect) data.oldestWrite = -1;
  data.type = type;
  data.isOpen = false;
  builder._graph.path.pop();
  builder._scopes.unit.order.push(data);
}

/**
 * Sets up a node and all below it, in the current context.
 *
 * @param {NodeBuilder} builder
 * @param {unknown} value A node, a plain value or the data of either.
 */
export function setUp(builder, value) {
  const { buildStage } = builder;
  const { path } = builder._graph;
  const { context } = builder._scopes;
  const root = value instanceof NodeData ? value : find(builder, value, context);
  if (root.type) return root;
  const base = path.length;
  builder.buildStage = 'setup';
  open(builder, root);
  while (path.length > base) {
    const data = path[path.length - 1];
    const { operands, inputs } = data;
    if (data.cursor === operands.length) close(builder, data);
    else {
      const input = find(builder, operands[data.cursor], data.context);
      inputs[data.cursor++] = input;
      if (!input.type) open(builder, input);
    }
  }
  builder._scopes.context = context;
  builder.buildStage = buildStage;
  return root;
}

/**
 * Does some work in another function or stage.
 *
 * @template T
 * @param {NodeBuilder} builder
 * @param {Unit} unit
 * @param {() => T} work
 */
export function inUnit(builder, unit, work) {
  const { _scopes: scopes, shaderStage, buildStage } = builder;
  const { unit: outer, context } = scopes;
  scopes.unit = unit;
  scopes.context = unit.context;
  builder.shaderStage = unit.stage;
  const result = work();
  scopes.unit = outer;
  scopes.context = context;
  builder.shaderStage = shaderStage;
  builder.buildStage = buildStage;
  return result;
}
