import { allocateName } from '../names.js';
/** @import { Scopes } from './Scopes.js' */

/** Hands out the names of a shader, so that none hides another. */
export class Names {
  #scopes;
  /** @type {Map<string, string>} The names outside functions; that of a function gives its code. */
  #globals = new Map();
  /** @type {Set<string>} */
  #uniforms = new Set();
  /** @type {Map<string, number>} */
  #counts = new Map();
  /** @type {RegExp | undefined} Names that only this language forbids. */
  reserved;

  /** @param {Scopes} scopes */
  constructor(scopes) {
    this.#scopes = scopes;
  }

  /**
   * A free name in the current function.
   *
   * @param {string} label
   */
  local(label) {
    const { unit } = this.#scopes;
    if (!label) return `v${unit.temporaries++}`;
    const { names, nameCounts } = unit;
    const name = allocateName(
      label,
      (n) => names.has(n) || this.#globals.has(n),
      nameCounts,
      this.reserved,
    );
    names.add(name);
    return name;
  }

  /**
   * A name that is free in all functions.
   *
   * @param {string} label
   */
  global(label) {
    const name = allocateName(
      label,
      (n) => this.#scopes.hasName(n) || this.#globals.has(n),
      this.#counts,
      this.reserved,
    );
    this.#globals.set(name, '');
    return name;
  }

  /**
   * A name that is free in all blocks of uniforms.
   *
   * @param {string} label
   */
  uniform(label) {
    const name = allocateName(label, (n) => this.#uniforms.has(n), this.#counts, this.reserved);
    this.#uniforms.add(name);
    return name;
  }

  /**
   * Whether a name is free for a function, or already belongs to the very same code.
   *
   * @param {string} name
   * @param {string} code
   */
  admits(name, code) {
    return !this.#scopes.hasName(name) && (this.#globals.get(name) ?? code) === code;
  }

  /**
   * @param {string} name
   * @param {string} code Of the function that has the name from now on.
   */
  define(name, code) {
    this.#globals.set(name, code);
  }
}
