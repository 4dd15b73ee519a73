import { isMap, isScalar, LineCounter, Pair, Scalar, YAMLMap } from 'yaml';
import { shown } from '../files.js';
import { InputError, quote } from '../problems.js';
import { decode } from './encoding.js';
import { ORIGINS } from './entry.js';
import { parseYaml } from './parseYaml.js';
import { tidy } from './text.js';

/** @import { Document } from 'yaml' */
/** @import { Entry } from './entry.js' */

/**
 * An entry as it stands in a table.
 *
 * @typedef {object} Stored
 * @property {string} key
 * @property {Entry} entry
 * @property {string} place Its file and line.
 * @property {Pair<Scalar<string>, YAMLMap<Scalar<string>, Scalar<string>>>} pair With its comments.
 */

const VERSION = '1';

/**
 * Names the fields of an entry as a table has them, in their order.
 *
 * @param {string} language
 * @returns {[name: string, field: keyof Entry][]}
 */
const fieldsOf = (language) => [
  ['previousEn', 'previousEn'],
  ['en', 'en'],
  [language, 'text'],
  ['origin', 'origin'],
  ['enUpdated', 'enUpdated'],
  [`${language}Updated`, 'updated'],
  ['revision', 'revision'],
];

/** @param {...(string | null | undefined)} comments */
const joinComments = (...comments) => comments.filter(Boolean).join('\n') || undefined;

/** @param {unknown} node */
const isBlank = (node) => node === null || (isScalar(node) && !node.value);

/** One YAML file of entries. It keeps the translators' comments and styles when it is written. */
export class Table {
  /** @type {Stored[]} */
  stored = [];
  /** @type {string[]} */
  warnings = [];
  #lines = new LineCounter();
  /** @type {Document} */
  #document;
  #language;
  #newline;

  /**
   * @param {string} file
   * @param {string} language
   * @param {Buffer | null} bytes Null for a table that is yet to be written.
   */
  constructor(file, language, bytes) {
    this.file = file;
    this.bytes = bytes;
    this.#language = language;
    const about = { name: shown(file), language, remedy: 'Save the table as UTF-8.' };
    const heading = `# Write each translation after "${language}:". The docs tool keeps the other fields.`;
    const text = bytes
      ? decode(bytes, about).text
      : `${heading}\n\nversion: ${VERSION}\nentries:\n`;
    this.#newline = text.includes('\r\n') ? '\r\n' : '\n';
    this.#document = parseYaml(text.replace(/\r\n?/g, '\n'), shown(file), this.#lines);
    this.#read();
  }

  /**
   * @param {unknown} where A node or an offset.
   */
  #place(where) {
    const offset =
      typeof where === 'number' ? where : /** @type {Scalar | null} */ (where)?.range?.[0];
    return `${shown(this.file)}:${this.#lines.linePos(offset ?? 0).line || 1}`;
  }

  /**
   * @param {unknown} where
   * @param {string} cause
   */
  #error(where, cause) {
    return new InputError(`${this.#place(where)}: ${cause}`);
  }

  #read() {
    const root = this.#document.contents;
    if (!isMap(root) || !root.has('version')) {
      throw this.#error(root, `a table starts with "version: ${VERSION}", followed by "entries:".`);
    }
    const seen = new Set();
    for (const { key, value } of root.items) {
      const name = String(key);
      if (seen.has(name)) throw this.#error(key, `"${name}" is there twice.`);
      seen.add(name);
      if (name === 'version' && Number(String(value)) !== Number(VERSION)) {
        throw this.#error(
          key,
          `the table has format version ${value}; this tool reads version ${VERSION}.`,
        );
      }
      if (name !== 'version' && name !== 'entries') {
        throw this.#error(
          key,
          `${quote(name)} is unknown here. Entries are indented under "entries:".`,
        );
      }
    }
    const entries = root.get('entries', true) ?? null;
    if (isBlank(entries)) return;
    if (!isMap(entries))
      throw this.#error(entries, '"entries" must hold keys, each with its fields.');
    this.stored = entries.items.map((pair) => this.#readEntry(pair));
    // The parser hangs a comment before the first key on the map, where it would stay behind.
    const first = this.stored[0]?.pair.key;
    if (first) first.commentBefore = joinComments(entries.commentBefore, first.commentBefore);
    if (first) entries.commentBefore = undefined;
  }

  /**
   * @param {Pair} pair
   * @returns {Stored}
   */
  #readEntry(pair) {
    const language = this.#language;
    if (!isScalar(pair.key) || !isMap(pair.value)) {
      throw this.#error(
        pair.key,
        `${quote(String(pair.key))} must be followed by indented "en:" and "${language}:" lines.`,
      );
    }
    const key = String(pair.key.value).trim();
    const fields = new Map(fieldsOf(language));
    const entry = {
      en: '',
      previousEn: '',
      text: '',
      enUpdated: '',
      updated: '',
      origin: '',
      revision: '',
    };
    const seen = new Set();
    for (const { key: label, value } of pair.value.items) {
      const name = String(label);
      const field = fields.get(name);
      if (!field) {
        throw this.#error(
          label,
          `${key} has the unknown field ${quote(name)}. The translation goes after "${language}:", and a note after "#".`,
        );
      }
      if (seen.has(name)) throw this.#error(label, `${key} has "${name}" twice. Keep one.`);
      seen.add(name);
      if (value === null) continue;
      if (!isScalar(value))
        throw this.#error(label, `"${name}" of ${key} must be one text. Put it in quotes.`);
      if (field === 'text' && value.type === 'PLAIN' && /^\S/.test(value.comment ?? '')) {
        this.warnings.push(
          `${this.#place(label)}: ${quote(`#${value.comment}`)} is read as a comment. If it is part of the text, put the text in quotes.`,
        );
      }
      entry[field] = tidy(String(value.value ?? ''));
    }
    entry.origin = entry.origin.toLowerCase();
    if (entry.origin && !Object.values(ORIGINS).includes(entry.origin)) {
      throw this.#error(
        pair.value.get('origin', true),
        `the origin of ${key} must be "${ORIGINS.model}" or "${ORIGINS.reviewed}".`,
      );
    }
    return { key, entry, place: this.#place(pair.key), pair: /** @type {Stored['pair']} */ (pair) };
  }

  /** Tells whether the file has comments of its own, beyond the heading that the tool wrote. */
  get hasComments() {
    return /(^|\s)#(?! Write each translation after)/.test(this.write([]));
  }

  /**
   * Gives the text of the file with these entries in it.
   *
   * @param {{ key: string, entry: Entry, stored?: Stored }[]} records
   */
  write(records) {
    const root = /** @type {YAMLMap} */ (this.#document.contents);
    const old = /** @type {Scalar | YAMLMap | undefined} */ (root.get('entries', true));
    const entries = Object.assign(new YAMLMap(), {
      comment: old?.comment,
      commentBefore: old?.commentBefore,
    });
    entries.items = records.map(({ key, entry, stored }, index) => {
      const pair = stored?.pair ?? new Pair(new Scalar(key), new YAMLMap());
      pair.key.value = key;
      pair.key.spaceBefore = index > 0;
      this.#writeFields(/** @type {Stored['pair']} */ (pair), entry);
      return pair;
    });
    root.flow = false;
    root.set('entries', entries);
    return this.#document.toString({ lineWidth: 0 }).replaceAll('\n', this.#newline);
  }

  /**
   * @param {Stored['pair']} pair
   * @param {Entry} entry
   */
  #writeFields({ key, value: map }, entry) {
    if (!map) return;
    const old = new Map(map.items.map((item) => [item.key.value, item]));
    map.flow = false;
    map.items = fieldsOf(this.#language).flatMap(([name, field]) => {
      const item = old.get(name) ?? new Pair(new Scalar(name), new Scalar(''));
      const value = (item.value ??= new Scalar(''));
      const text = entry[field];
      if (!text && field !== 'text') {
        key.commentBefore = joinComments(
          key.commentBefore,
          item.key.commentBefore,
          item.key.comment,
          value.commentBefore,
          value.comment,
        );
        return [];
      }
      if (!text || tidy(value.value ?? '') !== text) {
        value.value = text;
        // Quotes around an empty text invite a quoted translation, which YAML cannot misread.
        value.type = text ? undefined : 'QUOTE_DOUBLE';
      }
      value.anchor = undefined;
      return [item];
    });
  }
}

/**
 * Tells whether a translator has left a comment on an entry.
 *
 * @param {Stored} stored
 */
export function hasComments({ pair }) {
  const nodes = [
    pair.key,
    pair.value,
    ...(pair.value?.items ?? []).flatMap(({ key, value }) => [key, value]),
  ];
  return nodes.some((node) => node?.comment || node?.commentBefore);
}
