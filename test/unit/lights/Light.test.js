import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as THREE from 'three';
import * as Ours from 'trefoil3d';

const KINDS = [
  'Light',
  'AmbientLight',
  'HemisphereLight',
  'DirectionalLight',
  'PointLight',
  'SpotLight',
];

const withoutIds = (light) =>
  JSON.parse(JSON.stringify(light.toJSON().object).replace(/"[\da-f-]{36}"/gi, '"id"'));

function customize(light) {
  light.color.set(0x336699);
  light.groundColor?.set(0x221100);
  for (const [name, value] of Object.entries({
    intensity: 3,
    distance: 20,
    decay: 1,
    angle: 0.4,
    penumbra: 0.3,
  })) {
    if (name in light) light[name] = value;
  }
  for (const [name, value] of Object.entries({
    intensity: 0.5,
    bias: -0.001,
    normalBias: 0.1,
    radius: 3,
    blurSamples: 5,
    focus: 0.8,
    aspect: 1.5,
  })) {
    if (name in (light.shadow ?? {})) light.shadow[name] = value;
  }
  light.shadow?.mapSize.set(256, 128);
  if (light.shadow) light.shadow.camera.near = 2;
  return light;
}

describe('lights', () => {
  for (const kind of KINDS) {
    it(`${kind} has three.js's defaults, JSON and power`, () => {
      assert.deepEqual(withoutIds(new Ours[kind]()), withoutIds(new THREE[kind]()));
      assert.equal(customize(new Ours[kind]()).power, customize(new THREE[kind]()).power);
    });

    it(`${kind} keeps every setting in a clone that shares nothing`, () => {
      const source = customize(new Ours[kind]());
      const clone = source.clone();
      source.color.set(0);
      source.shadow?.mapSize.set(1, 1);
      if (source.shadow) source.shadow.camera.near = 9;
      assert.deepEqual(withoutIds(clone), withoutIds(customize(new THREE[kind]())));
    });
  }

  it('turns lumens into candela', () => {
    assert.equal(Object.assign(new Ours.PointLight(), { power: 8 * Math.PI }).intensity, 2);
    assert.equal(Object.assign(new Ours.SpotLight(), { power: 8 * Math.PI }).intensity, 8);
  });

  it('disposes the shadow map and tells listeners', () => {
    const light = new Ours.SpotLight();
    const heard = [];
    light.shadow.map = new Ours.RenderTarget();
    light.shadow.map.addEventListener('dispose', () => heard.push('map'));
    light.addEventListener('dispose', () => heard.push('light'));
    light.dispose();
    assert.deepEqual(heard, ['light', 'map']);
    assert.equal(light.shadow.map, null);
  });

  it("computes three.js's shadow matrix and frustum in both depth ranges", () => {
    const place = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 3, maxLength: 3 });
    const system = fc.constantFrom(Ours.WebGLCoordinateSystem, Ours.WebGPUCoordinateSystem);
    const property = fc.property(
      fc.constantFrom('DirectionalLight', 'SpotLight'),
      place,
      place,
      system,
      (kind, from, to, coordinateSystem) => {
        const [ours, theirs] = [Ours, THREE].map((library) => {
          const light = customize(new library[kind]());
          light.position.fromArray(from);
          light.target.position.fromArray(to);
          light.updateMatrixWorld();
          light.target.updateMatrixWorld();
          Object.assign(light.shadow.camera, { coordinateSystem }).updateProjectionMatrix();
          light.shadow.updateMatrices(light);
          const distances = light.shadow.getFrustum().planes.map((plane) => plane.constant);
          return [...light.shadow.matrix.elements, ...distances.sort((a, b) => a - b)];
        });
        ours.forEach((value, i) => assert.ok(Math.abs(value - theirs[i]) < 1e-6, `value ${i}`));
      },
    );
    fc.assert(property, { seed: 1 });
  });
});
