import { slug } from './names.js';

/** @import { Catalogue } from './Catalogue.js' */
/** @import { Member, Topic } from './records.js' */
/** @import { Item, Scopes } from './Scopes.js' */

/**
 * The members of a class, its own and its ancestors', by their part of a key: `#name`, `.name` or
 * `#event:name`. One that is hidden has no member, and hides that of an ancestor.
 *
 * @typedef {Map<string, { owner: Item, member?: Member }>} Slots
 */

/** Works out what classes and interfaces inherit and override. */
export class Heritage {
  /** @type {Map<Item, Slots>} */
  #slots = new Map();
  /** @type {Map<Item, Item[]>} */
  #ancestors = new Map();
  #scopes;
  #catalogue;

  /**
   * @param {Scopes} scopes
   * @param {Catalogue} catalogue
   */
  constructor(scopes, catalogue) {
    this.#scopes = scopes;
    this.#catalogue = catalogue;
  }

  /**
   * @param {Item} item
   * @param {string} name
   */
  #find(item, name) {
    const isImported = item.source.module.imports.some((each) => each.name === name);
    const local = this.#scopes.lookUp(item.source, name);
    return local ?? (isImported ? undefined : this.#scopes.lookUpAnywhere(name));
  }

  /**
   * Lists the ancestors, nearest first.
   *
   * @param {Item} item
   */
  ancestorsOf(item) {
    const known = this.#ancestors.get(item);
    if (known) return known;
    const found = new Set([item]);
    for (const each of found) {
      for (const base of each.declaration.bases ?? []) {
        let ancestor = this.#find(each, /[\w$]*/.exec(base)?.[0] ?? '');
        const passed = new Set();
        while (ancestor?.declaration.mixes && !passed.has(ancestor)) {
          passed.add(ancestor);
          ancestor = this.#find(ancestor, ancestor.declaration.mixes);
        }
        if (ancestor?.declaration.members) found.add(ancestor);
      }
    }
    const ancestors = [...found].slice(1);
    this.#ancestors.set(item, ancestors);
    return ancestors;
  }

  /**
   * Finds the types called `…EventMap` that a class is declared with, and those that they extend.
   *
   * @param {Item} item
   */
  #eventMapsOf(item) {
    const found = new Set([item]);
    for (const each of found) {
      const { bases = [], templates = [], type } = each.declaration;
      const types = [type, ...bases, ...templates.flatMap((t) => [t.constraint, t.fallback])];
      for (const [name] of types.join(' ').matchAll(/\w+EventMap\b/g)) {
        const map = this.#find(each, name);
        if (map && !templates.some((template) => template.name === name)) found.add(map);
      }
    }
    return [...found].slice(1);
  }

  /**
   * @param {Item} item
   * @returns {Slots}
   */
  slotsOf(item) {
    const known = this.#slots.get(item);
    if (known) return known;
    /** @type {Slots} */
    const slots = new Map();
    this.#slots.set(item, slots); // Set first, so that a cycle of bases ends.
    for (const ancestor of this.ancestorsOf(item)) {
      for (const [id, slot] of this.slotsOf(ancestor)) if (!slots.has(id)) slots.set(id, slot);
    }
    this.#addMembers(item, slots);
    if (item.declaration.kind === 'class') this.#addEvents(item, slots);
    for (const [name, target] of item.namespace ? this.#scopes.exportsOf(item.namespace) : []) {
      if (target.declaration.hidden || target.declaration.kind === 'type') continue;
      const topic = this.#catalogue.topicOf(target, `${this.#catalogue.keyOf(item)}.${name}`);
      if (topic)
        slots.set(`.${name}`, { owner: item, member: asMember({ ...topic, name }, slug(name)) });
    }
    return slots;
  }

  /**
   * @param {Item} owner
   * @param {Slots} slots
   */
  #addMembers(owner, slots) {
    const catalogue = this.#catalogue;
    const { members = [], templates, kind } = owner.declaration;
    const instanceNames = new Set(
      members.filter(({ marks }) => !marks.includes('static')).map(({ name }) => name),
    );
    for (const declaration of members) {
      const { name, marks, hidden, text } = declaration;
      const isStatic = marks.includes('static');
      const isEvent = declaration.kind === 'event';
      const id = `${isStatic || kind === 'constant' ? '.' : '#'}${isEvent ? 'event:' : ''}${name}`;
      const base = declaration.kind === 'constructor' ? undefined : slots.get(id);
      const alias = declaration.alias ? this.#scopes.lookUp(owner.source, declaration.alias) : null;
      const namesHidden = kind === 'constant' && alias?.declaration.hidden;
      if (hidden || (!text && (namesHidden || (base && !base.member)))) {
        slots.set(id, { owner });
        continue;
      }
      const item = { source: owner.source, declaration };
      const key = catalogue.keyOf(owner) + id;
      const named = kind === 'constant' || isStatic ? catalogue.aliasOf(item, key) : undefined;
      const topic = catalogue.describer.topic(item, key, templates, base?.member ?? named);
      topic.text ??= catalogue.chainedText(item);
      const clashes = isStatic && (slots.has(`#${name}`) || instanceNames.has(name));
      const member = asMember(
        topic,
        `${isEvent ? 'event-' : clashes ? 'static-' : ''}${slug(name)}`,
      );
      if (base?.member) member.overrides = catalogue.refer(base.owner, false);
      slots.set(id, { owner, member });
    }
  }

  /**
   * @param {Item} owner
   * @param {Slots} slots
   */
  #addEvents(owner, slots) {
    for (const map of this.#eventMapsOf(owner)) {
      for (const { member } of this.slotsOf(map).values()) {
        const id = `#event:${member?.name}`;
        if (!member || slots.has(id)) continue;
        slots.set(id, {
          owner,
          member: { ...member, kind: 'event', anchor: `event-${member.anchor}` },
        });
      }
    }
  }
}

/**
 * @param {Topic} topic Becomes the member.
 * @param {string} anchor
 * @returns {Member}
 */
function asMember(topic, anchor) {
  const { kind } = topic;
  const isValue = kind === 'constant' || kind === 'class';
  return Object.assign(topic, {
    anchor,
    kind: kind === 'function' ? 'method' : isValue ? 'property' : kind,
  });
}
