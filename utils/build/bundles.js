import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { listAddons, manifest, root } from './project.js';

/** @import { BuildOptions } from 'esbuild' */

const { name, version } = manifest;

/** Makes the code that runs GLSL ready from the start. It is added to an entry of the library. */
const linkGlsl = (/** @type {string} */ src) => `
  import { glsl } from '${src}/materials/base/glslLoading.js';
  import { sources } from '${src}/materials/glsl/library.js';
  import { buildWgsl } from '${src}/materials/glsl/webgpu/buildWgsl.js';
  import { translateCurve } from '${src}/materials/glsl/webgpu/translateCurve.js';
  glsl.translator = sources && { buildWgsl, translateCurve };`;

/**
 * Takes in what the sources load on first need: the WebGL2 fallback, and the code that runs GLSL.
 *
 * @type {import('esbuild').Plugin}
 */
const whole = {
  name: 'whole',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]loadFallback\.js$/ }, () => ({
      contents: `import { FallbackBackend } from './webgl/FallbackBackend.js';
        export const loadFallback = async () => ({ FallbackBackend });`,
    }));
    bundler.onLoad({ filter: /[\\/]loadGlslCode\.js$/ }, () => ({
      contents: 'export const loadLibrary = null, loadTranslator = null;',
    }));
    if (!bundler.initialOptions.entryPoints) return;
    bundler.onLoad({ filter: /[\\/]src[\\/]index\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')) + linkGlsl('.'),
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
    plugins: [whole],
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
    stdin: { contents: contents + linkGlsl('./src'), resolveDir: root },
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
