import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { readLimited, shown } from '../files.js';
import { failOn, InputError, quote } from '../problems.js';
import { decode } from './encoding.js';
import { revisionOf, statusOf } from './entry.js';
import { tidy } from './text.js';

/** @import { Row } from './Language.js' */

/**
 * @typedef {object} SheetRow
 * @property {string} place Its file and row, numbered as a spreadsheet does.
 * @property {string} key
 * @property {string} en
 * @property {string} text
 * @property {string} revision That of the translation when the sheet was made; empty if unknown.
 */

/** @typedef {{ rows: SheetRow[], encoding: string }} Sheet */

const SHEET_LIMIT_MB = 32;
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_LINES = 50;
const FORMULA = /^'*[=+\-@]/;

/** @param {string} cell A spreadsheet takes a leading apostrophe to mean "this is text". */
const escape = (cell) => (FORMULA.test(cell) ? `'${cell}` : cell);

/** @param {string} cell */
const unescape = (cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell);

/** @param {string} cell */
const headingOf = (cell) => cell.toLowerCase().replace(/[\s"_\u200b-]/g, '');

/**
 * Gives the CSV of some rows, with the byte-order mark by which Excel knows UTF-8.
 *
 * @param {string} language
 * @param {Row[]} rows
 */
export function formatSheet(language, rows) {
  const header = [
    'key',
    'enUpdated',
    `${language}Updated`,
    'en',
    language,
    'status',
    'previousEn',
    'revision',
  ];
  const records = rows.map(({ key, entry }) =>
    [
      key,
      entry.enUpdated,
      entry.updated,
      entry.en,
      entry.text,
      statusOf(entry),
      entry.previousEn,
      revisionOf(entry.text),
    ].map(escape),
  );
  // Quoting the other delimiters keeps a cell whole in a spreadsheet that splits at those too.
  return stringify([header, ...records], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\n;\t]/,
  });
}

/**
 * Finds the header, which may stand below a title, and the delimiter that it uses.
 *
 * @param {string[]} lines
 * @param {string} name
 * @param {string} language
 */
function findHeader(lines, name, language) {
  for (const [index, line] of lines.slice(0, HEADER_SEARCH_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const headings = line.split(delimiter).map(headingOf);
      if (headings.includes('key') && headings.length > 1) return { index, delimiter };
    }
  }
  throw new InputError(
    `${name}: no header row names the columns "key", "en" and "${language}", divided by commas, semicolons or tabs.`,
  );
}

/**
 * Reads a sheet as a spreadsheet may have saved it.
 *
 * @param {string} file
 * @param {string} language
 * @param {string} [givenEncoding]
 * @returns {Sheet}
 */
export function readSheet(file, language, givenEncoding) {
  const name = shown(file);
  const bytes = readLimited(file, SHEET_LIMIT_MB);
  if (/^(504b0304|d0cf11e0)/.test(bytes.subarray(0, 4).toString('hex'))) {
    throw new InputError(`${name}: this is a workbook, not a CSV file. Save it as "CSV UTF-8".`);
  }
  const remedy =
    'Save it as "CSV UTF-8", or name its encoding, as in --encoding macintosh or --encoding cp850.';
  const { text, encoding } = decode(bytes, { name, language, encoding: givenEncoding, remedy });
  const lines = text.replace(/\cZ\s*$/, '').split(/\r*\n|\r/);
  const { index, delimiter } = findHeader(lines, name, language);

  /** @type {string[][]} */
  let records;
  try {
    records = parse(lines.slice(index).join('\n'), {
      delimiter,
      relax_column_count: true,
      trim: true,
    });
  } catch (error) {
    const { code, records: before } = /** @type {{ code: string, records: number }} */ (error);
    const cause =
      code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'a quote is never closed; the file may be cut short'
        : 'a cell has a stray quote. Put the cell in quotes, and double those inside it';
    throw new InputError(`${name} row ${index + before + 1}: ${cause}.`, { cause: error });
  }
  const headings = records[0].map(headingOf);
  const [key, en, translation, revision] = ['key', 'en', language, 'revision'].map((title) => {
    const column = headings.indexOf(headingOf(title));
    const fault =
      column < 0
        ? title !== 'revision' && 'has no'
        : headings.includes(headings[column], column + 1) && 'has more than one';
    if (fault)
      throw new InputError(
        `${name} row ${index + 1}: the header ${fault} column "${title}". It reads ${quote(records[0].join(', '))}.`,
      );
    return column;
  });

  const status = headings.indexOf('status');

  /** @type {string[]} */
  const errors = [];
  const rows = records.flatMap((record, offset) => {
    const place = `${name} row ${index + offset + 1}`;
    const cell = (/** @type {number} */ column) => unescape(tidy(record[column] ?? ''));
    const isHeader = headingOf(cell(key)) === 'key' && headingOf(cell(en)) === 'en';
    if (isHeader || !cell(translation)) return [];
    const isShifted = cell(revision) !== '' && !/^r[\da-f]+$/i.test(cell(revision));
    if (isShifted || record.slice(headings.length).some((extra) => extra.trim())) {
      errors.push(
        `${place}: the cells do not line up with the header. A text with ${quote(delimiter)} in it needs quotes.`,
      );
    }
    return [
      {
        place,
        key: cell(key),
        en: cell(en),
        text: cell(translation),
        revision:
          cell(revision).toLowerCase() || (cell(status) === 'missing' ? revisionOf('') : ''),
      },
    ];
  });
  const [before, last] = records.slice(-2);
  const endsInATranslation =
    lines.at(-1) !== '' && last?.length === translation + 1 && last[translation];
  if (endsInATranslation && records.length > 2 && before.length > last.length) {
    errors.push(
      `${name} row ${index + records.length}: the file ends in the middle of this row; it may be cut short.`,
    );
  }
  failOn(errors, 'Nothing was imported.');
  return { rows, encoding };
}
