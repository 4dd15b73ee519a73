import MagicString from 'magic-string';
import ts from 'typescript';
import { manifest } from '../project.js';
import { commentsOf, nameOf, parse, walk } from './syntax.js';

/** @import { PublicModule } from './exports.js' */

/** Holds the types that signatures name and no entry exports. It is no part of the API. */
export const SUPPORT = `${manifest.name}/~support`;

/**
 * Reads dts-buddy's one block.
 *
 * @param {ts.SourceFile} source
 */
function readBlock(source) {
  const block = /** @type {ts.ModuleBlock} */ (
    source.statements.find(ts.isModuleDeclaration)?.body
  );
  /** @type {Map<string, ts.Statement[]>} */
  const declarations = new Map();
  /** @type {Map<string, string>} The line that imports each name from another package. */
  const borrowed = new Map();
  /** @type {Map<string, string>} The declared name of each export that had to avoid a global. */
  const renamed = new Map();
  for (const statement of block.statements) {
    const name = nameOf(statement)?.getText();
    if (name) declarations.set(name, [...(declarations.get(name) ?? []), statement]);
    else {
      walk(statement, (node) => {
        if (ts.isExportSpecifier(node) && node.propertyName)
          renamed.set(node.name.text, node.propertyName.text);
        if (!ts.isImportSpecifier(node) || !ts.isImportDeclaration(statement)) return;
        borrowed.set(
          node.name.text,
          `import type { ${node.getText()} } from ${statement.moduleSpecifier.getText()};`,
        );
      });
    }
  }
  return { declarations, borrowed, renamed };
}

/**
 * Lists the names that statements refer to, in their types and in the links of their comments.
 *
 * @param {ts.Statement[]} statements
 */
function findReferences(statements) {
  /** @type {Set<string>} */
  const names = new Set();
  for (const statement of statements) {
    for (const [, name] of statement.getFullText().matchAll(/\{@link ([\w$]+)/g)) names.add(name);
    walk(statement, (node) => {
      if (ts.isIdentifier(node) && nameOf(node.parent) !== node) names.add(node.text);
    });
  }
  return [...names].sort();
}

/**
 * Gives each chained method without a comment that of the function of its name.
 *
 * @param {Map<string, ts.Statement[]>} declarations
 * @param {MagicString} text
 */
function describeChainedMethods(declarations, text) {
  for (const statement of declarations.get('NodeOperators') ?? []) {
    for (const method of /** @type {ts.InterfaceDeclaration} */ (statement).members) {
      const [twin] = declarations.get(method.name?.getText() ?? '') ?? [];
      if (!twin || commentsOf(method).length > 0) continue;
      const indent = /^\s*/.exec(method.getFullText())?.[0];
      text.appendRight(method.pos, `${indent}${commentsOf(twin)[0]?.getText() ?? ''}`);
    }
  }
}

/**
 * Gives each declaration to the first module that exports it; the others import it from there.
 * Asked for several blocks itself, dts-buddy would declare a shared class in each.
 *
 * @param {string} joined
 * @param {PublicModule[]} modules
 */
export function partition(joined, modules) {
  const { declarations, borrowed, renamed } = readBlock(parse('joined.d.ts', joined));
  const text = new MagicString(joined);
  describeChainedMethods(declarations, text);

  /** @type {Map<string, { specifier: string, name: string }>} */
  const homes = new Map();
  for (const { specifier, exports } of modules) {
    for (const { name, id, typeOnly, library } of exports) {
      const local = renamed.get(id) ?? id;
      if (library || homes.has(local)) continue;
      const hasValue = declarations
        .get(local)
        ?.some((node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node));
      if (!(typeOnly && hasValue)) homes.set(local, { specifier, name });
    }
  }
  const unexported = [...declarations.keys()].filter((name) => !homes.has(name));
  for (const name of unexported) homes.set(name, { specifier: SUPPORT, name });

  /** @type {(from: string, to: string) => string} */
  const as = (from, to) => (from === to ? from : `${from} as ${to}`);

  /** @param {PublicModule} module */
  function writeBlock({ specifier, exports }) {
    const own = [...declarations].filter(([local]) => homes.get(local)?.specifier === specifier);
    /** @type {string[]} */
    const head = [];
    /** @type {Map<string, string[]>} */
    const imports = new Map();
    for (const local of findReferences(own.flatMap(([, statements]) => statements))) {
      const home = homes.get(local);
      if (!home) head.push(borrowed.get(local) ?? '');
      else if (home.specifier !== specifier)
        imports.set(home.specifier, [...(imports.get(home.specifier) ?? []), as(home.name, local)]);
    }
    for (const [from, names] of imports)
      head.push(`import { ${names.join(', ')} } from '${from}';`);

    const body = own.flatMap(([local, statements]) =>
      statements.map((node) => {
        const start = node.getStart();
        const rest = text.slice(start, node.end).replace(/^export /, '');
        return `${text.slice(node.pos, start)}${homes.get(local)?.name === local ? 'export ' : ''}${rest}`;
      }),
    );

    const tail = exports.map(({ name, id, typeOnly, library }) => {
      if (library) return `export { ${as(id, name)} } from ${library};`;
      const local = renamed.get(id) ?? id;
      const home = /** @type {{ specifier: string, name: string }} */ (homes.get(local));
      if (home.specifier !== specifier)
        return `export ${typeOnly ? 'type ' : ''}{ ${as(home.name, name)} } from '${home.specifier}';`;
      return local === name ? '' : `export { ${as(local, name)} };`;
    });
    /** @param {string[]} lines */
    const indented = (lines) => lines.map((line) => line && `\n\t${line}`).join('');
    // Without an export statement, a block exports its imports and unmarked declarations too.
    return `declare module '${specifier}' {${indented(head)}${body.join('')}${indented([...tail, 'export {};'])}\n}\n`;
  }

  const webgpu = `declare module '${manifest.name}/webgpu' {\n\texport * from '${manifest.name}';\n}\n`;
  return [...[...modules, { specifier: SUPPORT, exports: [] }].map(writeBlock), webgpu].join('\n');
}
