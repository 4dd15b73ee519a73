import { groupBy } from '../collections.js';
import { flatten } from './text.js';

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
