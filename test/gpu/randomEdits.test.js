import { onEachTarget } from '../support/gpu.js';

// SEEDS=3,4,5 tries other histories.
const seeds = (process.env.SEEDS ?? '1,2,3').split(',').map(Number);

for (const input of seeds)
  describe(`random edits, between frames and in callbacks, from seed ${input}`, () => {
    onEachTarget(
      'leave each frame as three.js draws it',
      async (kit) => {
        const {
          THREE,
          TSL,
          target,
          createRenderer,
          nextFrame,
          draw,
          assert,
          seeded,
          input: seed,
        } = kit;
        const { randomScene } = await import('/test/support/randomScene.js');
        const isClassic = target === 'classic';
        const PEER = await import(isClassic ? 'three' : 'three/webgpu');
        const engines = [
          { THREE, TSL: isClassic ? null : TSL },
          { THREE: PEER, TSL: isClassic ? null : await import('three/tsl') },
        ];
        let calls = 0;
        const sides = [];
        for (const engine of engines) {
          const renderer = await createRenderer({}, engine.THREE);
          Object.assign(renderer.shadowMap, { enabled: true, type: THREE.BasicShadowMap });
          sides.push({ renderer, ...randomScene(seed, { ...engine, seeded, forOracle: true }) });
        }
        for (let frame = 0; frame < 25; frame++) {
          await nextFrame();
          const [ours, theirs] = sides.map(({ renderer, scene, camera, edit, worlds, log }) => {
            const edits = edit(3);
            return { edits, picture: draw(scene, camera, renderer), worlds: worlds(), log };
          });
          const label = `seed ${seed}, frame ${frame}, after ${ours.edits}`;
          assert.equal(ours.log, theirs.log, `${label}: callbacks`);
          const off = ours.worlds.findIndex((x, i) => Math.abs(x - theirs.worlds[i]) > 1e-6);
          assert(off < 0, `${label}: the world matrix of object ${off >> 4} differs`);
          assert.samePicture(ours.picture, theirs.picture, { label, share: 0.004, step: 8 });
          calls += ours.log.length;
        }
        assert(calls > 0, 'no callback ran');
      },
      { size: 64, input },
    );

    onEachTarget(
      'leave the picture equal to that of a fresh renderer',
      async ({ THREE, TSL, createRenderer, renderer, draw, assert, seeded, input: seed }) => {
        const { randomScene } = await import('/test/support/randomScene.js');
        renderer.shadowMap.enabled = true;
        // Callbacks change the scene as it is drawn, so each last frame gets a history of its own.
        const [kept, fresh] = [renderer, await createRenderer()].map((last) => {
          const { scene, camera, edit } = randomScene(seed, { THREE, TSL, seeded });
          for (let frame = 0; frame < 30; frame++) {
            renderer.render(scene, camera);
            edit(3);
          }
          last.shadowMap.enabled = true;
          return draw(scene, camera, last);
        });
        assert(kept.coverage() > 0.02, `seed ${seed} draws nothing`);
        assert.samePicture(kept, fresh, { label: `seed ${seed}` });
      },
      { size: 48, input },
    );
  });
