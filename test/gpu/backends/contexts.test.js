import { onEachTarget } from '../../support/gpu.js';

const targets = ['webgl2', 'classic'];

describe('a WebGL2 context', () => {
  onEachTarget(
    "is given back on dispose() as in three.js, unless it is the user's",
    async ({ THREE, target, assert }) => {
      const peer = await import(target === 'classic' ? 'three' : 'three/webgpu');
      const isLostAfter = async (engine, given) => {
        const canvas = document.createElement('canvas');
        const parameters = { forceWebGL: true };
        if (given.includes('canvas')) parameters.canvas = canvas;
        if (given.includes('context')) parameters.context = canvas.getContext('webgl2');
        const renderer =
          target === 'classic'
            ? new engine.WebGLRenderer(parameters)
            : await new engine.WebGPURenderer(parameters).init();
        const gl = renderer.getContext();
        await renderer.dispose();
        const isLost = gl.isContextLost();
        gl.getExtension('WEBGL_lose_context')?.loseContext();
        return isLost;
      };
      for (const given of ['nothing', 'canvas', 'canvas and context']) {
        assert.equal(await isLostAfter(THREE, given), await isLostAfter(peer, given), given);
      }
      assert.equal(await isLostAfter(THREE, 'context'), false, 'context');
    },
    { targets },
  );

  onEachTarget(
    'is never handed an object from before it was restored',
    async ({ THREE, renderer, scene, camera, draw, assert }) => {
      const { collect, picture } = await import('/test/support/collection.js');
      const gl = renderer.getContext();
      const extension = gl.getExtension('WEBGL_lose_context');
      const next = (type) => new Promise((resolve) => renderer.addEventListener(type, resolve));
      const use = (into) => {
        const target = new THREE.RenderTarget(4, 4, { samples: 4 });
        const material = new THREE.MeshBasicMaterial({ map: picture(THREE) });
        const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), material);
        renderer.initTexture(material.map);
        renderer.initRenderTarget(target);
        renderer.compileAsync(into.add(mesh), camera);
        renderer.setRenderTarget(target);
        renderer.render(into, camera);
        renderer.setRenderTarget(null);
        return [target, material, material.map, mesh.geometry];
      };
      const kept = use(scene);
      const dropped = [use(new THREE.Scene())];
      const lost = next('lost');
      extension.loseContext();
      // Before the renderer has heard of the loss, and then after.
      kept.push(...use(scene));
      await lost;
      kept.push(...use(scene));
      dropped.push(use(new THREE.Scene()));
      await new Promise((resolve) => setTimeout(resolve));
      const restored = next('restored');
      extension.restoreContext();
      await restored;

      const errors = () =>
        [gl.getError(), gl.getError()].filter((code) => code !== gl.CONTEXT_LOST_WEBGL && code);
      assert.equal(errors(), [], 'errors at the restoration');
      assert.equal(draw().coverage(), 0.25);
      dropped.length = 0;
      await collect();
      for (const thing of kept) thing.dispose();
      assert.equal(draw().coverage(), 0.25);
      assert(
        Object.values(renderer.info.memory).every((count) => count >= 0),
        'a count is negative',
      );
      assert.equal(errors(), [], 'errors at disposal and collection');
    },
    { targets },
  );
});
