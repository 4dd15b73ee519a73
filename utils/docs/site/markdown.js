import { createRequire } from 'node:module';
import { claim } from '../model/names.js';
import { codeBlock } from './highlight.js';
import { escape, h, Html } from './html.js';
import { isExternal, LINK } from './links.js';

/** @import MarkdownIt from 'markdown-it' */

/**
 * How the links of a text are resolved. One that leads nowhere becomes plain text.
 *
 * @typedef {object} Links
 * @property {(target: string) => string | undefined} api
 * @property {(address: string) => string | undefined} [local]
 */

const STICKY_LINK = new RegExp(LINK, 'y');
const HAS_MARKUP = /[\n`*_[{<&\\~]|:\/\/|^(?:[-+>]|\d+[.)])/;

/** @param {MarkdownIt} markdown */
function addApiLinks(markdown) {
  markdown.inline.ruler.before('link', 'api_link', (state, silent) => {
    STICKY_LINK.lastIndex = state.pos;
    const match = '[{'.includes(state.src[state.pos]) && STICKY_LINK.exec(state.src);
    if (!match || STICKY_LINK.lastIndex > state.posMax) return false;
    if (!silent)
      state.push('api_link', '', 0).meta = { target: match[2], label: match[1] ?? match[3] };
    state.pos += match[0].length;
    return true;
  });
  markdown.renderer.rules.api_link = (tokens, index, _, /** @type {Links} */ links) => {
    const { target, label } = tokens[index].meta;
    const href = isExternal(target) ? target : links.api(target);
    const name = isExternal(target) ? target : target.replace(/^#/, '').replace('#', '.');
    const text = label?.trim() ?? h`<code>${name}</code>`;
    return (href ? h`<a href="${href}">${text}</a>` : h`${text}`).markup;
  };
}

/** @param {MarkdownIt} markdown */
function addLocalLinks(markdown) {
  markdown.core.ruler.push('local_links', (state) => {
    /** @type {Links} */
    const links = state.env;
    let isDead = false;
    for (const token of state.tokens.flatMap((block) => block.children ?? [])) {
      if (token.type === 'link_close') token.hidden = isDead;
      if (token.type !== 'link_open' && token.type !== 'image') continue;
      const attribute = token.type === 'image' ? 'src' : 'href';
      const address = token.attrGet(attribute) ?? '';
      const resolved = isExternal(address) ? address : links.local?.(address);
      token.attrSet(attribute, resolved ?? '');
      token.hidden = !resolved;
      if (token.type === 'link_open') isDead = !resolved;
    }
  });
}

/** @param {boolean} isDocument Whether headings and pictures are allowed. */
function createMarkdown(isDocument) {
  /** @type {typeof MarkdownIt} */
  const Markdown = createRequire(import.meta.url)('markdown-it');
  const markdown = new Markdown({ html: false, linkify: true }).use(addApiLinks).use(addLocalLinks);
  markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  if (!isDocument) markdown.disable(['heading', 'lheading', 'image', 'hr', 'reference', 'code']);
  const { rules } = markdown.renderer;
  rules.fence = (tokens, index) =>
    codeBlock(tokens[index].content.trimEnd(), tokens[index].info.trim().split(' ')[0]).markup;
  rules.table_open = () => '<div class="scroll" tabindex="0"><table>';
  rules.table_close = () => '</table></div>';
  return markdown;
}

/** @type {MarkdownIt | undefined} */
let forProse;
/** @type {MarkdownIt | undefined} */
let forDocuments;

/**
 * Renders a comment or a translation. HTML in it stays text.
 *
 * @param {string} text
 * @param {Links} links
 */
export function renderProse(text, links) {
  if (!HAS_MARKUP.test(text)) return new Html(`<p>${escape(text)}</p>`);
  return new Html((forProse ??= createMarkdown(false)).render(text, links).trimEnd());
}

/**
 * Renders a page of the manual, giving its headings the anchors that GitHub would.
 *
 * @param {string} text
 * @param {Links} links
 */
export function renderDocument(text, links) {
  const markdown = (forDocuments ??= createMarkdown(true));
  const tokens = markdown.parse(text, links);
  const taken = new Set(['content']);
  const headings = tokens.flatMap((token, index) => {
    if (token.type !== 'heading_open') return [];
    const title = plainText(tokens[index + 1].content);
    const anchor = claim(taken, [
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replace(/ /g, '-'),
    ]);
    token.attrSet('id', anchor);
    return token.tag === 'h2' ? [{ title, anchor }] : [];
  });
  return { body: new Html(markdown.renderer.render(tokens, markdown.options, links)), headings };
}

/**
 * Gives the first paragraph of a text.
 *
 * @param {string} text
 */
export function summaryOf(text) {
  return text.split(/\n\s*\n|\n(?=```|[-*] )/)[0];
}

/**
 * Gives a text without its code marks and link syntax, for titles and search.
 *
 * @param {string} text
 */
export function plainText(text) {
  if (!/[`{[\n]/.test(text)) return text;
  return text
    .replace(
      new RegExp(LINK, 'g'),
      (_, before, target, after) => before ?? after ?? target.replace('#', '.'),
    )
    .replace(/\[([^\][]*)\]\([^()]*\)/g, '$1')
    .replace(/`/g, '')
    .replace(/\s+/g, ' ');
}
