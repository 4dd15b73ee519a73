import { plainText, summaryOf } from './markdown.js';

/** @import { Phrase } from '../model/Phrase.js' */
/** @import { View } from './View.js' */

/**
 * What the search of one language knows.
 *
 * @typedef {object} SearchData
 * @property {SearchPage[]} pages
 */

/**
 * A page: its title, its address, its summary, the titles of its ancestors, and its parts.
 *
 * @typedef {[title: string, address: string, text: string, ancestors: string[], parts: SearchPart[]]} SearchPage
 */

/** @typedef {[name: string, text: string, anchor?: string]} SearchPart The anchor is the name, unless given. */

/**
 * Gives the script that holds the search data. A script loads from a folder too, as JSON does not.
 *
 * @param {View} view
 */
export function searchScript(view) {
  const { api, manual, examples } = view.site;
  const textOf = (/** @type {Phrase | undefined} */ phrase) =>
    phrase ? plainText(summaryOf(view.translation(phrase.key)?.text ?? phrase.en)) : '';
  /** @type {SearchPage[]} */
  const pages = api.pages.map((page) => [
    page.name,
    `api/${page.id}.html`,
    textOf(page.text),
    page.chain.map(({ name }) => name),
    page.members
      .filter(({ kind }) => kind !== 'constructor')
      .map(({ name, anchor, text }) =>
        anchor === name ? [name, textOf(text)] : [name, textOf(text), anchor],
      ),
  ]);
  for (const { name, title, summary, text } of manual) {
    const headings = [...text.matchAll(/^##+ (.*)/gm)].map((match) => match[1]);
    pages.push([
      title,
      `manual/${name}.html`,
      plainText([summary, ...headings].join(' · ')),
      [],
      [],
    ]);
  }
  for (const { name, title, description } of examples) {
    pages.push([title, `examples/${name}.html`, plainText(description), [], []]);
  }
  return `document.dispatchEvent(new CustomEvent('search-data', { detail: ${JSON.stringify({ pages })} }));\n`;
}
