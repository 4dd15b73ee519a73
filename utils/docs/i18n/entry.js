import { hash } from '../files.js';
import { flatten, sameText } from './text.js';

/**
 * One text of one language. A field that is not there is empty.
 *
 * @typedef {object} Entry
 * @property {string} en The English when the table was last brought up to date.
 * @property {string} previousEn The English that was translated, where that is not `en`.
 * @property {string} text The translation.
 * @property {string} enUpdated
 * @property {string} updated
 * @property {string} origin One of `ORIGINS`.
 * @property {string} revision The checksum of `text` when the tool last saw it.
 */

export const ORIGINS = { model: 'model-translated', reviewed: 'reviewed' };

export const today = () => new Date().toISOString().slice(0, 10);

/**
 * Sums up a translation, whatever its wrapping. The letter keeps spreadsheets from seeing a number.
 *
 * @param {string} text
 */
export function revisionOf(text) {
  return `r${text ? hash(flatten(text)).slice(0, 7) : 0}`;
}

/**
 * @param {string} en
 * @returns {Entry}
 */
export function emptyEntry(en) {
  return {
    en,
    previousEn: '',
    text: '',
    enUpdated: today(),
    updated: '',
    origin: '',
    revision: '',
  };
}

/**
 * Tells whether someone has changed the translation in the table since the tool last wrote it.
 *
 * @param {Entry} entry
 */
export function isEditedByHand(entry) {
  return entry.text !== '' && entry.revision !== revisionOf(entry.text);
}

/**
 * Gives an entry a translation.
 *
 * @param {Entry} entry
 * @param {string} text
 * @param {string} english What the translator had before them.
 * @param {string} origin
 * @returns {Entry}
 */
export function translate(entry, text, english, origin) {
  const previousEn = sameText(english, entry.en) ? '' : english;
  return { ...entry, text, previousEn, origin, updated: today(), revision: revisionOf(text) };
}

/**
 * Brings an entry up to date. An edit by hand answers the English that stood beside it.
 *
 * @param {Entry} stored
 * @param {string} english
 * @returns {Entry}
 */
export function refresh(stored, english) {
  let entry = { ...stored, en: stored.en || english, enUpdated: stored.enUpdated || today() };
  if (entry.text) entry.origin ||= ORIGINS.reviewed;
  if (isEditedByHand(entry)) entry = translate(entry, entry.text, entry.en, entry.origin);
  const translated = entry.previousEn || entry.en;
  if (!sameText(entry.en, english)) entry = { ...entry, en: english, enUpdated: today() };
  if (!entry.text) return { ...emptyEntry(entry.en), enUpdated: entry.enUpdated };
  return { ...entry, previousEn: sameText(translated, english) ? '' : translated };
}

/** @param {Entry} entry One that is up to date. */
export function statusOf(entry) {
  if (!entry.text) return 'missing';
  return entry.previousEn ? 'stale' : 'translated';
}

/** @param {Iterable<Entry>} entries */
export function count(entries) {
  const counts = { total: 0, translated: 0, stale: 0, missing: 0 };
  for (const entry of entries) {
    counts.total++;
    counts[statusOf(entry)]++;
  }
  return counts;
}
