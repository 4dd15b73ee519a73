import fs from 'node:fs';
import path from 'node:path';
import { hash, hashFolder } from '../files.js';
import { sourceText } from '../read/sources.js';
import { apiPage } from './apiPage.js';
import { apiIndex, areaPage, areaPath } from './areas.js';
import { bundleExamples, bundleSite } from './bundles.js';
import { examplePage, examplesIndex } from './examples.js';
import { drawKnot } from './knot.js';
import { labelPhrases } from './labels.js';
import { landingPage } from './landing.js';
import { layout } from './layout.js';
import { manualIndex, manualPage } from './manual.js';
import { sum } from './Output.js';
import { searchScript } from './searchData.js';
import { sourcePage, sourcePath } from './sourcePage.js';
import { statusPage } from './statusPage.js';
import { View } from './View.js';

/** @import { Api, Page } from '../model/records.js' */
/** @import { Project } from '../project.js' */
/** @import { Source } from '../read/sources.js' */
/** @import { LiveExample } from './examples.js' */
/** @import { Sheet } from './layout.js' */
/** @import { Chapter } from './manual.js' */
/** @import { Job } from './Output.js' */
/** @import { Locale } from './View.js' */

/**
 * Everything that the site is made from.
 *
 * @typedef {object} Site
 * @property {Project} project
 * @property {Source[]} sources
 * @property {Api} api
 * @property {Map<string, Page[]>} areas
 * @property {Locale[]} locales English first.
 * @property {Map<string, string>} glossaries By language.
 * @property {Chapter[]} manual
 * @property {LiveExample[]} examples
 * @property {string[]} assets
 * @property {Map<string, string>} links Where the links of each text lead.
 */

/**
 * @typedef {object} PagePlan
 * @property {string} path
 * @property {string} inputs
 * @property {string[]} keys Those of the texts that it shows, apart from the labels.
 * @property {(view: View) => Sheet} render
 */

const PHRASE_KEY = /"key":"(?:[^"\\]|\\.)+"/g;

/**
 * @param {string} field A match of `PHRASE_KEY`.
 * @returns {string}
 */
function keyOf(field) {
  const literal = field.slice('"key":'.length);
  return literal.includes('\\') ? JSON.parse(literal) : literal.slice(1, -1);
}

/**
 * Lists the pages that every language has.
 *
 * @param {Site} site
 * @param {string} everything A sum that changes with any page or table.
 * @returns {PagePlan[]}
 */
function planPages(site, everything) {
  const { areas, manual, examples, locales, links } = site;
  /** @type {PagePlan[]} */
  const plans = [];
  /** @type {(path: string, inputs: unknown, render: PagePlan['render']) => void} */
  const add = (path, inputs, render) => {
    const json = JSON.stringify(inputs);
    const keys = json.match(PHRASE_KEY)?.map(keyOf) ?? [];
    const targets = keys.map((key) => links.get(key) ?? '').join('');
    plans.push({ path, inputs: hash(json) + (targets && hash(targets)), keys, render });
  };
  const listings = [...areas].map(([area, pages]) => ({
    area,
    pages,
    listing: sum(pages.map(({ id, name, kind, importLine }) => [id, name, kind, !importLine])),
  }));
  const allListings = listings.map(({ listing }) => listing);

  add('index.html', [manual, examples, allListings], landingPage);
  add('api/index.html', allListings, apiIndex);
  for (const { area, pages, listing } of listings) {
    const texts = pages.map((page) => page.text);
    add(areaPath(area), [listing, texts], (view) => areaPage(view, area, pages));
    for (const page of pages) {
      const inherited = page.inherited.map(({ from, members }) => [
        from,
        members.map(({ anchor, kind }) => anchor + kind[0]).join(),
      ]);
      add(`api/${page.id}.html`, [listing, { ...page, inherited }], (view) => apiPage(view, page));
    }
  }
  for (const chapter of manual)
    add(`manual/${chapter.name}.html`, chapter, (view) => manualPage(view, chapter));
  if (manual.length > 0 && manual[0].name !== 'index')
    add('manual/index.html', manual, manualIndex);
  for (const example of examples)
    add(`examples/${example.name}.html`, example, (view) => examplePage(view, example));
  if (examples.length > 0) add('examples/index.html', examples, examplesIndex);
  if (locales.length > 1) add('translations.html', [everything, [...site.glossaries]], statusPage);
  return plans;
}

/**
 * Sums up what a page can show of some translations.
 *
 * @param {Locale} locale
 * @param {string[]} keys
 */
function sumTranslations({ language }, keys) {
  if (!language) return '';
  const entries = keys.map((key) => language.rows.get(key)?.entry);
  return sum(entries.map((entry) => entry?.text && [entry.text, entry.origin, !entry.previousEn]));
}

/**
 * Lists the files that all languages share.
 *
 * @param {Site} site
 * @param {string} tool
 * @returns {Job[]}
 */
function planShared({ project, sources, api, examples, assets }, tool) {
  /** @type {Job[]} */
  const jobs = [
    { name: 'site/', inputs: tool, make: bundleSite },
    { name: 'site/logo.svg', inputs: tool, make: () => drawKnot(72, 1) },
  ];
  for (const { module, read } of sources.filter((source) => api.modules.has(source.module.path))) {
    const make = () => sourcePage(project.title, module.path, sourceText(read()));
    jobs.push({
      name: sourcePath(module.path),
      inputs: sum(tool, project.title, module.hash),
      make,
    });
  }
  if (!project.package) return jobs;

  jobs.push({ name: 'site/knot.svg', inputs: tool, make: () => drawKnot(180, 10) });
  for (const name of assets) {
    const bytes = fs.readFileSync(path.join(project.package.content, 'assets', name));
    jobs.push({ name: `live/assets/${name}`, inputs: hash(bytes), make: () => bytes });
  }

  if (examples.length === 0) return jobs;
  const inputs = sum(
    tool,
    hashFolder(path.join(project.package.content, 'examples')),
    sources.map(({ module }) => module.hash),
  );
  return [...jobs, { name: 'live/', inputs, make: () => bundleExamples(examples) }];
}

/**
 * Lists the site's files, each with a sum of what it is made from.
 *
 * @param {Site} site
 * @param {string} tool The version of the generator.
 * @returns {Job[]}
 */
export function planSite(site, tool) {
  const { project, locales, manual, examples, sources } = site;
  // What the frame, the navigation and the links of any page may depend on.
  const frame = sum(
    [tool, project.title, project.package?.version, site.links.get(''), site.assets],
    locales.map(({ code }) => code),
    [...site.areas.keys()],
    manual.map(({ name, title }) => [name, title]),
    examples.map(({ name, title, imports }) => [name, title, imports]),
  );
  const tables = locales.map(({ language }) => language?.checksum ?? '');
  const everything = sum(
    sources.map(({ module }) => module.hash),
    tables,
    manual,
    examples,
  );
  const pages = planPages(site, everything);

  /** @type {(page: PagePlan, locale: Locale, isAtRoot?: boolean) => Job['make']} */
  const maker = (page, locale, isAtRoot) => () => {
    const view = new View(site, locale, page.path, isAtRoot);
    return layout(view, page.render(view));
  };
  const localized = locales.flatMap((locale) => {
    const shared = sum(frame, sumTranslations(locale, [...labelPhrases().keys()]));
    const search = () => searchScript(new View(site, locale, 'search.js'));
    return [
      ...pages.map((page) => ({
        name: `${locale.code}/${page.path}`,
        inputs: shared + page.inputs + sumTranslations(locale, page.keys),
        make: maker(page, locale),
      })),
      { name: `${locale.code}/search.js`, inputs: shared + everything, make: search },
    ];
  });
  const root = {
    name: 'index.html',
    inputs: frame + pages[0].inputs,
    make: maker(pages[0], locales[0], true),
  };
  return [root, ...localized, ...planShared(site, tool)];
}
