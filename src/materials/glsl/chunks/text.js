// The pieces from which the chunks' text is put together.
import { FUNCTIONS } from './printed.js';

/** @typedef {keyof typeof FUNCTIONS} FormulaName */

/**
 * Code that counts only under a condition of the preprocessor.
 *
 * @param {string} condition A switch, several of which any will do (`A | B`), or an expression.
 * @param {string} code
 * @param {string} [otherwise]
 */
export function when(condition, code, otherwise) {
  const head = /^\w+$/.test(condition)
    ? `#ifdef ${condition}`
    : `#if ${/^\w+( \| \w+)+$/.test(condition) ? anyOf(condition) : condition}`;
  return lines(head, code, ...(otherwise ? ['#else', otherwise] : []), '#endif');
}

/** @param {string} switches As `A | B`. */
export const anyOf = (switches) => switches.replace(/\w+/g, 'defined( $& )').replace(/\|/g, '||');

/** @param {string[]} parts */
export const lines = (...parts) => parts.map((part) => part.replace(/^\n|\n$/g, '')).join('\n');

/**
 * Declarations that a shader may include more than once.
 *
 * @param {string} name
 * @param {string[]} parts
 */
export const once = (name, ...parts) =>
  lines(`#ifndef tf_has_${name}`, `#define tf_has_${name}`, ...parts, '#endif');

/**
 * Declares printed formulas, each as `tf_` and its name, after those that they call. A chunk lists
 * all that it uses, so it still works when a program has replaced another chunk.
 *
 * @param {FormulaName[]} names
 */
export function formulas(...names) {
  /** @type {Set<FormulaName>} */
  const ordered = new Set();
  /** @param {FormulaName} name */
  const add = (name) => {
    const [, ...calls] = FUNCTIONS[name].matchAll(/tf_(\w+)\(/g);
    for (const [, called] of calls) add(/** @type {FormulaName} */ (called));
    ordered.add(name);
  };
  names.forEach(add);
  return lines(...[...ordered].map((name) => once(name, FUNCTIONS[name])));
}

/**
 * A loop that is written out before the shader is compiled, as an array of samplers needs.
 *
 * @param {string} count The name of a macro.
 * @param {string[]} body It stands without its braces, and so can declare nothing.
 */
export const unrolled = (count, ...body) =>
  lines(
    '#pragma unroll_loop_start',
    `for ( int i = 0; i < ${count}; i ++ ) {`,
    ...body,
    '}',
    '#pragma unroll_loop_end',
  );

/**
 * @param {string} names Separated by white space.
 * @returns {string} An `#include` line for each.
 */
export const include = (names) =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => `#include <${name}>`)
    .join('\n');
