// The checked code of one stage, as the parser leaves it for the linker and the printer.

/** @import { Stage } from './interface.js' */
/** @import { Field, Type } from './types.js' */

/**
 * A constant: the numbers of a scalar, vector or matrix (column by column, with 0 and 1 for a bool),
 * or the values of an array's elements or a struct's fields. It is shared, and never changed.
 *
 * @typedef {(number | Value)[]} Value
 */

/**
 * @typedef {object} Variable
 * @property {'variable'} is
 * @property {string} name
 * @property {Type} type
 * @property {'local' | 'parameter' | 'global' | 'const' | 'uniform' | 'in' | 'out'} storage
 * @property {number} line
 * @property {Value} [value] Of a `const`.
 * @property {Expression} [initializer] Of a global.
 * @property {Set<Variable>} [uses] What that initializer reads.
 * @property {'in' | 'out' | 'inout' | 'const'} [direction] Of a parameter.
 * @property {boolean} [isWritten]
 * @property {boolean} [isBuiltIn]
 * @property {number} [location]
 * @property {'smooth' | 'centroid' | 'flat'} [interpolation]
 */

/**
 * @typedef {object} Func
 * @property {string} name
 * @property {Type} type Of its result.
 * @property {Variable[]} parameters
 * @property {Statement[] | null} body
 * @property {number} line
 * @property {number} tokens The length of its body.
 * @property {boolean} effects Whether a call can change anything but its result.
 * @property {boolean} discards
 * @property {Set<Variable>} uses The variables of the global scope that it names.
 * @property {Expression[]} calls Its calls of the user's functions.
 * @property {Expression[]} lookups Its calls of texture functions.
 */

/**
 * What the name and arguments of a texture function ask for.
 *
 * @typedef {object} Lookup
 * @property {'sampled' | 'fetched' | 'size'} use
 * @property {boolean} projects
 * @property {'auto' | 'bias' | 'lod' | 'grad'} level
 * @property {number[] | null} offset It is taken out of the arguments.
 */

/**
 * An expression with its type. An operation on constants is itself a `constant`.
 *
 * @typedef {object} Expression
 * @property {'constant' | 'variable' | 'field' | 'swizzle' | 'index' | 'unary' | 'binary' | 'logical'
 *   | 'choice' | 'assign' | 'postfix' | 'sequence' | 'construct' | 'call' | 'builtIn' | 'lookup'} op
 * @property {Type} type
 * @property {number} line
 * @property {Expression[]} args
 * @property {string} text The operator (for `+=` it is `+`, and for `=` empty), or a built-in's name.
 * @property {boolean} effects Whether evaluating it changes anything.
 * @property {boolean} isCostly Whether it calls a user's function or reads a texture.
 * @property {number} depth
 * @property {Value | null} value
 * @property {Variable | null} variable For a field, swizzle or element: the one it is a part of.
 * @property {Func | Field | Lookup | number[] | null} detail For a call, field, lookup or swizzle.
 */

/**
 * There is no statement for a block, as each variable is an object of its own.
 *
 * @typedef {{ line: number } & (Declaration | If | Loop | Switch | Simple)} Statement
 */

/**
 * @typedef {object} Declaration
 * @property {'declare'} op
 * @property {Variable} variable
 * @property {Expression | null} value
 * @property {boolean} [isDeclared] Whether the printer has moved the declaration ahead.
 */

/** @typedef {{ op: 'if', branches: Branch[], otherwise: Statement[] }} If */

/**
 * @typedef {object} Loop
 * @property {'loop'} op
 * @property {Statement[]} before Runs ahead of each test, which may declare a variable.
 * @property {Expression | null} test
 * @property {boolean} testsLast
 * @property {Expression | null} step
 * @property {Statement[]} body
 */

/** @typedef {{ op: 'switch', value: Expression, clauses: Clause[] }} Switch */

/**
 * @typedef {{ op: 'evaluate', value: Expression }
 *   | { op: 'return', value: Expression | null }
 *   | { op: 'break' | 'continue' | 'discard' }} Simple
 */

/** @typedef {{ test: Expression, body: Statement[] }} Branch */

/** @typedef {{ labels: (number | null)[], body: Statement[] }} Clause `null` is `default`. */

/**
 * @typedef {object} Unit
 * @property {Stage} stage
 * @property {100 | 300} version
 * @property {Variable[]} globals In the order of declaration, with the built-in ones first.
 * @property {Func[]} functions
 * @property {Func} main
 * @property {boolean} isInvariant Whether `gl_Position` is.
 * @property {Set<number>} fragData The elements of `gl_FragData` that it may write.
 */

export {};
