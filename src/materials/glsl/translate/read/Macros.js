import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { tokenize } from './tokens.js';

/** @import { Token } from './tokens.js' */

/**
 * @typedef {object} Macro
 * @property {Map<string, number> | null} parameters
 * @property {Token[]} body
 * @property {boolean} isOpen Whether its expansion is being read.
 * @property {boolean} isBuiltIn
 */

/** @typedef {{ tokens: Token[], at: number, macro: Macro | null }} Frame */

/** The macros of one stage. They expand as in C++, which GLSL ES 3.00, section 3.4, refers to. */
export class Macros {
  constructor() {
    /** @type {Map<string, Macro>} */
    this.table = new Map();
    /** What `#line` adds to a physical line. */
    this.lineShift = 0;
    this.spent = 0;
    this.depth = 0;
  }

  /**
   * @param {string} name
   * @param {number} value
   */
  predefine(name, value) {
    const body = tokenize(String(value), 1, []);
    this.table.set(name, { parameters: null, body, isOpen: false, isBuiltIn: true });
  }

  /**
   * @param {Token[]} tokens What follows `#define`, from the macro's name on.
   * @param {boolean} hasParameters
   */
  define(tokens, hasParameters) {
    const { text: name, line } = tokens[0];
    this.checkName(name, line);
    /** @type {Map<string, number> | null} */
    const parameters = hasParameters ? new Map() : null;
    let at = 1;
    if (parameters && tokens[2]?.text === ')') at = 3;
    else if (parameters) {
      do {
        const token = tokens[++at];
        if (token?.kind !== 'name' || parameters.has(token.text)) break;
        parameters.set(token.text, parameters.size);
      } while (tokens[++at]?.text === ',');
      if (at % 2 === 0 || tokens[at++]?.text !== ')') {
        fail(line, `the parameters of the macro "${name}" must be different names between commas.`);
      }
    }
    const macro = { parameters, body: tokens.slice(at), isOpen: false, isBuiltIn: false };
    if (macro.body[0]?.text === '##' || macro.body.at(-1)?.text === '##') {
      fail(line, '"##" needs a token on each side.');
    }
    const earlier = this.table.get(name);
    if (earlier && spell(earlier) !== spell(macro)) {
      fail(line, `the macro "${name}" is already defined as something else.`);
    }
    this.table.set(name, macro);
  }

  /**
   * @param {string} name
   * @param {number} line
   */
  checkName(name, line) {
    if (this.table.get(name)?.isBuiltIn || name === 'defined' || name.startsWith('GL_')) {
      fail(line, `the macro name "${name}" is reserved.`);
    }
  }

  /**
   * Appends the expansion of `tokens` to `out`. Tokens from a macro get the line of its use.
   *
   * @param {Token[]} tokens
   * @param {Token[]} out
   * @param {boolean} [isCondition] Whether `defined` is an operator.
   */
  expand(tokens, out, isCondition = false) {
    /** @type {Frame[]} */
    const frames = [{ tokens, at: 0, macro: null }];
    for (let token; (token = this.skipPlain(frames, out));) {
      const { text, line } = token;
      const macro = token.kind === 'name' && !token.isFinal ? this.table.get(text) : undefined;
      if (isCondition && text === 'defined') out.push(this.readDefined(frames, line));
      else if (!macro) out.push(token);
      else if (macro.isOpen) out.push({ ...token, isFinal: true });
      else if (text === '__LINE__') tokenize(String(line + this.lineShift), line, out);
      else if (macro.parameters && this.peek(frames)?.text !== '(') out.push(token);
      else {
        if (++this.depth > LIMITS.macroDepth) failLimit(line, LIMITS.macroDepth, 'nested macros');
        const args = macro.parameters
          ? this.readArguments(frames, token, macro.parameters.size)
          : [];
        frames.push({ tokens: this.substitute(macro, args, line, isCondition), at: 0, macro });
        macro.isOpen = true;
      }
    }
    return out;
  }

  /**
   * @param {Frame[]} frames
   * @returns {Token | undefined}
   */
  peek(frames) {
    for (;;) {
      const { tokens, at, macro } = frames[frames.length - 1];
      if (at < tokens.length) return tokens[at];
      if (!macro) return undefined;
      macro.isOpen = false;
      this.depth--;
      frames.pop();
    }
  }

  /** @param {Frame[]} frames */
  next(frames) {
    const token = this.peek(frames);
    frames[frames.length - 1].at++;
    return token;
  }

  /**
   * Passes on the tokens that need no work, which are nearly all, and takes the next one.
   *
   * @param {Frame[]} frames
   * @param {Token[]} out
   */
  skipPlain(frames, out) {
    const frame = frames[frames.length - 1];
    const { tokens } = frame;
    let { at } = frame;
    for (; at < tokens.length; at++) {
      const token = tokens[at];
      if (token.kind === 'name' && (this.table.has(token.text) || token.text === 'defined')) break;
      out.push(token);
    }
    frame.at = at;
    return this.next(frames);
  }

  /**
   * @param {number} count
   * @param {number} line
   */
  spend(count, line) {
    this.spent += count;
    if (this.spent > LIMITS.macroTokens) failLimit(line, LIMITS.macroTokens, 'tokens from macros');
  }

  /**
   * @param {Frame[]} frames
   * @param {number} line
   * @returns {Token}
   */
  readDefined(frames, line) {
    let name = this.next(frames);
    const isBracketed = name?.text === '(';
    if (isBracketed) name = this.next(frames);
    if (name?.kind !== 'name' || (isBracketed && this.next(frames)?.text !== ')')) {
      fail(line, '"defined" needs the name of a macro.');
    }
    return { kind: 'number', text: this.table.has(name.text) ? '1' : '0', line, isFinal: false };
  }

  /**
   * @param {Frame[]} frames
   * @param {Token} name
   * @param {number} count
   */
  readArguments(frames, { text: name, line }, count) {
    this.next(frames);
    /** @type {Token[][]} */
    const args = [[]];
    for (let open = 0; ;) {
      const token = this.next(frames);
      if (!token) fail(line, `the arguments of the macro "${name}" are never closed.`);
      this.spend(1, line);
      if (token.text === '(') open++;
      else if (token.text === ')' && open-- === 0) break;
      if (token.text === ',' && open === 0) args.push([]);
      else args[args.length - 1].push(token);
    }
    if (count === 0 && args[0].length === 0) args.shift();
    if (args.length !== count) {
      fail(line, `the macro "${name}" takes ${count} arguments, not ${args.length}.`);
    }
    return args;
  }

  /**
   * @param {Macro} macro
   * @param {Token[][]} args
   * @param {number} line
   * @param {boolean} isCondition
   */
  substitute({ body, parameters }, args, line, isCondition) {
    /** @type {Token[]} */
    const out = [];
    /** @type {Token[][]} */
    const expanded = [];
    // Where the tokens start that a `##` would add to. An empty argument leaves none.
    let start = 0;
    for (let i = 0; i < body.length; i++) {
      const { kind, text } = body[i];
      if (text === '##') continue;
      const joins = i > 0 && body[i - 1].text === '##';
      const index = parameters?.get(text);
      let part;
      if (index === undefined) part = [{ kind, text, line, isFinal: false }];
      else if (joins || body[i + 1]?.text === '##') part = args[index];
      else part = expanded[index] ??= this.expand(args[index], [], isCondition);
      this.spend(part.length + 1, line);
      if (!joins) start = out.length;
      let from = 0;
      if (joins && out.length > start && part.length > 0) {
        const joined = /** @type {Token} */ (out.pop()).text + part[from++].text;
        this.spend(joined.length, line);
        const made = tokenize(joined, line, []);
        if (made.length !== 1) fail(line, `"##" makes "${joined}", which is not one token.`);
        out.push(made[0]);
      }
      while (from < part.length) out.push(part[from++]);
    }
    return out;
  }
}

/** @param {Macro} macro */
function spell({ parameters, body }) {
  return `${parameters && `(${[...parameters.keys()]})`} ${body.map(({ text }) => text).join(' ')}`;
}
