import assert from 'node:assert/strict';
import {
  AnimationClip,
  Group,
  MeshPhongMaterial,
  MeshStandardMaterial,
  Object3D,
  Texture,
} from 'trefoil3d';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { assertNear, Model } from './model.js';

describe('GLTFLoader plugins', () => {
  let model;
  beforeEach(() => {
    model = new Model();
    model.show({ emissiveTexture: model.texture() }, { name: 'a' });
    model.animate({ node: 0, path: 'scale' }, [1, 1, 1, 2, 2, 2], 'VEC3');
  });
  const load = (hooks) =>
    model.load(
      { strict: true },
      new GLTFLoader().register((parser) => ({ name: 'EXT_test', ...hooks(parser) })),
    );
  const first = async (hooks) => (await load(hooks)).scene.children[0];

  it('registers once, unregisters, and chains', async () => {
    let made = 0;
    const plugin = () => (made++, { name: 'EXT_test' });
    const loader = new GLTFLoader().register(plugin).register(plugin);
    model.json.extensionsRequired = ['EXT_test'];
    await model.load({}, loader);
    await assert.rejects(model.load({}, loader.unregister(plugin)), /EXT_test/);
    assert.equal(made, 1);
  });

  it('waits for beforeRoot, which may edit the JSON, and for afterRoot', async () => {
    const later = () => new Promise(setImmediate);
    const { userData } = await load((parser) => ({
      beforeRoot: () => later().then(() => (parser.json.nodes[0].name = 'b')),
      afterRoot: (gltf) => later().then(() => (gltf.userData.seen = gltf.scene.children[0].name)),
    }));
    assert.equal(userData.seen, 'b');
  });

  it('lets a plugin make each kind of part', async () => {
    const [group, material, texture, clip] = [
      new Group(),
      new MeshStandardMaterial(),
      new Texture(),
      new AnimationClip('own', 1, []),
    ];
    for (const hook of ['loadNode', 'createNodeMesh', 'loadMesh'])
      assert.equal(await first(() => ({ [hook]: async () => group })), group);
    material.name = 'own';
    assert.equal(
      (await first(() => ({ loadMaterial: async () => material }))).material.name,
      'own',
    );
    assert.equal(
      (await first(() => ({ loadTexture: async () => texture }))).material.emissiveMap,
      texture,
    );
    assert.equal((await load(() => ({ loadAnimation: async () => clip }))).animations[0], clip);
    const view = model.json.accessors[0].bufferView;
    const { geometry } = await first(() => ({
      loadBufferView: (index) =>
        index === view ? Promise.resolve(new Float32Array(9).fill(7).buffer) : null,
    }));
    assertNear(geometry.attributes.position.array, Array(9).fill(7));
  });

  it('lets a hook wrap the built-in work', async () => {
    const node = await first((parser) => ({
      loadNode: (index) => parser.loadNode(index).then((node) => new Group().add(node)),
    }));
    assert.ok(node.children[0].isMesh);
  });

  it('leaves a material alone that already suits its mesh', async () => {
    const { scene, parser } = await model.load();
    const [mesh] = scene.children;
    const { material } = mesh;
    parser.assignFinalMaterial(mesh);
    assert.equal(mesh.material, material);
  });

  it('adds attachments beside the mesh', async () => {
    const node = await first(() => ({ createNodeAttachment: async () => new Object3D() }));
    assert.deepEqual(
      [node.name, ...node.children.map(({ type }) => type)],
      ['a', 'Mesh', 'Object3D'],
    );
  });

  it('takes the class and further parameters of a material', async () => {
    const { material } = await first((parser) => ({
      getMaterialType: () => MeshPhongMaterial,
      extendMaterialParams(index, params) {
        delete params.metalness;
        delete params.roughness;
        return parser.assignTexture(params, 'specularMap', { index: 0 });
      },
    }));
    assert.ok(material.isMeshPhongMaterial && material.specularMap.isTexture);
  });

  it("serves and caches a plugin's own types, and lights", async () => {
    model.json.extensions = { KHR_lights_punctual: { lights: [{ type: 'point' }] } };
    const { parser } = await load(() => ({
      getDependency: (type, index) => (type === 'sound' ? Promise.resolve({ index }) : null),
    }));
    assert.deepEqual(await parser.getDependency('sound', 3), { index: 3 });
    assert.equal(await parser.getDependency('sound', 3), await parser.getDependency('sound', 3));
    assert.ok((await parser.getDependency('light', 0)).isPointLight);
    await assert.rejects(parser.getDependency('smell', 0), /"smell"/);
  });

  it('keeps unknown extensions in userData, and known ones on request', async () => {
    model.json.nodes[0].extensions = { EXT_test: { a: 1 }, EXT_other: { b: 2 } };
    assert.deepEqual((await first(() => ({}))).userData.gltfExtensions, { EXT_other: { b: 2 } });
    assert.deepEqual(
      (await first(() => ({ addExtensionsToUserData: true }))).userData.gltfExtensions,
      model.json.nodes[0].extensions,
    );
  });

  it("names the place of a plugin's failure, and keeps its cause", async () => {
    const cause = new Error('no luck');
    await assert.rejects(
      load(() => ({ loadMaterial: () => Promise.reject(cause) })),
      { pointer: '/materials/0', cause },
    );
  });
});
