/** Markup that is safe to put in a page as it is. */
export class Html {
  /** @param {string} markup */
  constructor(markup) {
    this.markup = markup;
  }
}

/** @typedef {Html | string | number | false | null | undefined | ContentList} Content */
/** @typedef {{ length: number, map(each: (item: Content) => string): string[] }} ContentList */

/** @type {Record<string, string>} */
const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** @param {string} text */
export function escape(text) {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character]);
}

/**
 * @param {Content} content
 * @returns {string}
 */
function render(content) {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'string') return escape(content);
  if (typeof content === 'number') return String(content);
  return content ? content.map(render).join('') : '';
}

/** @type {WeakMap<TemplateStringsArray, string[]>} */
const compacted = new WeakMap();

/**
 * A template tag that escapes every value which is not markup already. The template's own line
 * breaks, and the indentation after them, are dropped.
 *
 * @param {TemplateStringsArray} strings
 * @param {...Content} values
 */
export function h(strings, ...values) {
  let parts = compacted.get(strings);
  if (!parts) compacted.set(strings, (parts = strings.map((part) => part.replace(/\n\s*/g, ''))));
  let markup = parts[0];
  for (let i = 0; i < values.length; i++) markup += render(values[i]) + parts[i + 1];
  return new Html(markup);
}

/**
 * @param {Content[]} items
 * @param {string} separator
 */
export function join(items, separator) {
  return items.flatMap((item, index) => (index ? [separator, item] : [item]));
}
