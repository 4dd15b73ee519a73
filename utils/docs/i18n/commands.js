import fs from 'node:fs';
import path from 'node:path';
import { shown, writeTogether } from '../files.js';
import { buildApi } from '../model/api.js';
import { failOn, InputError, quote } from '../problems.js';
import { readSources } from '../read/sources.js';
import { isEditedByHand, ORIGINS, statusOf, translate } from './entry.js';
import { Language, listTables, RETIRED, sortRows } from './Language.js';
import { languageFolder, listLanguages, tablesFolder } from './languages.js';
import { whileLocked } from './lock.js';
import { planImport } from './merge.js';
import { Receipt } from './Receipt.js';
import { formatSheet, readSheet } from './sheet.js';
import { coverage, formatStatus } from './status.js';
import { compareCode } from './text.js';

/** @import { Invocation } from '../arguments.js' */
/** @import { Reporter } from '../problems.js' */
/** @import { Row } from './Language.js' */

const LISTED_CHANGES = 20;
const OTHER_FILE = /\.(xlsx?|ods|numbers|ya?ml|[cm]?[jt]sx?|json|md)$/i;

/** @param {Invocation} invocation */
async function readPhrases({ project, reporter }) {
  // Faults in the comments are for their authors, who see them in a build.
  const quiet = { ...reporter, warn() {} };
  return buildApi(project, await readSources(project, quiet), quiet).phrases;
}

/**
 * Changes a language and saves it, while no other command can.
 *
 * @template T
 * @param {string} folder
 * @param {Awaited<ReturnType<typeof readPhrases>>} phrases
 * @param {Reporter} reporter
 * @param {(language: Language) => T} change
 */
function edit(folder, phrases, reporter, change) {
  return whileLocked(folder, reporter, () => {
    const language = new Language(folder, phrases);
    const result = change(language);
    return { language, result, files: language.save() };
  });
}

/** @param {Invocation} invocation */
function chosenFolders({ project, operands }) {
  tablesFolder(project);
  return (operands.length > 0 ? operands : listLanguages(project)).map((code) =>
    languageFolder(project, code),
  );
}

/** @param {Invocation} invocation */
export async function add(invocation) {
  const { project, operands, reporter } = invocation;
  const folder = languageFolder(project, operands[0], true);
  const existed = listTables(folder).length > 0;
  const phrases = await readPhrases(invocation);
  fs.mkdirSync(folder, { recursive: true });
  const { language, files } = await edit(folder, phrases, reporter, () => {});
  reporter.say(
    existed
      ? `${shown(folder)} was there already. Its translations are kept, and it is up to date.`
      : `Started ${shown(folder)}: ${language.rows.size} texts in ${files} tables. Edit them there, or run "export ${language.code} ${language.code}.csv".`,
  );
}

/** @param {Invocation} invocation */
export async function sync(invocation) {
  const { reporter } = invocation;
  const folders = chosenFolders(invocation);
  const phrases = await readPhrases(invocation);
  for (const folder of folders) {
    const { language, files } = await edit(folder, phrases, reporter, () => {});
    const rows = [...language.rows.values()];
    for (const { key, entry, stored } of rows) {
      if (entry.text && stored && stored.key !== key)
        reporter.say(`${language.code}: ${stored.key} is now ${key}.`);
      if (entry.previousEn && stored?.entry.revision && isEditedByHand(stored.entry)) {
        reporter.warn(
          `${stored.place}: ${key} was edited beside older English, so it is stale. If it translates today's, run "accept".`,
        );
      }
    }
    for (const { key, entry, stored } of language.retired.values()) {
      const isNews = entry.text && !stored?.place.includes(RETIRED);
      if (isNews)
        reporter.say(
          `${language.code}: ${key} is gone; its translation is kept in ${RETIRED}.yaml.`,
        );
    }
    for (const warning of (files ? new Language(folder, phrases) : language).warnings)
      reporter.warn(warning);
    const { stale, missing } = coverage(language);
    reporter.say(
      `${language.code}: ${files || 'no'} tables changed; ${stale} stale, ${missing} missing.`,
    );
  }
  if (folders.length === 0) reporter.say(formatStatus([], {}));
}

/** @param {Invocation} invocation */
export async function status(invocation) {
  const folders = chosenFolders(invocation);
  const phrases = await readPhrases(invocation);
  const languages = folders.map((folder) => new Language(folder, phrases));
  for (const warning of languages.flatMap((language) => language.warnings))
    invocation.reporter.warn(warning);
  invocation.reporter.say(formatStatus(languages, invocation.flags));
}

/**
 * Keeps the rows of some tables and of some classes. A name that ends in `*` is a prefix.
 *
 * @param {Row[]} rows
 * @param {string[] | undefined} lists
 * @param {string} flag
 * @param {(row: Row) => string} nameOf
 */
function keep(rows, lists, flag, nameOf) {
  const wanted = lists
    ?.flatMap((list) => list.split(','))
    .map((name) => name.trim().replace(/\.yaml$/, ''));
  if (!wanted) return rows;
  /** @type {(row: Row, name: string) => boolean} */
  const matches = (row, name) =>
    name.endsWith('*') ? nameOf(row).startsWith(name.slice(0, -1)) : nameOf(row) === name;
  const unknown = wanted.filter((name) => !rows.some((row) => matches(row, name)));
  const tables = [...new Set(rows.map((row) => row.table))].sort().join(', ');
  failOn(
    unknown.map((name) => `--${flag} ${name} matches no text.`),
    `The tables are: ${tables}.`,
  );
  return rows.filter((row) => wanted.some((name) => matches(row, name)));
}

/**
 * Tells whether a file holds anything that the tables do not.
 *
 * @param {string} file
 * @param {Language} language
 * @param {Receipt} receipt
 */
function holdsWork(file, language, receipt) {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.size) return false;
  try {
    const { changes, errors } = planImport(
      language,
      receipt.rebase(readSheet(file, language.code)),
      {
        origin: '',
      },
    );
    return changes.length + errors.length > 0;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** @param {Invocation} invocation */
export async function exportSheet(invocation) {
  const { project, operands, flags, reporter } = invocation;
  const folder = languageFolder(project, operands[0]);
  const language = new Language(folder, await readPhrases(invocation));
  const file = path.resolve(operands[1]);
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false || OTHER_FILE.test(file)) {
    throw new InputError(
      `${shown(file)}: the sheet is a CSV file. Name one, such as ${language.code}.csv.`,
    );
  }
  let rows = keep(sortRows(language.rows.values()), flags.table, 'table', (row) => row.table);
  rows = keep(rows, flags.only, 'only', (row) => row.key.replace(/[#./~].*/, ''));
  if (flags.todo) rows = rows.filter(({ entry }) => statusOf(entry) !== 'translated');

  const receipt = new Receipt(project.out, folder, file);
  if (holdsWork(file, language, receipt)) {
    let copy = `${file}.bak`;
    for (let n = 2; fs.existsSync(copy); n++) copy = `${file}.${n}.bak`;
    fs.copyFileSync(file, copy);
    reporter.warn(
      `${shown(file)} held text that was never imported. It is kept as ${shown(copy)}.`,
    );
  }
  fs.mkdirSync(path.dirname(file), { recursive: true });
  writeTogether([{ file, text: formatSheet(language.code, rows) }]);
  receipt.keep([]);
  reporter.say(
    `Wrote ${rows.length} rows to ${shown(file)}. Fill in the column "${language.code}".`,
  );
}

/** @param {Invocation} invocation */
export async function importSheet(invocation) {
  const { project, operands, flags, reporter } = invocation;
  const folder = languageFolder(project, operands[0]);
  const file = path.resolve(operands[1]);
  const receipt = new Receipt(project.out, folder, file);
  const sheet = readSheet(file, path.basename(folder), flags.encoding);
  const origin = flags.model ? ORIGINS.model : ORIGINS.reviewed;
  const phrases = await readPhrases(invocation);
  const { result: changes } = await edit(folder, phrases, reporter, (language) => {
    const plan = planImport(language, receipt.rebase(sheet), { origin, force: flags.force });
    failOn(plan.errors, 'Nothing was imported.');
    return plan.changes.map((change) => {
      const before = change.row.entry.text;
      change.row.entry = change.entry;
      return { ...change, before };
    });
  });
  receipt.keep(sheet.rows);

  if (!/^utf/i.test(sheet.encoding))
    reporter.warn(`${operands[1]} was read in the encoding ${sheet.encoding}.`);
  let listed = 0;
  for (const { row, entry, place, before } of changes) {
    if (before) reporter.say(`updated ${row.key}, which was: ${before}`);
    else if (listed++ < LISTED_CHANGES) reporter.say(`added ${row.key}`);
    const difference = compareCode(entry.previousEn || entry.en, entry.text);
    if (difference) reporter.warn(`${place}: the translation of ${row.key} ${difference}.`);
    if (entry.previousEn)
      reporter.warn(`${place}: ${row.key} arrives stale, as its English is not today's.`);
    if (row.table === RETIRED)
      reporter.warn(`${place}: ${row.key} is gone; its translation is kept in ${RETIRED}.yaml.`);
  }
  if (listed > LISTED_CHANGES) reporter.say(`added ${listed - LISTED_CHANGES} more`);
  const unchanged = sheet.rows.length - changes.length;
  reporter.say(`${listed} added, ${changes.length - listed} updated, ${unchanged} unchanged.`);
}

/** @param {Invocation} invocation */
export async function accept(invocation) {
  const { project, operands, flags, reporter } = invocation;
  const [code, ...keys] = operands;
  const { result } = await edit(
    languageFolder(project, code),
    await readPhrases(invocation),
    reporter,
    ({ rows }) => {
      const faulty = keys.filter((key) => !rows.get(key)?.entry.text);
      const causeOf = (/** @type {string} */ key) =>
        rows.has(key) ? `${key} has no translation.` : `No text has the key ${quote(key)}.`;
      failOn(faulty.map(causeOf), 'Nothing was accepted.');
      return keys
        .flatMap((key) => rows.get(key) ?? [])
        .map((row) => {
          const { text, en, previousEn } = row.entry;
          const origin = flags.reviewed ? ORIGINS.reviewed : row.entry.origin;
          if (!previousEn && origin === row.entry.origin) return `${row.key} was current already.`;
          row.entry = translate(row.entry, text, en, origin);
          return `${row.key} is current, and ${origin}.`;
        });
    },
  );
  for (const line of result) reporter.say(line);
}
