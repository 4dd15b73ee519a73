import { RAW_TAGS } from './jsdoc.js';

/** @import { Problem } from './records.js' */

/**
 * @typedef {object} Tag
 * @property {string} title
 * @property {string} body With `{T0}`, `{T1}`… in place of its type, which jsdoc may not accept.
 * @property {number} line
 */

const TYPED_TAGS = new Set(
  `param arg argument property prop returns return yields yield throws exception type typedef
  template augments extends implements satisfies this enum constant const member var`.split(/\s+/),
);
const INLINE_TITLES = [...TYPED_TAGS, ...RAW_TAGS, 'private', 'protected', 'deprecated', 'see'];
// TypeScript also takes a tag in the middle of a line, as in "The width. @readonly".
const INLINE_TAG = new RegExp(`\`[^\`]*\`|\\s(?=@(?:${INLINE_TITLES.join('|')})(?:\\s|$))`, 'g');
const CLOSERS = new Map(['{}', '[]', '()', '<>'].map((pair) => [pair[0], pair[1]]));

/**
 * Finds the end of the braced type that a text starts with.
 *
 * @param {string} text
 * @returns {number} The index past its closing brace, or -1 if its brackets do not pair.
 */
function findTypeEnd(text) {
  const expected = [];
  for (const { 0: token, index } of text.matchAll(/=>|'[^'\n]*'|"[^"\n]*"|[{}[\]()<>]/g)) {
    if (token.length > 1) continue;
    if (CLOSERS.has(token)) expected.push(CLOSERS.get(token));
    else if (expected.pop() !== token) return -1;
    if (expected.length === 0) return index + 1;
  }
  return -1;
}

/**
 * Cuts a comment at its tags, keeping the line of each, and sets the types aside.
 *
 * @param {string} comment What stands between the comment's delimiters.
 * @param {number} firstLine
 * @param {Problem[]} problems
 */
export function splitTags(comment, firstLine, problems) {
  /** @type {Tag[]} */
  const blocks = [{ title: '', body: '', line: firstLine }];
  let fenced = false;
  for (const [offset, raw] of comment.split('\n').entries()) {
    const line = raw.replace(/^\s*\*+ ?/, '');
    if (/^\s*```[^`]*$/.test(line)) fenced = !fenced;
    const isCode = fenced || (blocks[blocks.length - 1].title === 'example' && !/^\s*@/.test(line));
    const parts = isCode ? line : line.replace(INLINE_TAG, (gap) => (gap[0] === '`' ? gap : '\n'));
    for (const part of parts.split('\n')) {
      const tag =
        fenced && !/^@(param|returns?|type)\b/.test(part) ? null : /^\s*@(\w+)(.*)/.exec(part);
      if (tag) blocks.push({ title: tag[1].toLowerCase(), body: tag[2], line: firstLine + offset });
      else blocks[blocks.length - 1].body += `\n${part}`;
      if (tag) fenced = false;
    }
  }

  /** @type {string[]} */
  const types = [];
  for (const block of blocks) {
    const body = block.body.trimStart();
    const fail = (/** @type {string} */ message) =>
      problems.push({ line: block.line, message, fatal: true });
    if (block.title !== 'example' && /\{@link[^}]*$/.test(body.replace(/`[^`]*`/g, ''))) {
      fail('a {@link is not closed by "}".');
    }
    if (!TYPED_TAGS.has(block.title) || !/^\{(?!@)/.test(body)) continue;
    const end = findTypeEnd(body);
    const type = end < 0 ? '' : body.slice(1, end - 1).trim();
    if (end < 0) fail(`the brackets in the type of @${block.title} do not pair up.`);
    else if (!type) fail(`the type of @${block.title} is empty.`);
    block.body = ` {T${types.length}} ${body.slice(end < 0 ? body.indexOf('}') + 1 : end).trimStart()}`;
    types.push(type.replace(/\s+/g, ' '));
    if (/^(param|prop)/.test(block.title) && /^ \{T\d+\}\s*$/.test(block.body) && type) {
      fail(`@${block.title} has a type but no name.`);
    }
  }
  return { description: blocks[0].body.trim(), tags: blocks.slice(1), types };
}
