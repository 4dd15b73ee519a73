// What can be assigned to. WGSL cannot assign to a swizzle, so one is stored component by component.

/** @import { Expression, Variable } from '../tree.js' */
/** @import { Field } from '../types.js' */
/** @import { Printer } from './Printer.js' */

/**
 * A reference of WGSL, and some of its components. Its indices are already computed, so it can be
 * read and written any number of times.
 *
 * @typedef {{ text: string, picks: number[] | null }} Place
 */

/** @param {number[]} picks */
export const letters = (picks) => picks.map((pick) => 'xyzw'[pick]).join('');

/**
 * @param {Printer} printer
 * @param {Expression} node
 * @returns {Place}
 */
export function placeOf(printer, node) {
  if (node.op === 'variable') {
    return { text: printer.nameOf(/** @type {Variable} */ (node.variable)), picks: null };
  }
  const { text, picks } = placeOf(printer, node.args[0]);
  if (node.op === 'field') {
    return { text: `${text}.g_${/** @type {Field} */ (node.detail).name}`, picks: null };
  }
  if (node.op === 'swizzle') {
    const own = /** @type {number[]} */ (node.detail);
    return { text, picks: picks ? own.map((pick) => picks[pick]) : own };
  }
  const index = node.args[1];
  if (picks && index.value) return { text, picks: [picks[Number(index.value[0])]] };
  let at = printer.value(index);
  if (picks) at = `vec${picks.length}i(${picks.join(', ')})[${at}]`;
  return { text: `${text}[${index.value ? at : printer.save(at)}]`, picks: null };
}

/** @param {Place} place */
export const load = ({ text, picks }) => (picks ? `${text}.${letters(picks)}` : text);

/**
 * @param {Printer} printer
 * @param {Place} place
 * @param {string} value
 */
export function store(printer, place, value) {
  const { text, picks } = place;
  if (!picks || picks.length === 1) return printer.emit(`${load(place)} = ${value};`);
  const whole = printer.save(value);
  printer.emit(
    picks.map((pick, i) => `${text}.${'xyzw'[pick]} = ${whole}.${'xyzw'[i]};`).join(' '),
  );
}
