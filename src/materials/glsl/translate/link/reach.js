import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';

/** @import { Func, Unit, Variable } from '../tree.js' */

/** @typedef {Unit & { used: Set<Variable>, discards: boolean }} Reached */

/**
 * Refuses recursion, also in functions that are never called.
 *
 * @param {Unit} unit
 */
function checkCalls({ functions }) {
  /**
   * The longest chain of calls from each function; 0 while it is being walked.
   *
   * @type {Map<Func, number>}
   */
  const heights = new Map();
  /**
   * @param {Func} func
   * @param {number} depth
   * @param {number} line
   * @returns {number}
   */
  function visit(func, depth, line) {
    let height = heights.get(func);
    if (height === 0) fail(line, `"${func.name}" calls itself, and GLSL has no recursion.`);
    if (depth + (height ?? 1) > LIMITS.callDepth) failLimit(line, LIMITS.callDepth, 'nested calls');
    if (height) return height;
    heights.set(func, (height = 0));
    for (const call of func.calls) {
      height = Math.max(height, visit(/** @type {Func} */ (call.detail), depth + 1, call.line));
    }
    heights.set(func, height + 1);
    return height + 1;
  }
  for (const func of functions) visit(func, 0, func.line);
}

/**
 * Finds the global variables that `main` reaches.
 *
 * @param {Unit} unit
 * @returns {Reached}
 */
export function reach(unit) {
  checkCalls(unit);
  const functions = new Set([unit.main]);
  /** @type {Set<Variable>} */
  const used = new Set();
  let discards = false;
  for (const func of functions) {
    discards ||= func.discards;
    for (const variable of func.uses) used.add(variable);
    for (const { detail, line } of func.calls) {
      const called = /** @type {Func} */ (detail);
      if (!called.body) fail(line, `"${called.name}" is declared, but has no body.`);
      functions.add(called);
    }
  }
  for (const variable of used) for (const other of variable.uses ?? []) used.add(other);
  return { ...unit, used, discards };
}
