import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { nameOf, parse } from './declarations/syntax.js';
import { root } from './project.js';

/** The committed picture of the public surface. */
export const SNAPSHOT = path.join(root, 'test/types/api.snapshot.txt');

/**
 * Gives `build/three.d.ts` without comments and imports, sorted by name, so that only a change of
 * the API changes it.
 */
export function takeSnapshot() {
  const source = parse('three.d.ts', fs.readFileSync(path.join(root, 'build/three.d.ts'), 'utf8'));
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const blocks = source.statements.filter(ts.isModuleDeclaration).map(({ name, body }) => {
    const entries = /** @type {ts.ModuleBlock} */ (body).statements
      .filter((node) => !ts.isImportDeclaration(node))
      .map(
        (node) =>
          `${nameOf(node)?.getText() ?? '~'} ${printer.printNode(ts.EmitHint.Unspecified, node, source)}`,
      )
      .sort()
      .map((entry) => entry.slice(entry.indexOf(' ') + 1).replaceAll('    ', '  '));
    return [`## ${name.text}\n`, ...entries.filter((entry) => entry !== 'export {};')].join('\n');
  });
  return `${blocks.join('\n\n')}\n`;
}
