import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { BufferGeometry, Material, Object3D, Texture } from 'trefoil3d';

const root = new URL('../../../', import.meta.url);

describe('ids', () => {
  it('are unique across two copies, which one warning names by version and place', () => {
    const folder = mkdtempSync(join(tmpdir(), 'trefoil3d-ids-'));
    try {
      const contents = `export * from './core/Object3D.js'; export * from './core/BufferGeometry.js';
        export * from './materials/Material.js'; export * from './textures/Texture.js';`;
      const stdin = { contents, resolveDir: fileURLToPath(new URL('src', root)) };
      buildSync({ stdin, bundle: true, format: 'esm', outfile: join(folder, 'first.mjs') });
      buildSync({ stdin, bundle: true, format: 'cjs', outfile: join(folder, 'second.cjs') });
      writeFileSync(
        join(folder, 'main.mjs'),
        `import * as a from './first.mjs'; import b from './second.cjs';
        const ids = [a, b, a, b].flatMap((T) => [T.Object3D, T.BufferGeometry, T.Material, T.Texture].map((C) => new C().id));
        const mixed = new a.Object3D().add(new b.Object3D());
        console.log(JSON.stringify([ids, mixed.clone().children.length]));`,
      );
      const { stdout, stderr } = spawnSync(process.execPath, [join(folder, 'main.mjs')], {
        encoding: 'utf8',
      });

      const [ids, children] = JSON.parse(stdout);
      assert.ok(ids.every(Number.isInteger));
      assert.deepEqual([new Set(ids).size, children], [16, 1]);
      const { version } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
      assert.equal(stderr.trim().split('\n').length, 1);
      assert.match(
        stderr,
        new RegExp(`${version} at \\S*first\\.mjs and ${version} at \\S*second\\.cjs`),
      );
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('can be written without disturbing later ones', () => {
    for (const Class of [Object3D, BufferGeometry, Material, Texture]) {
      const first = new Class();
      const { id } = first;
      first.id = 0;
      assert.equal(first.id, 0);
      assert.ok(new Class().id > id && first.clone().id > id);
    }
  });
});
