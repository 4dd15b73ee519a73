import assert from 'node:assert/strict';
import { DRAWN, RED, resultOf } from './pages.js';
import { project } from './projects.js';

const BUILD = '/node_modules/trefoil3d/build';

describe('without a bundler', function () {
  this.timeout(300_000);
  let folder;
  before(async () => (folder = await project('tarball', 'trefoil3d')));

  for (const suffix of ['.js', '.min.js']) {
    it(`a page draws through an import map of trefoil3d${suffix}`, async () => {
      const imports = {
        trefoil3d: `${BUILD}/trefoil3d${suffix}`,
        'trefoil3d/webgpu': `${BUILD}/trefoil3d${suffix}`,
        'trefoil3d/tsl': `${BUILD}/trefoil3d.tsl${suffix}`,
        'trefoil3d/addons/': `${BUILD}/addons/`,
      };
      const html = `<script type="importmap">${JSON.stringify({ imports })}</script>
        <script type="module" src="draw.js"></script>`;
      assert.deepEqual(await resultOf(folder, html), DRAWN);
    });
  }

  it('a classic script defines THREE', async () => {
    const html = `<script src="${BUILD}/trefoil3d.global.min.js"></script><script src="classic.js"></script>`;
    assert.deepEqual(await resultOf(folder, html), RED);
  });

  it('a module worker draws', async () => {
    const html = `<script>
      result = new Promise((resolve) => {
        const worker = new Worker('worker.js', { type: 'module' });
        worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message);
      });
    </script>`;
    assert.deepEqual(await resultOf(folder, html), RED);
  });
});
