/** @import { Kind } from '../read/records.js' */

// A folder's own page, and the names that Windows keeps for devices.
const RESERVED = /^(index|con|prn|aux|nul|com\d|lpt\d)$/;

/**
 * Gives the first of the candidates that is free, or else the last with a number, and takes it.
 *
 * @param {Set<string>} taken
 * @param {string[]} candidates
 * @param {(name: string) => string} [fold] Gives the form in which names are compared.
 */
export function claim(taken, candidates, fold = (name) => name) {
  let name = candidates.find((each) => !taken.has(fold(each)));
  for (let n = 2; name === undefined || taken.has(fold(name)); n++)
    name = `${candidates.at(-1)}-${n}`;
  taken.add(fold(name));
  return name;
}

/**
 * Makes a name safe in a file name and in an address.
 *
 * @param {string} name
 */
export function slug(name) {
  if (/^\w+$/.test(name)) return name;
  return name.replace(/[^\p{L}\p{N}_$]+/gu, '-').replace(/^-|-$/g, '') || 'item';
}

/**
 * Names a page's file so that it differs from the others even where case is disregarded.
 *
 * @param {Set<string>} taken
 * @param {string} name
 * @param {Kind} kind
 */
export function claimPageId(taken, name, kind) {
  const plain = slug(name);
  const candidates = RESERVED.test(plain.toLowerCase()) ? [] : [plain];
  return claim(taken, [...candidates, `${plain}-${kind}`], (id) => id.toLowerCase());
}
