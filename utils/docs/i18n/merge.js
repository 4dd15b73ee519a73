import { groupBy } from '../collections.js';
import { quote } from '../problems.js';
import { couldBe, savedAs } from './encoding.js';
import { isEditedByHand, revisionOf, statusOf, translate } from './entry.js';
import { findRenames } from './renames.js';
import { flatten, sameText } from './text.js';

/** @import { Entry } from './entry.js' */
/** @import { Language, Row } from './Language.js' */
/** @import { Sheet, SheetRow } from './sheet.js' */

/** @typedef {{ row: Row, entry: Entry, place: string }} Change */

// Spreadsheets show a failed formula as "#NAME?", in the user's language.
const FORMULA_ERROR =
  /^(#[¡¿]?[\p{Lu}\p{Lo}\d_/ .]+[!?]|#(N\/?[ADV]|NV|N\.A\.|GETTING_DATA|#+)|Err:\d+)$/u;
const DOUBLE_ENCODED = /[ÃÂ][\u0080-\u00bfˆ˜‰€]|â€|(?:[ã-éØÙ][^\p{ASCII}À-ÿ]{1,2}){2}/u;

/** @param {string} text A spreadsheet may have "corrected" its quotes, dashes and dots. */
const straighten = (text) =>
  text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[–—]/g, '-').replace(/…/g, '...');

/**
 * Says how a spreadsheet has spoilt a cell, if it has.
 *
 * @param {string} cell
 * @param {string} english
 * @param {string} encoding
 */
function findDamage(cell, english, encoding) {
  if (FORMULA_ERROR.test(cell) && cell !== english) {
    return `${cell} is a spreadsheet's error, not a text. Type the text again, with an apostrophe before it`;
  }
  const lost = /^utf/i.test(encoding) ? /\?{3}/ : /\?\?|\?[\p{L}\d]|[a-z] \? (?!\p{Lu})/u;
  const prose = cell.replace(/`[^`]*`|https?:\S+/g, '');
  if (lost.test(prose) && !lost.test(english)) {
    return `${quote(cell)} has "?" in place of characters that the encoding ${encoding} lacks. Save the sheet as "CSV UTF-8"`;
  }
  if (DOUBLE_ENCODED.test(cell)) {
    return `${quote(cell)} is UTF-8 that was opened in another encoding. Open the sheet again as UTF-8`;
  }
  return undefined;
}

/**
 * Finds the row of the tables for each key of a sheet, which may be older than a rename.
 *
 * @param {Language} language
 * @param {SheetRow[]} cells
 */
function matchRows(language, cells) {
  const rows = new Map([...language.rows, ...language.retired]);
  const keys = new Set(cells.map(({ key }) => key));
  const candidates = [...language.rows.values()].filter(({ key }) => !keys.has(key));
  const renames = findRenames(
    cells.filter(({ key }) => key && !rows.has(key)),
    candidates.map(({ key, entry }) => ({ key, en: entry.en })),
  );
  for (const row of candidates) {
    const oldKey = renames.get(row.key);
    if (oldKey) rows.set(oldKey, row);
  }
  return rows;
}

/**
 * Says why taking a sheet's translation would lose the one in the table, if it would.
 *
 * @param {Row} row
 * @param {SheetRow} cell
 * @param {string} english
 */
function findConflict({ entry, stored }, cell, english) {
  if (!entry.text) return undefined;
  if (cell.revision) {
    return cell.revision === entry.revision
      ? undefined
      : 'has changed since the sheet was exported, by an edit or an earlier import';
  }
  if (stored && isEditedByHand(stored.entry)) return 'was edited by hand';
  const isOlder = statusOf(entry) === 'translated' && !sameText(english, entry.en);
  return isOlder ? 'translates newer English than the sheet has' : undefined;
}

/**
 * Works out what importing a sheet would change, and what stands in its way.
 *
 * @param {Language} language
 * @param {Sheet} sheet
 * @param {{ origin: string, force?: boolean }} options
 */
export function planImport(language, { rows: cells, encoding }, { origin, force }) {
  /** @type {Change[]} */
  const changes = [];
  const errors = [];
  const rows = matchRows(language, cells);
  /** @type {(cell: string, known: string) => boolean} */
  const reads = (cell, known) =>
    sameText(cell, known) || sameText(cell, savedAs(flatten(known), encoding));

  const edited = cells.filter((cell) => cell.revision !== revisionOf(cell.text));
  for (const [key, [cell, ...repeats]] of groupBy(edited, (each) => each.key)) {
    const { place, text } = cell;
    const row = rows.get(key);
    const rival = repeats.find((each) => !sameText(each.text, text));
    if (!row) {
      errors.push(
        `${place}: ${key ? `no text has the key ${quote(key)}. Correct the key, or delete the row` : 'the translation has no key'}.`,
      );
      continue;
    }
    if (rival)
      errors.push(
        `${rival.place}: ${key} is also in ${place}, with another translation. Keep one.`,
      );
    if (reads(text, row.entry.text)) continue;

    const isMeant = (/** @type {string} */ each) =>
      reads(cell.en, each) ||
      couldBe(flatten(cell.en), flatten(each), encoding) ||
      sameText(straighten(cell.en), straighten(each));
    const english = [row.entry.en, row.entry.previousEn].find(isMeant) ?? cell.en;
    const damage =
      findDamage(text, english, encoding) ?? findDamage(english, row.entry.en, encoding);
    const conflict = force ? undefined : findConflict(row, cell, english);
    if (damage) {
      errors.push(`${place}: ${damage}.`);
    } else if (!cell.en) {
      errors.push(
        `${place}: the English of ${key} is empty, so there is no telling what was translated.`,
      );
    } else if (conflict) {
      errors.push(
        `${place}: conflict: ${key} at ${row.stored?.place} ${conflict}. Empty the cell to keep the table's text, or give --force to take the sheet's.\n` +
          `  table: ${row.entry.text}\n  sheet: ${text}`,
      );
    } else {
      changes.push({ row, place, entry: translate(row.entry, text, english, origin) });
    }
  }
  return { changes, errors };
}
