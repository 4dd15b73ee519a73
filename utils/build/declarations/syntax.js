import ts from 'typescript';

/**
 * @param {string} file Its ending tells the language.
 * @param {string} text
 */
export function parse(file, text) {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

/**
 * Visits a node and all below it. Returning false skips what is below.
 *
 * @param {ts.Node} node
 * @param {(node: ts.Node) => boolean | void} visit
 */
export function walk(node, visit) {
  if (visit(node) !== false) node.forEachChild((child) => walk(child, visit));
}

/**
 * Gives every comment that stands before a node, where TypeScript's own function gives the last.
 *
 * @param {ts.Node} node
 * @returns {ts.JSDoc[]}
 */
export function commentsOf(node) {
  return /** @type {{ jsDoc?: ts.JSDoc[] }} */ (node).jsDoc ?? [];
}

/**
 * @param {ts.JSDoc | undefined} comment
 * @param {string[]} names
 */
export function hasTag(comment, ...names) {
  return comment?.tags?.some((tag) => names.includes(tag.tagName.text)) ?? false;
}

/**
 * Gives the name of a statement or a member.
 *
 * @param {ts.Node} node
 * @returns {ts.Node | undefined}
 */
export function nameOf(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0].name;
  return /** @type {ts.NamedDeclaration} */ (node).name;
}

/** @param {ts.Node} node */
export function isStatic(node) {
  return (
    ts.canHaveModifiers(node) &&
    ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword)
  );
}
