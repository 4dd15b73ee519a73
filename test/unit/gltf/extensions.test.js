import assert from 'node:assert/strict';
import { Matrix4, SRGBColorSpace, Vector2 } from 'trefoil3d';
import { assertNear, Model, png } from './model.js';

describe('glTF extensions', () => {
  let model;
  beforeEach(() => (model = new Model()));
  const material = async (def) => (model.show(def), (await model.objects()).at(-1).material);

  for (const [name, def, expected, slots = {}] of [
    [
      'KHR_materials_clearcoat',
      { clearcoatFactor: 0.5, clearcoatRoughnessFactor: 0.2 },
      { clearcoat: 0.5, clearcoatRoughness: 0.2 },
      { clearcoatNormalTexture: 'clearcoatNormalMap' },
    ],
    [
      'KHR_materials_sheen',
      { sheenColorFactor: [1, 0.5, 0] },
      { sheen: 1, sheenColor: [1, 0.5, 0], sheenRoughness: 0 },
      { sheenColorTexture: 'sheenColorMap' },
    ],
    [
      'KHR_materials_specular',
      { specularFactor: 0.5 },
      { specularIntensity: 0.5, specularColor: [1, 1, 1] },
      { specularTexture: 'specularIntensityMap' },
    ],
    ['KHR_materials_ior', { ior: 1.33 }, { ior: 1.33 }],
    ['KHR_materials_ior', { ior: 0 }, { ior: 1000 }],
    [
      'KHR_materials_iridescence',
      { iridescenceFactor: 1, iridescenceThicknessMaximum: 900 },
      { iridescence: 1, iridescenceIOR: 1.3, iridescenceThicknessRange: [100, 900] },
    ],
    [
      'KHR_materials_anisotropy',
      { anisotropyStrength: 0.6, anisotropyRotation: -2 },
      { anisotropy: 0.6, anisotropyRotation: -2 },
      { anisotropyTexture: 'anisotropyMap' },
    ],
    [
      'KHR_materials_transmission',
      { transmissionFactor: 0.9 },
      { transmission: 0.9 },
      { transmissionTexture: 'transmissionMap' },
    ],
    [
      'KHR_materials_volume',
      { thicknessFactor: 2, attenuationDistance: 3 },
      { thickness: 2, attenuationDistance: 3 },
      { thicknessTexture: 'thicknessMap' },
    ],
    ['KHR_materials_dispersion', { dispersion: 5 }, { dispersion: 5 }],
    ['KHR_materials_diffuse_roughness', { diffuseRoughnessFactor: 0.5 }, { diffuseRoughness: 0.5 }],
    ['KHR_materials_emissive_strength', { emissiveStrength: 8 }, { emissiveIntensity: 8 }],
    ['EXT_materials_bump', { bumpFactor: 3 }, { bumpScale: 3 }, { bumpTexture: 'bumpMap' }],
  ]) {
    it(`reads ${name} ${JSON.stringify(def)}`, async () => {
      const textures = Object.fromEntries(Object.keys(slots).map((key) => [key, model.texture()]));
      model.json.extensionsRequired = [name];
      const result = await material({ extensions: { [name]: { ...def, ...textures } } });
      for (const [key, value] of Object.entries(expected)) assertNear(result[key], value);
      for (const slot of Object.values(slots))
        assert.equal(result[slot].colorSpace === SRGBColorSpace, /Color/.test(slot));
      assert.equal(
        result.type,
        /emissive/.test(name) ? 'MeshStandardMaterial' : 'MeshPhysicalMaterial',
      );
    });
  }

  it('lets unlit overrule the other material extensions', async () => {
    const result = await material({
      extensions: { KHR_materials_sheen: {}, KHR_materials_unlit: {} },
    });
    assert.ok(result.isMeshBasicMaterial && !('sheen' in result));
  });

  it('converts specular-glossiness', async () => {
    const def = {
      diffuseFactor: [0.1, 0.2, 0.3, 0.4],
      specularFactor: [0.5, 0.6, 0.7],
      glossinessFactor: 0.75,
    };
    const plain = await material({ extensions: { KHR_materials_pbrSpecularGlossiness: def } });
    assertNear(
      [...plain.color, plain.opacity, ...plain.specularColor, plain.metalness, plain.roughness],
      [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0, 0.25],
    );
    const specularGlossinessTexture = model.texture();
    const mapped = await material({
      extensions: { KHR_materials_pbrSpecularGlossiness: { ...def, specularGlossinessTexture } },
    });
    const texel = Uint8Array.of(9, 9, 9, 200);
    mapped.roughnessMap.image.convert(texel);
    assert.deepEqual(
      [mapped.roughness, texel[1], mapped.specularColorMap.image.bytes],
      [1, 105, png()],
    );
  });

  it('scales, then rotates, then moves texture coordinates, in that slot only', async () => {
    const texture = model.texture();
    const extensions = {
      KHR_texture_transform: {
        offset: [10, 20],
        rotation: Math.PI / 2,
        scale: [2, 3],
        texCoord: 1,
      },
    };
    const { aoMap, normalMap } = await material({
      occlusionTexture: { ...texture, extensions },
      normalTexture: texture,
    });
    assertNear(new Vector2(1, 1).applyMatrix3(aoMap.matrix), [13, 18]);
    assert.deepEqual(
      [aoMap.matrixAutoUpdate, aoMap.channel, normalMap.channel, normalMap.rotation],
      [false, 1, 0, 0],
    );
  });

  it('reads lights, each user with its own target', async () => {
    const lights = [
      {
        type: 'spot',
        color: [1, 0, 0],
        intensity: 7,
        range: 4,
        spot: { innerConeAngle: 0.1, outerConeAngle: 0.4 },
      },
      { type: 'directional' },
    ];
    model.json.extensions = { KHR_lights_punctual: { lights } };
    for (const light of [0, 0, 1]) model.root({ extensions: { KHR_lights_punctual: { light } } });
    const objects = await model.objects();
    const [spot] = objects;
    assertNear(
      [...spot.color, spot.intensity, spot.distance, spot.angle, spot.penumbra],
      [1, 0, 0, 7, 4, 0.4, 0.75],
    );
    assert.equal(new Set(objects.map(({ name }) => name)).size, 3);
    for (const light of objects) {
      assert.equal(light.target.parent, light);
      assertNear([...light.position, ...light.target.position], [0, 0, 0, 0, 0, -1]);
    }
  });

  it('hides a node', async () => {
    for (const visible of [false, true, undefined])
      model.root({ extensions: { KHR_node_visibility: { visible } } });
    assert.deepEqual(
      (await model.objects()).map(({ visible }) => visible),
      [false, true, true],
    );
  });

  it('bounds quantized positions in their real units', async () => {
    const POSITION = model.accessor(Int8Array.of(127, 0, 0, -127, 0, 0, 0, 127, 0), 'VEC3', {
      normalized: true,
      min: [-127, 0, 0],
      max: [127, 127, 0],
    });
    model.json.extensionsRequired = ['KHR_mesh_quantization'];
    model.root({ mesh: model.mesh({ attributes: { POSITION } }) });
    const [{ geometry }] = await model.objects();
    assertNear([...geometry.boundingBox.min, ...geometry.boundingBox.max], [-1, 0, 0, 1, 1, 0]);
  });

  it('instances meshes and points, and leaves other users of the mesh alone', async () => {
    const moves = model.accessor([1, 2, 3, 4, 5, 6], 'VEC3');
    const ROTATION = model.accessor(Int8Array.of(0, 0, 0, 127, 0, 0, 127, 0), 'VEC4', {
      normalized: true,
    });
    const extensions = {
      EXT_mesh_gpu_instancing: {
        attributes: { TRANSLATION: moves, ROTATION, _COLOR_0: moves, _ID: model.accessor([7, 8]) },
      },
    };
    model.root({ mesh: model.mesh(), extensions });
    model.root({ mesh: 0 });
    model.root({ mesh: model.mesh({ mode: 0 }), extensions });
    const [many, one, points] = await model.objects();
    const matrix = new Matrix4();
    many.getMatrixAt(1, matrix);
    assertNear(matrix.elements, [-1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 4, 5, 6, 1]);
    assertNear(
      [many.count, ...many.instanceColor.array, ...many.geometry.attributes._ID.array],
      [2, 1, 2, 3, 4, 5, 6, 7, 8],
    );
    assert.deepEqual(Object.keys(one.geometry.attributes), ['position']);
    assertNear(points.children[1].position, [4, 5, 6]);
  });
});
