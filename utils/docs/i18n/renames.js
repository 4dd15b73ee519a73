import { groupBy } from '../collections.js';
import { flatten, sameText } from './text.js';

/** @typedef {{ key: string, en: string }} Keyed */

/**
 * What must agree for two keys to be the same text under another name, most exacting first: the
 * member of a renamed class, the parameter of a renamed member, a renamed member, anything.
 *
 * @type {((key: string) => string)[]}
 */
const CLUES = [
  (key) => key.replace(/^[^#./]*/, ''),
  (key) => key.replace(/[#.][^/]*/, '#'),
  (key) => key.replace(/[#./].*/, ''),
  () => '',
];

/**
 * Pairs keys that are gone with keys that are new, where their English is identical and leaves no
 * choice.
 *
 * @param {Keyed[]} gone
 * @param {Keyed[]} added
 * @returns {Map<string, string>} The old key of each new one that has a partner.
 */
export function findRenames(gone, added) {
  /** @type {Map<string, string>} */
  const renames = new Map();
  for (const clue of gone.length > 0 ? CLUES : []) {
    const signOf = (/** @type {Keyed} */ { key, en }) => `${clue(key)} ${flatten(en)}`;
    const used = new Set(renames.values());
    const olds = groupBy(
      gone.filter(({ key }) => !used.has(key)),
      signOf,
    );
    for (const [sign, news] of groupBy(
      added.filter(({ key }) => !renames.has(key)),
      signOf,
    )) {
      const partners = olds.get(sign);
      if (news.length === 1 && partners?.length === 1) renames.set(news[0].key, partners[0].key);
    }
  }
  return renames;
}

/**
 * Pairs keys that have changed places. Overloads are numbered, and namesakes are told apart by a
 * folder, so a new one can take the key of another. No old text is left without a key.
 *
 * @param {Map<string, Keyed>} before
 * @param {Map<string, Keyed>} after
 * @returns {Map<string, string>} The old key of each that has moved.
 */
export function findShifts(before, after) {
  /** @type {(keys: Map<string, Keyed>, others: Map<string, Keyed>) => Map<string, Keyed[]>} */
  const changed = (keys, others) =>
    groupBy(
      [...keys.values()].filter(({ key, en }) => !sameText(en, others.get(key)?.en ?? '')),
      ({ key, en }) => `${key.replace(/~\d+|(?<!\/)@[^#./]*/g, '')} ${flatten(en)}`,
    );
  const olds = changed(before, after);
  /** @type {Map<string, string>} */
  const shifts = new Map();
  for (const [sign, news] of olds.size > 0 ? changed(after, before) : []) {
    const partners = olds.get(sign);
    if (news.length === 1 && partners?.length === 1) shifts.set(news[0].key, partners[0].key);
  }
  // A key is free only once its own text has moved on.
  for (let size = -1; size !== shifts.size;) {
    size = shifts.size;
    const moved = new Set(shifts.values());
    for (const key of shifts.keys()) if (before.has(key) && !moved.has(key)) shifts.delete(key);
  }
  return shifts;
}
