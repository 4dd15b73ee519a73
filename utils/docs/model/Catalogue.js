import { posix } from 'node:path';
import { Describer } from './Describer.js';
import { claim, claimPageId } from './names.js';
import { findSurface } from './surface.js';

/** @import { Reporter } from '../problems.js' */
/** @import { Project } from '../project.js' */
/** @import { Inference } from '../read/Inference.js' */
/** @import { Ref, Topic } from './records.js' */
/** @import { Item, Scopes } from './Scopes.js' */
/** @import { Subject } from './surface.js' */

const KINDS_BY_PRIORITY = ['class', 'function', 'constant', 'type'];

/** Knows what has a page, and gives each declaration its key and its file name. */
export class Catalogue {
  /**
   * Grows while it is read, as types name other types.
   *
   * @type {(Subject & { id: string })[]}
   */
  subjects = [];
  /** @type {Map<Item, Ref>} */
  #refs = new Map();
  /** @type {Map<Item, string>} */
  #keys = new Map();
  /** @type {Map<Item, Topic | undefined>} */
  #topics = new Map();
  /** @type {Set<string>} */
  #takenKeys = new Set();
  /** @type {Set<string>} */
  #takenIds = new Set();
  #importable;
  #package;
  #scopes;

  /**
   * @param {Project} project
   * @param {Scopes} scopes
   * @param {Reporter} reporter
   * @param {Inference} [inference]
   */
  constructor(project, scopes, reporter, inference) {
    const surface = findSurface(project, scopes);
    this.#package = project.package;
    this.#scopes = scopes;
    this.#importable = new Set(surface.map(({ item }) => item));
    this.describer = new Describer(
      scopes,
      (item, needsPage) => this.refer(item, needsPage),
      reporter,
      inference,
    );
    const rank = (/** @type {Subject} */ { name, item }) =>
      (item.declaration.hidden
        ? KINDS_BY_PRIORITY.length
        : KINDS_BY_PRIORITY.indexOf(item.declaration.kind)) *
        2 +
      Number(name !== item.declaration.name);
    for (const subject of surface.toSorted((a, b) => rank(a) - rank(b))) this.#add(subject);
  }

  /** @param {Subject} subject */
  #add(subject) {
    const id = claimPageId(this.#takenIds, subject.name, subject.item.declaration.kind);
    const ref = this.refer(subject.item, false);
    if (!ref.id) Object.assign(ref, { name: subject.name, id, source: undefined });
    this.keyOf(subject.item);
    this.subjects.push({ ...subject, id });
  }

  /**
   * Tells whether a declaration is on the surface, rather than only named or extended there.
   *
   * @param {Item} item
   */
  isImportable(item) {
    return this.#importable.has(item);
  }

  /**
   * @param {Item} item
   * @param {boolean} needsPage
   * @returns {Ref}
   */
  refer(item, needsPage) {
    const { name, hidden, line } = item.declaration;
    const { path } = item.source.module;
    const ref = this.#refs.get(item) ?? { name, source: { path, line } };
    this.#refs.set(item, ref);
    if (!needsPage || ref.id || hidden || item.namespace) return ref;
    if (!this.#package?.internals.some((start) => path.startsWith(start)))
      this.#add({ name, item });
    return ref;
  }

  /** Everything that a page names. */
  get refs() {
    return this.#refs.values();
  }

  /**
   * Gives the key of a top-level declaration: its name, and its folder if another has that name.
   *
   * @param {Item} item
   */
  keyOf(item) {
    const { name } = this.refer(item, false);
    const folder = posix.basename(posix.dirname(item.source.module.path)).replace(/^\.$/, 'root');
    const key = this.#keys.get(item) ?? claim(this.#takenKeys, [name, `${name}@${folder}`]);
    this.#keys.set(item, key);
    return key;
  }

  /**
   * Describes a top-level declaration, once.
   *
   * @param {Item} item
   * @param {string} [key] For one that is only reached as the member of another.
   * @returns {Topic | undefined} Undefined inside a cycle of aliases.
   */
  topicOf(item, key) {
    if (this.#topics.has(item)) return this.#topics.get(item);
    this.#topics.set(item, undefined);
    const ownKey = key && !this.isImportable(item) ? key : this.keyOf(item);
    const topic = this.describer.topic(item, ownKey, [], this.aliasOf(item, ownKey));
    this.#topics.set(item, topic);
    return topic;
  }

  /**
   * Gives the text of the function that a chained method stands for.
   *
   * @param {Item} member
   */
  chainedText({ source, declaration }) {
    if (source.module.path !== this.#package?.chained) return undefined;
    const twin = this.subjects.find(
      ({ name, importLine }) => importLine && name === declaration.name,
    );
    return twin && this.topicOf(twin.item)?.text;
  }

  /**
   * Describes the function that a constant or a member merely names.
   *
   * @param {Item} item
   * @param {string} key
   */
  aliasOf({ source, declaration }, key) {
    const target = declaration.alias ? this.#scopes.lookUp(source, declaration.alias) : undefined;
    return target && target.declaration.kind !== 'class' ? this.topicOf(target, key) : undefined;
  }
}
