import { readAmbientType } from './ambient.js';
import { readOuterAssignment } from './assignments.js';
import { readClass } from './classes.js';
import { readFreeComment, readTypeImports } from './freeComments.js';
import { readFunction } from './signatures.js';
import { SourceFile } from './SourceFile.js';
import { mergeMembers, readValue } from './values.js';

/** @import { Identifier, Node, Statement, StringLiteral } from '@babel/types' */
/** @import { Declaration, Module } from './records.js' */

/** @param {Identifier | StringLiteral} node */
const nameOf = (node) => (node.type === 'Identifier' ? node.name : node.value);

/**
 * @param {SourceFile} file
 * @param {Node} node
 * @param {Node} commented
 * @param {string} fallbackName For a default export without a name.
 * @returns {Declaration[]}
 */
function readDeclarations(file, node, commented, fallbackName) {
  switch (node.type) {
    case 'ClassDeclaration':
      return [readClass(file, node.id?.name ?? fallbackName, node, commented)];
    case 'FunctionDeclaration':
      return [readFunction(file, node.id?.name ?? fallbackName, 'function', node, commented)];
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return [readAmbientType(file, node, commented)];
    case 'VariableDeclaration':
      return node.declarations.flatMap((declarator, index) => {
        const { id, init } = declarator;
        const anchor = index === 0 ? commented : declarator;
        if (id.type === 'ObjectPattern') {
          return id.properties.flatMap((item) =>
            item.type === 'ObjectProperty'
              ? [readValue(file, file.textOf(item.value), 'constant', null, item)]
              : [],
          );
        }
        if (id.type !== 'Identifier') return [];
        if (init?.type === 'ClassExpression') return [readClass(file, id.name, init, anchor)];
        return [readValue(file, id.name, 'constant', init, anchor)];
      });
    default:
      return [];
  }
}

/**
 * @param {SourceFile} file
 * @param {Statement} node
 * @param {Module} module
 */
function readStatement(file, node, module) {
  const stem = module.path.replace(/^.*\/|\..*$/g, '');
  if (node.type === 'ImportDeclaration') {
    for (const item of node.specifiers) {
      const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const original = item.type === 'ImportSpecifier' ? nameOf(item.imported) : whole;
      module.imports.push({ name: item.local.name, original, from: node.source.value });
    }
  } else if (node.type === 'ExportAllDeclaration') {
    module.stars.push(node.source.value);
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const item of node.specifiers) {
      const original = item.type === 'ExportSpecifier' ? item.local.name : '*';
      module.exports.push({ name: nameOf(item.exported), original, from: node.source?.value });
    }
    const found = node.declaration ? readDeclarations(file, node.declaration, node, stem) : [];
    module.declarations.push(...found);
    module.exports.push(...found.map(({ name }) => ({ name, original: name })));
  } else if (node.type === 'ExportDefaultDeclaration') {
    const value = node.declaration;
    const found = readDeclarations(file, value, node, stem);
    const isName = value.type === 'Identifier';
    if (!isName && found.length === 0) found.push(readValue(file, stem, 'constant', value, node));
    module.declarations.push(...found);
    module.exports.push({ name: 'default', original: isName ? value.name : found[0].name });
  } else if (node.type === 'ExpressionStatement') {
    readOuterAssignment(file, node, module);
  } else {
    module.declarations.push(...readDeclarations(file, node, node, stem));
  }
}

/**
 * @param {SourceFile} file
 * @param {Module} module
 */
function readFreeComments(file, module) {
  const classes = module.declarations.filter(({ kind }) => kind === 'class');
  for (const comment of file.freeComments) {
    module.imports.push(...readTypeImports(comment));
    const declaration = readFreeComment(comment);
    if (!declaration) continue;
    const { name, kind, type = '', line } = declaration;
    const [, from, original] =
      /^import\(['"](.*?)['"]\)\.([\w$]+)(?:<[\w$, ]*>)?$/.exec(type) ?? [];
    if (kind === 'type' && original === name) {
      module.imports.push({ name, original, from });
      module.exports.push({ name, original, from });
    } else if (kind === 'type') {
      module.declarations.push(declaration);
    } else {
      const owner = declaration.owner
        ? module.declarations.find((each) => each.name === declaration.owner)
        : (classes.findLast((each) => each.line < line) ?? classes[0]);
      if (owner) owner.members = mergeMembers([...(owner.members ?? []), declaration], new Set());
      else module.problems.push({ line, message: `"${name}" belongs to nothing in this file.` });
    }
  }
}

/**
 * Gives a class the name of its `@alias`. It takes the place of a constant of that name, and the
 * type parameters and the shape of a type of that name.
 *
 * @param {Declaration} declaration
 * @param {Module} module
 */
function applyAlias(declaration, module) {
  const { name, publicName } = declaration;
  if (!publicName || publicName === name) return;
  const type = module.declarations.find((each) => each.name === publicName && each.kind === 'type');
  if (type?.type) Object.assign(declaration, { templates: type.templates, type: type.type });
  module.declarations = module.declarations.filter((each) => each.name !== publicName);
  declaration.name = publicName;
  for (const binding of module.exports) {
    if (!binding.from && binding.original === name) binding.original = publicName;
  }
}

/**
 * Reads the declarations, imports and exports of a JavaScript module or a declaration file.
 *
 * @param {string} path
 * @param {string} source
 * @param {string} hash
 * @returns {Module}
 */
export function readModule(path, source, hash) {
  /** @type {Module} */
  const module = {
    path,
    hash,
    imports: [],
    exports: [],
    stars: [],
    declarations: [],
    problems: [],
  };
  const broken = source.indexOf('\ufffd');
  if (broken >= 0) {
    const line = source.slice(0, broken).split('\n').length;
    module.problems.push({
      line,
      message: 'a character here is not UTF-8. Save the file as UTF-8.',
    });
  }
  let file;
  try {
    file = new SourceFile(path, source, module.problems);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    const { loc, message } = /** @type {Error & { loc?: { line: number } }} */ (error);
    const cause = error instanceof RangeError ? 'the code is nested too deeply.' : message;
    module.problems.push({ line: loc?.line ?? 1, message: cause, fatal: true });
    return module;
  }
  for (const statement of file.program.body) readStatement(file, statement, module);
  readFreeComments(file, module);
  for (const declaration of module.declarations) applyAlias(declaration, module);
  return module;
}
