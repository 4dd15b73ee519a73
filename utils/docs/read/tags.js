import { isKnownTag, RAW_TAGS } from './jsdoc.js';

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
 * Reports what would leave a part of a block off its page, or garble it.
 *
 * @param {Tag} block
 * @param {Problem[]} problems
 */
function checkText({ title, body, line }, problems) {
  if (title && !isKnownTag(title))
    problems.push({
      line,
      message: `@${title} is not a known tag, so its text is left out.`,
      once: true,
    });
  if (title === 'example') return;
  const prose = body.replace(/`[^`]*`/g, (code) => code.replace(/[^\n]/g, ' '));
  const fault = /\{@link(?:code|plain)?(?:(\s*\})|[^{}]*(?:$|\{@))/.exec(prose);
  if (!fault) return;
  problems.push({
    // The opening text starts with a line break of its own.
    line: line + prose.slice(title ? 0 : 1, fault.index).split('\n').length - 1,
    message: fault[1] ? 'a {@link} names nothing.' : 'a {@link is not closed by "}".',
    fatal: !fault[1],
  });
}

/**
 * Puts a token in place of a tag's type, and checks the name after it.
 *
 * @param {Tag} block
 * @param {string[]} types Gets the type.
 * @param {Problem[]} problems
 */
function setTypeAside(block, types, problems) {
  const { title, line } = block;
  /** @type {(message: string, fatal?: boolean) => void} */
  const report = (message, fatal = true) => void problems.push({ line, message, fatal });
  const takesName = /^(param|arg|prop)/.test(title);
  // TypeScript also takes the name before the type.
  const [, early = '', body] =
    /^\s*(?:([\w$.]+|\[[\w$.]+\]) +(?=\{(?!@)))?(.*)$/s.exec(block.body) ?? [];
  let rest = block.body.trim();
  if (/^\{(?!@)/.test(body) && (takesName || !early)) {
    const end = findTypeEnd(body);
    const type = end < 0 ? '' : body.slice(1, end - 1).trim();
    if (end < 0) report(`the brackets in the type of @${title} do not pair up.`);
    else if (!type) report(`the type of @${title} is empty.`);
    else if (/[|&,]$/.test(type)) report(`the type of @${title} is cut short.`, false);
    rest = `${early} ${body.slice(end < 0 ? body.indexOf('}') + 1 : end).trimStart()}`.trimStart();
    block.body = ` {T${types.length}} ${rest}`;
    types.push(type.replace(/\s+/g, ' '));
    if (!type) return;
  } else if (title === 'type' && !rest) {
    report('@type has no type.', false);
  }
  if (!rest.trim() && (takesName || /^(typedef|template)$/.test(title)))
    report(`@${title} has no name.`, takesName);
  if (takesName && /^\[[^\]]*$/.test(rest)) report(`the "[" of @${title} is not closed by "]".`);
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
        fenced && !/^@(param|returns?|type)\b/.test(part)
          ? null
          : /^\s*@(\w+)(?![\w/])(.*)/.exec(part);
      if (tag) blocks.push({ title: tag[1].toLowerCase(), body: tag[2], line: firstLine + offset });
      else blocks[blocks.length - 1].body += `\n${part}`;
      if (tag) fenced = false;
    }
  }

  /** @type {string[]} */
  const types = [];
  for (const block of blocks) {
    checkText(block, problems);
    if (TYPED_TAGS.has(block.title)) setTypeAside(block, types, problems);
  }
  const [first, ...tags] = blocks;
  const description = first.body.trim();
  // jsdoc would drop the opening text for that of a @description.
  const tagged = tags.find(({ title }) => /^desc(ription)?$/.test(title));
  if (tagged && description) tagged.body = ` ${description}\n\n${tagged.body.trim()}`;
  return { description, tags, types };
}
