// What a program lets go of without dispose() is collected, with all that the GPU held for it.
import { onEachTarget } from '../support/gpu.js';

describe('collection', () => {
  /** Ways in which a material's shader or values can lead back to the material, its mesh or its scene. */
  const KINDS = ['plain', 'constants', 'uniform', 'function', 'reference', 'node', 'maps', 'glsl'];

  for (const kind of KINDS) {
    onEachTarget(
      `takes dropped materials, their scenes and their programs: ${kind}`,
      async ({ THREE, TSL, input: kind, renderer, scene, camera, add, draw, assert }) => {
        const { collect, countAlive, picture } = await import('/test/support/collection.js');
        const geometry = new THREE.PlaneGeometry();
        const makers = {
          plain: (all, i) => new THREE.MeshBasicMaterial({ transparent: i > 0, userData: all }),
          constants: (all, i) =>
            new THREE.MeshBasicNodeMaterial({ colorNode: TSL.vec3(TSL.uv(), i / 4) }),
          uniform: (all, i) =>
            new THREE.MeshBasicNodeMaterial({
              colorNode: TSL.vec3(
                1,
                i / 4,
                TSL.uniform(0).onObjectUpdate(() => all.mesh.id % 2),
              ),
            }),
          function: (all, i) =>
            new THREE.MeshBasicNodeMaterial({
              colorNode: TSL.Fn(() => TSL.vec3(all.material.opacity, i / 4, TSL.uv().x))(),
            }),
          reference: (all, i) =>
            new THREE.MeshBasicNodeMaterial({
              colorNode: TSL.vec3(
                1,
                i / 4,
                TSL.reference('scene.backgroundIntensity', 'float', all),
              ),
            }),
          node(all, i) {
            class Keyed extends THREE.Node {
              customCacheKey = () => all.material.id;
              setup = () => TSL.vec3(1, i / 4, 0);
            }
            return new THREE.MeshBasicNodeMaterial({ colorNode: new Keyed('vec3') });
          },
          maps: (all) =>
            new THREE.MeshBasicNodeMaterial({
              map: Object.assign(picture(THREE), { onUpdate: () => all }),
              opacityNode: TSL.texture(Object.assign(picture(THREE), { userData: all })).a,
            }),
          glsl: (all, i) =>
            new THREE.ShaderMaterial({
              uniforms: { all: { value: all }, map: { value: picture(THREE) } },
              fragmentShader: `uniform sampler2D map;
                void main() { gl_FragColor = texture2D(map, vec2(0.${i})); }`,
            }),
        };
        if (kind === 'glsl') {
          // Loads the translator.
          const first = new THREE.Mesh(geometry, makers.glsl({}, 0));
          await renderer.compileAsync(first, camera);
          first.material.dispose();
        }
        // The geometry and this scene live on, and each has been drawn with the materials.
        add(geometry, new THREE.MeshLambertMaterial({ map: picture(THREE), emissive: 'red' }));
        draw();
        const start = renderer.info.memory;
        const references = [0, 1, 2, 3].flatMap((i) => {
          const all = {};
          all.material = makers[kind](all, i);
          all.mesh = new THREE.Mesh(geometry, all.material);
          all.scene = new THREE.Scene().add(all.mesh);
          assert.equal(draw(all.scene, camera).coverage(), 0.25);
          if (i % 2) {
            draw(scene.add(all.mesh));
            draw(scene.remove(all.mesh));
          }
          return Object.values(all).map((each) => new WeakRef(each));
        });
        assert(renderer.info.memory.programs > start.programs, 'no program was made');
        await collect();
        assert.equal(countAlive(references), 0, 'survivors');
        assert.equal(renderer.info.memory, start);
        assert.equal(draw().coverage(), 0.25);
      },
      { input: kind },
    );
  }

  onEachTarget(
    'takes the first material of a shader that others still use',
    async ({ THREE, TSL, target, renderer, camera, draw, assert }) => {
      const { collect, countAlive } = await import('/test/support/collection.js');
      const colorNode = TSL.Fn(() => TSL.vec3(TSL.uv(), TSL.materialOpacity))();
      const makers = [
        () => new THREE.MeshStandardMaterial({ emissive: 'red' }),
        () => new THREE.MeshBasicNodeMaterial({ colorNode }),
        ...(target === 'webgpu' ? [] : [() => new THREE.ShaderMaterial()]),
      ];
      const show = (make) => {
        const mesh = new THREE.Mesh(new THREE.PlaneGeometry(), make());
        assert.equal(draw(new THREE.Scene().add(mesh), camera).coverage(), 0.25);
        return mesh;
      };
      const refer = (mesh) => [mesh, mesh.material, mesh.geometry].map((each) => new WeakRef(each));
      const firsts = makers.map(show).flatMap(refer);
      const { programs } = renderer.info.memory;
      const kept = makers.map(show);
      await collect();
      assert.equal(countAlive(firsts), 0, 'survivors');
      for (const mesh of kept) assert.equal(draw(mesh.parent, camera).coverage(), 0.25);
      makers.forEach(show);
      assert.equal(renderer.info.memory.programs, programs, 'programs');
    },
  );

  onEachTarget(
    'leaves the right shader to each survivor, whichever others go',
    async ({ THREE, TSL, renderer, camera, draw, assert, seeded }) => {
      const { collect } = await import('/test/support/collection.js');
      const random = seeded(11);
      const geometry = new THREE.PlaneGeometry();
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      draw();
      const start = renderer.info.memory.programs;
      const create = () => {
        const level = 1 + Math.floor(random() * 5);
        // An attribute is asked about by a function of this graph's own.
        const green = TSL.Fn((builder) => (builder.hasGeometryAttribute('uv') ? 1 : 0))();
        return { level, colorNode: TSL.vec3(level / 5, green, 0), materials: [] };
      };
      const show = ({ level, colorNode, materials }) => {
        materials.push(new THREE.MeshBasicNodeMaterial({ colorNode }));
        for (const material of [materials[0], materials.at(-1)]) {
          const scene = new THREE.Scene().add(new THREE.Mesh(geometry, material));
          assert.color(draw(scene, camera).at(0, 0), [level * 51, 255, 0]);
        }
      };
      let graphs = [];
      for (let round = 0; round < 5; round++) {
        graphs.push(create(), create(), create());
        graphs.forEach(show);
        graphs = graphs.filter((_, i) => i > 0 && random() < 0.7);
        await collect();
        const levels = new Set(graphs.map(({ level }) => level));
        assert.equal(renderer.info.memory.programs, start + levels.size, 'programs');
      }
    },
    { size: 8 },
  );

  onEachTarget(
    'takes a dropped override material from a scene that lives on',
    async ({ THREE, TSL, renderer, scene, add, draw, assert }) => {
      const { collect, picture } = await import('/test/support/collection.js');
      add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ map: picture(THREE) }));
      draw();
      const { programs, textures } = renderer.info.memory;
      (() => {
        const colorNode = TSL.texture(picture(THREE)).mul(0.5);
        scene.overrideMaterial = new THREE.MeshBasicNodeMaterial({ colorNode });
        draw();
        scene.overrideMaterial = null;
      })();
      await collect();
      assert.equal(renderer.info.memory.programs, programs, 'programs');
      assert.equal(renderer.info.memory.textures, textures, 'textures');
      assert.color(draw().at(0, 0), [255, 255, 255]);
    },
  );

  onEachTarget(
    'takes dropped compute nodes with their buffers',
    async ({ TSL, renderer, assert }) => {
      const { collect, countAlive } = await import('/test/support/collection.js');
      const start = renderer.info.memory;
      const references = [1, 2, 3].map((step) => {
        const numbers = TSL.instancedArray(4, 'float');
        const count = TSL.uniform(0).onRenderUpdate(() => node.count);
        const node = TSL.Fn(() => {
          numbers.element(TSL.instanceIndex).assign(count.mul(step));
        })().compute(4);
        renderer.compute(node);
        return new WeakRef(node);
      });
      assert.equal(renderer.info.memory.programs, start.programs + 3, 'programs');
      await collect();
      assert.equal(countAlive(references), 0, 'survivors');
      assert.equal(renderer.info.memory, start);
    },
    { targets: ['webgpu'] },
  );

  onEachTarget(
    'brings every count back, and deletes every GPU object, after a whole scene is dropped',
    async ({ THREE, renderer, camera, draw, assert }) => {
      const { collect, countAlive, picture, trackObjects } =
        await import('/test/support/collection.js');
      renderer.shadowMap.enabled = true;
      const visit = () => {
        const scene = new THREE.Scene();
        const target = new THREE.RenderTarget(4, 4, { samples: 4 });
        const lit = new THREE.MeshLambertMaterial({ map: picture(THREE) });
        const box = () => new THREE.BoxGeometry(0.5, 0.5, 0.5);
        const morphing = box();
        morphing.morphAttributes.position = [morphing.attributes.position.clone()];
        morphing.attributes.position.onUpload(() => scene);
        scene.add(
          new THREE.DirectionalLight().translateZ(2),
          new THREE.Mesh(morphing, lit),
          new THREE.InstancedMesh(box(), lit, 2),
          new THREE.Mesh(box(), new THREE.MeshBasicMaterial({ wireframe: true })),
          new THREE.Points(box(), new THREE.PointsMaterial()),
        );
        scene.traverse((object) => (object.castShadow = object.receiveShadow = true));
        renderer.setRenderTarget(target);
        renderer.render(scene, camera);
        renderer.setRenderTarget(null);
        scene.add(new THREE.Mesh(box(), new THREE.MeshBasicMaterial({ map: target.texture })));
        draw(scene, camera);
        return [scene, target, lit, lit.map, morphing].map((each) => new WeakRef(each));
      };
      const objects = trackObjects(renderer);
      // The first visit makes what the renderer keeps for itself: tables, blanks and shadow maps.
      visit();
      await collect();
      const start = renderer.info.memory;
      objects.count = 0;
      const references = [...visit(), ...visit()];
      const { memory } = renderer.info;
      for (const name in start) assert(memory[name] > start[name], `no ${name} were made`);
      assert(objects.count > 10, 'no GPU objects were seen');
      await collect();
      assert.equal(countAlive(references), 0, 'survivors');
      assert.equal(renderer.info.memory, start);
      assert.equal(objects.count, 0, 'GPU objects gained');
      assert(start.geometries <= 1 && start.attributes <= 4, JSON.stringify(start));
    },
  );

  onEachTarget(
    'keeps an attribute that a living geometry shares, and an image that a living clone shares',
    async ({ THREE, renderer, camera, add, draw, assert }) => {
      const { collect, picture } = await import('/test/support/collection.js');
      const geometry = new THREE.PlaneGeometry();
      const map = picture(THREE);
      let uploads = 0;
      geometry.attributes.position.onUpload(() => uploads++);
      (() => {
        const other = new THREE.BufferGeometry().setIndex([0, 2, 1]);
        Object.assign(other.attributes, geometry.attributes);
        const mesh = new THREE.Mesh(other, new THREE.MeshBasicMaterial({ map: map.clone() }));
        draw(new THREE.Scene().add(mesh), camera);
      })();
      add(geometry, new THREE.MeshBasicMaterial({ map }));
      draw();
      const before = renderer.info.memory;
      await collect();
      const { geometries, attributes, textures } = renderer.info.memory;
      assert.equal(
        [geometries, attributes, textures],
        [before.geometries - 1, before.attributes - 1, before.textures],
      );
      assert.equal(draw().coverage(), 0.25);
      assert.equal(uploads, 1, 'uploads');
    },
  );

  onEachTarget(
    'takes a disposed renderer, though what it drew lives on',
    async ({ THREE, target, scene, camera, add, assert }) => {
      const { collect, countAlive, picture } = await import('/test/support/collection.js');
      add(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ map: picture(THREE) }));
      const use = async () => {
        const renderer =
          target === 'classic'
            ? new THREE.WebGLRenderer()
            : await new THREE.WebGPURenderer({ forceWebGL: target === 'webgl2' }).init();
        renderer.render(scene, camera);
        renderer.dispose();
        return new WeakRef(renderer);
      };
      const reference = await use();
      await collect();
      assert.equal(countAlive([reference]), 0, 'survivors');
    },
  );
});
