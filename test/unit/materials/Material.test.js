import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as THREE from 'three/webgpu';
import * as OURS from 'trefoil3d';

const classic = [
  'Material',
  'MeshBasicMaterial',
  'MeshLambertMaterial',
  'MeshPhongMaterial',
  'MeshStandardMaterial',
  'MeshPhysicalMaterial',
  'MeshToonMaterial',
  'MeshMatcapMaterial',
  'MeshNormalMaterial',
  'MeshDepthMaterial',
  'MeshDistanceMaterial',
  'ShadowMaterial',
  'LineBasicMaterial',
  'LineDashedMaterial',
  'PointsMaterial',
  'SpriteMaterial',
];

const plain = (value) => (value?.isTexture ? value.uuid : (value?.toArray?.() ?? value));
const stored = (material) =>
  JSON.parse(JSON.stringify({ ...material.toJSON({ textures: {}, images: {} }), uuid: undefined }));
const names = (name) =>
  Object.keys(new THREE[name]())
    .map((key) => key.replace(/^_/, ''))
    .filter((key) => key !== 'uuid');
const values = (material, name) =>
  Object.fromEntries(names(name).map((key) => [key, plain(material[key])]));

/** Gives every property a value drawn from `numbers`, the same in either library. */
function scrambled(library, name, numbers) {
  const material = new library[name]();
  const textures = {};
  names(name).forEach((key, i) => {
    const number = numbers[i % numbers.length];
    const value = material[key];
    if (/^is|^(type|version)$/.test(key)) return;
    if (/map$|^matcap$/i.test(key))
      textures[key] = material[key] = Object.assign(new library.Texture(), { uuid: key });
    else if (key === 'ior') material.ior = 1 + number / 256;
    else if (key === 'clippingPlanes')
      material[key] = [new library.Plane(new library.Vector3(0, 1, 0), number)];
    else if (key === 'userData') value.nested = { number };
    else if (value?.isColor) value.setHex((number * 0x010203) & 0xffffff);
    else if (value?.isVector2) value.set(number, 2);
    else if (value?.isEuler) value.set(number, 2, 3, 'ZYX');
    else if (typeof value === 'number') material[key] = number;
    else if (typeof value === 'boolean') material[key] = number % 2 === 0;
  });
  material.version = 0;
  return { material, textures };
}

function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

describe('materials', () => {
  for (const name of classic) {
    it(`${name} has the defaults and JSON of three.js`, () => {
      assert.deepEqual(values(new OURS[name](), name), values(new THREE[name](), name));
      assert.deepEqual(stored(new OURS[name]()), stored(new THREE[name]()));
    });

    it(`${name} keeps any values through clone and JSON`, () => {
      fc.assert(
        fc.property(
          fc.array(fc.integer({ min: 1, max: 255 }), { minLength: 7, maxLength: 7 }),
          (numbers) => {
            const { material, textures } = scrambled(OURS, name, numbers);
            const theirs = stored(scrambled(THREE, name, numbers).material);
            assert.deepEqual(stored(material), theirs);
            assert.deepEqual(
              values(Object.assign(material.clone(), { version: 0 }), name),
              values(material, name),
            );
            const loaded = stored(new OURS[name]().fromJSON(theirs, textures));
            assert.ok(Math.abs((loaded.reflectivity ?? 0) - (theirs.reflectivity ?? 0)) < 1e-12);
            assert.deepEqual({ ...loaded, reflectivity: 0 }, { ...theirs, reflectivity: 0 });
          },
        ),
        { seed: 1, numRuns: 5 },
      );
    });
  }

  it('node materials carry the flags and type of their three.js namesakes', () => {
    for (const name of Object.keys(OURS).filter((key) => key.endsWith('NodeMaterial'))) {
      const [ours, theirs] = [new OURS[name](), new THREE[name]()];
      for (const key of ['type', 'isNodeMaterial', `is${name}`, 'transparent', 'colorNode'])
        assert.equal(ours[key], theirs[key], `${name}.${key}`);
    }
    assert.ok(!new OURS.MeshStandardMaterial().isNodeMaterial);
  });

  it('a clone shares no color, vector, plane or user data with its source', () => {
    const { material } = scrambled(OURS, 'MeshStandardMaterial', [3]);
    const clone = material.clone();
    for (const key of [
      'color',
      'normalScale',
      'envMapRotation',
      'userData',
      'defines',
      'uuid',
      'id',
    ])
      assert.notEqual(clone[key], material[key], key);
    assert.notEqual(clone.clippingPlanes[0], material.clippingPlanes[0]);
    assert.equal(clone.map, material.map);
  });

  it('JSON keeps what the format of three.js drops', () => {
    const source = new OURS.MeshPhysicalMaterial({ ior: 3, bumpScale: 4, lights: false });
    const loaded = new OURS.MeshPhysicalMaterial({ attenuationDistance: 1 }).fromJSON(
      stored(source),
    );
    assert.deepEqual(
      [loaded.ior, loaded.bumpScale, loaded.lights, loaded.attenuationDistance],
      [3, 4, false, Infinity],
    );
  });

  it('JSON with a missing texture or a wrong value is refused by name', () => {
    const load = (json) => () =>
      new OURS.MeshStandardMaterial().fromJSON({ name: 'hull', ...json });
    assert.throws(load({ map: 'toString' }), {
      code: 'MATERIAL_JSON_TEXTURE',
      message: /"hull", map/,
    });
    assert.throws(load({ roughness: 'high' }), {
      code: 'MATERIAL_JSON_VALUE',
      message: /roughness: "high"/,
    });
  });

  it('JSON cannot replace methods or the prototype', () => {
    const material = new OURS.MeshBasicMaterial().fromJSON(
      JSON.parse('{"__proto__":{},"dispose":1}'),
    );
    assert.equal(material.dispose, OURS.Material.prototype.dispose);
  });

  it('parameters are copied, and unknown or undefined ones are reported', () => {
    const normalScale = new OURS.Vector2(2, 3);
    let material;
    const warnings = warningsOf(
      () =>
        (material = new OURS.MeshPhongMaterial({
          color: 'red',
          normalScale,
          shinyness: 1,
          map: undefined,
        })),
    );
    normalScale.x = 9;
    assert.deepEqual(
      [material.color.getHex(), material.normalScale.x, material.map],
      [0xff0000, 2, null],
    );
    assert.match(warnings.join(), /no property "shinyness".*"map" is undefined/);
  });

  it('a write into iridescenceThicknessRange reaches the material', () => {
    const material = new OURS.MeshPhysicalMaterial();
    material.iridescenceThicknessRange[1] = 700;
    assert.equal(material.iridescenceThicknessMaximum, 700);
    assert.deepEqual([...material.iridescenceThicknessRange], [100, 700]);
  });

  it('dispose tells its listeners', () => {
    const material = new OURS.MeshBasicMaterial();
    const targets = [];
    material.addEventListener('dispose', (event) => targets.push(event.target));
    material.dispose();
    assert.deepEqual(targets, [material]);
  });
});
