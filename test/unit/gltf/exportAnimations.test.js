import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as T from 'trefoil3d';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { assertNear, dataTexture, exportValid, named } from './exportKit.js';

const clipOf = (...tracks) => new T.AnimationClip('clip', -1, tracks);
const numbers = (name, ...keys) => new T.NumberKeyframeTrack(name, ...keys);

function stage() {
  const geometry = new T.PlaneGeometry();
  geometry.morphAttributes.position = ['smile', 'frown'].map((name) =>
    named(geometry.attributes.position.clone(), name),
  );
  const map = dataTexture([1, 1, 1, 1], 1, { colorSpace: T.SRGBColorSpace });
  const mesh = named(new T.Mesh(geometry, new T.MeshPhysicalMaterial({ map })), 'mesh');
  mesh.position.set(1, 2, 3);
  mesh.morphTargetInfluences[1] = 0.5;
  return new T.Scene().add(
    mesh,
    named(new T.SpotLight(), 'lamp'),
    named(new T.PerspectiveCamera(), 'eye'),
  );
}

/** Plays a clip and its export side by side. */
async function assertSameMotion(scene, clip, read, tolerance) {
  const { load, warnings, json } = await exportValid(scene, { animations: [clip] });
  assert.deepEqual(warnings, []);
  const copy = await load();
  const players = [
    [scene, clip],
    [copy.scene, copy.animations[0]],
  ].map(([root, played]) => {
    const mixer = new T.AnimationMixer(root);
    // A loop or a flat end would bend a smooth track, and is the player's choice and not the clip's.
    const action = mixer.clipAction(played).setLoop(T.LoopOnce, 1);
    Object.assign(action, { zeroSlopeAtStart: false, zeroSlopeAtEnd: false }).play();
    return (time) => {
      mixer.setTime(time);
      root.updateMatrixWorld(true);
      return read((name) => root.getObjectByName(name)).map((value) => value.toArray?.() ?? value);
    };
  });
  for (const share of [0.013, 0.29, 0.51, 0.77, 0.98])
    assertNear(players[1](clip.duration * share), players[0](clip.duration * share), tolerance);
  return json;
}

describe('GLTFExporter: animations', () => {
  it('plays any mix of tracks and interpolations as the original does', () => {
    const sizes = {
      position: 3,
      'scale[y]': 1,
      'rotation[x]': 1,
      'rotation.z': 1,
      'morphTargetInfluences[0]': 1,
      'morphTargetInfluences[frown]': 1,
      'material.color': 3,
      'material.opacity': 1,
    };
    const track = fc.record({
      path: fc.constantFrom(...Object.keys(sizes)),
      times: fc.subarray([0, 0.5, 1, 1.75, 3], { minLength: 2 }),
      values: fc.array(fc.integer({ min: 20, max: 80 }), { minLength: 15, maxLength: 15 }),
      interpolation: fc.constantFrom(
        T.InterpolateLinear,
        T.InterpolateDiscrete,
        T.InterpolateSmooth,
      ),
    });
    const property = fc.asyncProperty(
      fc.uniqueArray(track, { minLength: 1, selector: ({ path }) => path }),
      async (tracks) => {
        const clip = clipOf(
          ...tracks.map(({ path, times, values, interpolation }) =>
            numbers(
              `mesh.${path}`,
              times,
              values.slice(0, times.length * sizes[path]).map((n) => n / 100),
              interpolation,
            ),
          ),
        );
        const read = (find) => {
          const { matrix, morphTargetInfluences, material } = find('mesh');
          return [matrix, [...morphTargetInfluences], material.color, material.opacity];
        };
        await assertSameMotion(stage(), clip, read, 3e-3);
      },
    );
    return fc.assert(property, { seed: 8, numRuns: 50 });
  });

  it('samples a smooth track on its curve', async () => {
    const track = numbers('mesh.position[x]', [0, 1, 2, 3], [0, 1, 0, 1], T.InterpolateSmooth);
    const { json, values } = await exportValid(stage(), { animations: [clipOf(track)] });
    const { input, output } = json.animations[0].samplers[0];
    const curve = track.createInterpolant();
    assert.equal(values(input).length, 91);
    assertNear(
      values(output),
      values(input).map((time) => [curve.evaluate(time)[0], 2, 3]),
    );
  });

  it('animates materials, textures, lights, cameras and visibility through pointers', async () => {
    const scene = stage();
    scene.children[0].visible = false;
    const clip = clipOf(
      numbers('mesh.material.clearcoat', [0, 1], [0, 1]),
      numbers('mesh.material.emissiveIntensity', [0, 1], [1, 5]),
      numbers('mesh.material.map.offset', [0, 1], [0, 0, 1, 2]),
      numbers('mesh.map.rotation', [0, 1], [0, 1]),
      numbers('lamp.intensity', [0, 1], [1, 9]),
      numbers('lamp.penumbra', [0, 1], [0.2, 0.8]),
      numbers('eye.fov', [0, 1], [30, 60]),
      new T.BooleanKeyframeTrack('mesh.visible', [0, 0.5], [false, true]),
    );
    await assertSameMotion(
      scene,
      clip,
      (find) => {
        const { material, visible } = find('mesh');
        const { clearcoat, emissiveIntensity, map } = material;
        return [
          visible,
          clearcoat,
          emissiveIntensity,
          map.offset,
          map.rotation,
          find('lamp').intensity,
          find('lamp').penumbra,
          find('eye').fov,
        ];
      },
      1e-4,
    );
  });

  it('moves and turns an object about its pivot', async () => {
    const arm = named(new T.Group(), 'arm', { pivot: new T.Vector3(1, 0, 0) }).add(
      named(new T.Group(), 'tip'),
    );
    const clip = clipOf(
      numbers('arm.position', [0, 1], [0, 0, 0, 1, 2, 3]),
      numbers('arm.rotation[z]', [0, 0.1], [0, 7]),
    );
    await assertSameMotion(new T.Scene().add(arm), clip, (find) => [find('tip').matrixWorld], 1e-3);
  });

  it('keeps cubic splines, on nodes whose names have dots or twins', async () => {
    const keys = [0, 1, 0, 0, 0, 1, 1, 1, 9, 0, 0, 0, 9, 0, 2, 2, 2, 0, 0, 0];
    const uri = `data:application/octet-stream;base64,${Buffer.from(new Float32Array(keys).buffer).toString('base64')}`;
    const file = {
      asset: { version: '2.0' },
      scenes: [{ nodes: [0, 1] }],
      nodes: [{ name: 'a.b' }, { name: 'a.b' }],
      buffers: [{ byteLength: 80, uri }],
      bufferViews: [{ buffer: 0, byteLength: 80 }],
      accessors: [
        { bufferView: 0, componentType: 5126, count: 2, type: 'SCALAR' },
        { bufferView: 0, byteOffset: 8, componentType: 5126, count: 6, type: 'VEC3' },
      ],
      animations: [
        {
          samplers: [{ input: 0, output: 1, interpolation: 'CUBICSPLINE' }],
          channels: [{ sampler: 0, target: { node: 1, path: 'scale' } }],
        },
      ],
    };
    const { scene, animations } = await new GLTFLoader().parseAsync(JSON.stringify(file), '');
    const { json, values } = await exportValid(scene, { animations });
    const [{ samplers, channels }] = json.animations;
    assert.deepEqual(
      [samplers[0].interpolation, values(samplers[0].output)],
      ['CUBICSPLINE', keys.slice(2)],
    );
    assert.deepEqual([channels[0].target.node, json.nodes[2].name], [2, 'a.b']);
  });

  it('binds each list of clips to its own input', async () => {
    const clip = clipOf(numbers('mesh.scale[x]', [0, 1], [1, 2]));
    const { json } = await exportValid([stage(), stage()], { animations: [[clip], [clip]] });
    assert.deepEqual(
      json.animations.map(({ channels }) => channels[0].target.node),
      [0, 3],
    );
  });

  it('mends jumps and rotations of any length, and names the tracks that it loses', async () => {
    const clip = clipOf(
      new T.QuaternionKeyframeTrack(
        'mesh.quaternion',
        [0, 1, 1],
        [0, 0, 0, 2, 0, 3, 0, 0, 0, 0, 0, 0],
      ),
      numbers('gone.position[x]', [0], [1]),
      numbers('mesh.renderOrder', [0], [1]),
      numbers('mesh.scale', [0], [1, 2]),
    );
    const { json, values, warnings } = await exportValid(stage(), { animations: [clip] });
    assert.deepEqual(
      values(json.animations[0].samplers[0].output),
      [0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1],
    );
    assert.deepEqual(
      warnings.map((text) => text.split('"')[3]),
      ['gone.position[x]', 'mesh.renderOrder', 'mesh.scale'],
    );
    await assert.rejects(
      exportValid(stage(), { animations: [clipOf(numbers('mesh.scale[x]', [1, 0], [1, 2]))] }),
      /"clip" has times that are out of order/,
    );
  });
});
