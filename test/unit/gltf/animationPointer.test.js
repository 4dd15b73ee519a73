import assert from 'node:assert/strict';
import { AnimationMixer, Vector2 } from 'trefoil3d';
import { assertNear, Model, TRIANGLE } from './model.js';

describe('KHR_animation_pointer', () => {
  let model;
  beforeEach(() => (model = new Model()));

  async function halfway(options) {
    const { scene, animations } = await model.load({ strict: true, ...options });
    const mixer = new AnimationMixer(scene);
    mixer.clipAction(animations[0]).play();
    mixer.update(0.5);
    return scene.children;
  }

  it('drives every form of a material', async () => {
    model.show({ normalTexture: model.texture(), extensions: { KHR_materials_ior: {} } });
    model.root({ mesh: model.mesh({ material: 0, mode: 0 }) });
    model.animate(
      '/materials/0/pbrMetallicRoughness/baseColorFactor',
      [0, 0, 0, 0, 1, 0.5, 0, 1],
      'VEC4',
    );
    model.animate('/materials/0/extensions/KHR_materials_ior/ior', [0, 1, 0, 0, 2, 0], 'SCALAR', {
      interpolation: 'CUBICSPLINE',
    });
    model.animate('/materials/0/normalTexture/scale', [0, 4]);
    const [mesh, points] = await halfway();
    for (const { material } of [mesh, points])
      assertNear([...material.color, material.opacity], [0.5, 0.25, 0, 0.5]);
    assertNear([mesh.material.ior, ...mesh.material.normalScale], [1.5, 2, -2]);
  });

  for (const joinPrimitives of [false, true]) {
    it(`drives a texture transform, ${joinPrimitives ? 'with' : 'without'} joined primitives`, async () => {
      const extensions = { KHR_texture_transform: { rotation: Math.PI / 2, scale: [2, 3] } };
      const shared = model.primitive({ indices: model.accessor(Uint8Array.of(0, 1, 2)) });
      const material = model.add('materials', {
        occlusionTexture: { ...model.texture(), extensions },
      });
      model.root({ mesh: model.add('meshes', { primitives: [shared, { ...shared, material }] }) });
      model.animate(
        '/materials/0/occlusionTexture/extensions/KHR_texture_transform/offset',
        [0, 0, 20, 40],
        'VEC2',
      );
      const [node] = await halfway({ joinPrimitives });
      const { aoMap } = joinPrimitives ? node.material[1] : node.children[1].material;
      assert.ok(aoMap.matrixAutoUpdate);
      aoMap.updateMatrix();
      assertNear(new Vector2(1, 1).applyMatrix3(aoMap.matrix), [13, 18]);
    });
  }

  it('drives transforms, single weights and visibility', async () => {
    const target = { POSITION: model.accessor(TRIANGLE, 'VEC3') };
    model.root({ mesh: model.mesh({ targets: [target, target] }) });
    model.animate('/nodes/0/translation', [0, 0, 0, 2, 4, 6], 'VEC3');
    model.animate('/nodes/0/weights/1', [0, 1]);
    model.animate(
      '/nodes/0/extensions/KHR_node_visibility/visible',
      Uint8Array.of(1, 0, 1),
      'SCALAR',
      { times: [0, 0.4, 1], interpolation: 'STEP' },
    );
    const [mesh] = await halfway();
    assertNear([...mesh.position, ...mesh.morphTargetInfluences], [1, 2, 3, 0, 0.5]);
    assert.equal(mesh.visible, false);
  });

  it("drives a camera's projection and a spot light's cones", async () => {
    model.json.extensions = {
      KHR_lights_punctual: { lights: [{ type: 'spot', spot: { innerConeAngle: 0.2 } }] },
    };
    const camera = model.add('cameras', {
      type: 'perspective',
      perspective: { yfov: 1, znear: 1 },
    });
    model.root({ camera, extensions: { KHR_lights_punctual: { light: 0 } } });
    model.animate('/cameras/0/perspective/yfov', [Math.PI / 4, (Math.PI * 3) / 4]);
    model.animate('/extensions/KHR_lights_punctual/lights/0/spot/outerConeAngle', [0.4, 1.2]);
    const [lens, spot] = (await halfway())[0].children;
    assertNear(
      [lens.fov, lens.projectionMatrix.elements[5], spot.angle, spot.penumbra],
      [90, 1, 0.8, 0.75],
      1e-4,
    );
  });

  it('warns of a pointer that it cannot follow, and touches no prototype', async () => {
    model.show({});
    for (const pointer of ['/materials/0/__proto__/bad', '/__proto__/bad', '/nodes/0/constructor'])
      model.animate(pointer, [0, 1]);
    const { warnings, animations } = await model.load();
    assert.deepEqual(
      [warnings.length, warnings[0].code, animations[0].tracks],
      [3, 'GLTF_UNSUPPORTED', []],
    );
  });
});
