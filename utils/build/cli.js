// Builds the library into build/: its bundles and its declarations. The docs have their own command.
import fs from 'node:fs';
import path from 'node:path';
import { buildBundles } from './bundles.js';
import { buildDeclarations } from './declarations/index.js';
import { listFiles, root, writeFile } from './project.js';

const folder = path.join(root, 'build');

try {
  // The bundles come first, since esbuild's report of a syntax error is the clearer one.
  const files = new Map([...(await buildBundles()), ...(await buildDeclarations())]);
  for (const [file, text] of files) writeFile(path.join(folder, file), text);
  for (const part of ['addons', 'types']) {
    const stale = listFiles(path.join(folder, part)).filter(
      (file) => !files.has(`${part}/${file}`),
    );
    for (const file of stale) fs.rmSync(path.join(folder, part, file));
  }
  // Not on standard output, where `npm pack --json` has its result.
  console.error(`Built the library and its declarations: ${files.size} files in build/.`);
} catch (error) {
  if (!(error instanceof Error && ('errors' in error || error.name === 'DeclarationError')))
    throw error;
  console.error(
    `error: ${'errors' in error ? 'The library could not be bundled; see above.' : error.message}`,
  );
  process.exitCode = 1;
}
