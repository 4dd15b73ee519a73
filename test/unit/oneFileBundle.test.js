import assert from 'node:assert/strict';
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
          contents: `import { ${names} } from './src/${entry}.js'; export default { ${names} };`,
          resolveDir: root,
        },
        bundle: true,
        format: 'esm',
        write: false,
        external: ['node:*'],
        logLevel: 'silent',
      });
      const code = Buffer.from(outputFiles[0].contents).toString('base64');
      const { default: found } = await import(`data:text/javascript;base64,${code}`);
      for (const [name, value] of Object.entries(found)) assert.notEqual(value, undefined, name);
    });
  }
});
