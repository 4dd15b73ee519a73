import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as T from 'trefoil3d';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { assertNear, dataTexture, exportValid, named } from './exportKit.js';

const number = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
const triple = fc.tuple(number, number, number);

describe('GLTFExporter: scenes', () => {
  it('brings any tree back to the same places, and leaves it as it was', () => {
    const node = fc.record({
      parent: fc.nat(),
      position: triple,
      rotation: triple,
      scale: fc.oneof(
        triple,
        fc.constantFrom([0, 1, 1], [0, 0, 0], [900, 15, 1], [15, -16, 14], [1e-3, 1e-3, 1e-3]),
      ),
      pivot: fc.option(triple),
      isManual: fc.boolean(),
    });
    const property = fc.asyncProperty(
      fc.array(node, { maxLength: 6 }),
      fc.boolean(),
      async (nodes, trs) => {
        const objects = [new T.Scene()];
        for (const { parent, pivot, isManual, ...pose } of nodes) {
          const object = named(new T.Group(), `n${objects.length}`, {
            pivot: pivot && new T.Vector3(...pivot),
          });
          for (const key in pose) object[key].set(...pose[key]);
          if (isManual) object.updateMatrix();
          object.matrixAutoUpdate = !isManual;
          objects[parent % objects.length].add(
            object.add(named(new T.Object3D(), `${object.name}tip`)),
          );
          objects.push(object);
        }
        const matrices = () =>
          JSON.stringify(objects.map(({ matrix, matrixWorld }) => [matrix, matrixWorld]));
        const before = matrices();
        const { load, warnings } = await exportValid(objects[0], { trs });
        assert.deepEqual([matrices(), warnings], [before, []]);
        const { scene } = await load();
        for (const root of [scene, objects[0]]) root.updateMatrixWorld(true);
        for (const { name, matrixWorld } of objects.slice(1)) {
          const size = Math.max(1, ...matrixWorld.elements.map(Math.abs));
          assertNear(scene.getObjectByName(`${name}tip`).matrixWorld, matrixWorld, size * 1e-6);
        }
      },
    );
    return fc.assert(property, { seed: 6, numRuns: 100 });
  });

  it('writes a tree deeper than the call stack', async () => {
    const root = new T.Group();
    for (let i = 0, tip = root; i < 20000; i++) tip.add((tip = new T.Group()));
    assert.equal((await new GLTFExporter().parseAsync(root)).nodes.length, 20001);
  });

  it('keeps scenes apart, and gathers loose objects in one more', async () => {
    const input = [
      named(new T.Group(), 'loose'),
      named(new T.Scene(), 'one').add(new T.Group()),
      new T.Scene(),
    ];
    const { json } = await exportValid(input, { binary: false, copyright: 'CC0' });
    assert.deepEqual(json.scenes, [
      { name: 'one', nodes: [0] },
      {},
      { name: 'AuxScene', nodes: [1] },
    ]);
    assert.equal(json.asset.copyright, 'CC0');
  });

  it('leaves hidden objects out, or marks them', async () => {
    const scene = new T.Scene().add(named(new T.Group(), 'hidden', { visible: false }));
    assert.equal((await exportValid(scene)).json.nodes, undefined);
    const { load } = await exportValid(scene, { onlyVisible: false });
    assert.equal((await load()).scene.children[0].visible, false);
  });

  it('restores names, extras and unknown extensions, with __proto__ as data', async () => {
    const nodes =
      JSON.parse(`[{"name":"a.b c","extras":{"__proto__":{"x":1}}},{"name":"twin","extras":7},
      {"name":"twin","extensions":{"EXT_mine":{"y":2}}},{"name":"old name"}]`);
    const file = {
      asset: { version: '2.0' },
      extensionsUsed: ['EXT_mine'],
      scenes: [{ nodes: [0, 1, 2, 3] }],
      nodes,
    };
    const { scene } = await new GLTFLoader().parseAsync(JSON.stringify(file), '');
    scene.children[3].name = 'new';
    const { json } = await exportValid(scene.children, { includeCustomExtensions: true });
    assert.deepEqual(json.nodes.slice(0, 3), nodes.slice(0, 3));
    assert.equal(json.nodes[3].name, 'new');
    assert.equal((await exportValid(scene)).json.extensionsUsed, undefined);
  });

  it('names whatever glTF cannot hold', async () => {
    const sheared = named(new T.Group(), 'sheared', { matrixAutoUpdate: false });
    sheared.matrix.makeShear(1, 0, 0, 0, 0, 0);
    const loop = named(new T.Group(), 'loop');
    loop.userData = { kept: 1, self: null };
    loop.userData.self = loop.userData;
    const scene = named(new T.Scene(), 'world', { fog: new T.Fog(0) });
    scene.add(
      sheared,
      loop,
      named(new T.Sprite(), 'sprite'),
      named(new T.AmbientLight(), 'ambient'),
      named(new T.Mesh(), 'empty'),
    );
    const { json, warnings } = await exportValid(scene);
    assert.deepEqual(
      warnings.map((text) => text.split('"')[1]),
      ['world', 'sheared', 'loop', 'sprite', 'ambient', 'empty'],
    );
    assert.deepEqual(json.nodes[1].extras, { kept: 1 });
  });

  it('brings cameras back with the same projection', async () => {
    const cameras = [
      new T.PerspectiveCamera(40, 2, 0.5, 90),
      new T.OrthographicCamera(-4, 4, 3, -3, 0, 9),
    ];
    for (const camera of cameras) Object.assign(camera, { zoom: 2 }).updateProjectionMatrix();
    const { scene } = await (await exportValid(cameras)).load();
    cameras.forEach((camera, i) =>
      assertNear(scene.children[i].projectionMatrix, camera.projectionMatrix),
    );
  });

  it('aims lights at their targets', () => {
    const directionOf = (light) =>
      light.target
        .getWorldPosition(new T.Vector3())
        .sub(light.getWorldPosition(new T.Vector3()))
        .normalize();
    const property = fc.asyncProperty(
      triple,
      triple,
      fc.boolean(),
      fc.boolean(),
      async (position, rotation, isSpot, hasChild) => {
        const light = isSpot
          ? new T.SpotLight('red', 3, 20, 0.5, 0)
          : new T.DirectionalLight('red', 3);
        light.position.set(...position);
        light.target.position.set(5, 0, 0);
        light.rotation.set(...rotation);
        if (hasChild) light.add(new T.Group());
        const { json, load } = await exportValid(new T.Scene().add(light));
        const { scene } = await load();
        const copy = scene.getObjectByProperty('isLight', true);
        assertNear(directionOf(copy), directionOf(light), 1e-4);
        for (const key of [
          'color',
          'intensity',
          ...(isSpot ? ['distance', 'angle', 'penumbra'] : []),
        ])
          assertNear(copy[key], light[key]);
        assert.equal((await exportValid(scene.children)).json.nodes.length, json.nodes.length);
      },
    );
    return fc.assert(property, { seed: 7, numRuns: 25 });
  });

  for (const layout of ['inside', 'hidden', 'several roots', 'outside']) {
    it(`skins to the same vertices, with bones ${layout}`, async () => {
      const geometry = new T.PlaneGeometry();
      geometry.setAttribute(
        'skinIndex',
        new T.Float32BufferAttribute([0, 1, 0, 0, 1, 1, 0, 5, 0, 0, 0, 0, 2, 0, 0, 0], 4),
      );
      geometry.setAttribute(
        'skinWeight',
        new T.Float32BufferAttribute([0.3, 0.7, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0], 4),
      );
      const mesh = named(new T.SkinnedMesh(geometry), 'skin');
      const [hip, knee] = [new T.Bone(), new T.Bone()];
      mesh.position.set(1, 2, 3);
      knee.position.y = 1;
      const scene = new T.Scene().add(mesh, hip);
      (layout === 'several roots' ? scene : hip).add(knee);
      hip.visible = layout !== 'hidden';
      scene.updateMatrixWorld();
      mesh.bind(new T.Skeleton([hip, knee, knee]));
      hip.rotation.x = knee.rotation.z = 0.5;
      const copy = (await (await exportValid(layout === 'outside' ? mesh : scene)).load()).scene;
      const vertices = (root) => {
        root.updateMatrixWorld(true);
        const skin = root.getObjectByName('skin');
        return [0, 1, 2, 3].map((i) =>
          skin.localToWorld(skin.getVertexPosition(i, new T.Vector3())).toArray(),
        );
      };
      assertNear(vertices(copy), vertices(scene));
    });
  }
});

describe('GLTFExporter: plugins and calls', () => {
  const mesh = () =>
    new T.Mesh(
      new T.PlaneGeometry(),
      new T.MeshStandardMaterial({ aoMap: dataTexture([1, 1, 1, 1], 1) }),
    );

  it("runs hooks in three.js's order, and waits for them", async () => {
    const calls = [];
    const hooks = [
      'beforeParse',
      'writeTexture',
      'writeMaterialAsync',
      'writeMesh',
      'writeNode',
      'afterParse',
    ];
    const plugin = () =>
      Object.fromEntries(
        hooks.map((hook) => [hook, () => new Promise(setImmediate).then(() => calls.push(hook))]),
      );
    const exporter = new GLTFExporter().register(plugin).register(plugin);
    await exportValid(mesh(), { exporter });
    await exportValid(mesh(), { exporter: exporter.unregister(plugin) });
    assert.deepEqual(calls, hooks);
  });

  it('lets a plugin add data of its own', async () => {
    const exporter = new GLTFExporter().register((writer) => ({
      async writeNode(object, def) {
        const curve = writer.processAccessor(new T.Float32BufferAttribute([1, 2, 3], 1));
        const mask = await writer.processTextureInfoAsync(dataTexture([4, 5, 6, 7], 1));
        writer.addExtension(def, 'EXT_mine', { curve, mask, node: writer.nodeMap.get(object) });
      },
    }));
    const { json, values, pixels } = await exportValid(new T.Group(), { exporter });
    const { curve, mask, node } = json.nodes[0].extensions.EXT_mine;
    assert.deepEqual([values(curve), pixels(mask), node], [[1, 2, 3], [4, 5, 6, 7], 0]);
  });

  it('reports results and failures to callbacks', async () => {
    const parse = (...[input, options]) =>
      new Promise((resolve, reject) => new GLTFExporter().parse(input, resolve, reject, options));
    assert.equal((await parse(mesh())).asset.version, '2.0');
    await assert.rejects(
      parse({ scene: new T.Scene() }),
      /input 0 is no Object3D. Pass the `scene`/,
    );
    await assert.rejects(parse(mesh(), { maxTextureSize: 0 }), /maxTextureSize is 0/);
  });
});
