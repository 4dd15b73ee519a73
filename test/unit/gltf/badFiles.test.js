import assert from 'node:assert/strict';
import fc from 'fast-check';
import { AnimationMixer, Box3 } from 'trefoil3d';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { Model, TRIANGLE } from './model.js';

/** Uses most of the format, so that there is much to break. */
function richModel() {
  const model = new Model();
  const { json } = model;
  const texture = {
    ...model.texture(),
    extensions: { KHR_texture_transform: { offset: [1, 1], rotation: 1 } },
  };
  const material = model.add('materials', {
    normalTexture: texture,
    extensions: { KHR_materials_sheen: { sheenColorFactor: [1, 1, 1] } },
  });
  model.add('materials', {
    extensions: {
      KHR_materials_pbrSpecularGlossiness: { specularGlossinessTexture: { index: 0 } },
    },
  });
  const mesh = model.mesh({
    material,
    attributes: {
      POSITION: model.accessor(TRIANGLE, 'VEC3', { min: [0, 0, 0], max: [1, 1, 0] }),
      JOINTS_0: model.accessor(new Uint8Array(12), 'VEC4'),
      WEIGHTS_0: model.accessor(Array(12).fill(0.25), 'VEC4'),
    },
    indices: model.accessor(Uint16Array.of(0, 1, 2)),
    targets: [{ POSITION: 0 }],
    extensions: { KHR_materials_variants: { mappings: [{ material: 1, variants: [0] }] } },
  });
  json.extensions = {
    KHR_lights_punctual: { lights: [{ type: 'spot', spot: {} }] },
    KHR_materials_variants: { variants: [{ name: 'a' }] },
  };
  model.root({
    name: 'a',
    children: [1, 2],
    camera: model.add('cameras', { type: 'perspective', perspective: { yfov: 1, znear: 1 } }),
  });
  model.add('nodes', { mesh, skin: model.add('skins', { joints: [0] }), weights: [1] });
  model.add('nodes', {
    mesh: model.mesh({ material: 1, mode: 5 }),
    scale: [1, 1, 1],
    extensions: {
      KHR_lights_punctual: { light: 0 },
      EXT_mesh_gpu_instancing: { attributes: { SCALE: 0 } },
    },
  });
  json.accessors[0].sparse = {
    count: 1,
    indices: { bufferView: json.accessors[3].bufferView, componentType: 5123 },
    values: { bufferView: 1 },
  };
  model.animate({ node: 1, path: 'weights' }, [0, 1]);
  model.animate('/materials/0/normalTexture/scale', [0, 1]);
  model.animate('/extensions/KHR_lights_punctual/lights/0/spot/innerConeAngle', [0, 0.5]);
  return model;
}

const pathsOf = (value) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [
        [key],
        ...pathsOf(value[key]).map((path) => [key, ...path]),
      ])
    : [];

function edit(json, path, value) {
  const parent = path.slice(0, -1).reduce((object, key) => object?.[key], json);
  if (parent && typeof parent === 'object') parent[path.at(-1)] = structuredClone(value);
}

const parse = (data, options) =>
  new GLTFLoader().parseAsync(data, '', { onWarning() {}, ...options });

describe('GLTFLoader on bad files', () => {
  for (const [place, value, code, pointer = place] of [
    ['/asset/version', '1.0', 'GLTF_VERSION'],
    ['/asset/minVersion', '2.1', 'GLTF_VERSION'],
    ['/extensionsRequired', ['EXT_unheard_of'], 'GLTF_EXTENSION', '/extensionsRequired/0'],
    ['/scene', 4, 'GLTF_INDEX'],
    ['/nodes/1/mesh', 9, 'GLTF_INDEX'],
    ['/nodes/0/children/1', -1, 'GLTF_INDEX'],
    ['/nodes/2/scale', [1, null, 1], 'GLTF_INVALID'],
    ['/nodes/2/children', [0], 'GLTF_CYCLE', '/nodes/0'],
    ['/nodes/2/extensions/KHR_lights_punctual/light', 1, 'GLTF_INDEX'],
    ['/meshes/0/primitives/0/material', '__proto__', 'GLTF_INDEX'],
    ['/materials/0/normalTexture/index', 1, 'GLTF_INDEX'],
    ['/accessors/3/count', 5, 'GLTF_ACCESSOR_RANGE', '/accessors/3'],
    ['/accessors/3/componentType', 1, 'GLTF_INVALID'],
    ['/accessors/0', { componentType: 5126, type: 'VEC3', count: 2 ** 31 }, 'GLTF_LIMIT'],
    ['/accessors/3/bufferView', 3, 'GLTF_INDEX', '/meshes/0/primitives/0/indices'],
    ['/accessors/1/bufferView', 3, 'GLTF_INDEX', '/nodes/1/skin'],
    ['/bufferViews/1/byteLength', 1e6, 'GLTF_TRUNCATED', '/bufferViews/1'],
    ['/animations/0/channels/0/sampler', 7, 'GLTF_INDEX'],
  ]) {
    it(`names ${pointer} when ${place} is ${JSON.stringify(value)}`, async () => {
      const model = richModel();
      edit(model.json, place.split('/').slice(1), value);
      await assert.rejects(model.load(), {
        code,
        pointer,
        message: new RegExp(`^glTF ${pointer}: \\S`),
      });
    });
  }

  it('reads Base64 with line breaks or no padding, and refuses other characters', async () => {
    const read = async (text) => {
      const json = { asset: { version: '2.0' }, buffers: [{ uri: `data:;base64,${text}` }] };
      const { parser } = await new GLTFLoader().parseAsync(json);
      return [...new Uint8Array(await parser.getDependency('buffer', 0))];
    };
    for (const text of ['AQIDBA==', 'AQIDBA', 'AQID\r\nBA==', 'AQIDBA%3D%3D'])
      assert.deepEqual(await read(text), [1, 2, 3, 4]);
    for (const text of ['AQ*DBA==', 'AQ==AQ=='])
      await assert.rejects(read(text), { code: 'GLTF_RESOURCE', pointer: '/buffers/0/uri' });
  });

  it('refuses a file cut at any byte, and a web page', async () => {
    const glb = richModel().glb();
    for (let end = 0; end < glb.length; end += 13)
      await assert.rejects(parse(glb.subarray(0, end)), /cut short/);
    await assert.rejects(parse('<!doctype html>'), { code: 'GLTF_SYNTAX', message: /doctype/ });
  });

  it('warns of a broken image, and refuses it in strict mode', async () => {
    const model = new Model();
    model.show({ emissiveTexture: model.texture(Uint8Array.of(1, 2, 3)) });
    const { scene, warnings } = await model.load();
    assert.equal(scene.children[0].material.emissiveMap, null);
    assert.deepEqual(
      warnings.map(({ code, pointer }) => [code, pointer]),
      [['GLTF_IMAGE', '/images/0']],
    );
    await assert.rejects(model.load({ strict: true }), {
      code: 'GLTF_IMAGE',
      pointer: '/images/0',
    });
  });

  it('limits depth and decoded bytes, until the caller raises the limits', async () => {
    const model = richModel();
    await assert.rejects(model.load({ maxDecodedBytes: 100 }), {
      code: 'GLTF_LIMIT',
      message: /maxDecodedBytes/,
    });
    model.root({ children: [4] });
    for (let i = 5; i < 3000; i++) model.add('nodes', { children: [i] });
    model.add('nodes', { name: 'leaf' });
    await assert.rejects(model.load(), { code: 'GLTF_LIMIT', message: /maxDepth/ });
    assert.ok((await model.load({ maxDepth: 3000 })).scene.getObjectByName('leaf'));
  });

  it('refuses a small file that multiplies into millions of objects', async () => {
    const model = new Model();
    const mesh = model.add('meshes', { primitives: Array(2000).fill(model.primitive()) });
    for (let i = 0; i < 2000; i++) model.root({ mesh });
    await assert.rejects(model.load(), { code: 'GLTF_LIMIT', pointer: '/meshes/0' });
  });

  it('counts accessors that read the same bytes again and again', async () => {
    const model = new Model();
    const first = model.accessor(new Float32Array(3000), 'VEC3');
    for (let i = 0; i < 100; i++) {
      const POSITION = model.add('accessors', model.json.accessors[first]);
      model.root({ mesh: model.mesh({ attributes: { POSITION } }) });
    }
    await assert.rejects(model.load({ maxDecodedBytes: 1e6 }), { code: 'GLTF_LIMIT' });
  });

  describe('under seeded mutation', () => {
    const model = richModel();
    const settings = { seed: 20, numRuns: 1000 };

    /** Either the result can be used, or the error is one of ours rather than a slip of the reader. */
    async function assertHandled(data) {
      const gltf = await parse(data, { maxDecodedBytes: 1e6 }).catch((error) => {
        assert.match(error.code, /^GLTF_/);
        assert.equal(typeof error.pointer, 'string');
        assert.ok(
          !(error.cause instanceof TypeError || error.cause instanceof RangeError),
          error.cause?.stack,
        );
      });
      if (!gltf?.scene) return;
      const mixer = new AnimationMixer(gltf.scene);
      for (const clip of gltf.animations) mixer.clipAction(clip);
      new Box3().setFromObject(gltf.scene.clone());
    }

    it('starts from a file that loads cleanly', () => model.load({ strict: true }));

    it('handles any value at any place in the JSON', () => {
      const values = [
        undefined,
        null,
        -1,
        0,
        1,
        2,
        0.5,
        1e9,
        '',
        '__proto__',
        true,
        [],
        [null],
        [0, 0],
        {},
      ];
      const change = fc.tuple(
        fc.constantFrom(...pathsOf(model.document())),
        fc.constantFrom(...values),
      );
      const property = fc.asyncProperty(
        fc.array(change, { minLength: 1, maxLength: 2 }),
        (changes) => {
          const json = JSON.parse(JSON.stringify(model.document()));
          for (const [path, value] of changes) edit(json, path, value);
          return assertHandled(model.glb(json));
        },
      );
      return fc.assert(property, settings);
    });

    it('handles any changed byte', () => {
      const glb = model.glb();
      const property = fc.asyncProperty(fc.nat(glb.length - 1), fc.nat(255), (at, byte) =>
        assertHandled(Uint8Array.from(glb).fill(byte, at, at + 1)),
      );
      return fc.assert(property, settings);
    });
  });
});
