import fs from 'node:fs';
import path from 'node:path';
import { listFiles, shown } from '../files.js';
import { sourceText } from '../read/sources.js';
import { h } from './html.js';
import { navItem } from './layout.js';
import { plainText, renderDocument, renderProse, summaryOf } from './markdown.js';

/** @import { Sheet } from './layout.js' */
/** @import { Site } from './plan.js' */
/** @import { View } from './View.js' */

/** @typedef {{ name: string, file: string, title: string, summary: string, text: string }} Chapter */

/**
 * Reads the manual's pages, in the order in which `index.md` links to them. Any others follow.
 *
 * @param {string} folder
 * @returns {Chapter[]}
 */
export function readManual(folder) {
  const chapters = listFiles(folder)
    .filter((name) => /^[\w-]+\.md$/.test(name))
    .map((fileName) => {
      const file = path.join(folder, fileName);
      const text = sourceText(fs.readFileSync(file));
      const name = fileName.slice(0, -'.md'.length);
      const [, title = name, rest = text] = /^# (.*)\n+([^]*)/.exec(text) ?? [];
      return { name, file: shown(file), title: plainText(title), summary: summaryOf(rest), text };
    });
  const index = chapters.find(({ name }) => name === 'index');
  const order = [
    'index',
    ...[...(index?.text ?? '').matchAll(/\]\((?:\.\/)?([\w-]+)\.md/g)].map((link) => link[1]),
  ];
  const rank = (/** @type {Chapter} */ { name }) =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return chapters.sort((a, b) => rank(a) - rank(b));
}

/**
 * Turns a link between the manual's files, which works in the repository, into one on the site.
 *
 * @param {Site} site
 * @param {string} address
 * @returns {string | undefined} Relative to the manual's pages.
 */
export function resolveManualLink(site, address) {
  if (address.startsWith('#')) return address;
  const [, chapter, anchor = ''] = /^(?:\.\/)?([\w-]+)\.md(#.*)?$/.exec(address) ?? [];
  if (site.manual.some(({ name }) => name === chapter)) return `${chapter}.html${anchor}`;
  const example = site.examples.find(({ name }) => address === `../examples/${name}.ts`);
  if (example) return `../examples/${example.name}.html`;
  const asset = site.assets.find((name) => address === `../assets/${name}`);
  return asset && `../../live/assets/${asset}`;
}

/** @param {View} view */
function manualSidebar(view) {
  const chapters = view.site.manual.filter(({ name }) => name !== 'index');
  return h`<ul${view.english}>${chapters.map(({ name, title }) => navItem(view, `manual/${name}.html`, title))}</ul>`;
}

/** @param {View} view */
export function englishOnly(view) {
  return view.locale.language && h`<p class="note">${view.label('englishOnly')}</p>`;
}

/**
 * @param {View} view
 * @param {Chapter} chapter
 * @returns {Sheet}
 */
export function manualPage(view, chapter) {
  const { body, headings } = renderDocument(chapter.text, {
    ...view.links(),
    local: (address) => resolveManualLink(view.site, address),
  });
  return {
    title: chapter.title,
    description: plainText(chapter.summary),
    sidebar: manualSidebar(view),
    outline:
      headings.length > 1 &&
      headings.map(
        ({ title, anchor }) => h`<a class="plain" href="#${anchor}"${view.english}>${title}</a>`,
      ),
    body: h`${englishOnly(view)}<article${view.english}>${body}</article>`,
  };
}

/**
 * Stands in for an absent `index.md`.
 *
 * @param {View} view
 * @returns {Sheet}
 */
export function manualIndex(view) {
  const rows = view.site.manual.map(
    ({ name, title, summary }) =>
      h`<dt><a href="${name}.html">${title}</a></dt><dd>${renderProse(summary, view.links())}</dd>`,
  );
  return {
    title: view.word('manual'),
    sidebar: manualSidebar(view),
    body: h`<h1>${view.label('manual')}</h1><dl class="listing"${view.english}>${rows}</dl>`,
  };
}
