import { diffWordsWithSpace } from 'diff';
import { compareNames, groupBy } from '../collections.js';
import { count, statusOf } from './entry.js';
import { flatten } from './text.js';

/** @import { Entry } from './entry.js' */
/** @import { Language } from './Language.js' */

/** @typedef {{ value: string, added?: boolean, removed?: boolean }} DiffPart */

const LONGEST_DIFF = 1000;

/**
 * Makes one change of those that only a space divides, so that a new phrase reads as a whole.
 *
 * @param {DiffPart[]} parts
 */
function joinChanges(parts) {
  /** @type {DiffPart[]} */
  const joined = [];
  let [old, fresh] = ['', ''];
  for (const [index, part] of [...parts, { value: '' }].entries()) {
    const isGap = part.value === ' ' && index > 0 && index < parts.length - 1;
    if (part.added || part.removed || isGap) {
      if (!part.added) old += part.value;
      if (!part.removed) fresh += part.value;
    } else {
      joined.push({ value: old, removed: true }, { value: fresh, added: true }, part);
      old = fresh = '';
    }
  }
  return joined.filter(({ value }) => value);
}

/**
 * Compares the English that was translated with today's, word by word.
 *
 * @param {Entry} entry
 * @returns {DiffPart[]}
 */
export function englishDiff({ previousEn, en }) {
  const [before, after] = [flatten(previousEn), flatten(en)];
  const parts = diffWordsWithSpace(before, after, { maxEditLength: LONGEST_DIFF });
  if (parts) return joinChanges(parts);
  return [
    { value: before, removed: true },
    { value: after, added: true },
  ];
}

/** @param {Language} language */
export function staleRows(language) {
  return [...language.rows.values()].filter(({ entry }) => statusOf(entry) === 'stale');
}

/** @param {Language} language */
export function coverage(language) {
  return count([...language.rows.values()].map(({ entry }) => entry));
}

/** @param {Language} language */
export function coverageByTable(language) {
  return [...groupBy(language.rows.values(), (row) => row.table)]
    .map(([table, rows]) => ({ table, counts: count(rows.map(({ entry }) => entry)) }))
    .sort((a, b) => compareNames(a.table, b.table));
}

/**
 * Rounds down, so that 100% means that nothing is left.
 *
 * @param {ReturnType<typeof count>} counts
 */
export function percentOf({ translated, total }) {
  return total ? Math.floor((translated * 100) / total) : 100;
}

/**
 * @param {string} name
 * @param {ReturnType<typeof count>} counts
 */
function formatCounts(name, counts) {
  const { total, translated, stale, missing } = counts;
  return `${name} ${`${percentOf(counts)}%`.padStart(4)}  ${translated} translated, ${stale} stale, ${missing} missing, of ${total}`;
}

/** @param {Entry} entry */
function formatDiff(entry) {
  const mark = (/** @type {DiffPart} */ { value, added, removed }) =>
    added ? `{+${value}+}` : removed ? `[-${value}-]` : value;
  return englishDiff(entry).map(mark).join('');
}

/**
 * Gives the status of some languages, for people or as JSON.
 *
 * @param {Language[]} languages
 * @param {{ json?: boolean, tables?: boolean, stale?: boolean }} options
 */
export function formatStatus(languages, { json, tables, stale }) {
  if (json) {
    const describe = (/** @type {Language} */ language) => ({
      ...coverage(language),
      ...(tables && {
        tables: Object.fromEntries(
          coverageByTable(language).map(({ table, counts }) => [table, counts]),
        ),
      }),
      ...(stale && {
        diffs: Object.fromEntries(
          staleRows(language).map(({ key, entry }) => [key, formatDiff(entry)]),
        ),
      }),
    });
    return JSON.stringify(
      Object.fromEntries(languages.map((each) => [each.code, describe(each)])),
      null,
      2,
    );
  }
  const lines = languages.flatMap((language) => [
    formatCounts(language.code.padEnd(tables ? 24 : 5), coverage(language)),
    ...(tables ? coverageByTable(language) : []).map(({ table, counts }) =>
      formatCounts(`  ${table}`.padEnd(24), counts),
    ),
    ...(stale ? staleRows(language) : []).map(
      ({ key, entry, stored }) =>
        `\n  ${key} (${stored?.place})\n    en: ${formatDiff(entry)}\n    ${language.code}: ${flatten(entry.text)}`,
    ),
  ]);
  if (!stale && languages.some((language) => coverage(language).stale > 0)) {
    lines.push('Give --stale to see what changed in the English.');
  }
  return lines.join('\n') || 'There are no languages yet. Start one with "add <lang>".';
}
