import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { basicType } from '../types.js';
import { describe } from './tokens.js';

/** @import { Stage } from '../interface.js' */
/** @import { Func, Variable } from '../tree.js' */
/** @import { Field, Type } from '../types.js' */
/** @import { Preprocessed } from './preprocess.js' */

/**
 * What a name can stand for. A `member` is a field of a uniform block without an instance name.
 *
 * @typedef {Variable
 *   | { is: 'struct', type: Type }
 *   | { is: 'block' }
 *   | { is: 'member', block: Variable, field: Field }
 *   | { is: 'functions', overloads: Map<string, Func> }} Meaning
 */

/** @param {string} more */
const keywords = (more) =>
  new Set(
    `attribute const uniform varying break continue do for while if else in out inout true false
    lowp mediump highp precision invariant discard return struct switch default flat asm class union
    enum typedef template this goto inline noinline volatile public static extern external interface
    long short double half fixed unsigned superp input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4
    fvec2 fvec3 fvec4 sampler1D sampler1DShadow sampler2DRect sampler3DRect sampler2DRectShadow
    sizeof cast namespace using ${more}`.split(/\s+/),
  );

/** The keywords and reserved words that are not types. */
const KEYWORDS = {
  100: /* @__PURE__ */ keywords('packed sampler3D sampler2DShadow'),
  300: /* @__PURE__ */ keywords(`layout centroid smooth case coherent restrict readonly writeonly
    resource atomic_uint noperspective patch sample subroutine common partition active filter`),
};
const OLD_TYPE = /^(void|float|int|bool|[ib]?vec.|mat.|sampler(2D|Cube))$/;

/** The parser's state: its place in the tokens, and the names in scope there. */
export class Reader {
  /**
   * @param {Stage} stage
   * @param {Preprocessed} source
   */
  constructor(stage, { tokens, version, extensions, isInvariant }) {
    this.stage = stage;
    this.version = version;
    this.extensions = extensions;
    this.isInvariant = isInvariant;
    this.tokens = tokens;
    this.at = 0;
    /** The next token. */
    this.token = tokens[0];
    /**
     * The built-in scope, the global one, and those of the open blocks. A scope that has a default
     * precision for a type holds `precision float` or the like.
     *
     * @type {Map<string, Meaning>[]}
     */
    this.scopes = [new Map(), new Map()];
    /** @type {Variable[]} */
    this.globals = [];
    /** @type {Func[]} */
    this.functions = [];
    /**
     * The function whose body is being read.
     *
     * @type {Func | null}
     */
    this.func = null;
    /**
     * Collects the global variables that the function or initializer names.
     *
     * @type {Set<Variable>}
     */
    this.uses = new Set();
    /** @type {Set<number>} */
    this.fragData = new Set();
    this.rowMajor = false;
    this.hasReturned = false;
    this.structs = 0;
    this.brackets = 0;
    this.blocks = 0;
    this.loops = 0;
    this.switches = 0;
    this.comparedConstants = 0;
  }

  next() {
    const { token } = this;
    if (token.kind !== 'end') this.token = this.tokens[++this.at];
    return token;
  }

  /** @param {number} ahead */
  peek(ahead) {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  /** @param {string} text */
  accept(text) {
    if (this.token.text !== text) return false;
    this.token = this.tokens[++this.at];
    return true;
  }

  /** @param {string} text */
  expect(text) {
    if (this.accept(text)) return;
    // What is missing belongs after the last token, which is often on an earlier line.
    const { line } = text === ';' && this.token.kind !== 'stray' ? this.peek(-1) : this.token;
    fail(line, `"${text}" is expected before ${describe(this.token)}.`);
  }

  /**
   * @param {string} wanted
   * @returns {never}
   */
  unexpected(wanted) {
    fail(this.token.line, `${wanted} is expected, not ${describe(this.token)}.`);
  }

  /**
   * Refuses something in a shader of version 100.
   *
   * @param {string} what
   * @param {number} [line]
   */
  needs300(what, line = this.token.line) {
    if (this.version < 300) fail(line, `${what} needs "#version 300 es".`);
  }

  /** @param {string} text */
  isKeyword(text) {
    return KEYWORDS[this.version].has(text);
  }

  /** @param {string} text */
  basicType(text) {
    const type = basicType(text);
    return type && (this.version === 300 || OLD_TYPE.test(text)) ? type : undefined;
  }

  /**
   * The basic type or struct of that name.
   *
   * @param {string} text
   */
  typeNamed(text) {
    const meaning = this.find(text);
    if (!meaning) return this.basicType(text);
    return meaning.is === 'struct' ? meaning.type : undefined;
  }

  /** Reads a name that is being declared. */
  newName() {
    const { kind, text, line } = this.token;
    if (kind !== 'name') this.unexpected('a name');
    if (this.isKeyword(text) || this.basicType(text) || /^(gl|_?webgl)_/.test(text)) {
      fail(line, `"${text}" is reserved, so it cannot be a name.`);
    }
    return this.next().text;
  }

  /** @param {string} name */
  find(name) {
    for (let i = this.scopes.length - 1; i >= 0; i--) {
      const meaning = this.scopes[i].get(name);
      if (meaning) return meaning;
    }
    return undefined;
  }

  /**
   * @param {string} name
   * @param {Meaning} meaning
   * @param {number} line
   */
  declare(name, meaning, line) {
    const scope = this.scopes[this.scopes.length - 1];
    if (scope.has(name)) fail(line, `"${name}" is already declared.`);
    scope.set(name, meaning);
  }

  openScope() {
    this.scopes.push(new Map());
  }

  closeScope() {
    this.scopes.pop();
  }

  /** Counts one more level of an expression. The caller lowers `brackets` again. */
  enterBracket() {
    if (++this.brackets > LIMITS.brackets) {
      failLimit(this.token.line, LIMITS.brackets, 'nested brackets and operators');
    }
  }
}
