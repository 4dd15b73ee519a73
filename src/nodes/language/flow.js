import { createError, warnOnce } from '../../utils/errors.js';
import { isNode } from '../core/graph.js';
import { OperationNode, operation } from '../core/Node.js';
import { OperatorNode } from '../core/OperatorNode.js';
import { getRealm, openStack, withdraw } from '../core/stack.js';
import { JUMP } from '../rules/flow.js';
import { engineFn } from './engineFn.js';
import { block, statement } from './statements.js';
/** @import { LoopFunction, LoopRange } from '../../../types/nodeFunctions.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { Stack } from '../core/stack.js' */

/**
 * The branches that may follow an `If`.
 *
 * @typedef {object} IfChain
 * @property {(condition: NodeValue, body: () => unknown) => IfChain} ElseIf Runs if no branch before it did and its condition holds.
 * @property {(body: () => unknown) => void} Else Runs if no branch before it did.
 */

/**
 * The cases of a `Switch`.
 *
 * @typedef {object} SwitchChain
 * @property {(...valuesThenBody: (NodeValue | (() => unknown))[]) => SwitchChain} Case Runs if one of the values matches; it never falls through.
 * @property {(body: () => unknown) => void} Default Runs if no case matched.
 */

/** Each `ElseIf` nests, so a chain starts anew after this many. */
const LINKS = 8;

/**
 * Runs statements only where a condition holds.
 *
 * @example
 * import { Fn, If, float, uv } from 'trefoil3d/tsl';
 *
 * const stripe = Fn(() => {
 *   const shade = float(0).toVar();
 *   If(uv().x.greaterThan(0.5), () => {
 *     shade.assign(1);
 *   });
 *   return shade;
 * });
 * @param {NodeValue} condition
 * @param {() => unknown} body
 * @returns {IfChain}
 */
export function If(condition, body) {
  const stack = openStack('If()');
  let last = statement(stack, 'if', [condition]);
  last.args.push(block(stack, body));
  let links = 0;
  /** @type {IfChain} */
  const chain = {
    ElseIf(test, branch) {
      withdraw(test);
      const goesOn = ++links % LINKS ? null : operation('var', [false]);
      if (goesOn) {
        last.args[2] = operation('block', [operation('assign', [goesOn, true])]);
        last = statement(stack, 'if', [goesOn]);
      }
      const next = new OperationNode('if', [test, block(stack, branch)]);
      last.args[goesOn ? 1 : 2] = operation('block', [next]);
      last = next;
      return chain;
    },
    Else(branch) {
      last.args[2] = block(stack, branch);
    },
  };
  return chain;
}

/**
 * Runs the first case that equals a value.
 *
 * @param {NodeValue} value
 * @returns {SwitchChain}
 */
export function Switch(value) {
  if (!getRealm().stack) {
    openStack('Switch()');
    /** @type {SwitchChain} */
    const idle = { Case: () => idle, Default() {} };
    return idle;
  }
  const subject = operation('convert', [value]).toConst();
  // The cases stand side by side, since a chain of branches may be only so long.
  const isOpen = operation('convert', [true], 'bool').toVar();
  /** @type {SwitchChain} */
  const chain = {
    Case(...args) {
      const body = args.pop();
      if (typeof body !== 'function' || !args.length) {
        throw createError('NODE_TYPE', 'Case() takes one or more values and then a function.');
      }
      const test = args.map((arg) => operation('equal', [subject, arg])).reduce((a, b) => a.or(b));
      If(isOpen.and(test), () => {
        isOpen.assign(false);
        return body();
      });
      return chain;
    },
    Default(body) {
      If(isOpen, body);
    },
  };
  return chain;
}

/**
 * The number that a bound is, or NaN if only the GPU knows it.
 *
 * @param {NodeValue} bound
 */
function constantOf(bound) {
  const value = isNode(bound) && 'isConstNode' in bound ? Reflect.get(bound, 'value') : bound;
  return typeof value === 'number' ? value : NaN;
}

/**
 * Reads a loop's update from text, such as `+= 2` or `--`.
 *
 * @param {string} text
 * @param {string} name The counter.
 */
function parseUpdate(text, name) {
  const [, sign, symbol = sign, amount = 1] =
    /^(?:([+-])\1|([-+*/]|<<|>>)=\s*(-?(?:\d+\.?\d*|\.\d+))u?)$/.exec(text.trim()) ?? [];
  if (!symbol) {
    throw createError('NODE_TYPE', `The update of a Loop() is like "+= 2", not "${text}".`);
  }
  return (/** @type {Record<string, Node>} */ { [name]: counter }) =>
    counter.assign(new OperatorNode(symbol, counter, Number(amount)));
}

/**
 * Repeats statements: a number of times, over a range, or while a boolean holds. Several ranges
 * nest, with the counters `i`, `j` and `k`. Write it inside `Fn`. Outside, it warns, and runs only
 * in a shader that uses what it returns, which is a node whose value is zero.
 *
 * @type {LoopFunction}
 *
 * @example
 * import { Fn, Loop, float, uv } from 'trefoil3d/tsl';
 *
 * const waves = Fn(() => {
 *   const sum = float(0).toVar();
 *   Loop(4, ({ i }) => {
 *     sum.addAssign(uv().x.mul(float(i)).sin());
 *   });
 *   return sum;
 * });
 */
export const Loop = (/** @type {unknown[]} */ ...args) => {
  if (!openStack('Loop()').builder) return engineFn(() => (writeLoop(args.slice()), 0))();
  writeLoop(args);
};

/** @param {unknown[]} args The ranges and then the body. */
function writeLoop(args) {
  const body = /** @type {(counters: Record<string, Node>) => unknown} */ (args.pop());
  /** @type {Record<string, Node>} */
  const counters = {};
  /** @param {number} level */
  const nest = (level) => {
    const stack = openStack('Loop()');
    if (level === args.length) return void body(counters);
    const given = args[level];
    const isRange = typeof given === 'object' && !isNode(given);
    const range = /** @type {LoopRange} */ (isRange ? given : { end: given });
    for (const key of Object.keys(range)) {
      if (!/^(start|end|type|name|condition|update)$/.test(key))
        warnOnce(`Loop() has no option "${key}", so it has no effect.`);
    }
    const { type = 'int', name = String.fromCharCode(105 + level) } = range;
    let { start = 0, end, condition, update } = range;
    if (typeof update === 'string') update = parseUpdate(update, name);
    if (end === undefined) {
      [start, end] = [operation('sub', [start, 1]), 0];
      condition ??= '>=';
    }
    condition ??= constantOf(start) > constantOf(end) ? '>=' : '<';
    const isWhile =
      typeof end === 'boolean' || (isNode(end) && stack.builder.typeOf(end) === 'bool');
    if (!isWhile && !/^([<>]=?|[!=]=)$/.test(condition)) {
      throw createError(
        'NODE_TYPE',
        `The condition of a Loop() is a comparison, not "${condition}".`,
      );
    }
    if (!isWhile && typeof update !== 'function') {
      const counter = (counters[name] = operation('counter', [], type).setName(name));
      const loop = statement(stack, 'loop', [counter, start, end, update ?? 1], condition);
      return void loop.args.push(block(stack, () => nest(level + 1), true));
    }
    // The test and the update may need statements of their own, so they go inside the loop.
    let test = /** @type {NodeValue} */ (withdraw(end));
    /** @type {Node | undefined} */
    let isLater;
    if (!isWhile) {
      counters[name] = operation('convert', [start], type).toVar(name);
      test = new OperatorNode(condition, counters[name], operation('convert', [end], type));
      isLater = operation('convert', [], 'bool').toVar();
    }
    const round = () => {
      if (isLater && typeof update === 'function') {
        If(isLater, () => void update(counters));
        isLater.assign(true);
      }
      If(operation('not', [test]), Break);
      nest(level + 1);
    };
    statement(stack, 'loop', []).args.push(block(stack, round, true));
  };
  if (!args.length) args.push(true);
  nest(0);
}

/** @param {string} op */
function jump(op) {
  const stack = openStack(`${op}()`);
  statement(stack, op.toLowerCase(), [], stack.inLoop ? 'local' : '')._rule = JUMP;
}

/** Leaves the innermost loop. */
export function Break() {
  jump('Break');
}

/** Goes on with the next round of the innermost loop. */
export function Continue() {
  jump('Continue');
}

/**
 * Drops the fragment, or does so only where a condition holds.
 *
 * @param {NodeValue} [condition]
 */
export function Discard(condition) {
  const stack = openStack('Discard()');
  if (condition === undefined) statement(stack, 'discard', []);
  else if (stack.builder) If(condition, () => Discard());
}

/**
 * Leaves a compute shader, or a function that has a layout.
 *
 * @param {NodeValue} [value]
 */
export function Return(value) {
  statement(openStack('Return()'), 'return', value === undefined ? [] : [value]);
}
