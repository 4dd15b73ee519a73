import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Texture } from '../../../src/textures/index.js';
import { agree, check, list, oneOf, ours } from '../math/oracle.js';

const { Bone, Mesh, Object3D, PerspectiveCamera, PropertyBinding, Skeleton, SkinnedMesh } = ours;

function scene() {
  const named = (object, name) => Object.assign(object, { name });
  const [mesh, multi, camera, skin] = [
    named(new Mesh(), 'Box.001'),
    named(new Mesh(), 'Multi'),
    named(new PerspectiveCamera(), 'Eye'),
    named(new SkinnedMesh(), 'Skin'),
  ];
  mesh.material.map = new Texture();
  Object.assign(mesh, { morphTargetInfluences: [0, 0], morphTargetDictionary: { 'a.b': 1 } });
  multi.material = [multi.material, Object.assign(multi.material.clone(), { map: new Texture() })];
  skin.skeleton = new Skeleton([named(new Bone(), 'hip')]);
  const root = new Object3D().add(mesh, multi, camera, skin);
  root.userData = { deep: { list: [{ value: 0 }] } };
  return { root, mesh, multi, camera, skin };
}

describe('PropertyBinding', () => {
  const { warn } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (text) => warnings.push(text);
  });
  afterEach(() => (console.warn = warn));

  it('parses and sanitizes names as three.js does', () => {
    const parts = [
      oneOf('', 'rig/', 'a/b:'),
      oneOf('', 'Arm', 'Box.001', 'é ñ-1'),
      oneOf('', '.material', '.material[1]', '.bones[a.b]', '.map', '.material.map'),
      oneOf('.x', '.position[x]', '.morphTargetInfluences[a b]'),
    ];
    agree(
      [fc.tuple(...parts), fc.string()],
      (engine, path, name) => [
        engine.PropertyBinding.parseTrackName(path.join('')),
        engine.PropertyBinding.sanitizeNodeName(name),
      ],
      { runs: 200 },
    );
    for (const path of ['', 'a', 'a.', '.a[', 'a[0]'])
      assert.throws(() => PropertyBinding.parseTrackName(path), { code: 'TRACK_PATH' });
  });

  const paths = {
    '.position.y': ({ root }) => root.position.y,
    '.userData.deep.list[0].value': ({ root }) => root.userData.deep.list[0].value,
    'Box.001.material.opacity': ({ mesh }) => mesh.material.opacity,
    'Box.001.material.map.offset': ({ mesh }) => mesh.material.map.offset.x,
    'Box.001.material[map].rotation': ({ mesh }) => mesh.material.map.rotation,
    'Box.001.map.repeat[y]': ({ mesh }) => mesh.material.map.repeat.y,
    'Box.001.morphTargetInfluences': ({ mesh }) => mesh.morphTargetInfluences[0],
    'Box.001.morphTargetInfluences[a.b]': ({ mesh }) => mesh.morphTargetInfluences[1],
    'Multi.material[1].map.offset.y': ({ multi }) => multi.material[1].map.offset.y,
    'Skin.bones[hip].scale': ({ skin }) => skin.skeleton.bones[0].scale.x,
    'Eye.zoom': ({ camera }) =>
      camera.projectionMatrix.elements[0] / new PerspectiveCamera().projectionMatrix.elements[0],
  };
  for (const [path, read] of Object.entries(paths)) {
    it(`binds ${path}`, () => {
      const parts = scene();
      const binding = new PropertyBinding(parts.root, path);
      binding.setValue([9, 0.5, 0.25, 0.125], 1);
      const buffer = [];
      binding.getValue(buffer, 0);
      assert.deepEqual([read(parts), buffer[0], warnings], [0.5, 0.5, []]);
    });
  }

  it('warns of what is missing, by name', () => {
    for (const path of ['Nobody.position', 'Eye.lens.size'])
      new PropertyBinding(scene().root, path).setValue([1], 0);
    assert.match(warnings.join('\n'), /no node is named "Nobody".*\n.*"\.lens" is not a property/);
  });

  it('reaches no prototype and replaces no method', () => {
    const prototypes = [Object, Array, Function, Object3D, Mesh, ours.Vector3].map(
      (Class) => Class.prototype,
    );
    const snapshot = () => prototypes.map((it) => Object.getOwnPropertyDescriptors(it));
    const before = snapshot();
    const key = oneOf(
      '__proto__',
      'constructor',
      'prototype',
      'toString',
      'position',
      'userData',
      'children',
      'add',
      'x',
      'length',
    );
    check(300, list(fc.tuple(key, fc.boolean()), 0, 3), key, (steps, last) => {
      const root = new Object3D().add(new Object3D());
      const path = steps
        .map(([name, isIndex], at) => (isIndex && at ? `[${name}]` : `.${name}`))
        .join('');
      new PropertyBinding(root, `${path}.${last}`).setValue([7, 7, 7], 0);
      assert.ok(
        root instanceof Object3D &&
          root.add === Object3D.prototype.add &&
          root.children.length === 1,
      );
    });
    assert.deepEqual(snapshot(), before);
  });

  it('finds a node 10,000 levels down', () => {
    const leaf = Object.assign(new Object3D(), { name: 'leaf' });
    let root = leaf;
    for (let level = 0; level < 10_000; level++) root = { children: [root] };
    assert.equal(PropertyBinding.findNode(root, 'leaf'), leaf);
  });
});
