import { ORIGINS } from '../i18n/entry.js';
import { coverage, coverageByTable, englishDiff, percentOf, staleRows } from '../i18n/status.js';
import { h } from './html.js';
import { renderProse } from './markdown.js';

/** @import { Language, Row } from '../i18n/Language.js' */
/** @import { Sheet } from './layout.js' */
/** @import { Locale, View } from './View.js' */

/** @typedef {ReturnType<typeof coverage>} Counts */

const STATES = /** @type {const} */ (['translated', 'stale', 'missing']);

/** @param {Counts} counts */
function bar(counts) {
  const width = (/** @type {number} */ part) => ((part * 100) / counts.total).toFixed(1);
  return h`
    <div class="coverage">
      <span class="bar"><i style="width:${width(counts.translated)}%"></i><i style="width:${width(counts.stale)}%"></i></span>
      <bdi>${percentOf(counts)}%</bdi>
    </div>`;
}

/**
 * @param {View} view
 * @param {Language} language
 */
function tables(view, language) {
  const rows = coverageByTable(language).map(
    ({ table, counts }) =>
      h`<tr><th scope="row"><code>${table}</code></th><td>${bar(counts)}</td>${STATES.map((state) => h`<td>${counts[state]}</td>`)}</tr>`,
  );
  const headings = /** @type {const} */ (['table', 'coverage', ...STATES]).map(
    (label) => h`<th scope="col">${view.label(label)}</th>`,
  );
  return h`<div class="scroll" tabindex="0"><table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

/**
 * @param {View} view
 * @param {Locale} locale
 * @param {Row} row
 */
function change(view, locale, { key, entry }) {
  const address = view.links().api(key.replace(/[/~].*/, ''));
  const name = h`<code>${key}</code>`;
  const parts = englishDiff(entry).map(({ value, added, removed }) =>
    added ? h`<ins>${value}</ins>` : removed ? h`<del>${value}</del>` : value,
  );
  return h`
    <div class="change">
      ${address ? h`<a href="${view.root}${locale.code}/${address}">${name}</a>` : name}
      <p lang="en" dir="ltr">${parts}</p>
      <div class="text" lang="${locale.code}" dir="${locale.direction}">${renderProse(entry.text, view.links(key))}</div>
    </div>`;
}

/**
 * @param {View} view
 * @param {Locale} locale
 * @param {Language} language
 */
function languageSection(view, locale, language) {
  const counts = coverage(language);
  const stale = staleRows(language);
  const ofOrigin = (/** @type {string} */ origin) =>
    [...language.rows.values()].filter(({ entry }) => entry.origin === origin).length;
  const figures = [
    ...STATES.map(
      (state) => h`<li class="is-${state}">${view.label(state)} <b>${counts[state]}</b></li>`,
    ),
    .../** @type {const} */ (['model', 'reviewed']).map(
      (label) => h`<li>${view.label(label)} <b>${ofOrigin(ORIGINS[label])}</b></li>`,
    ),
  ];
  const glossary = view.site.glossaries.get(locale.code);
  return h`
    <h2 id="${locale.code}"><bdi lang="${locale.code}">${locale.name}</bdi></h2>
    ${bar(counts)}
    <ul class="figures">${figures}</ul>
    <details><summary>${view.label('coverage')}</summary>${tables(view, language)}</details>
    ${glossary && h`<details><summary>${view.label('glossary')}</summary><div class="text" dir="ltr">${renderProse(glossary.replace(/^# .*/, ''), view.links())}</div></details>`}
    ${stale.length > 0 && h`<details open><summary>${view.label('changes')}</summary>${stale.map((row) => change(view, locale, row))}</details>`}`;
}

/**
 * Gives the coverage of every language, and what changed under each stale translation.
 *
 * @param {View} view
 * @returns {Sheet}
 */
export function statusPage(view) {
  const guide = view.site.manual.find(({ name }) => name === 'translating');
  return {
    title: view.word('statusTitle'),
    body: h`
      <h1>${view.label('statusTitle')}</h1>
      <p class="lead">${view.label('statusIntroduction')} ${guide && h`<a href="manual/${guide.name}.html"${view.english}>${guide.title}</a>`}</p>
      ${view.site.locales.map((locale) => locale.language && languageSection(view, locale, locale.language))}`,
  };
}
