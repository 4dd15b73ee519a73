import { createError } from '../../../utils/errors.js';

/** @import { Stage } from './interface.js' */

/** A mistake in a shader, on its way to `inStage`, which knows the stage. */
class Fault {
  /**
   * @param {string} code
   * @param {number} line
   * @param {string} reason
   */
  constructor(code, line, reason) {
    this.code = code;
    this.line = line;
    this.reason = reason;
  }
}

/**
 * @param {number} line
 * @param {string} reason
 * @returns {never}
 */
export function fail(line, reason) {
  throw new Fault('SHADER_COMPILE', line, reason);
}

/**
 * @param {number} line
 * @param {number} limit
 * @param {string} what What is counted, in the plural.
 * @returns {never}
 */
export function failLimit(line, limit, what) {
  const reason = `the limit of ${limit.toLocaleString('en-US')} ${what} is exceeded.`;
  throw new Fault('SHADER_LIMIT', line, reason);
}

/**
 * Runs a task, and turns its fault into the error that users get.
 *
 * @template T
 * @param {Stage} stage
 * @param {() => T} task
 * @returns {T}
 */
export function inStage(stage, task) {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const { code, line, reason } = error;
    const made = createError(code, `The ${stage} shader, line ${line}: ${reason}`);
    throw Object.assign(made, { stage, line, reason });
  }
}
