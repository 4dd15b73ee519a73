import { shown } from '../files.js';

/** @import { Item } from './Scopes.js' */

/**
 * An English text that can be translated. Where it comes from is no part of its JSON, so a page
 * that borrows it is not rebuilt when it moves down a line.
 */
export class Phrase {
  #item;

  /**
   * @param {string} key Empty for a text that is nothing but a link.
   * @param {string} en
   * @param {Item} [item] Absent for a label of the site.
   */
  constructor(key, en, item) {
    this.key = key;
    this.en = en;
    this.#item = item;
  }

  get area() {
    return this.#item?.source.area ?? 'site';
  }

  get place() {
    return this.#item ? placeOf(this.#item) : this.key;
  }
}

/**
 * Gives the file and line of a declaration, for a message.
 *
 * @param {Item} item
 */
export function placeOf({ source, declaration }) {
  return `${shown(source.file)}:${declaration.line}`;
}
