// The directives of GLSL ES 3.00, section 3.4. Inactive lines are never cut into tokens.
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { evaluate } from './conditions.js';
import { Macros } from './Macros.js';
import { clean, countBreaks, describe, tokenize } from './tokens.js';

/** @import { Token } from './tokens.js' */

/**
 * @typedef {object} Preprocessed
 * @property {Token[]} tokens The last is of the kind `end`.
 * @property {100 | 300} version
 * @property {Set<string>} extensions Those that are enabled.
 * @property {boolean} isInvariant Whether a pragma makes all outputs invariant.
 */

const EXTENSIONS = {
  100: [
    'GL_OES_standard_derivatives',
    'GL_EXT_shader_texture_lod',
    'GL_EXT_draw_buffers',
    'GL_EXT_frag_depth',
    'GL_ANGLE_multi_draw',
  ],
  300: ['GL_ANGLE_multi_draw'],
};

class Preprocessor {
  constructor() {
    /** @type {Preprocessed} */
    this.result = { tokens: [], version: 100, extensions: new Set(), isInvariant: false };
    this.macros = new Macros();
    /**
     * Text that waits until the macros change, as a macro's arguments may hold an `#if`.
     *
     * @type {Token[]}
     */
    this.waiting = [];
    /** @type {{ line: number, wasActive: boolean, isDone: boolean, hasElse: boolean }[]} */
    this.groups = [];
    this.isActive = true;
    this.hasDirectives = false;
    this.setVersion(100);
  }

  /** @param {100 | 300} version */
  setVersion(version) {
    const { macros } = this;
    this.result.version = version;
    macros.table.clear();
    macros.predefine('__VERSION__', version);
    for (const name of ['__LINE__', '__FILE__']) macros.predefine(name, 0);
    for (const name of ['GL_ES', 'GL_FRAGMENT_PRECISION_HIGH', ...EXTENSIONS[version]]) {
      macros.predefine(name, 1);
    }
  }

  flush() {
    if (this.waiting.length === 0) return;
    this.macros.expand(this.waiting, this.result.tokens);
    this.waiting = [];
  }

  /** @param {string} source */
  run(source) {
    const text = `\n${clean(source)}`;
    const directive = /(\n[ \t\r\v\f]*#[ \t\r\v\f]*)(\w*)([^\n]*)/g;
    let from = 0;
    let line = 0;
    for (let found; (found = directive.exec(text)); from = directive.lastIndex) {
      if (this.isActive && found.index > from) {
        tokenize(text.slice(from, found.index), line, this.waiting);
      }
      line += countBreaks(text.slice(from, found.index + found[1].length));
      const name = found[2];
      const rest = found[3];
      const last = rest.includes('\r') ? line + countBreaks(rest) : line;
      if (!this.branch(name, rest, line) && this.isActive) this.command(name, rest, line, last + 1);
      this.hasDirectives = true;
      line = last;
    }
    if (this.isActive) tokenize(text.slice(from), line, this.waiting);
    const open = this.groups.pop();
    if (open) fail(open.line, 'this #if has no #endif.');
    this.flush();
    const { tokens } = this.result;
    tokens.push({ kind: 'end', text: '', line: tokens.at(-1)?.line ?? 1, isFinal: true });
    return this.result;
  }

  /**
   * Follows a conditional directive, and tells whether it was one.
   *
   * @param {string} name
   * @param {string} rest
   * @param {number} line
   */
  branch(name, rest, line) {
    const { groups } = this;
    if (name === 'if' || name === 'ifdef' || name === 'ifndef') {
      if (groups.length >= LIMITS.conditions) failLimit(line, LIMITS.conditions, 'nested #if');
      groups.push({ line, wasActive: this.isActive, isDone: !this.isActive, hasElse: false });
    } else if (name !== 'elif' && name !== 'else' && name !== 'endif') return false;
    const group = groups.at(-1);
    if (!group) fail(line, `this #${name} has no #if.`);
    if ((name === 'else' || name === 'endif') && group.wasActive && rest.trim() !== '') {
      fail(line, `nothing may follow #${name} on its line.`);
    }
    if (name === 'endif') {
      groups.pop();
      this.isActive = group.wasActive;
      return true;
    }
    if (group.hasElse) fail(line, `this #${name} comes after an #else.`);
    group.hasElse = name === 'else';
    this.isActive = !group.isDone && (group.hasElse || this.test(name, rest, line));
    group.isDone ||= this.isActive;
    return true;
  }

  /**
   * @param {string} name
   * @param {string} rest
   * @param {number} line
   */
  test(name, rest, line) {
    const tokens = tokenize(rest, line, []);
    if (name === 'if' || name === 'elif') {
      return evaluate(this.macros.expand(tokens, [], true), line, 1)[0] !== 0;
    }
    return this.macros.table.has(onlyName(name, tokens, line)) === (name === 'ifdef');
  }

  /**
   * @param {string} name
   * @param {string} rest
   * @param {number} line
   * @param {number} next The physical line after the directive.
   */
  command(name, rest, line, next) {
    const { macros, result } = this;
    if (name === 'error') fail(line, `#error ${rest.trim().replace(/\s+/g, ' ').slice(0, 200)}`);
    const tokens = tokenize(rest, line, []);
    const spell = () => tokens.map(({ text }) => text).join(' ');
    this.flush();
    if (name === 'define') {
      if (tokens[0]?.kind !== 'name') fail(line, '#define needs the name of a macro.');
      macros.define(tokens, /^\s*\w+\(/.test(rest));
    } else if (name === 'undef') {
      macros.checkName(onlyName(name, tokens, line), line);
      macros.table.delete(tokens[0].text);
    } else if (name === 'version') {
      if (this.hasDirectives || result.tokens.length > 0)
        fail(line, '#version must come before everything else.');
      if (spell() === '300 es') this.setVersion(300);
      else if (spell() !== '100') fail(line, 'the version must be "100" or "300 es".');
    } else if (name === 'line') {
      const [number, file] = evaluate(macros.expand(tokens, []), line, 2);
      macros.lineShift = number - next;
      if (file !== undefined) macros.predefine('__FILE__', file);
    } else if (name === 'extension') this.extend(spell(), line);
    // The specification has all other pragmas ignored.
    else if (name === 'pragma') result.isInvariant ||= spell() === 'STDGL invariant ( all )';
    else if (name !== '') fail(line, `"#${name.slice(0, 80)}" is not a directive.`);
    else if (tokens.length > 0) fail(line, `${describe(tokens[0])} is not a directive.`);
  }

  /**
   * @param {string} text
   * @param {number} line
   */
  extend(text, line) {
    const { extensions, version } = this.result;
    const [, name, behavior] = /^(\w+) : (require|enable|warn|disable)$/.exec(text) ?? [];
    if (!name) fail(line, '#extension needs a name, ":", and require, enable, warn or disable.');
    if (name === 'all' && (behavior === 'require' || behavior === 'enable')) {
      fail(line, 'all extensions cannot be enabled at once.');
    }
    const known = EXTENSIONS[version].filter((other) => other === name || name === 'all');
    if (known.length === 0 && behavior === 'require') {
      fail(line, `the extension ${name} is not supported.`);
    }
    for (const other of known) extensions[behavior === 'disable' ? 'delete' : 'add'](other);
  }
}

/**
 * @param {string} directive
 * @param {Token[]} tokens
 * @param {number} line
 */
function onlyName(directive, tokens, line) {
  if (tokens.length !== 1 || tokens[0].kind !== 'name') {
    fail(line, `#${directive} needs the name of one macro.`);
  }
  return tokens[0].text;
}

/** @param {string} source */
export function preprocess(source) {
  if (source.length > LIMITS.source) failLimit(1, LIMITS.source, 'characters in a shader');
  return new Preprocessor().run(source);
}
