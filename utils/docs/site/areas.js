import { slug } from '../model/names.js';
import { h } from './html.js';
import { navItem } from './layout.js';

/** @import { Page } from '../model/records.js' */
/** @import { Label } from './labels.js' */
/** @import { Sheet } from './layout.js' */
/** @import { View } from './View.js' */

/** @type {[kind: string, heading: Label][]} */
const KINDS = [
  ['class', 'classes'],
  ['function', 'functions'],
  ['constant', 'constants'],
  ['type', 'types'],
];
const MOST_LISTED = 60;

/** @param {string} area */
export const areaPath = (area) => `areas/${slug(area).toLowerCase()}.html`;

/**
 * Picks the pages that stand for an area where there is no room for all: its classes.
 *
 * @param {Page[]} pages
 */
function highlights(pages) {
  const classes = pages.filter((page) => page.kind === 'class' && page.importLine);
  return classes.length > 0 ? classes : pages;
}

/**
 * Lists the areas, with the pages of the present one.
 *
 * @param {View} view
 * @param {string} [current]
 */
export function apiSidebar(view, current) {
  const items = [...view.site.areas].map(([area, pages]) => {
    const listed = area === current ? highlights(pages) : [];
    const links =
      listed.length <= MOST_LISTED
        ? listed
        : listed.filter((page) => view.path === `api/${page.id}.html`);
    const below =
      links.length > 0 &&
      h`<ul>${links.map((page) => navItem(view, `api/${page.id}.html`, page.name))}</ul>`;
    return navItem(view, areaPath(area), area === current ? h`<b>${area}</b>` : area, below);
  });
  return h`<ul${view.english}>${items}</ul>`;
}

/**
 * Gives a card for each area.
 *
 * @param {View} view
 * @param {number} most How many pages each card names.
 */
export function areaCards(view, most) {
  const cards = [...view.site.areas].map(([area, pages]) => {
    const links = highlights(pages)
      .slice(0, most)
      .map((page) => h`<a href="${view.api}${page.id}.html">${page.name}</a> `);
    const href = view.home + areaPath(area);
    const more =
      pages.length > links.length &&
      h`<a class="more" href="${href}">+${pages.length - links.length}</a>`;
    return h`<section class="card"${view.english}><h2><a href="${href}">${area}</a></h2><p class="names">${links}${more}</p></section>`;
  });
  return h`<div class="columns">${cards}</div>`;
}

/**
 * @param {View} view
 * @returns {Sheet}
 */
export function apiIndex(view) {
  return {
    title: view.word('api'),
    sidebar: apiSidebar(view),
    isWide: true,
    body: h`<h1>${view.label('api')}</h1>${areaCards(view, MOST_LISTED)}`,
  };
}

/**
 * Lists everything in an area with its summary.
 *
 * @param {View} view
 * @param {string} area
 * @param {Page[]} pages
 * @returns {Sheet}
 */
export function areaPage(view, area, pages) {
  const groups = KINDS.map(([kind, label]) => ({
    label,
    list: pages.filter((page) => page.kind === kind),
  })).filter(({ list }) => list.length > 0);
  const row = (/** @type {Page} */ page) =>
    h`<dt><a href="${view.api}${page.id}.html"><code>${page.name}</code></a></dt><dd>${view.text(page.text, true)}</dd>`;
  return {
    title: area,
    sidebar: apiSidebar(view, area),
    outline: groups.map(
      ({ label }) => h`<a class="group" href="#section-${label}">${view.label(label)}</a>`,
    ),
    body: h`
      <p class="kicker"><a href="${view.api}index.html">${view.label('api')}</a></p>
      <h1><bdi>${area}</bdi></h1>
      ${groups.map(({ label, list }) => h`<h2 id="section-${label}">${view.label(label)}</h2><dl class="listing">${list.map(row)}</dl>`)}`,
  };
}
