import { isAlias, isScalar, parseDocument, Scalar, visit } from 'yaml';
import { InputError } from '../problems.js';

/** @import { Document, LineCounter } from 'yaml' */

/** @typedef {(offset: number | undefined, cause: string) => InputError} Blame */

export const TABLE_LIMIT_MB = 8;
const ALIAS_LIMIT = 1000;
const NESTING_LIMIT = 100;
const TOO_DEEP = new RegExp(`(?:[[{]\\s*){${NESTING_LIMIT}}|(?:[-?] +){${NESTING_LIMIT}}`);
const CONFLICT_MARK = /^(<{7}|>{7}) /m;

/**
 * The slips that a syntax error usually comes from, as they show in its line.
 *
 * @type {[RegExp, string][]}
 */
const SLIPS = [
  [/^ *\t/, 'Indent with spaces.'],
  [/^ *[\w-]+：/, 'The colon after the field is a full-width one; type ": ".'],
  [
    /^ *([^\s:]+:?)?[\u00a0\u3000]/,
    'A no-break or full-width space stands where a plain one must.',
  ],
  [/^ *[\w-]+:\S/, 'Put a space after the colon.'],
  [/^ *[\w-]+: +".*\\/, 'Between double quotes, write \\\\ for a backslash and \\" for a quote.'],
  [
    /^ *[\w-]+: +["']/,
    'The quotes must be around the whole text. Between single quotes, double an apostrophe.',
  ],
  [/^ +[^:]*$/, 'Indent the further lines of a text more than its field.'],
  [/^```/, 'Remove the Markdown fence around the table.'],
  [/^---/, 'A table is one document.'],
  [/^/, 'A text with ": " in it, or one that starts with a sign, needs quotes.'],
];

/**
 * Copies the text that each alias names, so that changing one entry cannot change another.
 *
 * @param {Document} document
 * @param {Blame} blame
 */
function expandAliases(document, blame) {
  const anchors = new Map();
  /** @type {Set<Scalar>} */
  const unused = new Set();
  let [aliases, size] = [0, 0];
  visit(document, {
    Node(_, node) {
      const { comment, commentBefore, range } = node;
      if (!isAlias(node)) {
        if (node.tag && !node.tag.endsWith(':str'))
          throw blame(range?.[0], 'a text that starts with "!" needs quotes.');
        if (node.anchor) anchors.set(node.anchor, node);
        if (node.anchor && isScalar(node) && node.type === 'PLAIN') unused.add(node);
        return undefined;
      }
      const target = anchors.get(node.source);
      if (!isScalar(target)) {
        throw blame(
          range?.[0],
          'an alias may name only a single text. A text that starts with "*" needs quotes.',
        );
      }
      unused.delete(target);
      size += String(target.value).length;
      if (++aliases > ALIAS_LIMIT || size > TABLE_LIMIT_MB * 2 ** 20) {
        throw blame(
          range?.[0],
          `the aliases exceed the limit of ${ALIAS_LIMIT}, or ${TABLE_LIMIT_MB} MB.`,
        );
      }
      return Object.assign(new Scalar(target.value), { comment, commentBefore, range });
    },
  });
  // An anchor that nothing names was meant as the first word of its text.
  for (const { range } of unused)
    throw blame(range?.[0], 'a text that starts with "&" needs quotes.');
}

/**
 * Parses YAML that someone may have edited by hand. Every scalar is a text, and no alias is left.
 *
 * @param {string} text
 * @param {string} name That of its file.
 * @param {LineCounter} lineCounter Learns where the lines start.
 * @returns {Document}
 */
export function parseYaml(text, name, lineCounter) {
  /** @type {Blame} */
  const blame = (offset = 0, cause) =>
    new InputError(`${name}:${text.slice(0, offset).split('\n').length}: ${cause}`);
  if (!text.trim()) throw blame(0, 'the file is empty. Restore it, or delete it and run "sync".');
  const deep = text.search(TOO_DEEP);
  if (deep >= 0) throw blame(deep, `the table is nested more than ${NESTING_LIMIT} deep.`);
  const conflict = text.search(CONFLICT_MARK);
  if (conflict >= 0) throw blame(conflict, 'a merge conflict is still marked here. Keep one side.');

  // Duplicate keys are left to the caller, which finds them in linear time.
  const document = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const [error] = document.errors;
  if (error) {
    const [offset] = error.pos;
    const [line] = text.slice(text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
    const hint = SLIPS.find(([slip]) => slip.test(line))?.[1];
    throw blame(offset, `this is not valid YAML: ${error.message}. ${hint}`);
  }
  if (/[*&!]/.test(text)) expandAliases(document, blame);
  return document;
}
