// Runs test functions in Chromium. A function is sent as text, so it sees only its argument: the
// kit that `page.js` describes. Anything that the page logs as an error fails the test.
//
//   onEachTarget('draws a red quad', ({ THREE, add, draw, assert }) => {
//     add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ color: 'red' }));
//     assert.color(draw().at(0, 0), [255, 0, 0]);
//   });
//
// Options: `targets`, `size` (32), `parameters` for the renderer, `input` (JSON for the kit),
// `errors` and `warnings` (patterns that the page must log). In the page, `import()` reaches
// `trefoil3d`, `trefoil3d/tsl`, `trefoil3d/addons/…`, `/copy.js` (a second copy of the library, with
// its shading language as `TSL`), `three`, `three/webgpu`, `three/tsl` and any file under `/test/`
// or, for a part that is not exported, `/src/`.
// A worker can import `/lib/index.js` and `/lib/tsl.js`. PAGE_LOG=1 shows `console.log`, and
// TARGET=webgpu keeps to one target.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { openPage, root, serve } from './browser.js';

/** `webgl2` is WebGPURenderer's fallback, and `classic` is WebGLRenderer. */
export const TARGETS = ['webgpu', 'webgl2', 'classic'];

const IMPORTS = {
  trefoil3d: '/lib/index.js',
  'trefoil3d/webgpu': '/lib/index.js',
  'trefoil3d/tsl': '/lib/tsl.js',
  'trefoil3d/addons/': '/addons/',
  three: '/three/build/three.module.js',
  'three/webgpu': '/three/build/three.webgpu.js',
  'three/tsl': '/three/build/three.tsl.js',
  'three/addons/': '/three/examples/jsm/',
};
const BUNDLE = { bundle: true, format: 'esm', write: false, logLevel: 'silent' };

async function bundleText(options) {
  return (await build({ ...BUNDLE, ...options })).outputFiles[0].text;
}

async function startServer() {
  const { outputFiles } = await build({
    ...BUNDLE,
    entryPoints: [join(root, 'src/index.js'), join(root, 'src/tsl.js')],
    splitting: true,
    outdir: 'lib',
    external: ['node:*'],
  });
  const contents = `export * from './src/index.js'; export * as TSL from './src/tsl.js';`;
  const external = ['trefoil3d', 'trefoil3d/tsl', 'node:*', 'fs', 'path', 'module'];
  return serve({
    '/blank.html': `<!doctype html><script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script><body>`,
    '/lib/': (name) => outputFiles.find(({ path }) => path.endsWith(name)).text,
    '/copy.js': () => bundleText({ stdin: { contents, resolveDir: root }, external }),
    '/addons/': (path) => bundleText({ entryPoints: [join(root, 'addons', path)], external }),
    '/three/': join(root, 'node_modules/three'),
    '/node_modules/': join(root, 'node_modules'),
    '/src/': join(root, 'src'),
    '/test/': join(root, 'test'),
  });
}

let origin;
let current;

/** Runs `test` in the shared page and returns its value. Without a `target` it gets no renderer. */
export async function inPage(test, { errors: wanted, warnings: warned, ...options } = {}) {
  origin ??= startServer();
  // Warnings that are given once need a page that has not given them yet.
  if (warned) await discardPage();
  current ??= await openPage(`${await origin}/blank.html`);
  const { page, errors, warnings } = current;
  errors.length = warnings.length = 0;
  try {
    const value = await page.evaluate(
      `import('/test/support/page.js').then(({ run }) => run(${test}, ${JSON.stringify(options)}))`,
    );
    if (wanted) assert.match(errors.join('\n'), wanted);
    else assert.deepEqual(errors, []);
    if (warned) assert.match(warnings.join('\n'), warned);
    return value;
  } catch (error) {
    if (errors.length) error.message += `\nThe page logged: ${errors.slice(0, 3).join('\n')}`;
    await discardPage();
    throw error;
  }
}

async function discardPage() {
  await current?.page.close();
  current = undefined;
}

/** Declares one mocha test for each target. */
export function onEachTarget(name, test, { targets = TARGETS, ...options } = {}) {
  for (const target of targets) {
    if (process.env.TARGET && process.env.TARGET !== target) continue;
    it(`${name} (${target})`, () => inPage(test, { ...options, target }));
  }
}
