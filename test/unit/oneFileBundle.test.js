import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));

describe('a program that esbuild bundles into one file', () => {
  for (const [entry, names] of [
    ['index', 'Matrix4, OrthographicCamera, Mesh, ShaderChunk, WebGLRenderer, WebGPURenderer'],
    ['tsl', 'positionLocal, vec3'],
  ]) {
    it(`finds what it imports from ${entry}.js ready at its start`, async () => {
      const { outputFiles } = await build({
        stdin: {
          contents: `import { ${names} } from './src/${entry}.js'; 
            console.log(Object.entries({ ${names} }).map(([name, value]) => value && name).join(', '));`,
          resolveDir: root,
        },
        bundle: true,
        format: 'esm',
        write: false,
        external: ['node:*'],
        logLevel: 'silent',
      });
      // A process of its own, as a second copy of the library would warn in this one.
      const options = { input: outputFiles[0].contents, encoding: 'utf8' };
      assert.equal(execFileSync(process.execPath, ['--input-type=module'], options).trim(), names);
    });
  }
});
