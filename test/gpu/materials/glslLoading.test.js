import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { openPage, root, serve } from '../../support/browser.js';

/** A program that a bundler splits, and that draws a white square which a patch may turn green. */
const program = (more) => `
  import * as THREE from './src/index.js';
  ${more}
  window.start = async (isClassic, isPatched) => {
    const renderer = isClassic ? new THREE.WebGLRenderer() : await new THREE.WebGPURenderer().init();
    renderer.setSize(4, 4);
    const material = new THREE.MeshBasicMaterial();
    if (isPatched) {
      material.onBeforeCompile = (shader) => {
        shader.fragmentShader = shader.fragmentShader.replace(/}\\s*$/, 'gl_FragColor.rb *= 0.0; }');
      };
    }
    const scene = new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
    const camera = new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1);
    const colors = [];
    const second = new Promise((resolve) => {
      scene.onAfterRender = () => {
        const context = new OffscreenCanvas(4, 4).getContext('2d');
        context.drawImage(renderer.domElement, 0, 0);
        if (colors.push(context.getImageData(1, 1, 1, 1).data.slice(0, 3).join()) === 2) resolve();
      };
    });
    return { colors, second, render: () => renderer.render(scene, camera), compile: () => renderer.compileAsync(scene, camera) };
  };`;

async function run(task, { more = '', lacks } = {}) {
  const { outputFiles } = await build({
    stdin: { contents: program(more), resolveDir: root },
    ...{ bundle: true, splitting: true, format: 'esm', write: false, outdir: 'out' },
    external: ['node:*'],
  });
  const asked = [];
  const origin = await serve({
    '/': (name) => {
      if (name === '') return '<script type="module" src="stdin.js"></script>';
      asked.push(name);
      if (!lacks?.test(name)) return outputFiles.find(({ path }) => basename(path) === name).text;
    },
  });
  const { page, errors, warnings } = await openPage(`${origin}/`);
  try {
    const value = await page.evaluate(task);
    const loaded = asked.join().match(/glslLibrary|glslTranslator/g) ?? [];
    return { value, loaded: loaded.sort(), errors, warnings };
  } finally {
    await page.close();
  }
}

const GREEN = '0,255,0';

describe('the code that runs GLSL', () => {
  it('is not loaded by a program without any', async () => {
    const { value, loaded } = await run(async () => {
      const { render, compile, colors } = await window.start(false, false);
      await compile();
      render();
      return colors;
    });
    assert.deepEqual([value, loaded], [['255,255,255'], []]);
  });

  for (const [name, isClassic, needed] of [
    ['WebGLRenderer', true, ['glslLibrary']],
    ['WebGPU', false, ['glslLibrary', 'glslTranslator']],
  ]) {
    it(`is awaited by compileAsync() (${name})`, async () => {
      const { value, loaded, errors } = await run(`(async () => {
        const { render, compile, colors } = await start(${isClassic}, true);
        await compile();
        render();
        return colors;
      })()`);
      assert.deepEqual([value, loaded, errors], [[GREEN], needed, []]);
    });

    it(`makes up for a single render that came too early (${name})`, async () => {
      const { value, errors, warnings } = await run(`(async () => {
        const { render, colors, second } = await start(${isClassic}, true);
        render();
        await second;
        return colors;
      })()`);
      assert.deepEqual([value, errors, warnings], [['0,0,0', GREEN], [], []]);
    });
  }

  it('is there for the first render of a WebGLRenderer if the program names the chunks', async () => {
    const task = async () => {
      const { render, colors } = await window.start(true, true);
      render();
      return colors.slice();
    };
    const { value } = await run(task, { more: 'window.chunks = THREE.ShaderChunk;' });
    assert.deepEqual(value, [GREEN]);
  });

  it('says so when it does not load', async () => {
    const task = async () => (await window.start(false, true)).compile().catch(({ code }) => code);
    const { value, errors } = await run(task, { lacks: /glslTranslator/ });
    assert.equal(value, 'GLSL_LOAD');
    assert.match(errors.join(), /The code that runs GLSL did not load/);
  });
});
