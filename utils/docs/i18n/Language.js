import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { compareNames, groupBy } from '../collections.js';
import { hash, listFiles, readIfPresent, readLimited, shown, writeTogether } from '../files.js';
import { failOn, InputError } from '../problems.js';
import { emptyEntry, refresh } from './entry.js';
import { TABLE_LIMIT_MB } from './parseYaml.js';
import { findRenames, findShifts } from './renames.js';
import { hasComments, Table } from './Table.js';
import { compareCode } from './text.js';

/** @import { Phrase } from '../model/Phrase.js' */
/** @import { Entry } from './entry.js' */
/** @import { Stored } from './Table.js' */

/**
 * @typedef {object} Row
 * @property {string} key
 * @property {string} table The name of the table that it belongs in.
 * @property {Entry} entry Up to date with the comments.
 * @property {Stored} [stored] What the tables hold, perhaps under an older key.
 */

/** The table of translations whose keys are gone. */
export const RETIRED = '_retired';

/** @param {string} area */
export const tableOf = (area) =>
  area
    .toLowerCase()
    .replace(/\//g, '-')
    .replace(/^[_.]+/, '') || 'api';

/** @param {string} folder */
export const listTables = (folder) =>
  listFiles(folder).filter((name) => /^[^/]+\.ya?ml$/.test(name));

/**
 * Sorts rows by table, a class before its members, and a member before its parameters.
 *
 * @param {Iterable<Row>} rows
 */
export function sortRows(rows) {
  // The case of a name is spelt out, or the members of `Color` and `color` would mix.
  const spell = (/** @type {string} */ name) => `${name} ${name.replace(/[a-z]/g, '~')} `;
  return [...rows]
    .map((row) => ({
      row,
      order: `${row.table} ${row.key.replace(/^[^#./~]*/, spell).replace('/', ' ')}`,
    }))
    .sort((a, b) => compareNames(a.order, b.order))
    .map(({ row }) => row);
}

/**
 * The tables of one language, brought up to date with the comments in memory. Nothing is written
 * before `save()`.
 */
export class Language {
  /**
   * A row for each key of the comments.
   *
   * @type {Map<string, Row>}
   */
  rows = new Map();
  /** @type {Map<string, Row>} */
  retired = new Map();
  #folder;
  #tables;

  /**
   * @param {string} folder
   * @param {Map<string, Phrase>} phrases
   * @param {Map<string, Table>} [cache] Tables parsed earlier, for a caller that never saves.
   */
  constructor(folder, phrases, cache) {
    this.code = path.basename(folder);
    this.#folder = folder;
    this.#tables = listTables(folder).map((name) => {
      const file = path.join(folder, name);
      const bytes = readLimited(file, TABLE_LIMIT_MB);
      const known = cache?.get(file);
      const table = known?.bytes?.equals(bytes) ? known : new Table(file, this.code, bytes);
      cache?.set(file, table);
      return table;
    });
    this.#reconcile(this.#collect(), phrases);
  }

  /** Gathers the entries of all tables. Where a key is there twice, they must not disagree. */
  #collect() {
    /** @type {Map<string, Stored>} */
    const all = new Map();
    const errors = [];
    for (const stored of this.#tables.flatMap((table) => table.stored)) {
      const twin = all.get(stored.key);
      const addsNothing = (/** @type {Stored} */ a, /** @type {Stored} */ b) =>
        !hasComments(a) && (!a.entry.text || isDeepStrictEqual(a.entry, b.entry));
      if (twin && addsNothing(stored, twin)) continue;
      if (!twin || addsNothing(twin, stored)) all.set(stored.key, stored);
      else
        errors.push(
          `${stored.place}: ${stored.key} is also at ${twin.place}, and the two differ. Keep one.`,
        );
    }
    failOn(errors);
    return all;
  }

  /**
   * @param {Map<string, Stored>} found
   * @param {Map<string, Phrase>} phrases
   */
  #reconcile(found, phrases) {
    const english = [...found.values()].map(({ key, entry }) => ({ key, en: entry.en }));
    const shifts = findShifts(new Map(english.map((each) => [each.key, each])), phrases);
    const moved = new Set(shifts.values());
    const all = new Map([...found].filter(([key]) => !moved.has(key)));
    const gone = [...all.values()].filter(({ key }) => !phrases.has(key));
    for (const [key, oldKey] of shifts) all.set(key, /** @type {Stored} */ (found.get(oldKey)));
    const renames = findRenames(
      gone.map(({ key, entry }) => ({ key, en: entry.en })),
      [...phrases.values()].filter(({ key }) => !all.has(key)),
    );
    for (const { key, en, area } of phrases.values()) {
      const stored = all.get(renames.get(key) ?? key);
      const entry = stored ? refresh(stored.entry, en) : emptyEntry(en);
      this.rows.set(key, { key, table: tableOf(area), entry, stored });
    }
    const followed = new Set(renames.values());
    for (const stored of gone) {
      const { key, entry } = stored;
      if (!followed.has(key))
        this.retired.set(key, { key, table: RETIRED, entry: refresh(entry, entry.en), stored });
    }
  }

  /** Changes whenever a table does. */
  get checksum() {
    return hash(this.#tables.map(({ bytes }) => hash(bytes ?? '')).join());
  }

  /** What a translator should look at, each with its file and line. */
  get warnings() {
    const mismatches = [...this.rows.values()].flatMap(({ key, entry, stored }) => {
      const difference = entry.text && compareCode(entry.previousEn || entry.en, entry.text);
      return difference ? [`${stored?.place}: the translation of ${key} ${difference}.`] : [];
    });
    return [...this.#tables.flatMap((table) => table.warnings), ...mismatches];
  }

  /**
   * Writes the tables whose content has changed, all or none.
   *
   * @returns {number} How many files changed.
   */
  save() {
    const kept = [...this.retired.values()].filter(
      ({ entry, stored }) => entry.text || (stored && hasComments(stored)),
    );
    const byFile = groupBy(sortRows([...this.rows.values(), ...kept]), (row) =>
      path.join(this.#folder, `${row.table}.yaml`),
    );
    const tables = new Map(this.#tables.map((table) => [table.file, table]));
    const changes = [...new Set([...byFile.keys(), ...tables.keys()])].flatMap((file) => {
      const table = tables.get(file) ?? new Table(file, this.code, null);
      const rows = byFile.get(file) ?? [];
      const held = new Map(table.stored.map(({ key, entry }) => [key, entry]));
      const isSame =
        rows.length === table.stored.length &&
        rows.every(({ key, entry }) => isDeepStrictEqual(entry, held.get(key)));
      if (isSame) return [];
      if (!isDeepStrictEqual(readIfPresent(file), table.bytes)) {
        throw new InputError(
          `${shown(file)}: the table was saved by someone else just now. Nothing was written; run the command again.`,
        );
      }
      return [{ file, text: rows.length > 0 || table.hasComments ? table.write(rows) : null }];
    });
    writeTogether(changes);
    return changes.length;
  }
}
