import path from 'node:path';
import ts from 'typescript';
import { listEntries } from '../project.js';

/**
 * @typedef {object} Export
 * @property {string} name
 * @property {string} id Its name among the exports of all modules, or its name in `library`.
 * @property {boolean} typeOnly Whether its value, if it has one, stays hidden.
 * @property {string} [library] The package that it comes from.
 */

/** @typedef {{ specifier: string, exports: Export[] }} PublicModule */

/**
 * Follows an export to its declaration.
 *
 * @param {ts.Symbol} symbol
 * @param {ts.TypeChecker} checker
 */
function follow(symbol, checker) {
  let [target, typeOnly] = [symbol, false];
  while (target.flags & ts.SymbolFlags.Alias) {
    typeOnly ||= target.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration) ?? false;
    target = checker.getImmediateAliasedSymbol(target) ?? checker.getAliasedSymbol(target);
  }
  return { target, typeOnly };
}

/**
 * Finds what each public module exports, and writes one module that exports each of those things once.
 *
 * @param {string} stage The folder of the declaration files.
 * @returns {{ modules: PublicModule[], entry: string }}
 */
export function findExports(stage) {
  const entries = listEntries();
  const files = entries.map(({ file }) => path.join(stage, file.replace(/\.js$/, '.d.ts')));
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  /** @type {Map<ts.Symbol, string>} */
  const ids = new Map();
  const taken = new Set();
  let entry = '';

  /** @param {ts.Symbol} target */
  function identify(target) {
    const known = ids.get(target);
    if (known) return known;
    let id = target.name;
    for (let i = 2; taken.has(id); i++) id = `${target.name}_${i}`;
    taken.add(id);
    ids.set(target, id);
    const file = path.relative(stage, target.declarations?.[0].getSourceFile().fileName ?? '');
    entry += `export { ${target.name} as ${id} } from './${file.replaceAll('\\', '/')}';\n`;
    return id;
  }

  const modules = entries.map(({ specifier }, i) => {
    const module = checker.getSymbolAtLocation(
      /** @type {ts.SourceFile} */ (program.getSourceFile(files[i])),
    );
    const exports = (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
      const { name } = symbol;
      const { target, typeOnly } = follow(symbol, checker);
      if (target.declarations) return { name, id: identify(target), typeOnly };
      const [{ propertyName, parent }] = /** @type {ts.ExportSpecifier[]} */ (symbol.declarations);
      const library = parent.parent.moduleSpecifier?.getText();
      return { name, id: propertyName?.text ?? name, typeOnly, library };
    });
    return { specifier, exports };
  });
  return { modules, entry };
}
