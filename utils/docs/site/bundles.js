import path from 'node:path';
import { shown } from '../files.js';
import { failOn } from '../problems.js';
import { HOME } from '../project.js';
import { livePage } from './examples.js';

/** @import { BuildFailure, BuildOptions } from 'esbuild' */
/** @import { LiveExample } from './examples.js' */

/** The folder of the site's own style and script. */
export const SITE_SOURCES = path.join(HOME, 'docs-src/site');

/**
 * @param {string} folder Where the files go on the site.
 * @param {BuildOptions} options
 * @returns {Promise<[string, string | Uint8Array][]>} Each file's path and content.
 */
async function bundle(folder, options) {
  const { build } = await import('esbuild');
  const outdir = path.join(HOME, 'build', folder);
  try {
    const { outputFiles } = await build({
      ...options,
      outdir,
      bundle: true,
      minify: true,
      write: false,
      logLevel: 'silent',
    });
    return outputFiles.map((file) => [
      `${folder}/${path.relative(outdir, file.path)}`,
      file.contents,
    ]);
  } catch (error) {
    const { errors = [] } = /** @type {Partial<BuildFailure>} */ (error);
    failOn(
      errors.map(
        ({ location, text }) =>
          `${location ? `${shown(path.resolve(location.file))}:${location.line}: ` : ''}${text}`,
      ),
    );
    throw error;
  }
}

export function bundleSite() {
  const entryPoints = ['site.js', 'site.css', 'live.css'].map((name) =>
    path.join(SITE_SOURCES, name),
  );
  return bundle('site', { entryPoints, format: 'iife' });
}

/**
 * Bundles the examples against the package's sources, each with its page. What they share goes
 * into common chunks.
 *
 * @param {LiveExample[]} examples
 */
export async function bundleExamples(examples) {
  const files = await bundle('live', {
    entryPoints: examples.map(({ file }) => file),
    format: 'esm',
    splitting: true,
    conditions: ['trefoil3d-source', 'module'],
    // The decoders name Node's modules in branches that a browser never takes.
    external: ['node:*', 'fs', 'path', 'module', 'crypto'],
    loader: { '.wasm': 'file' },
  });
  for (const example of examples) {
    const hasStyles = files.some(([name]) => name === `live/${example.name}.css`);
    files.push([`live/${example.name}.html`, livePage(example, hasStyles)]);
  }
  return files;
}
