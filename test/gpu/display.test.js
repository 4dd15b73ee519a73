import { onEachTarget } from '../support/gpu.js';

describe('tone mapping and fog', () => {
  onEachTarget(
    "give three.js's picture for every operator, under both kinds of fog",
    async ({ THREE, target, renderer, createRenderer, assert, draw }) => {
      const peer = await import(target === 'classic' ? 'three' : 'three/webgpu');
      const peerRenderer = await createRenderer({}, peer);
      const stage = (T) => {
        const geometry = new T.PlaneGeometry(2, 2).rotateY(0.5);
        geometry.setAttribute(
          'color',
          new T.Float32BufferAttribute([0, 0, 0, 6, 0.2, 0, 0, 0.02, 0.3, 1, 3, 2], 3),
        );
        const camera = new T.OrthographicCamera(-0.8, 0.8, 1, -1, 0.1, 10).translateZ(2);
        return [
          new T.Scene().add(new T.Mesh(geometry, new T.MeshBasicMaterial({ vertexColors: true }))),
          camera,
        ];
      };
      const sides = [
        [THREE, renderer, ...stage(THREE)],
        [peer, peerRenderer, ...stage(peer)],
      ];
      ['Linear', 'Reinhard', 'Cineon', 'ACESFilmic', 'AgX', 'Neutral'].forEach((name, i) => {
        const [actual, expected] = sides.map(([T, by, scene, camera]) => {
          by.toneMapping = T[`${name}ToneMapping`];
          by.toneMappingExposure = 0.8 + i / 10;
          scene.fog = [new T.Fog(0x336699, 1.8, 4), new T.FogExp2(0x996633, 0.2)][i] ?? null;
          return draw(scene, camera, by);
        });
        assert.samePicture(actual, expected, { label: name });
      });
    },
    { targets: ['webgpu', 'classic'] },
  );

  onEachTarget(
    'take fog from a node, unless the material opts out',
    ({ THREE, TSL, renderer, scene, add, assert, draw }) => {
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      const { material } = add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicMaterial({ color: 'red' }),
      );
      scene.fogNode = TSL.fog(TSL.color('blue'), TSL.rangeFogFactor(1, 3));
      assert.color(draw().at(0, 0), [128, 0, 128]);
      scene.fogNode = TSL.fog(TSL.color('blue'), TSL.densityFogFactor(0.5));
      assert.color(draw().at(0, 0), [255 / Math.E, 0, 255 - 255 / Math.E]);
      material.fog = false;
      assert.color(draw().at(0, 0), [255, 0, 0]);
    },
  );

  onEachTarget(
    'encode a half-covered pixel by its own colour',
    ({ THREE, renderer, add, assert, draw }) => {
      renderer.setClearColor(0, 0);
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicMaterial({ color: 0x4080c0, transparent: true, opacity: 0.5 }),
      );
      assert.color(draw().at(0, 0), [0x40, 0x80, 0xc0, 128]);
    },
    { parameters: { alpha: true } },
  );

  // The expected values are three.js's, whose two renderers disagree.
  onEachTarget(
    'encode only under WebGLRenderer while colour management is off',
    ({ THREE, target, add, assert, draw }) => {
      THREE.ColorManagement.enabled = false;
      try {
        add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ color: 0x800000 }));
        assert.color(draw().at(0, 0), [target === 'classic' ? 188 : 128, 0, 0]);
      } finally {
        THREE.ColorManagement.enabled = true;
      }
    },
  );
});

describe('RenderPipeline', () => {
  onEachTarget(
    'shows a pass upright, then whatever its node becomes',
    ({ THREE, TSL, renderer, scene, camera, add, assert, read }) => {
      const mesh = add(
        new THREE.PlaneGeometry(1, 1),
        new THREE.MeshBasicMaterial({ color: 0x804020 }),
        0.5,
        0.5,
      );
      const scenePass = TSL.pass(scene, camera);
      const pipeline = new THREE.RenderPipeline(renderer, scenePass);
      const draw = () => (pipeline.render(), read(renderer));
      assert.color(draw().at(0.5, 0.5), [0x80, 0x40, 0x20]);
      assert.near(draw().coverage(), 0.25, 0.001);

      mesh.position.y = -0.5;
      renderer.setSize(16, 16);
      scenePass.setResolutionScale(0.5);
      pipeline.outputNode = scenePass.getTextureNode().sample(TSL.screenUV.oneMinus()).bgra;
      assert.color(draw().at(-0.5, 0.5), [0x20, 0x40, 0x80]);
      assert.equal(scenePass.renderTarget.width, 8);

      pipeline.outputColorTransform = false;
      pipeline.outputNode = TSL.vec3(
        scenePass.getLinearDepthNode(),
        scenePass.getViewZNode().div(-4),
        0,
      );
      assert.color(draw().at(0.5, -0.5), [(255 * 1.9) / 9.9, 128, 0], 'depth');

      const { textures } = renderer.backend.memory;
      scenePass.dispose();
      assert.equal(renderer.backend.memory.textures, textures - 2, 'textures');
      return assert.throws(() => scenePass.getTexture('normal'), /no texture "normal"/);
    },
  );

  onEachTarget(
    'draws a QuadMesh with UVs from the top left',
    ({ THREE, TSL, renderer, assert, read }) => {
      const colorNode = TSL.vec3(TSL.uv().step(0.5), 0);
      new THREE.QuadMesh(new THREE.MeshBasicNodeMaterial({ colorNode })).render(renderer);
      assert.color(read(renderer).at(0.9, 0.9), [255, 0, 0]);
      assert.color(read(renderer).at(-0.9, -0.9), [0, 255, 0]);
    },
  );

  onEachTarget(
    "lays a pass on a mesh by the mesh's UVs",
    ({ THREE, TSL, camera, add, assert, draw }) => {
      const corner = new THREE.Mesh(
        new THREE.PlaneGeometry(1, 1).translate(0.5, 0.5, 0),
        new THREE.MeshBasicMaterial({ color: 'red' }),
      );
      const colorNode = TSL.pass(new THREE.Scene().add(corner), camera);
      add(new THREE.PlaneGeometry(1, 1), new THREE.MeshBasicNodeMaterial({ colorNode }), 0.5, 0.5);
      const picture = draw();
      assert.color(picture.at(0.75, 0.25), [255, 0, 0]);
      assert.near(picture.coverage(), 1 / 16, 0.001);
    },
  );
});
