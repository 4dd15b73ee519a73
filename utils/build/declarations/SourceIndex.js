import ts from 'typescript';
import { commentsOf, isStatic, nameOf, parse, walk } from './syntax.js';

/**
 * Names a member in the index.
 *
 * @param {string} owner
 * @param {ts.Node} member
 */
export function memberKey(owner, member) {
  const name = ts.isConstructorDeclaration(member) ? 'constructor' : nameOf(member)?.getText();
  return `${owner}${isStatic(member) ? '.' : '#'}${name}`;
}

/** What a JavaScript file knows and its declaration file does not. */
export class SourceIndex {
  /**
   * Where each top-level name and each of its members is first written.
   *
   * @type {Map<string, ts.Node>}
   */
  places = new Map();

  /**
   * The text of each `@typedef` and `@callback`, which TypeScript leaves behind.
   *
   * @type {Map<string, string>}
   */
  descriptions = new Map();

  /**
   * @param {string} file
   * @param {string} text
   */
  constructor(file, text) {
    this.source = parse(file, text);
    for (const statement of [...this.source.statements, this.source.endOfFileToken]) {
      for (const comment of commentsOf(statement)) this.#addTypes(comment);
      if (ts.isVariableStatement(statement)) {
        for (const variable of statement.declarationList.declarations) this.#addVariable(variable);
      } else {
        const name = nameOf(statement);
        if (name) this.#add(name.getText(), name);
        if (name && ts.isClassDeclaration(statement)) this.#addClass(name.getText(), statement);
      }
    }
  }

  /**
   * @param {string} key
   * @param {ts.Node} node
   */
  #add(key, node) {
    if (!this.places.has(key)) this.places.set(key, node);
  }

  /** @param {ts.JSDoc} comment */
  #addTypes(comment) {
    for (const tag of comment.tags ?? []) {
      if (!(ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)) || !tag.name) continue;
      const name = tag.name.text;
      this.#add(name, tag.name);
      const description = ts.getTextOfJSDocComment(comment.comment ?? tag.comment);
      if (description) this.descriptions.set(name, description);
      if (!tag.typeExpression || !ts.isJSDocTypeLiteral(tag.typeExpression)) continue;
      for (const property of tag.typeExpression.jsDocPropertyTags ?? []) {
        this.#add(`${name}#${property.name.getText()}`, property.name);
      }
    }
  }

  /** @param {ts.VariableDeclaration} variable */
  #addVariable(variable) {
    const owner = variable.name.getText();
    this.#add(owner, variable.name);
    walk(variable, (node) => {
      if (!ts.isObjectLiteralExpression(node)) return !ts.isFunctionLike(node);
      for (const member of node.properties) {
        // A shorthand stands for what was declared under its name.
        const meant = ts.isShorthandPropertyAssignment(member) && this.places.get(member.name.text);
        if (member.name) this.#add(memberKey(owner, member), meant || member.name);
      }
      return false;
    });
  }

  /**
   * @param {string} owner
   * @param {ts.ClassDeclaration} declaration
   */
  #addClass(owner, { members }) {
    for (const member of members) this.#add(memberKey(owner, member), member.name ?? member);
    for (const member of [...members.filter(ts.isConstructorDeclaration), ...members]) {
      walk(member, (node) => {
        if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
          return;
        const { left } = node;
        if (
          ts.isPropertyAccessExpression(left) &&
          left.expression.kind === ts.SyntaxKind.ThisKeyword
        ) {
          this.#add(`${owner}#${left.name.text}`, left.name);
        }
      });
    }
  }
}
