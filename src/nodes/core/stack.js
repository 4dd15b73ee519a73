import { createError, warnOnce } from '../../utils/errors.js';
/** @import { Node } from './Node.js' */

/**
 * The statements of a function body or block that is being written.
 *
 * @typedef {object} Stack
 * @property {Node[]} statements
 * @property {Stack | null} parent The enclosing block; null for a function's body.
 * @property {number} firstId Nodes with this id or a higher one were made inside.
 * @property {boolean} inLoop
 * @property {Set<Node>} declared What the function has made a variable by assigning to it.
 * @property {import('../builder/NodeBuilder.js').NodeBuilder} builder
 */

/**
 * Shared by all copies of the library, so that their nodes mix in one function.
 *
 * @typedef {{ nextId: number, changes: number, stack: Stack | null }} NodeRealm
 */

/** @type {NodeRealm | undefined} */
let realm;

/** @returns {NodeRealm} */
export function getRealm() {
  return (realm ??= /** @type {Record<symbol, NodeRealm>} */ (/** @type {unknown} */ (globalThis))[
    Symbol.for('trefoil3d.nodes')
  ] ??=
    { nextId: 0, changes: 0, stack: null });
}

/** @param {string} what */
const misplaced = (what) => `${what} is a statement: write it inside Fn(() => { … }).`;

/** @param {string} what What cannot do without a build, for the error. */
export function requireStack(what) {
  const { stack } = getRealm();
  if (stack) return stack;
  throw createError('NODE_OUTSIDE_FN', misplaced(what));
}

/**
 * The block that a statement goes into. Outside any function it warns, and gives a block that no
 * shader runs, which has no builder.
 *
 * @param {string} what The statement, for the warning.
 */
export const openStack = (what) =>
  getRealm().stack ??
  /** @type {Stack} */ (
    /** @type {unknown} */ (warnOnce(misplaced(what)), { statements: [], declared: new Set() })
  );

/**
 * Runs `write` and gathers the statements that it makes.
 *
 * @template R
 * @param {Stack['builder']} builder
 * @param {Stack | null} parent
 * @param {() => R} write
 * @param {boolean} [isLoop]
 */
export function collect(builder, parent, write, isLoop) {
  const state = getRealm();
  const outer = state.stack;
  /** @type {Node[]} */
  const statements = [];
  const inLoop = Boolean(isLoop || parent?.inLoop);
  const declared = parent?.declared ?? new Set();
  state.stack = { statements, parent, firstId: state.nextId, inLoop, builder, declared };
  try {
    return { statements, result: write() };
  } finally {
    state.stack = outer;
  }
}

/**
 * Takes a call out of the open block, for a node that decides by itself where the call runs.
 *
 * @template T
 * @param {T} value
 */
export function withdraw(value) {
  const node = /** @type {Node & { isCallNode?: boolean }} */ (value);
  const statements = node?.isCallNode && getRealm().stack?.statements;
  if (statements) {
    const at = statements.lastIndexOf(node);
    if (at >= 0) statements.splice(at, 1);
  }
  return value;
}
