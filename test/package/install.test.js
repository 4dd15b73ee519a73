import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compilers, manifest, root } from '../../utils/build/project.js';
import { DRAWN, resultOf } from './pages.js';
import { node, pack, project } from './projects.js';

const TOOLS = Object.keys(manifest.devDependencies)
  .map((name) => name.split('/')[0])
  .filter((name) => name !== 'three');

describe('the tarball', function () {
  this.timeout(300_000);

  it('holds the library, its sources and its types, and no tools, tests or docs', async () => {
    const { files } = await pack();
    for (const file of ['build/three.d.ts', 'build/three.d.ts.map', 'src/index.js', 'LICENSE']) {
      assert.ok(files.includes(file), file);
    }
    assert.deepEqual(
      files.filter((file) => /^(utils|test|i18n|docs-src|build\/docs)\//.test(file)),
      [],
    );
  });

  it('passes publint', async () => {
    await node(root, 'node_modules/publint/src/cli.js', '--strict', (await pack()).path);
  });

  it('passes attw', async () => {
    // The stubs import blocks of three.d.ts, which attw takes for files that it cannot find.
    const flags = ['--profile', 'esm-only', '--ignore-rules', 'internal-resolution-error'];
    const addon = ['--include-entrypoints', 'addons/loaders/GLTFLoader.js'];
    const cli = 'node_modules/@arethetypeswrong/cli/dist/index.js';
    await node(root, cli, (await pack()).path, '--no-definitely-typed', ...flags, ...addon);
  });
});

for (const source of ['tarball', 'git']) {
  for (const name of ['trefoil3d', 'three']) {
    describe(`installed from ${source} as ${name}`, function () {
      this.timeout(600_000);
      let folder;
      before(async () => (folder = await project(source, name)));

      it('brings no build tools', () => {
        const installed = readdirSync(join(folder, 'node_modules')).filter(
          (each) => each[0] !== '.',
        );
        assert.ok(installed.includes(name));
        assert.deepEqual(
          installed.filter((each) => TOOLS.includes(each)),
          [],
        );
      });

      it('type-checks, and refuses a wrong argument', async () => {
        await node(folder, compilers[7], '-p', '.');
        if (source === 'tarball') await node(folder, compilers[6], '-p', '.');
      });

      it('loads a glTF in Node, as one instance for import and require, with no warning', async () => {
        const { stdout, stderr } = await node(folder, 'load.js');
        assert.equal(stderr, '');
        assert.deepEqual(JSON.parse(stdout), {
          size: [1, 1, 0],
          sameInstance: { required: true, webgpu: true, tsl: true, addons: true, examples: true },
        });
      });

      it('draws in a browser, minified by esbuild', async () => {
        const options = { bundle: true, minify: true, format: 'esm', logLevel: 'silent' };
        const { warnings } = await build({
          ...options,
          absWorkingDir: folder,
          entryPoints: ['draw.js'],
          outfile: 'bundle.js',
        });
        assert.deepEqual(warnings, []);
        assert.deepEqual(
          await resultOf(folder, '<script type="module" src="bundle.js"></script>'),
          DRAWN,
        );
      });
    });
  }
}
