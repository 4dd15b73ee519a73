import assert from 'node:assert/strict';
import { Mesh, MeshBasicMaterial } from 'trefoil3d';
import {
  defineVariant,
  GLTFLoader,
  listVariants,
  selectVariant,
} from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { Model } from './model.js';

describe('glTF material variants', () => {
  const model = new Model();
  model.json.materials = [{ name: 'plain' }, { name: 'red' }, { name: 'blue' }];
  model.json.extensions = {
    KHR_materials_variants: {
      variants: [{ name: 'Blue' }, { name: '__proto__' }, { name: 'Unused' }],
    },
  };
  for (const mappings of [
    [
      { material: 1, variants: [1] },
      { material: 2, variants: [0] },
    ],
    [{ material: 1, variants: [0] }],
  ]) {
    model.root({
      mesh: model.mesh({ material: 0, extensions: { KHR_materials_variants: { mappings } } }),
    });
  }
  const shown = (scene) => scene.children.map(({ material }) => material.name).join();

  it('lists, selects and restores', async () => {
    const { scene } = await model.load();
    const original = scene.children[0].material;
    assert.deepEqual(listVariants(scene), ['Blue', '__proto__', 'Unused']);
    for (const [name, expected] of [
      ['Blue', 'blue,red'],
      ['__proto__', 'red,plain'],
      ['Unused', 'plain,plain'],
      ['Blue', 'blue,red'],
    ]) {
      await selectVariant(scene, name);
      assert.equal(shown(scene), expected);
    }
    assert.ok(scene.children[0].material.flatShading, 'is fitted to a geometry without normals');
    await selectVariant(scene, null);
    assert.equal(scene.children[0].material, original);
    await assert.rejects(selectVariant(scene, 'Green'), {
      code: 'GLTF_VARIANT',
      message: /Green.*Blue/,
    });
  });

  it('works on clones, each on its own', async () => {
    const { scene } = await model.load();
    const before = scene.clone();
    await selectVariant(scene, 'Blue');
    const after = scene.clone();
    after.children[0].geometry = after.children[0].geometry.clone();
    await selectVariant(before, '__proto__');
    await selectVariant(after, null);
    assert.deepEqual([scene, before, after].map(shown), ['blue,red', 'red,plain', 'plain,plain']);
  });

  it('lets the latest selection win over a slower earlier one', async () => {
    const slow = (parser) => ({
      name: 'slow',
      loadMaterial: (index) =>
        index === 2 ? new Promise(setImmediate).then(() => parser.loadMaterial(2)) : null,
    });
    const { scene } = await model.load({}, new GLTFLoader().register(slow));
    await Promise.all([selectVariant(scene, 'Blue'), selectVariant(scene, '__proto__')]);
    assert.equal(shown(scene), 'red,plain');
  });

  it('takes variants that a program defines', async () => {
    const mesh = new Mesh();
    const night = new MeshBasicMaterial();
    defineVariant(mesh, 'Night', night);
    await selectVariant(mesh, 'Night');
    assert.equal(mesh.material, night);
  });
});
