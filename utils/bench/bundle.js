import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Bundles a program for browsers, on this engine or with three.js in its place.
 *
 * @param {string} file Relative to this folder.
 * @param {'ours' | 'peer'} engine
 * @param {boolean} minify
 */
export async function bundle(file, engine, minify) {
  /** @type {import('esbuild').Plugin} */
  const swap = {
    name: 'peer',
    setup(bundler) {
      bundler.onResolve({ filter: /^trefoil3d($|\/)/ }, ({ path, kind }) =>
        bundler.resolve(path.replace('trefoil3d', 'three'), { kind, resolveDir: root }),
      );
    },
  };
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    bundle: true,
    format: 'esm',
    write: false,
    minify,
    logLevel: 'error',
    external: ['node:*', 'fs', 'path', 'module'],
    // The package's own `exports` decide, as they do for its users.
    tsconfigRaw: {},
    plugins: engine === 'peer' ? [swap] : [],
  });
  return outputFiles[0].text;
}
