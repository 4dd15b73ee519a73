import { onEachTarget } from '../../support/gpu.js';

describe('materials with code of their own', () => {
  onEachTarget("never get each other's shader", async ({ THREE, TSL, add, draw, assert }) => {
    const { QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
    class Tinted extends THREE.MeshBasicNodeMaterial {
      tint = [1, 0, 0];

      setupOutput() {
        return TSL.vec4(...this.tint, 1);
      }
    }
    class Inverted extends Tinted {
      setupOutput() {
        return TSL.vec4(super.setupOutput().rgb.oneMinus(), 1);
      }
    }
    const materials = [
      new Tinted(),
      Object.assign(new Tinted(), { tint: [0, 1, 0] }),
      new Inverted(),
      new THREE.MeshBasicNodeMaterial(),
    ];
    const geometry = new THREE.PlaneGeometry();
    materials.forEach((material, i) => add(geometry, material, ...QUADRANTS[i]));
    const colors = () => {
      const picture = draw();
      return QUADRANTS.map((at) =>
        picture
          .at(...at)
          .slice(0, 3)
          .map((c) => Math.round(c / 255))
          .join(''),
      );
    };
    assert.equal(colors(), ['100', '010', '011', '111']);

    Object.assign(materials[0], { tint: [0, 0, 1], needsUpdate: true });
    Object.assign(materials[3], { setupOutput: () => TSL.vec4(1, 1, 0, 1), needsUpdate: true });
    assert.equal(colors(), ['001', '010', '011', '110']);

    delete materials[3].setupOutput;
    materials[3].needsUpdate = true;
    assert.equal(colors()[3], '111');
  });

  onEachTarget(
    'share one program where their code is the same',
    ({ THREE, TSL, renderer, add, draw, assert }) => {
      class Dim extends THREE.MeshBasicNodeMaterial {
        setupOutput(builder, color) {
          return TSL.vec4(color.rgb.mul(0.5), 1);
        }
      }
      const geometry = new THREE.PlaneGeometry(1, 2);
      const programs = () => renderer.info.programs?.length ?? renderer.info.memory.programs;
      add(geometry, new Dim({ color: 'red' }), -0.5);
      draw();
      const before = programs();
      assert(before > 0, 'no program is counted');
      add(geometry, new Dim({ color: 'blue' }), 0.5);
      const picture = draw();
      assert.color(picture.at(-0.5, 0), [188, 0, 0]);
      assert.color(picture.at(0.5, 0), [0, 0, 188]);
      assert.equal(programs(), before);
    },
  );

  onEachTarget(
    'are built again when customProgramCacheKey() changes',
    ({ THREE, TSL, add, draw, assert }) => {
      let isWarm = true;
      class Moody extends THREE.MeshBasicNodeMaterial {
        customProgramCacheKey() {
          return super.customProgramCacheKey() + isWarm;
        }
      }
      const colorNode = TSL.Fn(() => (isWarm ? TSL.vec3(1, 0, 0) : TSL.vec3(0, 0, 1)))();
      add(new THREE.PlaneGeometry(2, 2), new Moody({ colorNode }));
      assert.color(draw().at(0, 0), [255, 0, 0]);
      isWarm = false;
      assert.color(draw().at(0, 0), [0, 0, 255]);
    },
  );

  onEachTarget(
    "follow a change to the engine's own prototypes",
    async ({ THREE, scene, add, draw, assert }) => {
      const { headlight } = await import('/test/gpu/fixtures/materialKit.js');
      headlight(THREE, scene);
      const { prototype } = THREE.PhysicalLightingModel;
      prototype.direct = ({ reflectedLight }) => reflectedLight.directDiffuse.g.addAssign(1);
      try {
        add(new THREE.PlaneGeometry(2, 2), new THREE.MeshStandardMaterial());
        assert.color(draw().at(0, 0), [0, 255, 0]);
      } finally {
        delete prototype.direct;
      }
    },
  );

  onEachTarget(
    'call their model for each light, as lights come and go',
    async ({ THREE, scene, add, draw, assert }) => {
      const { grey, headlight } = await import('/test/gpu/fixtures/materialKit.js');
      class Counting extends THREE.LightingModel {
        count = 0;

        direct() {
          this.count++;
        }

        finish({ context }) {
          context.outgoingLight.assign(this.count / 8);
        }
      }
      const material = new THREE.MeshLambertNodeMaterial();
      material.setupLightingModel = () => new Counting();
      add(new THREE.PlaneGeometry(2, 2), material);
      for (let count = 0; count < 7; count += 3) {
        assert.color(draw().at(0, 0), grey(count / 8));
        for (let i = 0; i < 3; i++) headlight(THREE, scene);
      }
    },
  );

  onEachTarget(
    'cast the shadow of what their steps leave',
    async ({ THREE, TSL, renderer, scene, add, draw, assert }) => {
      const { headlight, litAt, QUADRANTS } = await import('/test/gpu/fixtures/materialKit.js');
      class Corner extends THREE.MeshLambertNodeMaterial {
        setupPosition(builder) {
          TSL.positionLocal.x.addAssign(1);
          return super.setupPosition(builder);
        }

        setupDiffuseColor(builder) {
          super.setupDiffuseColor(builder);
          TSL.Discard(TSL.uv().y.lessThan(0.5));
        }
      }
      renderer.shadowMap.enabled = true;
      Object.assign(headlight(THREE, scene), { castShadow: true }).position.z = 5;
      const geometry = new THREE.PlaneGeometry(2, 2);
      add(geometry, new THREE.ShadowMaterial({ color: 'white' })).receiveShadow = true;
      // Behind the camera, so only its shadow shows.
      add(geometry, new Corner({ side: THREE.DoubleSide }), 0, 0, 3).castShadow = true;
      assert.equal(litAt(draw(), ...QUADRANTS), '0100');
    },
  );
});

describe('lightsNode', () => {
  onEachTarget(
    'follows its list and its lights, and leaves other materials alone',
    async ({ THREE, TSL, scene, add, draw, assert }) => {
      const { headlight, srgb } = await import('/test/gpu/fixtures/materialKit.js');
      const [red, green, blue] = ['red', 'lime', 'blue'].map((name) => {
        const light = headlight(THREE, scene);
        light.color.set(name);
        return light;
      });
      const nodes = [TSL.lights([red]), TSL.lights([green]), null];
      const geometry = new THREE.PlaneGeometry(0.6, 2);
      nodes.forEach((lightsNode, i) =>
        add(geometry, new THREE.MeshLambertNodeMaterial({ lightsNode }), (i - 1) * 0.6),
      );
      const check = (...colors) => {
        const picture = draw();
        colors.forEach((color, i) =>
          assert.color(picture.at((i - 1) * 0.6, 0), color, `mesh ${i}`),
        );
      };
      check([255, 0, 0], [0, 255, 0], [255, 255, 255]);
      nodes[0].setLights([blue]);
      nodes[1].getLights().push(red, blue, new THREE.AmbientLight(0), blue.clone(), blue.clone());
      red.intensity /= 4;
      check([0, 0, 255], [srgb(0.25), 255, 255], [srgb(0.25), 255, 255]);
      nodes[0].setLights([]);
      check([0, 0, 0]);
    },
  );

  onEachTarget(
    'chooses the shadows that a ShadowMaterial shows',
    async ({ THREE, TSL, renderer, scene, add, draw, assert }) => {
      const { headlight, litAt } = await import('/test/gpu/fixtures/materialKit.js');
      renderer.shadowMap.enabled = true;
      const [left, right] = [-1, 1].map((x) => {
        const light = Object.assign(headlight(THREE, scene), { castShadow: true });
        light.position.set(x, 0, 6);
        return light;
      });
      const material = new THREE.ShadowNodeMaterial({ color: 'white' });
      add(new THREE.PlaneGeometry(2, 2), material).receiveShadow = true;
      const blocker = new THREE.MeshBasicMaterial({ side: THREE.DoubleSide });
      add(new THREE.PlaneGeometry(0.5, 2), blocker, 0, 0, 3).castShadow = true;
      const shadowsOf = (...chosen) => {
        material.lightsNode = TSL.lights(chosen);
        return litAt(draw(), [-0.5, 0], [0.5, 0]);
      };
      assert.equal([shadowsOf(left), shadowsOf(right), shadowsOf(left, right)], ['01', '10', '11']);
    },
  );
});

describe('clipping', () => {
  onEachTarget(
    'cuts the same with clip distances as with dropped pixels',
    ({ THREE, renderer, add, draw, assert }) => {
      class InPixels extends THREE.MeshNormalNodeMaterial {
        setupHardwareClipping() {}
      }
      renderer.localClippingEnabled = true;
      renderer.clippingPlanes = [new THREE.Plane(new THREE.Vector3(0.6, 0.8, 0), 0.2)];
      const clippingPlanes = [new THREE.Plane(new THREE.Vector3(-1, 0, 0), 0.5)];
      const mesh = add(new THREE.PlaneGeometry(2, 2), new InPixels({ clippingPlanes }));
      const expected = draw();
      // The planes leave a trapezoid with sides of 0.5 and 1.625, and a width of 1.5.
      assert.near(expected.coverage(), (1.5 * (0.5 + 1.625)) / 2 / 4, 0.02);
      mesh.material = new THREE.MeshNormalNodeMaterial({ clippingPlanes });
      assert.samePicture(draw(), expected, { share: 0.01 });
    },
  );

  onEachTarget(
    'uses clip distances wherever the device has them',
    async ({ THREE, target, renderer, scene, camera, add, assert }) => {
      renderer.clippingPlanes = [new THREE.Plane(new THREE.Vector3(1, 0, 0), 0)];
      const mesh = add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial());
      const shaders = await renderer.debug.getShaderAsync(scene, camera, mesh);
      const has =
        target === 'webgpu'
          ? (await navigator.gpu.requestAdapter()).features.has('clip-distances')
          : renderer.getContext().getSupportedExtensions().includes('WEBGL_clip_cull_distance');
      assert.equal(/clip_distances|gl_ClipDistance/.test(shaders.vertexShader), has, 'distances');
      assert.equal(/discard/.test(shaders.fragmentShader), !has, 'dropped pixels');
    },
  );
});
