import assert from 'node:assert/strict';
import * as THREE from 'trefoil3d';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';

async function warningsOf(task) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await task();
  } finally {
    console.warn = warn;
  }
  return warnings.join('\n');
}

describe('an argument or option', () => {
  const points = [0, 1, 2].map((x) => new THREE.Vector3(x, x * x, 0));
  const action = (blendMode) =>
    new THREE.AnimationMixer(new THREE.Group()).clipAction(
      new THREE.AnimationClip('idle', 1, []),
      null,
      blendMode,
    );
  const text = (type) => new THREE.FileLoader().setResponseType(type).loadAsync('data:,a');
  const extrude = (options, Class = THREE.ExtrudeGeometry) => new Class(undefined, options);
  const curve = (type) => new THREE.CatmullRomCurve3(points, false, type).getPoints();

  for (const [name, task, warning] of [
    ['a color as a plain object', () => new THREE.Color({ r: 0, g: 0, b: 0 }), /must be a Color/],
    [
      'alpha for a target that has none',
      () => new THREE.RenderTarget(1, 1, { alpha: true, format: THREE.RedFormat }),
      /no option "alpha"/,
    ],
    ['a curve type', () => curve('uniform'), /"uniform" is no curveType/],
    ['a blend mode', () => action(THREE.AdditiveBlending), /2 is no animation blend mode/],
    ['a response type', () => text('bytes'), /"bytes" is no responseType/],
    ["an extrusion's option", () => extrude({ amount: 2 }), /no option "amount"/],
    ['a loop mode', () => action().setLoop(true), /true is no loop mode/],
    ["a target's option", () => new THREE.RenderTarget(1, 1, { sample: 4 }), /no option "sample"/],
  ]) {
    it(`is warned of once when it is not understood: ${name}`, async () => {
      assert.match(await warningsOf(task), warning);
      assert.equal(await warningsOf(task), '');
    });
  }

  it('is taken in silence when it is understood', async () => {
    const task = async () => {
      await Promise.all(['', 'text', 'blob'].map(text));
      action(THREE.AdditiveAnimationBlendMode);
      extrude({ depth: 2, steps: 2, bevelOffset: 0, bevelSegments: 1, unset: undefined });
      extrude({ size: 1 }, class extends THREE.ExtrudeGeometry {});
      new THREE.Color().set(undefined);
      new THREE.RenderTarget(1, 1, { alpha: true });
      ['centripetal', 'chordal', 'catmullrom'].forEach(curve);
      action().setLoop(THREE.LoopPingPong, 2);
      const options = { depth: 1, samples: 4, type: THREE.FloatType, depthTexture: null };
      new THREE.RenderTarget(1, 1, { ...options, count: 0, unset: undefined });
      new THREE.CubeRenderTarget(1, options);
      new THREE.RenderTarget3D(1, 1, 1, { wrapR: THREE.RepeatWrapping });
    };
    assert.equal(await warningsOf(task), '');
  });

  for (const [Class, use, known] of [
    [
      GLTFLoader,
      (loader, options) => loader.parseAsync('{"asset":{"version":"2.0"}}', '', options),
      { strict: true, maxDepth: 8, joinPrimitives: true },
    ],
    [
      GLTFExporter,
      (exporter, options) => exporter.parseAsync(new THREE.Scene(), options),
      { binary: true, maxTextureSize: 8, embedImages: true },
    ],
  ]) {
    it(`is warned of by ${Class.name}, unless a plugin may read it`, async () => {
      const warnings = (tool, options) => warningsOf(() => use(tool, options));
      assert.equal(await warnings(new Class(), known), '');
      assert.match(await warnings(new Class(), { ...known, extra: 1 }), /no option "extra"/);
      const extended = new Class().register(() => ({ name: 'EXT_own' }));
      assert.equal(await warnings(extended, { extra: 1 }), '');
    });
  }

  it("decides whether a helper's clone has the children that were added to it", () => {
    for (const helper of [
      new THREE.Box3Helper(new THREE.Box3()),
      new THREE.CameraHelper(new THREE.PerspectiveCamera()),
      new THREE.DirectionalLightHelper(new THREE.DirectionalLight()),
      new THREE.HemisphereLightHelper(new THREE.HemisphereLight(), 1),
      new THREE.PlaneHelper(new THREE.Plane()),
      new THREE.PointLightHelper(new THREE.PointLight(), 1),
      new THREE.SkeletonHelper(new THREE.Bone()),
      new THREE.SpotLightHelper(new THREE.SpotLight()),
    ]) {
      const names = (object) => object.children.map(({ name }) => name);
      const own = names(helper);
      helper.add(Object.assign(new THREE.Group(), { name: 'label' }));
      assert.deepEqual(names(helper.clone()), [...own, 'label'], helper.type);
      assert.deepEqual(names(helper.clone(false)), own, helper.type);
    }
  });
});
