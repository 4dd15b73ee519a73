import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @param {string} file Relative to this folder.
 * @param {'ours' | 'peer'} engine
 * @param {import('esbuild').BuildOptions} options
 */
function buildProgram(file, engine, options) {
  /** @type {import('esbuild').Plugin} */
  const swap = {
    name: 'peer',
    setup(bundler) {
      bundler.onResolve({ filter: /^trefoil3d($|\/)/ }, ({ path, kind }) =>
        bundler.resolve(path.replace('trefoil3d', 'three'), { kind, resolveDir: root }),
      );
    },
  };
  return build({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    bundle: true,
    format: 'esm',
    logLevel: 'error',
    external: ['node:*', 'fs', 'path', 'module'],
    // The package's own `exports` decide, as they do for its users.
    tsconfigRaw: {},
    plugins: engine === 'peer' ? [swap] : [],
    ...options,
    write: false,
    metafile: true,
  });
}

/**
 * Bundles a program for browsers as one file, on this engine or with three.js in its place.
 *
 * @param {string} file Relative to this folder.
 * @param {'ours' | 'peer'} engine
 */
export async function bundle(file, engine) {
  return (await buildProgram(file, engine, {})).outputFiles[0].text;
}

/**
 * Minifies and splits a program, and joins the files that it loads at its start.
 *
 * @param {string} file Relative to this folder.
 * @param {'ours' | 'peer'} engine
 */
export async function bundleStart(file, engine) {
  const options = { minify: true, splitting: true, absWorkingDir: root, outdir: root };
  const { outputFiles, metafile } = await buildProgram(file, engine, options);
  const names = new Set([basename(file)]);
  for (const name of names) {
    for (const { path, kind, external } of metafile.outputs[name].imports) {
      if (kind === 'import-statement' && !external) names.add(path);
    }
  }
  const loaded = outputFiles.filter(({ path }) => names.has(basename(path)));
  return loaded.map(({ text }) => text).join('');
}
