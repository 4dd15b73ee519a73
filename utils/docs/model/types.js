/** @import { Code } from './records.js' */

/** @typedef {string | { name: string, from?: string }} Piece Plain text, or a name to resolve. */

const TOKEN =
  /'[^']*'|"[^"]*"|`[^`]*`|\d[\w.]*|(?:import\(['"]([^'"]*)['"]\)\.)?([\p{L}_$][\p{L}\p{N}_$]*)((?:\.[\w$]+)*)/gu;
const KEYWORD =
  /^(typeof|keyof|readonly|extends|infer|in|is|as|asserts|new|this|true|false|abstract|unique|const)$/;

/**
 * Rewrites Closure's spellings as TypeScript's: `?Array.<*>` becomes `Array<any> | null`.
 *
 * @param {string} type
 */
export function modernize(type) {
  const parts = type.replace(/^\| ?/, '').split(/('[^']*'|"[^"]*"|`[^`]*`)/);
  const rewrite = (/** @type {string} */ code) =>
    code
      .replace(/\.</g, '<')
      .replace(/\*/g, 'any')
      .replace(/(^|[<(|,] ?)!/g, '$1')
      .replace(/([<(|,] ?)\?([\w$]+)(?![\w$<[])/g, '$1$2 | null')
      .replace(/ ?\| ?/g, ' | ')
      .replace(/,(?=\S)/g, ', ');
  const text = parts.map((part, index) => (index % 2 ? part : rewrite(part))).join('');
  if (text === '?') return 'unknown';
  return text.startsWith('?') ? `${text.slice(1)} | null` : text;
}

/** @type {Map<string, Piece[]>} */
const pieces = new Map();

/**
 * Cuts a type or a value into plain text and links.
 *
 * @param {string} text
 * @param {(name: string, from?: string) => Code[number] | undefined} link Resolves a name, with
 *   the specifier of an `import()` before it.
 * @returns {Code}
 */
export function linkNames(text, link) {
  const cut = pieces.get(text) ?? cutAtNames(text);
  pieces.set(text, cut);
  return cut.map((piece) =>
    typeof piece === 'string' ? piece : (link(piece.name, piece.from) ?? piece.name),
  );
}

/** @param {string} text */
function cutAtNames(text) {
  /** @type {Piece[]} */
  const code = [];
  const bound = [...text.matchAll(/infer (\w+)|\[ ?(\w+) in |(?:^|[(:] ?)<(\w+)/g)].flatMap(
    (match) => match.slice(1),
  );
  let end = 0;
  for (const { 0: token, 1: from, 2: name, 3: path, index } of text.matchAll(TOKEN)) {
    if (!name || KEYWORD.test(name) || bound.includes(name)) continue;
    // A name before a colon is a field or a parameter, unless it is a branch of a conditional type.
    const isLabel = /^(\??:| is )/.test(text.slice(index + token.length, index + token.length + 4));
    if (isLabel && !text.endsWith('? ', index)) continue;
    const isMethod = /^\??(<[^<>]*>)?\(/.test(
      text.slice(index + token.length, index + token.length + 80),
    );
    if (
      isMethod &&
      name !== 'function' &&
      /[{,;] $/.test(text.slice(Math.max(index - 2, 0), index))
    )
      continue;
    code.push(text.slice(end, index), { name, from }, path);
    end = index + token.length;
  }
  return [...code, text.slice(end)].filter(Boolean);
}
