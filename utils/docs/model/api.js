import { compareNames, groupBy } from '../collections.js';

import { Catalogue } from './Catalogue.js';
import { Heritage } from './Heritage.js';
import { Scopes } from './Scopes.js';

/** @import { Reporter } from '../problems.js' */
/** @import { Project } from '../project.js' */
/** @import { Inference } from '../read/Inference.js' */
/** @import { Source } from '../read/sources.js' */
/** @import { Api, Member, Page, Topic } from './records.js' */
/** @import { Item } from './Scopes.js' */

/** @type {(a: { name: string }, b: { name: string }) => number} */
const byName = (a, b) => compareNames(a.name, b.name);

/**
 * Sorts a class's members into those that its page describes and those that it links to. What comes
 * from a base that cannot be imported is described, since no reader would look for it elsewhere.
 *
 * @param {Item} item
 * @param {Catalogue} catalogue
 * @param {Heritage} heritage
 */
function arrangeMembers(item, catalogue, heritage) {
  const ancestors = heritage.ancestorsOf(item);
  const isClass = item.declaration.kind === 'class';
  const visible = ancestors.filter((each) =>
    isClass ? catalogue.isImportable(each) : catalogue.refer(each, true).id,
  );
  /** @type {Member[]} */
  const members = [];
  const inherited = visible.map((each) => ({
    from: catalogue.refer(each, false),
    members: /** @type {Member[]} */ ([]),
  }));
  // The page that describes the members of each ancestor: its own, or that of a class below it.
  const heirs = new Map(
    ancestors.map((owner, index) => [
      owner,
      visible.findLastIndex((each) => ancestors.indexOf(each) <= index),
    ]),
  );
  for (const { owner, member } of heritage.slotsOf(item).values()) {
    if (!member) continue;
    const heir = heirs.get(owner) ?? -1;
    if (owner === item || member.kind === 'constructor') members.push(member);
    else if (heir < 0) members.push({ ...member, inheritedFrom: catalogue.refer(owner, false) });
    else inherited[heir].members.push(member);
  }

  return {
    members: item.declaration.kind === 'type' ? members : members.sort(byName),
    inherited: inherited.filter((group) => group.members.length > 0),
    chain: visible.map((each) => catalogue.refer(each, false)),
    ancestors,
    visible,
  };
}

/**
 * Resolves the modules of a project into pages and keyed texts.
 *
 * @param {Project} project
 * @param {Source[]} sources
 * @param {Reporter} reporter
 * @param {Inference} [inference] Fills in the types that are not written.
 * @returns {Api}
 */
export function buildApi(project, sources, reporter, inference) {
  const scopes = new Scopes(sources, project);
  const catalogue = new Catalogue(project, scopes, reporter, inference);
  const heritage = new Heritage(scopes, catalogue);
  /** @type {Page[]} */
  const pages = [];
  /** @type {Topic[]} */
  const topics = [];
  /** @type {[string, Page][]} */
  const hiddenBases = [];
  for (const { id, name, item, importLine } of catalogue.subjects) {
    const topic = catalogue.topicOf(item);
    if (!topic) continue;
    const { ancestors, visible, members, inherited, chain } = arrangeMembers(
      item,
      catalogue,
      heritage,
    );
    const { bases = [], templates = [] } = item.declaration;
    const skipsBase =
      topic.kind === 'class' &&
      ancestors.length > 0 &&
      !bases[0].startsWith(visible[0]?.declaration.name);
    const context = { item, generics: templates.map((template) => template.name) };
    const extended = skipsBase
      ? chain.slice(0, 1)
      : catalogue.describer.type(bases.join(', '), context);
    const { area } = item.source;
    const parts = { id, name, area, importLine, members, inherited, chain };
    const page = Object.assign({ heritage: extended ?? [], subclasses: [] }, topic, parts);
    pages.push(page);
    topics.push(page);
    for (const member of members) topics.push(member);
    for (const base of ancestors)
      if (!visible.includes(base)) hiddenBases.push([base.declaration.name, page]);
  }

  const children = groupBy(pages, (page) => page.chain[0]?.id ?? '');
  for (const page of pages) {
    page.subclasses = (children.get(page.id) ?? [])
      .filter(({ kind }) => kind === page.kind)
      .map(({ name, id }) => ({ name, id }))
      .sort(byName);
  }
  // Of two pages with one name the first wins, and a base without a page is found on a subclass's.
  const named = pages.map((page) => /** @type {[string, Page]} */ ([page.name, page]));
  const found = new Map([...named, ...hiddenBases].reverse());

  return {
    pages: pages.sort(byName),
    topics,
    phrases: catalogue.describer.phrases,
    byName: found,
    modules: new Set([...topics, ...catalogue.refs].map(({ source }) => source?.path ?? '')),
  };
}
