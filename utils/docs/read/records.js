/**
 * What is read from one source file. The records are plain JSON and depend on no other file, so
 * they can be cached by the file's content.
 *
 * @typedef {object} Module
 * @property {string} path Relative, with forward slashes.
 * @property {string} hash
 * @property {Binding[]} imports
 * @property {Binding[]} exports
 * @property {string[]} stars The specifiers of `export * from`.
 * @property {Declaration[]} declarations
 * @property {Problem[]} problems
 */

/**
 * @typedef {object} Binding
 * @property {string} name
 * @property {string} original The name at its origin; `*` for a whole module.
 * @property {string} [from]
 */

/**
 * @typedef {object} Problem
 * @property {number} line
 * @property {string} message
 * @property {boolean} [fatal]
 * @property {boolean} [once] Is told only for the first place that has it.
 */

/** @typedef {'class' | 'function' | 'constant' | 'type' | 'constructor' | 'property' | 'method' | 'event'} Kind */

/**
 * @typedef {object} Declaration
 * @property {string} name
 * @property {Kind} kind
 * @property {number} line
 * @property {string} text
 * @property {string[]} marks
 * @property {boolean} [hidden]
 * @property {boolean} [documented]
 * @property {string} [owner] The class that a free-standing comment names.
 * @property {string} [type]
 * @property {string} [value]
 * @property {string} [alias] The name of another declaration that this one stands for.
 * @property {string} [publicName] The name that `@alias` gives a class.
 * @property {string} [mixes] Where to look for the base of a class that a call makes: for a
 *   constant the call's argument or function, and for a function the base of the class in it.
 * @property {string} [deprecated]
 * @property {Template[]} [templates]
 * @property {string[]} [bases]
 * @property {Signature[]} [signatures]
 * @property {Declaration[]} [members]
 * @property {Example[]} [examples]
 * @property {string[]} [see]
 * @property {string[]} [fires]
 */

/**
 * @typedef {object} Signature
 * @property {string} text Empty unless it is one of several overloads.
 * @property {Template[]} templates
 * @property {Parameter[]} params
 * @property {Outcome[]} outcomes
 */

/**
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} text
 * @property {string} [type]
 * @property {string} [value]
 * @property {boolean} [optional]
 * @property {boolean} [rest]
 */

/** @typedef {{ tag: 'returns' | 'yields' | 'throws', type?: string, text: string }} Outcome */
/** @typedef {{ name: string, constraint?: string, fallback?: string, text: string }} Template */
/** @typedef {{ caption: string, code: string, file?: string }} Example */

export {};
