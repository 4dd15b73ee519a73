import { compareNames } from '../collections.js';
import { apiSidebar, areaPath } from './areas.js';
import { codeBlock } from './highlight.js';
import { h, join } from './html.js';
import { plainText, summaryOf } from './markdown.js';
import {
  codeExamples,
  details,
  fact,
  marks,
  memberSection,
  signature,
  sourceLink,
} from './topics.js';

/** @import { Page } from '../model/records.js' */
/** @import { Label } from './labels.js' */
/** @import { Sheet } from './layout.js' */
/** @import { View } from './View.js' */

/** @type {[kind: string, heading: Label][]} */
const SECTIONS = [
  ['constructor', 'construction'],
  ['property', 'properties'],
  ['method', 'methods'],
  ['event', 'events'],
];

/**
 * Spells what the page is about as it would be declared.
 *
 * @param {View} view
 * @param {Page} page
 */
function declaration(view, page) {
  const { name, kind, calls, type, value, generics, heritage, members } = page;
  const head = h`<b>${name}</b>`;
  if (calls.length === 1) return signature(view, head, calls[0]);
  if (kind === 'constant' || kind === 'function') {
    return (
      (type || value) &&
      h`const ${head}${type && [': ', view.code(type)]}${value && [' = ', view.code(value)]}`
    );
  }
  if (kind === 'class') {
    // A plain base says no more than the inheritance chain does.
    const isPlain = generics.length === 0 && heritage.length <= Math.min(page.chain.length, 1);
    const shape = type && h`${'\n'}type ${head} = ${view.code(type)}`;
    return (
      !isPlain &&
      h`class ${head}${view.code(generics)}${heritage.length > 0 && [' extends ', view.code(heritage)]}${shape}`
    );
  }
  const keyword = type && members.length === 0 ? 'type' : 'interface';
  const base = keyword === 'type' ? [] : heritage.length > 0 ? heritage : (type ?? []);
  if (keyword !== 'type' && base.length + generics.length === 0) return undefined;
  return h`${keyword} ${head}${view.code(generics)}${base.length > 0 && [' extends ', view.code(base)]}${keyword === 'type' && [' = ', view.code(type)]}`;
}

/**
 * @param {View} view
 * @param {Page} page
 */
function relations(view, { name, kind, chain, subclasses }) {
  const list = (/** @type {Page['chain']} */ refs, /** @type {string} */ separator) =>
    h`<bdi dir="ltr">${join(
      refs.map((ref) => view.code([ref])),
      separator,
    )}</bdi>`;
  const examples = view.site.examples
    .filter((example) => example.imports.includes(name))
    .map((example) => h`<a href="${view.home}examples/${example.name}.html">${example.title}</a>`);
  return [
    kind === 'class' &&
      chain.length > 0 &&
      fact(view, 'inheritance', list([...chain.toReversed(), { name }], ' › ')),
    subclasses.length > 0 && fact(view, 'subclasses', list(subclasses, ', ')),
    examples.length > 0 &&
      fact(view, 'liveExamples', h`<span${view.english}>${join(examples, ', ')}</span>`),
  ];
}

/**
 * Each inherited member keeps its anchor here, so that a link to it on this page still arrives.
 *
 * @param {View} view
 * @param {Page} page
 */
function inheritedMembers(view, { inherited, members: own }) {
  const taken = new Set(own.map(({ anchor }) => anchor));
  return inherited.map(({ from, members }) => {
    const sorted = members.toSorted((a, b) => compareNames(a.name, b.name));
    const links = sorted.map(({ name, anchor, kind }) => {
      const id = !taken.has(anchor) && taken.add(anchor) && h` id="${anchor}"`;
      return h`<a${id} href="${from.id}.html#${anchor}">${kind === 'event' ? `'${name}'` : name}${kind === 'method' && '()'}</a> `;
    });
    return h`<h3>${view.label('inheritedFrom')} <code>${view.code([from])}</code></h3><p class="names" dir="ltr">${links}</p>`;
  });
}

/**
 * Gives the page of a class, a function, a constant or a type.
 *
 * @param {View} view
 * @param {Page} page
 * @returns {Sheet}
 */
export function apiPage(view, page) {
  const { name, area, text, importLine } = page;
  const groups = SECTIONS.map(([kind, label]) => ({
    label,
    members: page.members.filter((member) => member.kind === kind),
  })).filter(({ members }) => members.length > 0);
  const spelt = declaration(view, page);
  const declared = spelt && h`<code class="signature">${spelt}</code>`;
  const inherits = page.inherited.length > 0;
  const outline = groups.map(({ label, members }) => {
    const links =
      label !== 'construction' &&
      members.map((member) => h`<a href="#${member.anchor}">${member.name}</a>`);
    return h`<a class="group" href="#section-${label}">${view.label(label)}</a>${links}`;
  });
  return {
    title: name,
    description: text && plainText(summaryOf(view.translation(text.key)?.text ?? text.en)),
    sidebar: apiSidebar(view, area),
    outline: groups.length > 0 && [
      outline,
      inherits && h`<a class="group" href="#section-inherited">${view.label('inherited')}</a>`,
    ],
    body: h`
      <p class="kicker"><a href="${view.home}${areaPath(area)}" dir="ltr">${area}</a> · ${view.label(/** @type {Label} */ (page.kind))}</p>
      <div class="heading"><h1><bdi>${name}</bdi>${marks(view, page)}</h1>${sourceLink(view, page)}</div>
      ${page.kind !== 'class' && declared}
      <div class="lead">${details(view, page, name)}</div>
      ${importLine && codeBlock(importLine)}
      ${relations(view, page)}
      ${page.kind === 'class' && declared}
      ${page.examples.length > 0 && h`<h2 id="section-example">${view.label('example')}</h2>${codeExamples(view, page)}`}
      ${groups.map(({ label, members }) => h`<h2 id="section-${label}">${view.label(label)}</h2>${members.map((member) => memberSection(view, member, name))}`)}
      ${inherits && h`<h2 id="section-inherited">${view.label('inherited')}</h2>${inheritedMembers(view, page)}`}`,
  };
}
