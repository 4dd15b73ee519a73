// Puts chunks in the place of `#include` lines, and remembers where each line came from.

/** In characters, of a stage with its chunks in place and its loops unrolled. */
export const MAX_LENGTH = 4_000_000;
const MAX_INCLUDE_DEPTH = 32;

/** @type {Record<string, string>} Chunks that old shaders name otherwise. */
const RENAMED = {
  encodings_fragment: 'colorspace_fragment',
  encodings_pars_fragment: 'colorspace_pars_fragment',
  output_fragment: 'opaque_fragment',
};

/**
 * A line of a material's own text or of a chunk.
 *
 * @typedef {object} Origin
 * @property {string[]} lines All lines of that text.
 * @property {number} line Counted from 1.
 * @property {string} chunk Empty for the material's own text.
 * @property {Origin | null} parent The `#include` that brought the chunk in.
 */

/**
 * @typedef {object} Expanded
 * @property {string} text Without comments.
 * @property {string} own The material's own text, without comments.
 * @property {Origin[]} origins One for each line of `text`.
 * @property {string[]} included The names of the chunks.
 * @property {Set<string>} words Every name in `text`.
 */

/** A fault of a shader's text that is found before any compiler sees it. */
export class TextFault extends Error {
  /**
   * @param {string} reason
   * @param {Origin | null} origin
   * @param {string} [code]
   */
  constructor(reason, origin, code = 'SHADER_COMPILE') {
    super(reason);
    this.origin = origin;
    this.code = code;
  }
}

/** @param {Origin | null} origin */
export const tooLong = (origin) =>
  new TextFault(`The text is longer than ${MAX_LENGTH} characters.`, origin, 'SHADER_LIMIT');

/**
 * Takes the comments out, and keeps the number of each line. A comment that does not end stays, for
 * the compiler to report.
 *
 * @param {string} text With `\n` for line breaks.
 */
function withoutComments(text) {
  return text.replace(/\/\/[^\n]*(?:(?<=\\)\n[^\n]*)*|\/\*[^]*?(\*\/|$)/g, (comment, end, at) => {
    if (end === '') return comment;
    const breaks = comment.replace(/[^\n]+/g, '');
    if (!end || !breaks) return ` ${breaks}`;
    // A directive goes on after a comment of several lines.
    const before = text.slice(text.lastIndexOf('\n', at) + 1, at);
    return /^\s*#/.test(before) ? ` ${breaks.replaceAll('\n', '\\\n')} ` : ` ${breaks}`;
  });
}

/** @param {string} text */
function readLines(text) {
  // Editors save a byte-order mark, and any of three line ends.
  const clean = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  return { lines: clean.split('\n'), code: withoutComments(clean).split('\n') };
}

/** @param {string} text */
export const wordsOf = (text) => new Set(text.match(/\b[A-Za-z_]\w*/g));

/**
 * @param {string} source
 * @param {Record<string, unknown>} chunks
 * @returns {Expanded}
 */
export function expandIncludes(source, chunks) {
  if (source.length > MAX_LENGTH) throw tooLong(null);
  /** @type {string[]} */
  const output = [];
  /** @type {Origin[]} */
  const origins = [];
  /** @type {Map<string, ReturnType<typeof readLines>>} */
  const included = new Map();
  /** @type {string[]} */
  const open = [];
  let length = source.length;

  /** @type {(name: string, origin: Origin) => void} */
  const include = (name, origin) => {
    const chunk = Object.hasOwn(chunks, name) ? chunks[name] : undefined;
    if (typeof chunk !== 'string') {
      const advice = Object.hasOwn(RENAMED, name) ? ` It is now called <${RENAMED[name]}>.` : '';
      throw new TextFault(`ShaderChunk has no chunk <${name}>.${advice}`, origin);
    }
    if (open.includes(name)) throw new TextFault(`The chunk <${name}> includes itself.`, origin);
    if (open.length >= MAX_INCLUDE_DEPTH) {
      const reason = `Chunks are included more than ${MAX_INCLUDE_DEPTH} deep.`;
      throw new TextFault(reason, origin, 'SHADER_LIMIT');
    }
    if ((length += chunk.length + 1) > MAX_LENGTH) throw tooLong(origin);
    const text = included.get(name) ?? readLines(chunk);
    included.set(name, text);
    open.push(name);
    copy(text, name, origin);
    open.pop();
  };

  /** @type {(text: ReturnType<typeof readLines>, chunk: string, parent: Origin | null) => void} */
  const copy = ({ lines, code }, chunk, parent) => {
    code.forEach((text, i) => {
      const origin = { lines, line: i + 1, chunk, parent };
      // A patch may have put more behind an `#include`, even another one.
      const directive = /[ \t]*#[ \t]*include\b(?:[ \t]*<([^<>]+)>)?/y;
      let rest = 0;
      for (let match; (match = directive.exec(text)); rest = directive.lastIndex) {
        if (!match[1]) throw new TextFault('Write an include as #include <name>.', origin);
        include(match[1].trim(), origin);
      }
      text = text.slice(rest);
      if (rest > 0 && text.trim() === '') return;
      // Faults are told by the lines of the text as it is.
      output.push(/^\s*#\s*line\s+\d+(\s+\d+)?\s*$/.test(text) ? '' : text);
      origins.push(origin);
    });
  };

  const own = readLines(source);
  copy(own, '', null);
  const text = output.join('\n');
  return {
    text,
    own: own.code.join('\n'),
    origins,
    included: [...included.keys()],
    words: wordsOf(text),
  };
}
