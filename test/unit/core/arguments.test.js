import assert from 'node:assert/strict';
import * as THREE from 'trefoil3d';

function warningsOf(task) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    task();
  } finally {
    console.warn = warn;
  }
  return warnings.join('\n');
}

describe('an argument or option', () => {
  const points = [0, 1, 2].map((x) => new THREE.Vector3(x, x * x, 0));
  const action = () =>
    new THREE.AnimationMixer(new THREE.Group()).clipAction(new THREE.AnimationClip('idle', 1, []));
  const curve = (type) => new THREE.CatmullRomCurve3(points, false, type).getPoints();

  for (const [name, task, warning] of [
    ['a color as an array', () => new THREE.Color([0, 0, 0]), /must be a Color/],
    [
      'alpha for a target that has none',
      () => new THREE.RenderTarget(1, 1, { alpha: true, format: THREE.RedFormat }),
      /no option "alpha"/,
    ],
    ['a curve type', () => curve('uniform'), /"uniform" is no curveType/],
    ['a loop mode', () => action().setLoop(true), /true is no loop mode/],
    ["a target's option", () => new THREE.RenderTarget(1, 1, { sample: 4 }), /no option "sample"/],
  ]) {
    it(`is warned of once when it is not understood: ${name}`, () => {
      assert.match(warningsOf(task), warning);
      assert.equal(warningsOf(task), '');
    });
  }

  it('is taken in silence when it is understood', () => {
    const task = () => {
      new THREE.Color().set(undefined);
      assert.deepEqual(new THREE.Color({ r: 0.5, g: 0, b: 1 }).toArray(), [0.5, 0, 1]);
      new THREE.RenderTarget(1, 1, { alpha: true });
      ['centripetal', 'chordal', 'catmullrom'].forEach(curve);
      action().setLoop(THREE.LoopPingPong, 2);
      const options = { depth: 1, samples: 4, type: THREE.FloatType, depthTexture: null };
      new THREE.RenderTarget(1, 1, { ...options, count: 0, unset: undefined });
      new THREE.CubeRenderTarget(1, options);
      new THREE.RenderTarget3D(1, 1, 1, { wrapR: THREE.RepeatWrapping });
    };
    assert.equal(warningsOf(task), '');
  });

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
