import path from 'node:path';
import { build } from 'esbuild';
import { listAddons, manifest, root } from './project.js';

/** @import { BuildOptions } from 'esbuild' */

const { name, version } = manifest;

/**
 * Takes the WebGL2 fallback in, which the sources load on first need.
 *
 * @type {import('esbuild').Plugin}
 */
const wholeFallback = {
  name: 'whole-fallback',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]loadFallback\.js$/ }, () => ({
      contents: `import { WebGLBackend } from './webgl/WebGLBackend.js';
        export const loadFallback = async () => ({ WebGLBackend });`,
    }));
  },
};

/** @param {BuildOptions} options */
async function bundle(options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    outdir: 'build',
    bundle: true,
    format: 'esm',
    target: 'es2023',
    banner: { js: `/*! ${name} ${version} | MIT */` },
    logLevel: 'warning',
    plugins: [wholeFallback],
    ...options,
    write: false,
  });
  return outputFiles;
}

/**
 * The two entries share a core file, so that they are one instance.
 *
 * @param {string} suffix
 * @param {boolean} minify
 */
function bundleModules(suffix, minify) {
  return bundle({
    entryPoints: { [name + suffix]: 'src/index.js', [`${name}.tsl${suffix}`]: 'src/tsl.js' },
    splitting: true,
    chunkNames: `${name}.core${suffix}`,
    // The plain files keep their names, for stack traces. Parsing is most of the time of an import.
    ...(minify ? { minify } : { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 }),
  });
}

function bundleClassicScript() {
  const contents = `export * from './src/index.js'; export * as TSL from './src/tsl.js';`;
  return bundle({
    stdin: { contents, resolveDir: root },
    outdir: undefined,
    outfile: `build/${name}.global.min.js`,
    format: 'iife',
    globalName: 'THREE',
    minify: true,
  });
}

/** For pages without a bundler: these hold the libraries that the addons use. */
function bundleAddons() {
  return bundle({
    entryPoints: listAddons(),
    outbase: '.',
    splitting: true,
    chunkNames: 'addons/shared/[name]-[hash]',
    external: [name, 'node:*'],
  });
}

/**
 * esbuild calls a class that refers to itself `_Name`, which would show in users' logs.
 *
 * @param {string} code
 */
function restoreNames(code) {
  const names = [...code.matchAll(/\b(\w+)\s*=\s*class\s+_\1\b/g)].map(([, name]) => name);
  return names.length > 0
    ? code.replace(new RegExp(`\\b_(${names.join('|')})\\b`, 'g'), '$1')
    : code;
}

/**
 * Bundles the library.
 *
 * @returns {Promise<[file: string, text: string][]>} With paths from `build/`.
 */
export async function buildBundles() {
  const outputs = await Promise.all([
    bundleModules('', false),
    bundleModules('.min', true),
    bundleClassicScript(),
    bundleAddons(),
  ]);
  const folder = path.join(root, 'build');
  return outputs
    .flat()
    .map((file) => [
      path.relative(folder, file.path).replaceAll('\\', '/'),
      restoreNames(file.text),
    ]);
}
