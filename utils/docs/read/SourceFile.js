import { createRequire } from 'node:module';
import { findTag, readComment } from './comment.js';

/** @import { Node, Program } from '@babel/types' */
/** @import { Comment } from './comment.js' */
/** @import { Problem } from './records.js' */

// An `import` would first scan the whole parser for its exports.
/** @type {typeof import('@babel/parser')} */
const { parse } = createRequire(import.meta.url)('@babel/parser');

/**
 * Tells whether a comment stands for itself, rather than for the code after it.
 *
 * @param {Comment} comment
 */
export function standsAlone(comment) {
  const name = findTag(comment, 'name');
  const isMember = name && (/[#.]/.test(name.text) || findTag(comment, 'memberof'));
  return Boolean(
    isMember || findTag(comment, 'typedef', 'callback', 'event', 'import', 'module', 'file'),
  );
}

/** A parsed source file with its comments. The constructor throws on a syntax error. */
export class SourceFile {
  /** @type {Map<number | undefined, Comment[]>} */
  #comments = new Map();

  /**
   * @param {string} path
   * @param {string} source
   * @param {Problem[]} problems
   */
  constructor(path, source, problems) {
    const file = parse(source, {
      sourceType: path.endsWith('.d.ts') ? 'module' : 'unambiguous',
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      plugins: path.endsWith('.d.ts') ? [['typescript', { dts: true }]] : ['jsx', 'decorators'],
    });
    this.source = source;
    this.problems = problems;
    /** @type {Program} */
    this.program = file.program;
    for (const { type, value, start, loc } of file.comments ?? []) {
      if (type !== 'CommentBlock' || !/^\*(?!\*)/.test(value)) continue;
      this.#comments.set(start, readComment(value, loc?.start.line ?? 1, problems));
    }
  }

  /** The comments that stand for themselves, such as typedefs. */
  get freeComments() {
    return [...this.#comments.values()].flat().filter(standsAlone);
  }

  /**
   * Finds what is said about a piece of code.
   *
   * @param {Node} node
   * @returns {{ comment: Comment | undefined, overloads: Comment[] }}
   */
  about(node) {
    const all = (node.leadingComments ?? [])
      .flatMap(({ start }) => this.#comments.get(start) ?? [])
      .filter((comment) => !standsAlone(comment));
    const overloads = all.filter((comment) => findTag(comment, 'overload'));
    return { comment: all.findLast((comment) => !overloads.includes(comment)), overloads };
  }

  /**
   * Gives the type of a cast, which is a type comment before parentheses.
   *
   * @param {Node} node
   */
  castOf(node) {
    const type = node.extra?.parenthesized ? this.about(node).comment?.type : undefined;
    return type === 'const' ? undefined : type;
  }

  /**
   * Gives the source of a node on one line, without its comments.
   *
   * @param {Node} node
   */
  textOf(node) {
    return this.source
      .slice(node.start ?? 0, node.end ?? 0)
      .replace(/('[^'\n]*'|"[^"\n]*")|\/\*.*?\*\/|\/\/[^\n]*/gs, '$1')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /**
   * Gives the name that a key spells.
   *
   * @param {{ key: Node, computed?: boolean | null }} member
   */
  keyOf({ key, computed }) {
    if (key.type === 'StringLiteral') return key.value;
    return computed ? `[${this.textOf(key)}]` : this.textOf(key);
  }
}

/** @param {Node} node */
export function lineOf(node) {
  return node.loc?.start.line ?? 1;
}
