import { keepReal } from './Recording.js';
/** @import { TextureMethods } from '../TextureMethods.js' */

/**
 * Extends a builder's base class with accessors that tell its key who reads `object`, `renderer`,
 * `material` and `geometry`. To users, and in the types, these are plain properties.
 *
 * @param {typeof TextureMethods} Base
 * @returns {typeof TextureMethods}
 */
export function lendingSubjects(Base) {
  class Lender extends Base {}
  for (const name of /** @type {const} */ (['object', 'renderer', 'material', 'geometry'])) {
    Object.defineProperty(Lender.prototype, name, {
      /** @this {Lender} */
      get() {
        return this._key.lend(name);
      },
      /** @this {Lender} */
      set(subject) {
        this._key[name] = keepReal(subject);
      },
    });
  }
  return Lender;
}
