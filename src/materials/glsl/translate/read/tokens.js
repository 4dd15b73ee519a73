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

/** A name, a number (valid or not), a mark of several characters, or any other but a space. */
const TOKEN =
  /[a-zA-Z_]\w*|0[xX][\w.]*|\.?\d[\w.]*(?:(?<=[eE])[+-][\w.]*)?|<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=|[\ud800-\udbff].|[^ \t\v\f]/g;

/** The kind of a token by the code of its first character. */
function createKinds() {
  return Array.from({ length: 128 }, (unused, code) => {
    const letter = String.fromCharCode(code);
    if (/\w/.test(letter)) return /\d/.test(letter) ? 'number' : 'name';
    return '(){}[].,;:?+-*/%<>=!&|^~#'.includes(letter) ? 'mark' : 'stray';
  });
}

const KINDS = /* @__PURE__ */ createKinds();

/**
 * Takes comments and continuations out. Then `\n` ends a logical line, and `\r` stands for each
 * physical line break inside one.
 *
 * @param {string} source
 */
export function clean(source) {
  const text = joinContinued(source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
  const opening = /\/[/*]/g;
  let kept = '';
  let from = 0;
  for (let found; (found = opening.exec(text));) {
    const isBlock = found[0] === '/*';
    let end = text.indexOf(isBlock ? '*/' : '\n', found.index + 2);
    if (end < 0 && isBlock) {
      fail(countBreaks(text.slice(0, found.index)) + 1, 'this comment is never closed.');
    }
    end = end < 0 ? text.length : isBlock ? end + 2 : end;
    const breaks = countBreaks(text.slice(found.index, end));
    kept += `${text.slice(from, found.index)} ${'\r'.repeat(breaks)}`;
    from = opening.lastIndex = end;
  }
  return kept + text.slice(from);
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

/** @param {string} text */
export const countBreaks = (text) => text.match(/[\r\n]/g)?.length ?? 0;

/**
 * Appends the tokens of a clean text.
 *
 * @param {string} source
 * @param {number} line Where it starts.
 * @param {Token[]} tokens
 */
export function tokenize(source, line, tokens) {
  const texts = source.match(TOKEN) ?? [];
  for (let i = 0; i < texts.length; i++) {
    const text = texts[i];
    const code = text.charCodeAt(0);
    if (code === 10 || code === 13) {
      line++;
      continue;
    }
    if (text.length > LIMITS.token) failLimit(line, LIMITS.token, 'characters in a name or number');
    const kind = code > 127 ? 'stray' : code === 46 && text !== '.' ? 'number' : KINDS[code];
    tokens.push({ kind, text, line, isFinal: false });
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
