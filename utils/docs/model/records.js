/** @import { Example, Kind } from '../read/records.js' */
/** @import { Phrase } from './Phrase.js' */

/**
 * The API as its pages show it: resolved across files, and the same in every language.
 *
 * @typedef {object} Api
 * @property {Page[]} pages
 * @property {Topic[]} topics The pages and their members.
 * @property {Map<string, Phrase>} phrases Every English text, by its key.
 * @property {Map<string, Page>} byName The page on which each name is found.
 * @property {Set<string>} modules The paths of the modules whose source is linked to.
 */

/** @typedef {{ path: string, line: number }} Place */
/** @typedef {{ name: string, id?: string, source?: Place }} Ref A name with its page, or else its source. */
/** @typedef {(string | Ref | { name: string, url: string })[]} Code A type or value with links. */

/**
 * A class, a function, a constant, a type, or a member of one.
 *
 * @typedef {object} Topic
 * @property {string} name
 * @property {Kind} kind
 * @property {Place} source
 * @property {string[]} marks
 * @property {Phrase} [text]
 * @property {Phrase} [deprecated]
 * @property {Code} [type]
 * @property {Code} [value]
 * @property {Code} generics
 * @property {Argument[]} templates The type parameters that have a text.
 * @property {Call[]} calls
 * @property {(Omit<Example, 'caption'> & { caption?: Phrase })[]} examples
 * @property {Phrase[]} see
 * @property {string[]} fires
 */

/**
 * @typedef {object} Call
 * @property {Phrase} [text]
 * @property {Code} generics
 * @property {Argument[]} params
 * @property {{ tag: 'returns' | 'yields' | 'throws', type?: Code, text?: Phrase }[]} outcomes
 */

/**
 * @typedef {object} Argument
 * @property {string} name
 * @property {Phrase} [text]
 * @property {Code} [type]
 * @property {Code} [value]
 * @property {boolean} [optional]
 * @property {boolean} [rest]
 */

/** @typedef {Topic & { anchor: string, overrides?: Ref, inheritedFrom?: Ref }} Member */

/**
 * @typedef {object} PageParts
 * @property {string} id The file name, without its extension.
 * @property {string} area
 * @property {string} [importLine]
 * @property {Code} heritage
 * @property {Ref[]} chain The ancestors that have pages, nearest first.
 * @property {Ref[]} subclasses
 * @property {Member[]} members
 * @property {{ from: Ref, members: Member[] }[]} inherited Shown only as links.
 */

/** @typedef {Topic & PageParts} Page */

export {};
