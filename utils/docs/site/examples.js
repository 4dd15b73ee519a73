import fs from 'node:fs';
import path from 'node:path';
import { listFiles, shown } from '../files.js';
import { unwrap } from '../i18n/text.js';
import { InputError } from '../problems.js';
import { sourceText } from '../read/sources.js';
import { codeBlock } from './highlight.js';
import { h } from './html.js';
import { commonHead, navItem } from './layout.js';
import { plainText, renderProse, summaryOf } from './markdown.js';

/** @import { Sheet } from './layout.js' */
/** @import { View } from './View.js' */

/**
 * @typedef {object} LiveExample
 * @property {string} name
 * @property {string} file
 * @property {string} title
 * @property {string} description
 * @property {number} order
 * @property {string} code
 * @property {string[]} imports The names that it takes from the package.
 * @property {{ name: string, code: string }[]} helpers The files that it imports from `lib/`.
 */

/**
 * @param {string} code
 * @param {string} packageName
 */
function listImports(code, packageName) {
  const imports = code.matchAll(
    /^import\s+(?:type\s+)?(?:\{([^}]*)\}|\* as (\w+))\s+from\s+'([^']+)'/gm,
  );
  return [...imports].flatMap(([, names, namespace, from]) => {
    if (from.split('/')[0] !== packageName) return [];
    const found = namespace
      ? code.matchAll(new RegExp(`\\b${namespace}\\.(\\w+)`, 'g'))
      : names.matchAll(/(?:^|,)\s*(?:type\s+)?(\w+)/g);
    return [...found].map((match) => match[1]);
  });
}

/**
 * Reads the live examples. Each starts with a comment: its title, a blank line, its description,
 * and `@order` with a number if it should not stand in alphabetical order.
 *
 * @param {string} folder
 * @param {string} packageName
 * @returns {LiveExample[]}
 */
export function readExamples(folder, packageName) {
  const files = listFiles(folder);
  const read = (/** @type {string} */ name) => sourceText(fs.readFileSync(path.join(folder, name)));
  const examples = files
    .filter((name) => /^[\w-]+\.ts$/.test(name))
    .map((fileName) => {
      const file = path.join(folder, fileName);
      const [, comment = '', code = ''] =
        /^\s*\/\*\*([^]*?)\*\/\s*([^]*)/.exec(read(fileName)) ?? [];
      const text = comment.replace(/^ *\* ?/gm, '');
      const [title, ...lines] = text
        .replace(/@order .*/, '')
        .trim()
        .split('\n');
      if (!title)
        throw new InputError(
          `${shown(file)}:1: an example starts with a /** comment */ that gives its title.`,
        );
      const helpers = files.filter(
        (name) => name.startsWith('lib/') && code.includes(`'./${name.replace(/\.ts$/, '.')}`),
      );
      return {
        name: fileName.slice(0, -'.ts'.length),
        file,
        title,
        description: unwrap(lines.join('\n')),
        order: Number(/@order (\d+)/.exec(text)?.[1] ?? Number.MAX_SAFE_INTEGER),
        code: code.trimEnd(),
        imports: listImports(code, packageName),
        helpers: helpers.map((name) => ({ name, code: read(name).trimEnd() })),
      };
    });
  return examples.sort((a, b) => a.order - b.order);
}

/**
 * Gives the empty page that an example draws into.
 *
 * @param {LiveExample} example
 * @param {boolean} hasStyles Whether its bundle has a style sheet.
 */
export function livePage({ name, title }, hasStyles) {
  return h`
    <!doctype html>
    <html lang="en">
    <head>
      ${commonHead(title, '../')}
      <link rel="stylesheet" href="../site/live.css">
      ${hasStyles && h`<link rel="stylesheet" href="${name}.css">`}
      <script type="module" src="${name}.js"></script>
    </head>
    <body></body>
    </html>`.markup;
}

/** @param {View} view */
export function exampleCards(view) {
  const cards = view.site.examples.map(({ name, title, description }) => {
    const picture = view.site.assets.find(
      (asset) => asset.replace(/\.(png|jpg|webp)$/, '') === `previews/${name}`,
    );
    return h`
      <a class="card" href="${view.home}examples/${name}.html"${view.english}>
        ${picture && h`<img src="${view.root}live/assets/${picture}" alt="" loading="lazy">`}
        <b>${title}</b><span>${plainText(summaryOf(description))}</span>
      </a>`;
  });
  return h`<div class="cards">${cards}</div>`;
}

/**
 * @param {View} view
 * @returns {Sheet}
 */
export function examplesIndex(view) {
  return {
    title: view.word('examples'),
    isWide: true,
    body: h`<h1>${view.label('examples')}</h1>${exampleCards(view)}`,
  };
}

/**
 * @param {View} view
 * @param {LiveExample} example
 * @returns {Sheet}
 */
export function examplePage(view, { name, title, description, code, helpers }) {
  const live = `${view.root}live/${name}.html`;
  const others = view.site.examples.map((each) =>
    navItem(view, `examples/${each.name}.html`, each.title),
  );
  return {
    title,
    description: plainText(summaryOf(description)),
    isWide: true,
    body: h`
      <nav aria-label="${view.word('examples')}"><ul class="tabs"${view.english}>${others}</ul></nav>
      <div class="heading"><h1${view.english}>${title}</h1><a class="source" href="${live}">${view.label('fullPage')}</a></div>
      <div class="lead text"${view.english}>${renderProse(description, view.links())}</div>
      <div class="example">
        <iframe src="${live}" title="${title}" allow="fullscreen"></iframe>
        ${codeBlock(code, 'ts')}
      </div>
      ${helpers.map((helper) => h`<details><summary><code>${helper.name}</code></summary>${codeBlock(helper.code, helper.name.split('.').at(-1))}</details>`)}`,
  };
}
