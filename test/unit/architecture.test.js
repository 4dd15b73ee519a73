import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const LAYERS = [
  ['constants.js', 'utils'],
  ['math'],
  ['core', 'textures'],
  ['geometries', 'curves', 'cameras', 'animation'],
  ['nodes'],
  ['materials'],
  ['objects', 'lights', 'scenes', 'helpers'],
  ['renderers'],
  ['materials/glsl', 'materials/ShaderMaterial.js', 'materials/RawShaderMaterial.js'],
  ['loaders'],
];

const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);
const isEntry = (file) => /^src\/(lazy\/|(\w+\/)?(index|tsl)\.js$)/.test(file);
const layerOf = (file) =>
  LAYERS.findLastIndex((names) => names.some((name) => `${file}/`.startsWith(`src/${name}/`)));

function importsOf(file) {
  const statements = /^(?:import|export)\s[^;'"=(]*?(?:from\s)?'([^']+)';/gm;
  return [...readFileSync(join(root, file), 'utf8').matchAll(statements)].map(([, path]) =>
    path.startsWith('.') ? posix.join(posix.dirname(file), path) : path,
  );
}

describe('the module graph', () => {
  const files = [...filesIn('src'), ...filesIn('addons')];
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  const edges = [...graph].flatMap(([from, targets]) => targets.map((to) => ({ from, to })));
  const inner = edges.filter(({ from, to }) => from.startsWith('src/') && graph.has(to));

  it('has no cycle', () => {
    const done = new Set();
    const visit = (file, path) => {
      assert.ok(!path.includes(file), [...path, file].join(' → '));
      if (done.has(file) || !graph.has(file)) return;
      for (const next of graph.get(file)) visit(next, [...path, file]);
      done.add(file);
    };
    for (const file of files) visit(file, []);
    assert.ok(inner.length > files.length, 'the imports were not found');
  });

  it('puts every engine file in a layer', () => {
    assert.deepEqual(
      filesIn('src').filter((file) => !isEntry(file) && layerOf(file) < 0),
      [],
    );
  });

  it('never imports a higher layer or an entry file', () => {
    const wrong = inner.filter(
      ({ from, to }) =>
        !isEntry(from) && (isEntry(to) || !to.startsWith('src/') || layerOf(to) > layerOf(from)),
    );
    assert.deepEqual(wrong, []);
  });

  it('lets addons reach the engine only by package name', () => {
    const wrong = edges.filter(({ from, to }) => from.startsWith('addons/') && /^src\//.test(to));
    assert.deepEqual(wrong, []);
  });

  it('calls WebGL and WebGPU only in a backend', () => {
    // The front that goes with WebGL's name reports the context's limits, and hands it to users.
    const isAllowed = (file) =>
      /^src\/renderers\/(backend\/web(gl|gpu)\/|WebGLRenderer\.js)/.test(file);
    const call =
      /\bgl(\.\w+\(|\[)|\bdevice\.(create\w+\(|queue\b)|\{WebGL(Program|UniformLocation)\}/;
    const callers = filesIn('src').filter((file) =>
      call.test(readFileSync(join(root, file), 'utf8')),
    );
    assert.ok(callers.length > 10, 'the calls were not found');
    assert.deepEqual(
      callers.filter((file) => !isAllowed(file)),
      [],
    );
  });

  it('asks for the shading language only in its builders', () => {
    const askers = files.filter((file) =>
      /\bisWGSL\b/.test(readFileSync(join(root, file), 'utf8')),
    );
    assert.deepEqual(askers.sort(), [
      'src/nodes/builder/NodeBuilder.js',
      'src/nodes/wgsl/WGSLNodeBuilder.js',
    ]);
  });

  it('has no module with side effects', async () => {
    // With its imports left out, a module that nothing uses must bundle to nothing.
    const { outputFiles } = await build({
      entryPoints: files
        .filter((file) => !isEntry(file))
        .map((file) => ({ in: `unused:${file}`, out: file })),
      bundle: true,
      format: 'esm',
      minify: true,
      write: false,
      outdir: 'out',
      logLevel: 'silent',
      plugins: [{ name: 'alone', setup: importAlone }],
    });
    const kept = outputFiles.filter(({ text }) => text.trim() !== '');
    assert.deepEqual(
      kept.map(({ path, text }) => `${path}: ${text.slice(0, 160)}`),
      [],
    );
  });
});

function importAlone(bundler) {
  bundler.onResolve({ filter: /./ }, ({ path, kind, namespace }) => {
    if (kind === 'entry-point') return { path: path.slice('unused:'.length), namespace: 'unused' };
    if (namespace === 'unused') return { path: join(root, path), sideEffects: true };
    // These are empty, but the bundler has to see that to drop an `export *` of one.
    if (path.includes('../types/')) return null;
    return { path, external: true, sideEffects: false };
  });
  bundler.onLoad({ filter: /./, namespace: 'unused' }, ({ path }) => ({
    contents: `import ${JSON.stringify(path)};`,
  }));
}
