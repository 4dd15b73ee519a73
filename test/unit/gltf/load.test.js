import assert from 'node:assert/strict';
import {
  AnimationMixer,
  ClampToEdgeWrapping,
  DoubleSide,
  NearestFilter,
  NoColorSpace,
  RepeatWrapping,
  SRGBColorSpace,
  Vector3,
} from 'trefoil3d';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { assertNear, Model, png, TRIANGLE } from './model.js';

describe('GLTFLoader', () => {
  let model;
  beforeEach(() => (model = new Model()));
  const accessor = async (index) => (await model.load()).parser.getDependency('accessor', index);

  it('reads GLB bytes, text, parsed JSON and text in any Unicode encoding alike', async () => {
    model.root({ name: 'Größe', mesh: model.mesh() });
    const text = model.text();
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    const forms = [
      model.glb(),
      Uint8Array.from(model.glb()).buffer,
      text,
      JSON.parse(text),
      Buffer.from(`\ufeff${text}`),
      utf16,
      Buffer.from(utf16).swap16(),
    ];
    for (const data of forms) {
      const [mesh] = (await new GLTFLoader().parseAsync(data, '', { strict: true })).scene.children;
      assert.equal(mesh.name, 'Größe');
      assertNear(mesh.geometry.attributes.position.array, TRIANGLE);
    }
  });

  it('reads interleaved accessors in place', async () => {
    const bufferView = model.view(Float32Array.of(1, 2, 3, 4, 5, 6), { byteStride: 12 });
    model.add('accessors', { bufferView, componentType: 5126, type: 'VEC2', count: 2 });
    model.add('accessors', {
      bufferView,
      byteOffset: 8,
      componentType: 5126,
      type: 'SCALAR',
      count: 2,
    });
    const [a, b] = await (await model.load()).parser.getDependencies('accessor');
    assert.equal(a.data, b.data);
    assert.deepEqual([a.getX(1), a.getY(1), b.getX(0), b.getX(1)], [4, 5, 3, 6]);
  });

  it('drops the padding of matrix columns', async () => {
    model.accessor(Uint8Array.of(1, 2, 0, 0, 3, 4, 0, 0), 'MAT2', { count: 1 });
    assertNear((await accessor(0)).array, [1, 2, 3, 4]);
  });

  it('patches raw sparse values into a copy, or into zeros', async () => {
    const sparse = {
      count: 1,
      indices: { bufferView: model.view(Uint8Array.of(1)), componentType: 5121 },
      values: { bufferView: model.view(Uint8Array.of(255)) },
    };
    model.accessor(Uint8Array.of(10, 20, 30), 'SCALAR', { normalized: true });
    model.add('accessors', { ...model.json.accessors[0], sparse });
    model.add('accessors', { ...model.json.accessors[1], bufferView: undefined });
    const all = await (await model.load()).parser.getDependencies('accessor');
    assert.deepEqual(
      all.map(({ array }) => [...array]),
      [
        [10, 20, 30],
        [10, 255, 30],
        [0, 255, 0],
      ],
    );
    assert.equal(all[1].getX(1), 1);
  });

  it('reads every primitive mode', async () => {
    const attributes = { POSITION: model.accessor([...TRIANGLE, 1, 1, 0], 'VEC3') };
    for (let mode = 0; mode < 7; mode++) model.root({ mesh: model.mesh({ mode, attributes }) });
    const objects = await model.objects();
    assert.deepEqual(
      objects.map(({ type }) => type),
      ['Points', 'LineSegments', 'LineLoop', 'Line', 'Mesh', 'Mesh', 'Mesh'],
    );
    assertNear(objects[5].geometry.index.array, [0, 1, 2, 3, 2, 1]);
    assertNear(objects[6].geometry.index.array, [0, 1, 2, 0, 2, 3]);
    assert.ok(
      objects[0].material.isPointsMaterial &&
        objects[1].material.isLineBasicMaterial &&
        objects[4].material.flatShading,
    );
  });

  it('gives nodes that share a mesh their own objects and weights', async () => {
    const targets = [{ POSITION: model.accessor(TRIANGLE, 'VEC3') }];
    const mesh = model.mesh({ targets }, { weights: [0.25], extras: { targetNames: ['smile'] } });
    model.root({ mesh, weights: [1], translation: [1, 2, 3] });
    model.root({ mesh });
    const { scene, parser } = await model.load();
    const [a, b] = scene.children;
    assert.equal(a.geometry, b.geometry);
    assert.deepEqual(
      [a.morphTargetInfluences, b.morphTargetInfluences, b.morphTargetDictionary],
      [[1], [0.25], { smile: 0 }],
    );
    assertNear(b.position, [0, 0, 0]);
    assert.deepEqual(parser.associations.get(b), { meshes: 0, primitives: 0, nodes: 1 });
  });

  it('binds a skin whose joint is an ancestor of the mesh', async () => {
    const attributes = {
      JOINTS_0: model.accessor(new Uint8Array(12), 'VEC4'),
      WEIGHTS_0: model.accessor([2, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0], 'VEC4'),
    };
    model.root({ children: [1], translation: [0, 5, 0] });
    model.add('nodes', {
      mesh: model.mesh({ attributes }),
      skin: model.add('skins', { joints: [0] }),
    });
    const [bone] = await model.objects();
    const [mesh] = bone.children;
    assert.ok(bone.isBone && mesh.skeleton.bones[0] === bone);
    assertNear(mesh.localToWorld(mesh.getVertexPosition(0, new Vector3())), [0, 5, 0]);
  });

  it('plays the three interpolations on nodes with awkward and equal names', async () => {
    const keys = {
      STEP: [0, 0, 0, 8, 0, 0],
      LINEAR: [0, 0, 0, 8, 0, 0],
      CUBICSPLINE: [0, 0, 0, 0, 0, 0, 0, 4, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0],
    };
    for (const [interpolation, values] of Object.entries(keys)) {
      model.animate(
        { node: model.root({ name: 'arm.L [1]' }), path: 'translation' },
        values,
        'VEC3',
        { interpolation },
      );
    }
    const { scene, animations } = await model.load();
    const mixer = new AnimationMixer(scene);
    mixer.clipAction(animations[0]).play();
    mixer.update(0.25);
    assertNear(
      scene.children.flatMap((node) => node.position.toArray()),
      [0, 0, 0, 2, 0, 0, 1.25, 0.5625, 0],
    );
    assert.ok(scene.children.every((node) => node.userData.name === 'arm.L [1]'));
  });

  it('lets a node keep a name that an earlier mesh has too', async () => {
    model.root({ mesh: model.mesh({}, { name: 'Cube' }) });
    model.root({ name: 'Cube' });
    assert.deepEqual(
      (await model.objects()).map(({ name }) => name),
      ['Cube_1', 'Cube'],
    );
  });

  it('reads both kinds of camera', async () => {
    model.root({
      camera: model.add('cameras', {
        type: 'perspective',
        perspective: { yfov: Math.PI / 2, znear: 0.5, zfar: 9, aspectRatio: 2 },
      }),
    });
    model.root({
      camera: model.add('cameras', {
        type: 'orthographic',
        orthographic: { xmag: 2, ymag: 3, znear: 0, zfar: 7 },
      }),
    });
    const [a, b] = (await model.load()).cameras;
    assertNear([a.fov, a.aspect, a.near, a.far, b.left, b.top, b.far], [90, 2, 0.5, 9, -2, 3, 7]);
  });

  it('puts a node that two scenes list in both', async () => {
    model.json.scene = model.add('scenes', { nodes: [model.root({ name: 'both' })] });
    const { scene, scenes } = await model.load();
    assert.equal(scene, scenes[1]);
    assert.deepEqual(
      scenes.map(({ children }) => children[0].name),
      ['both', 'both'],
    );
  });

  it('keeps extras as data, even under __proto__', async () => {
    model.root({ extras: JSON.parse('{"__proto__":{"bad":1},"good":2}') });
    model.root({ extras: [1] });
    const [a, b] = await model.objects();
    assert.deepEqual(
      [a.userData.bad, a.userData.good, Object.keys(a.userData)],
      [undefined, 2, ['__proto__', 'good']],
    );
    assert.deepEqual(b.userData, { gltfExtras: [1] });
  });

  it('reads a material, whose images keep their bytes where nothing decodes them', async () => {
    const texture = model.texture(png(), {
      sampler: model.add('samplers', { magFilter: 9728, wrapS: 33071 }),
    });
    model.show({
      pbrMetallicRoughness: {
        baseColorFactor: [1, 0.5, 0, 0.75],
        baseColorTexture: texture,
        metallicRoughnessTexture: texture,
      },
      occlusionTexture: { ...texture, texCoord: 1, strength: 0.5 },
      alphaMode: 'MASK',
      doubleSided: true,
    });
    const [{ material }] = await model.objects();
    const { map, aoMap, roughnessMap } = material;
    assertNear(
      [...material.color, material.opacity, material.alphaTest, material.aoMapIntensity],
      [1, 0.5, 0, 0.75, 0.5, 0.5],
    );
    assert.deepEqual(
      [material.side, map.magFilter, map.wrapS, map.wrapT, map.flipY],
      [DoubleSide, NearestFilter, ClampToEdgeWrapping, RepeatWrapping, false],
    );
    assert.deepEqual(
      [map.colorSpace, roughnessMap.colorSpace, map.channel, aoMap.channel],
      [SRGBColorSpace, NoColorSpace, 0, 1],
    );
    assert.deepEqual(map.image, { width: 1, height: 1, mimeType: 'image/png', bytes: png() });
    assert.equal(aoMap.source, map.source);
  });

  it("keeps a node's matrix that flattens or hides it", async () => {
    const model = new Model();
    const matrices = [
      [0, 0, 0, 0, 0, 0, 2, 0, 0, -3, 0, 0, 1, 2, 3, 1],
      [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 1],
    ];
    for (const matrix of matrices) model.root({ matrix });
    (await model.objects()).forEach((node, i) => assertNear(node.matrixWorld, matrices[i]));
  });

  it('copies a tree deeper than the call stack into a second scene', async () => {
    const model = new Model();
    const maxDepth = 20000;
    model.json.nodes = Array.from({ length: maxDepth }, (_, i) => ({ children: [i + 1] }));
    model.json.nodes[maxDepth - 1] = { name: 'end' };
    model.json.scenes = [{ nodes: [0] }, { nodes: [0] }];
    const { scenes, parser } = await model.load({ maxDepth });
    assert.equal(parser.associations.get(scenes[1].getObjectByName('end')).nodes, maxDepth - 1);
  });

  it('joins primitives without indices too', async () => {
    const model = new Model();
    const whole = model.primitive({ material: model.add('materials', {}) });
    const indices = model.accessor(Uint16Array.of(2, 1, 0));
    const primitives = [{ ...whole, indices, material: model.add('materials', {}) }, whole];
    model.root({ mesh: model.add('meshes', { primitives }) });
    const [{ geometry, material }] = await model.objects({ joinPrimitives: true });
    assert.deepEqual([...geometry.index.array], [2, 1, 0, 0, 1, 2]);
    assert.deepEqual([geometry.groups[1].start, material.length], [3, 2]);
  });

  it('joins primitives that share their vertices, when asked', async () => {
    const { attributes } = model.primitive();
    const primitives = [
      [0, 1, 2],
      [2, 1, 0],
    ].map((order) => ({
      attributes,
      indices: model.accessor(Uint8Array.from(order)),
      material: model.add('materials', {}),
    }));
    model.root({ mesh: model.add('meshes', { primitives }) });
    assert.equal((await model.objects())[0].children.length, 2);
    const [{ geometry, material }] = await model.objects({ joinPrimitives: true });
    assert.equal(material.length, 2);
    assertNear(geometry.index.array, [0, 1, 2, 2, 1, 0]);
    assert.deepEqual(geometry.groups[1], { start: 3, count: 3, materialIndex: 1 });
  });
});
