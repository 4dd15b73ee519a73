import assert from 'node:assert/strict';
import * as THREE from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';
import * as THEIRS from 'three/webgpu';
import { build } from '../nodes/support.js';

const methodsOf = (object) =>
  object
    ? [...Object.getOwnPropertyNames(object), ...methodsOf(Object.getPrototypeOf(object))]
    : [];

describe("a material's steps", () => {
  it('are those of three.js, on each class', () => {
    const names = Object.keys(THREE).filter((name) => /NodeMaterial$/.test(name));
    assert.ok(names.length > 10);
    for (const name of names) {
      // The engine notices changes by itself, and so has no observer.
      const steps = methodsOf(THEIRS[name].prototype).filter((key) =>
        /^setup(?!Observer)/.test(key),
      );
      assert.deepEqual(
        steps.filter((key) => !THREE[name].prototype[key]),
        [],
        name,
      );
    }
  });

  it('name the one that gives no node', () => {
    const steps = ['Vertex', 'PositionView', 'Normal', 'Lighting', 'OutgoingLight', 'Output'];
    for (const step of steps.map((name) => `setup${name}`)) {
      const material = new THREE.MeshLambertNodeMaterial({ aoNode: TSL.float(1), [step]() {} });
      assert.throws(() => build(material), new RegExp(`${step}\\(\\) must return a node`));
    }
  });

  it('refuse a setup() that leaves out the others, and a model of another class', () => {
    assert.throws(() => build({ setup() {} }), /setup\(\) must call the same method of super/);
    const model = {
      lights: true,
      aoNode: TSL.float(1),
      setupLightingModel: () => ({ direct() {} }),
    };
    assert.throws(() => build(model), /must be an instance of LightingModel/);
  });

  it("leave the shading variables out of a shader that has no code of a program's", () => {
    assert.doesNotMatch(build(new THREE.MeshStandardMaterial()).fragmentShader, /DiffuseColor/);
    const reading = new THREE.MeshStandardMaterial({ emissiveNode: TSL.diffuseColor.rgb });
    assert.match(build(reading).fragmentShader, /DiffuseColor/);
  });
});

describe('setDefaultValues()', () => {
  it('adds copies of the fields and accessors that a material lacks', () => {
    const source = new THREE.MeshPhysicalMaterial({ color: 'red', clearcoat: 0.5, opacity: 0.2 });
    const material = new THREE.NodeMaterial();
    material.setDefaultValues(source);
    source.color.set('blue');
    source.clearcoat = 1;
    const { color, clearcoat, opacity, type } = material;
    assert.deepEqual(
      [color.getHex(), clearcoat, opacity, type],
      [0xff0000, 0.5, 1, 'NodeMaterial'],
    );
  });
});

describe('lights()', () => {
  it('refuses what it cannot use', () => {
    assert.throws(() => TSL.lights(new THREE.PointLight()), /array of lights/);
    assert.throws(() => TSL.lights([new THREE.Mesh()]), /array of lights/);
    assert.throws(() => TSL.lights().context({ backdrop: TSL.vec3() }), /a lightingModel/);
    assert.throws(() => build({ lightsNode: TSL.vec3(1) }), /lightsNode must be made by lights/);
    assert.throws(() => build({ colorNode: TSL.lights() }), /Put it in a material's lightsNode/);
    assert.throws(() => TSL.lights().toJSON(), /JSON cannot store/);
  });
});

describe('the reflectance functions', () => {
  it('name an input that is missing or unknown', () => {
    assert.throws(() => TSL.BRDF_Lambert(TSL.vec3(1)), /"diffuseColor" is missing/);
    const inputs = { lightDirection: TSL.vec3(0, 0, 1), f0: 0.04, f90: 1, roughness: 1 };
    assert.throws(() => TSL.BRDF_GGX({ ...inputs, USE_ANISOTROPY: true }), /"USE_ANISOTROPY"/);
  });
});
