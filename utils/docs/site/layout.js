import { h } from './html.js';

/** @import { Content } from './html.js' */
/** @import { Label } from './labels.js' */
/** @import { View } from './View.js' */

/**
 * What a kind of page puts into the frame that all share.
 *
 * @typedef {object} Sheet
 * @property {string} title
 * @property {Content} body
 * @property {string} [description]
 * @property {Content} [sidebar]
 * @property {Content} [outline]
 * @property {boolean} [isWide]
 */

/**
 * Gives an entry of a navigation list, marked if it leads to the page itself.
 *
 * @param {View} view
 * @param {string} path Within the language's folder.
 * @param {Content} text
 * @param {Content} [below]
 */
export function navItem(view, path, text, below) {
  const href = path.startsWith('api/') ? view.api + path.slice('api/'.length) : view.home + path;
  return h`<li><a href="${href}"${path === view.path && h` aria-current="page"`}>${text}</a>${below}</li>`;
}

/** @param {View} view */
function sections(view) {
  const { manual, examples, locales } = view.site;
  /** @type {[Label, string, RegExp, boolean][]} */
  const all = [
    ['manual', 'manual/index.html', /^manual/, manual.length > 0],
    ['examples', 'examples/index.html', /^examples/, examples.length > 0],
    ['api', 'api/index.html', /^(api|areas)/, true],
    ['translations', 'translations.html', /^translations/, locales.length > 1],
  ];
  return all.map(
    ([label, path, pattern, exists]) =>
      exists &&
      h`<a href="${view.home}${path}"${pattern.test(view.path) && h` aria-current="true"`}>${view.label(label)}</a>`,
  );
}

/** @param {View} view */
function header(view) {
  const { site, locale, root, path } = view;
  const languages = site.locales.map(
    ({ code, name }) =>
      h`<li><a href="${root}${code}/${path}" hreflang="${code}" lang="${code}"${code === locale.code && h` aria-current="true"`}>${name}</a></li>`,
  );
  return h`
    <header class="top">
      <a class="skip" href="#page-content">${view.label('skip')}</a>
      <a class="brand" href="${view.home}index.html"><img src="${root}site/logo.svg" alt="">${site.project.title}</a>
      <nav class="sections" aria-label="${view.word('sections')}">${sections(view)}</nav>
      <div class="search" role="search" data-home="${view.home}" data-results="${view.word('results')}" data-empty="${view.word('noResults')}">
        <input type="search" aria-label="${view.word('search')}" placeholder="${view.word('search')}">
      </div>
      ${languages.length > 1 && h`<details class="languages"><summary title="${view.word('language')}">${locale.name}</summary><ul>${languages}</ul></details>`}
      <button class="theme" aria-label="${view.word('theme')}"></button>
    </header>`;
}

/**
 * Gives what the head of every page starts with.
 *
 * @param {string} title
 * @param {string} root The way to the site's folder.
 */
export function commonHead(title, root) {
  return h`
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="icon" href="${root}site/logo.svg">`;
}

/**
 * Gives a whole page.
 *
 * @param {View} view
 * @param {Sheet} sheet
 */
export function layout(view, { title, description, body, sidebar, outline, isWide }) {
  const { site, locale, root, path } = view;
  const { title: project, package: pack } = site.project;
  const top = header(view);
  const alternates = site.locales.map(
    ({ code }) => h`<link rel="alternate" hreflang="${code}" href="${root}${code}/${path}">`,
  );
  return h`
    <!doctype html>
    <html lang="${locale.code}" dir="${locale.direction}">
    <head>
      ${commonHead(title ? `${title} · ${project}` : project, root)}
      ${description && h`<meta name="description" content="${description.slice(0, 200)}">`}
      <link rel="stylesheet" href="${root}site/site.css">
      ${alternates}
      <script src="${root}site/site.js"></script>
    </head>
    <body>
      ${top}
      <div class="page${isWide && ' wide'}">
        ${sidebar && h`<nav class="sidebar" aria-label="${view.word('menu')}"><details open><summary>${view.label('menu')}</summary>${sidebar}</details></nav>`}
        <main id="page-content">
          ${view.showsModelText && h`<p class="model-notice"><a href="${view.home}translations.html">${view.label('modelNotice')}</a></p>`}
          ${body}
        </main>
        ${outline && h`<nav class="outline" aria-label="${view.word('onThisPage')}"><p>${view.label('onThisPage')}</p>${outline}</nav>`}
      </div>
      ${pack && h`<footer><bdi>${project} ${pack.version}</bdi> · ${view.label('independent')}</footer>`}
    </body>
    </html>`.markup;
}
