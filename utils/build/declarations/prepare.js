import fs from 'node:fs';
import path from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import { listEntries, manifest, root } from '../project.js';
import { SourceIndex, memberKey } from './SourceIndex.js';
import { commentsOf, hasTag, nameOf, parse, walk } from './syntax.js';

/** @import { Marks } from './sourceMap.js' */

const ENTRY_FILES = new Map(listEntries().map(({ specifier, file }) => [specifier, file])).set(
  `${manifest.name}/webgpu`,
  'src/index.js',
);

/** Tags that say only what the declaration itself says. */
const REDUNDANT_TAGS =
  /^(type|template|extends|augments|implements|readonly|override|overload|alias|category|satisfies|this|protected|abstract)$/;

/** @param {ts.Node} member */
function isInternal(member) {
  const name = nameOf(member)?.getText() ?? '';
  return /^[_#]/.test(name) || hasTag(commentsOf(member).at(-1), 'internal', 'private');
}

/**
 * Writes a comment anew with what a tooltip needs: its prose, and the tags that have some.
 *
 * @param {ts.JSDoc | undefined} comment
 * @returns {string}
 */
function proseOf(comment) {
  if (!comment || hasTag(comment, 'typedef', 'callback', 'import')) return '';
  const tags = (comment.tags ?? []).flatMap((tag) => {
    const [name, text] = [tag.tagName.text, ts.getTextOfJSDocComment(tag.comment) ?? ''];
    if (ts.isJSDocParameterTag(tag)) return text ? `@param ${tag.name.getText()} ${text}` : [];
    if (REDUNDANT_TAGS.test(name) || (!text && name !== 'deprecated')) return [];
    if (name === 'see' || name === 'throws')
      return tag
        .getText()
        .replace(/\s*\*?\s*$/, '')
        .replace(/\n\s*\* ?/g, '\n');
    return `@${name}${name === 'example' ? '\n' : ' '}${text}`.trim();
  });
  return [ts.getTextOfJSDocComment(comment.comment) ?? '', ...tags].join('\n').trim();
}

/**
 * @param {string} prose
 * @param {string} indent
 */
function formatComment(prose, indent) {
  const lines = prose.split('\n');
  if (lines.length === 1) return `/** ${prose} */`;
  return ['/**', ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`].join(
    '\n',
  );
}

/**
 * Gives the statement that a member belongs to, unless it is nested in another member.
 *
 * @param {ts.Node} member
 */
function ownerOf(member) {
  const owner = ts.findAncestor(
    member.parent,
    (node) => ts.isSourceFile(node.parent) || ts.isClassElement(node) || ts.isTypeElement(node),
  );
  return owner && ts.isSourceFile(owner.parent) ? nameOf(owner)?.getText() : undefined;
}

/**
 * Gives the prose of a declaration. Each overload comes with the comments of all of them.
 *
 * @param {ts.Node} node
 */
function findProse(node) {
  const overloads = commentsOf(node).filter((comment) => hasTag(comment, 'overload'));
  if (overloads.length === 0) return proseOf(commentsOf(node).at(-1));
  let at = 0;
  node.parent.forEachChild((other) => {
    if (other.pos < node.pos && nameOf(other)?.getText() === nameOf(node)?.getText()) at++;
  });
  const shared = commentsOf(node).find(({ comment }) => comment)?.comment;
  const own = proseOf(overloads[at]);
  return overloads[at]?.comment ? own : `${ts.getTextOfJSDocComment(shared) ?? ''}\n${own}`.trim();
}

/**
 * JavaScript can pass a type on only as `@typedef {import('./a.js').A} A`, which declares a second
 * `A`. This gives the module that such a statement takes its type from.
 *
 * @param {ts.Node} node
 */
function findPassedOn(node) {
  if (!ts.isTypeAliasDeclaration(node) || !ts.isImportTypeNode(node.type)) return undefined;
  const { argument, qualifier, typeArguments, isTypeOf } = node.type;
  const given = typeArguments?.map((type) => type.getText()).join();
  const taken = node.typeParameters?.map(({ name }) => name.text).join();
  const isSame = !isTypeOf && qualifier?.getText() === node.name.text && given === taken;
  return isSame && /^.\./.test(argument.getText()) ? argument.getText() : undefined;
}

/**
 * Makes one declaration file ready to be joined.
 *
 * @param {string} file From the root of the project, such as `src/math/Box2.d.ts`.
 * @param {string} text
 * @param {Marks} marks
 */
export function prepare(file, text, marks) {
  const script = file.replace(/\.d\.ts$/, '.js');
  const isWritten = file.startsWith('types/');
  const index = isWritten
    ? undefined
    : new SourceIndex(script, fs.readFileSync(path.join(root, script), 'utf8'));
  const source = parse(file, text);
  const result = new MagicString(text);

  /**
   * @param {ts.Node} node
   * @param {string | undefined} key
   */
  function describe(node, key = '') {
    const start = node.getStart();
    const prose =
      (ts.isTypeAliasDeclaration(node) && index?.descriptions.get(key)) || findProse(node);
    const indent =
      /\n([ \t]*)$/.exec(text.slice(node.pos, start))?.[1] ??
      (ts.isSourceFile(node.parent) ? '' : null);
    if (indent !== null) {
      result.remove(node.pos, start);
      result.appendLeft(
        node.pos,
        `\n${indent}${prose && `${formatComment(prose, indent)}\n${indent}`}`,
      );
    }
    const name = nameOf(node) ?? node;
    const place = index ? (index.places.get(key) ?? index.places.get(ownerOf(node) ?? '')) : name;
    if (place) result.prependRight(name.getStart(), marks.create(place));
  }

  /** @param {ts.StringLiteral} specifier */
  function makeRelative(specifier) {
    const target = ENTRY_FILES.get(specifier.text);
    if (!target) return;
    const relative = path.posix.relative(path.posix.dirname(file), target);
    result.update(specifier.getStart(), specifier.end, `'./${relative}'`);
  }

  result.remove(source.endOfFileToken.pos, text.length);
  walk(source, (node) => {
    const origin = findPassedOn(node);
    if (origin) {
      const name = nameOf(node)?.getText();
      result.update(
        node.pos,
        node.end,
        `\nimport type { ${name} } from ${origin};\nexport { ${name} };`,
      );
      return false;
    }
    if (
      (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) &&
      node.initializer &&
      !isInternal(node)
    ) {
      // The type of `const A = 0` widens to `number` wherever it is stored; that of `const A: 0` does not.
      result.update(node.name.end, node.initializer.getStart(), ': ');
    }
    if (ts.isClassElement(node) || ts.isTypeElement(node)) {
      if (isInternal(node)) {
        result.remove(node.pos, node.end);
        return false;
      }
      const owner = ownerOf(node);
      describe(node, owner && memberKey(owner, node));
    } else if (node.parent === source && nameOf(node)) {
      describe(node, nameOf(node)?.getText());
    } else if (
      ts.isStringLiteral(node) &&
      (ts.isImportDeclaration(node.parent) ||
        ts.isExportDeclaration(node.parent) ||
        ts.isImportTypeNode(node.parent.parent))
    ) {
      makeRelative(node);
    } else if (
      ts.isParameter(node.parent ?? node) &&
      (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node))
    ) {
      // dts-buddy would take the names in the pattern for globals, and rename exports to avoid them.
      const signature = /** @type {ts.SignatureDeclaration} */ (node.parent.parent);
      const at = signature.parameters.indexOf(/** @type {ts.ParameterDeclaration} */ (node.parent));
      const tags = commentsOf(signature).at(-1)?.tags?.filter(ts.isJSDocParameterTag);
      result.update(node.getStart(), node.end, tags?.[at]?.name.getText() ?? `options${at || ''}`);
      return false;
    }
  });
  return result.toString();
}
