// The second stage: counts the uses of each value, and finds the scope that covers them all.

/** @import { NodeBuilder } from './NodeBuilder.js' */
/** @import { NodeData, Scope } from './NodeData.js' */

/**
 * @param {Scope} a
 * @param {Scope} b
 */
function enclosing(a, b) {
  while (a !== b) {
    if (a.depth > b.depth) a = /** @type {Scope} */ (a.parent);
    else b = /** @type {Scope} */ (b.parent);
  }
  return a;
}

/**
 * @param {NodeData} input
 * @param {NodeData} user
 */
export function use(input, user) {
  const scope = /** @type {Scope} */ (user.inner ?? user.scope);
  input.uses += user.repeats || (user.isView && user.uses > 1) ? 2 : 1;
  input.scope = input.scope ? enclosing(input.scope, scope) : scope;
  input.user = user;
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 */
export function useInputs(builder, data) {
  const inputs = data.children ? [...new Set([...data.inputs, ...data.children])] : data.inputs;
  for (let i = 0; i < inputs.length; i++) {
    const input = inputs[i];
    use(input, data);
    if (input.node?.parents) (builder.getNodeProperties(input.node).parents ??= []).push(data.node);
  }
}

/**
 * @param {NodeBuilder} builder
 * @param {NodeData[]} roots What the current function computes.
 */
export function analyze(builder, roots) {
  const { order, block, context } = builder._scopes.unit;
  const scope = { parent: null, depth: 0, block };
  for (const root of roots) {
    root.uses++;
    root.scope = scope;
  }
  builder.buildStage = 'analyze';
  for (let i = order.length - 1; i >= 0; i--) {
    const data = order[i];
    if (!data.scope) continue;
    if (data.rule.isScope) {
      data.inner = { parent: data.scope, depth: data.scope.depth + 1, block: null };
    }
    if (data.isStock) {
      useInputs(builder, data);
      continue;
    }
    builder._graph.current = data;
    builder._scopes.context = data.context;
    const user = data.user?.node ?? null;
    if (data.plain) data.node.build(builder, user);
    else data.node.analyze(builder, user);
  }
  builder._scopes.context = context;
  builder.buildStage = 'generate';
}
