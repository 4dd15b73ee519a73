/** @import { Project } from '../project.js' */
/** @import { Source } from '../read/sources.js' */
/** @import { Item, Scopes } from './Scopes.js' */

/**
 * Something that gets a page.
 *
 * @typedef {object} Subject
 * @property {string} name
 * @property {Item} item
 * @property {string} [importLine]
 */

/**
 * @param {[specifier: string, source: Source | undefined][]} entries
 * @param {Scopes} scopes
 * @param {boolean} [prefersOrigin] Imports a name from the module that declares it, rather than
 *   from the first that exports it.
 * @returns {Subject[]}
 */
function listExports(entries, scopes, prefersOrigin = false) {
  /** @type {Map<Item, Set<string>>} */
  const seen = new Map();
  const exports = entries.flatMap(([specifier, source]) =>
    [...(source ? scopes.exportsOf(source) : [])].map(([exported, item]) => ({
      specifier,
      exported,
      item,
      isPassedOn: item.source !== source,
    })),
  );
  if (prefersOrigin) exports.sort((a, b) => Number(a.isPassedOn) - Number(b.isPassedOn));
  return exports.flatMap(({ specifier, exported, item }) => {
    const { kind, hidden } = item.declaration;
    const name = exported === 'default' ? item.declaration.name : exported;
    const names = seen.get(item) ?? new Set();
    if (hidden || name.startsWith('_') || names.has(name)) return [];
    seen.set(item, names.add(name));
    const clause = exported === 'default' ? name : `{ ${name} }`;
    const importLine = `import ${kind === 'type' ? 'type ' : ''}${clause} from '${specifier}';`;
    return [{ name, item, importLine }];
  });
}

/**
 * Lists what users can import. For a package that is what its entries and addons export. For a
 * plain folder it is every export, and the documented classes and scripts besides. A `@private`
 * class counts if another module imports it, since the folder's own readers then meet it.
 *
 * @param {Project} project
 * @param {Scopes} scopes
 * @returns {Subject[]}
 */
export function findSurface(project, scopes) {
  const { sources } = scopes;
  if (project.package) {
    const { name, entries, addons } = project.package;
    const paths = sources.map(({ module }) => module.path).filter((path) => addons.test(path));
    const specifiers = [
      ...entries.map(([each]) => each),
      ...paths.map((path) => `${name}/${path}`),
    ];
    return listExports(
      specifiers.map((each) => [each, scopes.findModule(each)]),
      scopes,
    );
  }
  const exported = listExports(
    sources.map((source) => [`./${source.module.path}`, source]),
    scopes,
    true,
  );
  const listed = new Set(exported.map(({ item }) => item));
  const imported = new Set(
    sources.flatMap((source) =>
      source.module.imports.map(({ name }) => scopes.lookUp(source, name)),
    ),
  );
  const others = scopes.items.filter((item) => {
    const { documented, hidden, kind, marks } = item.declaration;
    if (kind === 'class' && marks.includes('private')) return imported.has(item);
    const isScript = item.source.module.exports.length === 0;
    return documented && !hidden && !listed.has(item) && (kind === 'class' || isScript);
  });
  return [...exported, ...others.map((item) => ({ name: item.declaration.name, item }))];
}
