import { onEachTarget } from '../support/gpu.js';

describe('lifetimes', () => {
  onEachTarget(
    'end with every count at its start after 1,000 rounds in any order',
    ({ THREE, renderer, scene, camera, draw, assert, seeded }) => {
      const random = seeded(5);
      const build = (round) => {
        const map = new THREE.DataTexture(new Uint8Array(4).fill(255), 1, 1);
        map.needsUpdate = true;
        const geometry = new THREE.PlaneGeometry();
        const material = new THREE.MeshBasicMaterial({ map, wireframe: round % 5 === 0 });
        const mesh =
          round % 2
            ? new THREE.Mesh(geometry, material)
            : new THREE.InstancedMesh(geometry, material, 2);
        scene.add(mesh);
        const steps = [map, geometry, material, mesh].map((thing) => () => thing.dispose());
        return [...steps, () => mesh.removeFromParent()].sort(() => random() - 0.5);
      };
      draw();
      const start = renderer.info.memory;
      // These keep the programs alive meanwhile, which spares a software GPU 1,000 compilations.
      const keepers = [0, 1, 2, 5].flatMap(build);
      draw();
      const level = renderer.info.memory;
      assert(
        level.geometries > start.geometries && level.programs > start.programs,
        'nothing is counted',
      );
      for (let round = 0; round < 1000; round++) {
        const steps = build(round);
        const target = round % 50 ? null : new THREE.RenderTarget(4, 4);
        if (target) renderer.initRenderTarget(target);
        renderer.render(scene, camera);
        for (const step of steps) step();
        target?.dispose();
      }
      draw();
      assert.equal(renderer.info.memory, level);
      for (const step of keepers) step();
      draw();
      assert.equal(renderer.info.memory, start);
    },
    { size: 4 },
  );

  onEachTarget(
    'leak nothing while a trail doubles to a million points',
    ({ THREE, renderer, scene, draw, assert }) => {
      const geometry = new THREE.BufferGeometry();
      const trail = new THREE.Line(geometry, new THREE.LineBasicMaterial());
      trail.frustumCulled = false;
      scene.add(trail);
      let level;
      for (let count = 2; count <= 2 ** 20; count *= 2) {
        const points = new Float32Array(count * 3);
        points.set([-1, 1 / 32, 0, 1, 1 / 32, 0], points.length - 6);
        geometry.dispose();
        geometry.setAttribute('position', new THREE.BufferAttribute(points, 3));
        geometry.setDrawRange(count - 2, Infinity);
        assert.color(draw().at(0.9, 1 / 32), [255, 255, 255], `the end of ${count} points`);
        assert.equal(renderer.info.memory, (level ??= renderer.info.memory));
      }
    },
  );

  onEachTarget(
    'let go of removed meshes and dropped scenes that share a material',
    async ({ THREE, scene, camera, draw, assert }) => {
      const geometry = new THREE.PlaneGeometry();
      const material = new THREE.MeshLambertMaterial();
      const references = (() => {
        const removed = new THREE.Mesh(geometry, material);
        const dropped = new THREE.Scene().add(new THREE.InstancedMesh(geometry, material, 1));
        scene.add(removed);
        draw();
        removed.removeFromParent();
        draw();
        draw(dropped, camera);
        return [removed, dropped, dropped.children[0]].map((object) => new WeakRef(object));
      })();
      for (let i = 0; i < 3; i++) await globalThis.gc({ type: 'major', execution: 'async' });
      assert.equal(
        references.map((reference) => Boolean(reference.deref())),
        [false, false, false],
      );
      scene.add(new THREE.Mesh(geometry, material), new THREE.AmbientLight());
      assert.equal(draw().coverage(), 0.25);
    },
  );

  onEachTarget(
    'go on after the device or context is lost',
    async ({ THREE, target, renderer, scene, add, draw, assert }) => {
      const map = new THREE.DataTexture(new Uint8Array([255, 0, 255, 255]), 1, 1);
      map.needsUpdate = true;
      add(new THREE.SphereGeometry(0.8), new THREE.MeshLambertMaterial({ map })).castShadow = true;
      scene.add(Object.assign(new THREE.DirectionalLight(), { castShadow: true }).translateZ(2));
      renderer.shadowMap.enabled = true;
      const drawnInto = new THREE.RenderTarget(4, 4);
      renderer.setRenderTarget(drawnInto);
      renderer.clear();
      renderer.setRenderTarget(null);
      const before = draw();
      const next = (type) => new Promise((resolve) => renderer.addEventListener(type, resolve));
      const [lost, restored] = [next('lost'), next('restored')];
      const extension =
        target === 'webgpu' ? null : renderer.getContext().getExtension('WEBGL_lose_context');
      if (extension) extension.loseContext();
      else renderer.backend.device.destroy();
      assert((await lost).lost.includes(drawnInto), 'the event names the target');
      draw();
      await new Promise((resolve) => setTimeout(resolve));
      extension?.restoreContext();
      await restored;
      assert(before.coverage() > 0.3, 'nothing was drawn');
      assert.samePicture(draw(), before);
    },
  );

  onEachTarget(
    'are prepared by compileAsync without drawing',
    async ({ THREE, renderer, scene, camera, draw, assert }) => {
      scene.add(new THREE.DirectionalLight().translateZ(1));
      draw();
      const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshLambertMaterial());
      mesh.position.x = 9;
      const { programs } = renderer.info.memory;
      await renderer.compileAsync(mesh, camera, scene);
      assert.equal(renderer.info.memory.programs, programs + 1);
      const { fragmentShader } = await renderer.debug.getShaderAsync(scene, camera, mesh);
      assert(/main\(/.test(fragmentShader), 'the source is given');
      scene.add(mesh.translateX(-9));
      assert.equal(draw().coverage(), 0.25);
      assert.equal(renderer.info.memory.programs, programs + 1);
    },
  );

  onEachTarget(
    'name the misuse of a renderer',
    async ({ THREE, renderer, scene, camera, assert }) => {
      await assert.throws(() => renderer.render(camera, scene), /a scene and a camera/);
      await assert.throws(
        () => new THREE.WebGPURenderer().render(scene, camera),
        /await renderer\.init/,
      );
      renderer.dispose();
      await assert.throws(() => renderer.render(scene, camera), /after dispose/);
    },
  );

  onEachTarget(
    'run an animation loop until it is stopped',
    async ({ renderer, nextFrame, assert }) => {
      const times = [];
      await new Promise((resolve) => {
        renderer.setAnimationLoop((time) => {
          if (times.push(time) === 3) resolve(renderer.setAnimationLoop(null));
        });
      });
      await nextFrame();
      await nextFrame();
      assert(times.length === 3 && times[2] > times[0], `it ran at ${times}`);
    },
  );
});
