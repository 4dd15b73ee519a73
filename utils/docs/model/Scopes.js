import { posix } from 'node:path';
import { groupBy } from '../collections.js';

/** @import { Project } from '../project.js' */
/** @import { Binding, Declaration } from '../read/records.js' */
/** @import { Source } from '../read/sources.js' */

/**
 * A declaration with the module whose names it sees. There is one for each declaration.
 *
 * @typedef {object} Item
 * @property {Source} source
 * @property {Declaration} declaration
 * @property {Source} [namespace] The module whose exports are its members.
 */

/** Follows names through imports and exports to their declarations. */
export class Scopes {
  /** @type {Map<Source, Map<string, Item>>} */
  #locals = new Map();
  /** @type {Map<Source, Map<string, Item>>} */
  #exports = new Map();
  /** @type {Map<Binding, Item>} */
  #namespaces = new Map();
  /** @type {Map<Binding, Source | undefined>} */
  #origins = new Map();
  #byPath;
  #byName;
  #package;

  /**
   * @param {Source[]} sources
   * @param {Project} project
   */
  constructor(sources, project) {
    this.sources = sources;
    this.#package = project.package;
    this.#byPath = new Map(sources.map((source) => [source.module.path, source]));
    /** @type {Item[]} */
    this.items = sources.flatMap((source) => {
      const items = source.module.declarations.map((declaration) => ({ source, declaration }));
      this.#locals.set(
        source,
        new Map(items.toReversed().map((item) => [item.declaration.name, item])),
      );
      return items;
    });
    this.#byName = groupBy(this.items, (item) => item.declaration.name);
  }

  /**
   * @param {string} specifier
   * @param {Source} [importer]
   */
  findModule(specifier, importer) {
    let path = this.#package?.entries.find(([name]) => name === specifier)?.[1];
    if (importer && specifier.startsWith('.')) {
      path = posix.join(posix.dirname(importer.module.path), specifier);
    } else if (this.#package && specifier.startsWith(`${this.#package.name}/`)) {
      path ??= specifier.slice(this.#package.name.length + 1);
    }
    if (!path) return undefined;
    // As in TypeScript, a declaration file speaks for the script beside it, if that only stands in.
    const isStub = !this.#byPath.get(path)?.module.declarations.length;
    const tries = [
      isStub ? path.replace(/(\.js)?$/, '.d.ts') : path,
      path,
      `${path}.js`,
      `${path}/index.js`,
    ];
    return tries.map((each) => this.#byPath.get(each)).find(Boolean);
  }

  /**
   * Lists what a module exports, its typedefs included.
   *
   * @param {Source} source
   * @returns {Map<string, Item>}
   */
  exportsOf(source) {
    const known = this.#exports.get(source);
    if (known) return known;
    /** @type {Map<string, Item>} */
    const exports = new Map();
    this.#exports.set(source, exports); // Set first, so that a cycle of modules ends.
    for (const [name, item] of this.#locals.get(source) ?? []) {
      if (item.declaration.kind === 'type') exports.set(name, item);
    }
    for (const binding of source.module.exports) {
      const item = binding.from
        ? this.#follow(source, binding)
        : this.lookUp(source, binding.original);
      if (item) exports.set(binding.name, item);
    }
    for (const specifier of source.module.stars) {
      const origin = this.findModule(specifier, source);
      for (const [name, item] of origin ? this.exportsOf(origin) : []) {
        if (name !== 'default' && !exports.has(name)) exports.set(name, item);
      }
    }
    return exports;
  }

  /**
   * Finds what a name means in a module.
   *
   * @param {Source} source
   * @param {string} name
   */
  lookUp(source, name) {
    const local = this.#locals.get(source)?.get(name);
    if (local) return local;
    const binding = source.module.imports.find((each) => each.name === name);
    return binding && this.#follow(source, binding);
  }

  /**
   * Finds what a module names without importing it, as Closure-style comments do.
   *
   * @param {string} name
   * @param {string[]} [kinds] In order of preference.
   */
  lookUpAnywhere(name, kinds = ['class', 'type']) {
    const items = (this.#byName.get(name) ?? []).toSorted(
      (a, b) => Number(a.declaration.hidden ?? 0) - Number(b.declaration.hidden ?? 0),
    );
    const ofKind = (/** @type {string} */ kind) =>
      items.find((item) => item.declaration.kind === kind);
    return kinds.map(ofKind).find(Boolean);
  }

  /**
   * @param {Source} source
   * @param {Binding} binding
   * @returns {Item | undefined}
   */
  #follow(source, binding) {
    if (!this.#origins.has(binding))
      this.#origins.set(binding, this.findModule(binding.from ?? '', source));
    const origin = this.#origins.get(binding);
    if (!origin) return undefined;
    if (binding.original !== '*') return this.exportsOf(origin).get(binding.original);
    const item = this.#namespaces.get(binding) ?? {
      source: origin,
      namespace: origin,
      declaration: { name: binding.name, kind: 'constant', line: 1, text: '', marks: [] },
    };
    this.#namespaces.set(binding, item);
    return item;
  }
}
