import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { applyOperator, precedenceOf } from '../operators.js';
import { describe, integerValue } from './tokens.js';

/** @import { Token } from './tokens.js' */

/**
 * Computes the integer expressions of a directive, whose macros are already expanded.
 *
 * @param {Token[]} tokens
 * @param {number} line
 * @param {number} most How many expressions may follow each other: `#line` takes two.
 */
export function evaluate(tokens, line, most) {
  let at = 0;
  let depth = 0;

  /**
   * @param {boolean} counts False where `&&` or `||` skip it, so that it may be undefined.
   * @returns {number}
   */
  function operand(counts) {
    const token = tokens[at++];
    if (!token) fail(line, 'the expression of this directive ends too soon.');
    const { kind, text } = token;
    if (kind === 'name') {
      return counts ? fail(line, `"${text}" is not a macro, so it has no value here.`) : 0;
    }
    if (kind === 'number') {
      const value = integerValue(text.replace(/u$/i, ''));
      if (!(value <= 0xffffffff)) fail(line, `a directive takes 32-bit integers, not "${text}".`);
      return value | 0;
    }
    if (++depth > LIMITS.brackets) failLimit(line, LIMITS.brackets, 'nested brackets');
    let value;
    if (text === '(') {
      value = operation(1, counts);
      if (tokens[at++]?.text !== ')') fail(line, 'this directive lacks a ")".');
    } else if (text === '!') value = Number(operand(counts) === 0);
    else if (text === '-') value = -operand(counts) | 0;
    else if (text === '~') value = ~operand(counts);
    else if (text === '+') value = operand(counts);
    else fail(line, `${describe(token)} is not expected in this directive.`);
    depth--;
    return value;
  }

  /**
   * @param {number} lowest
   * @param {boolean} counts
   * @returns {number}
   */
  function operation(lowest, counts) {
    let left = operand(counts);
    for (;;) {
      const text = tokens[at]?.text ?? '';
      const precedence = text === '^^' ? 0 : precedenceOf(text);
      if (precedence < lowest) return left;
      at++;
      const isSkipped = text === '&&' ? left === 0 : text === '||' && left !== 0;
      const right = operation(precedence + 1, counts && !isSkipped);
      if (counts && right === 0 && (text === '/' || text === '%')) {
        fail(line, 'this directive divides by zero.');
      }
      left = applyOperator(text, left, right, 'i32') | 0;
    }
  }

  const values = [operation(1, true)];
  while (at < tokens.length) {
    if (values.length === most)
      fail(line, `${describe(tokens[at])} is not expected in this directive.`);
    values.push(operation(1, true));
  }
  return values;
}
