import { VERSION } from '../constants.js';
import { warnOnce } from '../utils/errors.js';

/**
 * What all copies of the library share. Other releases read it, so its shape is fixed.
 *
 * @typedef {{ next: number, copies: { version: string, location: string }[] }} Realm
 */

/** @type {Realm | undefined} */
let realm;

/** @returns {Realm} */
function joinRealm() {
  const host = /** @type {Record<symbol, Realm | undefined>} */ (
    /** @type {unknown} */ (globalThis)
  );
  const shared = (host[Symbol.for('trefoil3d.realm')] ??= { next: 0, copies: [] });
  // A stack trace names the file in every bundle format; `import.meta` exists only in modules.
  const location = new Error().stack?.match(/(?:[a-z][\w+.-]*:|\/).*?(?=:\d+:\d+\)?$)/im)?.[0];
  if (shared.copies.push({ version: VERSION, location: location ?? 'an unknown place' }) > 1) {
    const list = shared.copies.map((copy) => `${copy.version} at ${copy.location}`).join(' and ');
    warnOnce(`Several copies are loaded: ${list}. They work together, but one would be smaller.`);
  }
  return shared;
}

/**
 * Gives an integer that no copy of the library in this realm has given before.
 *
 * @returns {number}
 */
export function nextId() {
  return (realm ??= joinRealm()).next++;
}
