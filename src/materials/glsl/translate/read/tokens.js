// Cuts a source into lines and tokens (GLSL ES 3.00, sections 3.1 to 3.6).
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';

/**
 * @typedef {object} Token
 * @property {'name' | 'number' | 'mark' | 'stray' | 'end'} kind
 * @property {string} text
 * @property {number} line
 * @property {boolean} isFinal Whether it named a macro inside that macro, so it never expands.
 */

const LONG_MARK = /<<=|>>=|\+\+|--|<<|>>|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=/y;
const MARKS = '(){}[].,;:?+-*/%<>=!&|^~#';

/**
 * Gives the logical lines, without comments. Inside one, `\r` stands for each physical line break.
 *
 * @param {string} source
 */
export function splitLines(source) {
  const text = joinContinued(source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
  const opening = /\/[/*]/g;
  let kept = '';
  let from = 0;
  for (let found; (found = opening.exec(text));) {
    const isBlock = found[0] === '/*';
    let end = text.indexOf(isBlock ? '*/' : '\n', found.index + 2);
    if (end < 0 && isBlock) {
      fail(text.slice(0, found.index).split(/[\r\n]/).length, 'this comment is never closed.');
    }
    end = end < 0 ? text.length : isBlock ? end + 2 : end;
    const breaks = text.slice(found.index, end).replace(/[^\r\n]+/g, '').length;
    kept += `${text.slice(from, found.index)} ${'\r'.repeat(breaks)}`;
    from = opening.lastIndex = end;
  }
  return (kept + text.slice(from)).split('\n');
}

/**
 * A continuation may split a token, so its `\r` waits for the next space.
 *
 * @param {string} text
 */
function joinContinued(text) {
  let waiting = -1;
  const parts = text.split('\\\n').map((part) => {
    const space = ++waiting > 0 ? part.search(/\s/) : -1;
    if (space < 0) return part;
    const breaks = '\r'.repeat(waiting);
    waiting = 0;
    return part.slice(0, space) + breaks + part.slice(space);
  });
  return parts.join('');
}

/** @param {number} code */
const isDigit = (code) => code >= 48 && code <= 57;

/** @param {number} code */
const isLetter = (code) => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

/**
 * Appends the tokens of a logical line.
 *
 * @param {string} text
 * @param {number} line
 * @param {Token[]} tokens
 */
export function tokenize(text, line, tokens) {
  const { length } = text;
  for (let at = 0; at < length;) {
    const start = at;
    let code = text.charCodeAt(at++);
    if (code === 32 || (code >= 9 && code <= 13)) {
      if (code === 13) line++;
      continue;
    }
    /** @type {Token['kind']} */
    let kind = 'mark';
    if (isLetter(code)) {
      kind = 'name';
      while (at < length && (isLetter((code = text.charCodeAt(at))) || isDigit(code))) at++;
    } else if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(at)))) {
      kind = 'number';
      const isHex = text[at] === 'x' || text[at] === 'X';
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        const isSign = (code === 43 || code === 45) && (text.charCodeAt(at - 1) | 32) === 101;
        if (!isDigit(code) && !isLetter(code) && code !== 46 && (isHex || !isSign)) break;
      }
    } else if (code !== 40 && code !== 41 && code !== 44 && code !== 59) {
      LONG_MARK.lastIndex = start;
      if (LONG_MARK.test(text)) at = LONG_MARK.lastIndex;
      else if (!MARKS.includes(text[start])) {
        kind = 'stray';
        if (code >= 0xd800 && code < 0xdc00) at++;
      }
    }
    if (at - start > LIMITS.token) failLimit(line, LIMITS.token, 'characters in a name or number');
    tokens.push({ kind, text: text.slice(start, at), line, isFinal: false });
  }
  return tokens;
}

/**
 * The value of an integer literal without its suffix, or NaN if it is none.
 *
 * @param {string} text
 */
export function integerValue(text) {
  if (/^0[0-7]*$/.test(text)) return parseInt(text, 8);
  return /^([1-9]\d*|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
}

/**
 * Names a token in a message.
 *
 * @param {Token} token
 */
export function describe({ kind, text }) {
  if (kind === 'end') return 'the end';
  if (kind !== 'stray' || /[!-~]/.test(text)) return `"${text}"`;
  const code = /** @type {number} */ (text.codePointAt(0));
  return `the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
