import MiniSearch from 'minisearch';

/** @import { SearchData } from '../../utils/docs/site/searchData.js' */

/** @typedef {{ id: number, owner: string, name: string, address: string, text: string }} Result */

const MOST_RESULTS = 20;
// Scripts that put no spaces between words.
const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]+)/u;
const NAME_PARTS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu;

/**
 * Drops case, accents and vowel signs, and the Arabic article with the particles that join it.
 *
 * @param {string} word
 */
function fold(word) {
  const bare = word
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u064b-\u065f\u0640]/g, '');
  return bare.normalize('NFC').replace(/^(?:[وفبك]?ال|لل)(?=..)/, '');
}

/**
 * Cuts a text into terms. An unspaced run becomes its pairs of characters, which finds a word of any
 * length without a dictionary. The index also gets single characters and the parts of names.
 *
 * @param {string} text
 * @param {boolean} isQuery
 */
function tokenize(text, isQuery) {
  return text.split(UNSPACED).flatMap((run, index) => {
    if (index % 2 === 0) {
      const words = run.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
      return isQuery
        ? words
        : words.flatMap((word) =>
            /.[A-Z\d]/.test(word)
              ? [word, ...(word.match(NAME_PARTS) ?? []), ...tailsOf(word)]
              : word,
          );
    }
    const characters = [...run];
    const pairs = characters.slice(1).map((second, at) => characters[at] + second);
    return isQuery && pairs.length > 0 ? pairs : [...characters, ...pairs];
  });
}

/**
 * Gives `StandardMaterial` for `MeshStandardMaterial`, so that a name is found from its middle.
 *
 * @param {string} name
 */
function tailsOf(name) {
  return [...name.matchAll(NAME_PARTS)].slice(1, -1).map(({ index }) => name.slice(index));
}

/** Finds pages and members by name and by description. */
export class SearchIndex {
  /** @type {Result[]} */
  #all = [];
  /** @type {Map<string, { ancestors: string[], members: Result[] }>} */
  #pages = new Map();
  /** @type {MiniSearch<Result>} */
  #index = new MiniSearch({
    fields: ['name', 'owner', 'text'],
    tokenize: (text) => tokenize(text, false),
    processTerm: fold,
    searchOptions: {
      tokenize: (text) => tokenize(text, true),
      boost: { name: 4, owner: 2 },
      prefix: true,
      combineWith: 'AND',
    },
  });

  /** @param {SearchData} data */
  constructor({ pages }) {
    const add = (/** @type {Omit<Result, 'id'>} */ result) =>
      (this.#all[this.#all.length] = { ...result, id: this.#all.length });
    for (const [owner, address, text, ancestors, parts] of pages) {
      add({ owner: '', name: owner, address, text });
      const members = parts.map(([name, text, anchor = name]) =>
        add({ owner, name, address: `${address}#${anchor}`, text }),
      );
      if (members.length + ancestors.length > 0)
        this.#pages.set(owner.toLowerCase(), { ancestors, members });
    }
    this.#index.addAll(this.#all);
  }

  /**
   * Answers `Class.mem`, inherited members included.
   *
   * @param {string} query In lower case.
   */
  #findMembers(query) {
    const [, owner, start] = /^(?:three\.)?([\w$]+)(?:\.prototype)?[.#]([\w$]*)$/.exec(query) ?? [];
    const lineage = [owner, ...(this.#pages.get(owner)?.ancestors ?? [])];
    return lineage
      .flatMap((name) => this.#pages.get(name?.toLowerCase())?.members ?? [])
      .filter(({ name }) => name.toLowerCase().startsWith(start))
      .sort((a, b) => (start ? a.name.length - b.name.length : 0));
  }

  /**
   * @param {string} typed
   * @returns {Result[]}
   */
  find(typed) {
    const exact = typed.trim().replace(/^(THREE)?[.#]|\(\)?$/g, '');
    const query = exact.toLowerCase();
    const members = this.#findMembers(query);
    if (members.length > 0) return members.slice(0, MOST_RESULTS);

    // Whole names come first, then the names of pages that start so, then all by relevance.
    const rank = (/** @type {Result} */ { name, owner }) => {
      if (name.toLowerCase() === query) return (owner ? 2 : 0) + Number(name !== exact);
      return !owner && name.toLowerCase().startsWith(query) ? 4 : 5;
    };
    const strict = this.#index.search(exact);
    const found =
      strict.length > 0
        ? strict
        : this.#index.search(exact, { fuzzy: (term) => (term.length > 3 ? 0.2 : false) });
    return found
      .map(({ id }) => this.#all[id])
      .sort((a, b) => rank(a) - rank(b))
      .slice(0, MOST_RESULTS);
  }
}
