import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { findChromium } from '../../../utils/build/chromium.js';
import { root } from '../../support/browser.js';
import { onEachTarget } from '../../support/gpu.js';

/** The software Vulkan driver that comes with Chromium. Without it, Dawn takes the real GPU. */
async function findSoftwareDriver() {
  const folders = [dirname(realpathSync(await findChromium())), '/usr/lib/chromium'];
  const driver = folders.map((folder) => join(folder, 'vk_swiftshader_icd.json')).find(existsSync);
  return driver && { VK_ICD_FILENAMES: driver, LD_LIBRARY_PATH: dirname(driver) };
}

describe('the renderer', () => {
  onEachTarget('draws in a worker', async ({ target, assert }) => {
    const worker = new Worker('/test/gpu/fixtures/drawInWorker.js', { type: 'module' });
    const canvas = document.createElement('canvas').transferControlToOffscreen();
    worker.postMessage({ canvas, target }, [canvas]);
    const { data, message } = await new Promise(
      (resolve) => (worker.onmessage = worker.onerror = resolve),
    );
    worker.terminate();
    assert.equal(data ?? message, [target === 'webgpu', 255, 0, 255, 255]);
  });

  it('draws and computes in Node, on a device that it is given', async () => {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--conditions=trefoil3d-source', join(root, 'test/gpu/fixtures/drawInNode.js')],
      { env: { ...process.env, ...(await findSoftwareDriver()) } },
    );
    const wanted = { pixel: [255, 0, 255, 255], numbers: [0, 1, 4, 9], refusal: 'NO_CANVAS' };
    assert.deepEqual(JSON.parse(stdout), wanted);
  });

  onEachTarget(
    'shares its context with other code after resetState()',
    (kit) => {
      const { THREE, renderer, add, draw, assert } = kit;
      add(new THREE.PlaneGeometry(), new THREE.MeshLambertMaterial({ emissive: 'red' }));
      const before = draw();
      const gl = renderer.getContext();
      gl.useProgram(null);
      gl.bindVertexArray(null);
      gl.colorMask(false, false, false, false);
      gl.frontFace(gl.CW);
      gl.enable(gl.RASTERIZER_DISCARD);
      renderer.resetState();
      gl.activeTexture(gl.TEXTURE2);
      assert(gl.getParameter(gl.SAMPLER_BINDING) === null, 'a sampler is still bound');
      renderer.clear();
      assert.equal(before.coverage(), 0.25);
      assert.samePicture(draw(), before);
    },
    { targets: ['classic'] },
  );
});
