import { onEachBackend } from '../fixtures/onEachBackend.js';

const onWebGPU = (name, test) => onEachBackend(name, test, { targets: ['webgpu'] });

describe('compute dispatches', () => {
  onWebGPU('keep storage between runs, and see uniforms and uploads', async (kit) => {
    const { TSL, renderer, assert } = kit;
    const sums = TSL.instancedArray(new Float32Array([1, 2, 3]), 'float');
    const step = TSL.uniform(10);
    const run = TSL.Fn(() => void sums.element(TSL.instanceIndex).addAssign(step))().compute(3);
    const read = async () => new Float32Array(await renderer.getArrayBufferAsync(sums.value));
    renderer.compute(run);
    step.value = 100;
    renderer.compute([run, run]);
    assert.equal(await read(), [211, 212, 213]);
    sums.value.addUpdateRange(1, 1);
    sums.value.needsUpdate = true;
    assert.equal(await read(), [211, 2, 213]);
  });

  onWebGPU('write vertices, counts and the size of the next dispatch', (kit) => {
    const { THREE, TSL, renderer, add, draw, assert } = kit;
    const { Fn, storage, instanceIndex } = TSL;
    const geometry = new THREE.PlaneGeometry(1, 1, 2, 1);
    const position = new THREE.StorageBufferAttribute(geometry.attributes.position.array, 3);
    const counts = new THREE.IndirectStorageBufferAttribute(new Uint32Array([12, 1, 0, 0, 0]), 1);
    const groups = new THREE.IndirectStorageBufferAttribute(new Uint32Array([0, 1, 1]), 1);
    add(
      geometry.setAttribute('position', position).setIndirect(counts),
      new THREE.MeshBasicMaterial(),
    );
    assert.equal(draw().coverage(), 0.25);
    const plan = Fn(() => {
      storage(counts, 'uint', 5).element(0).assign(6);
      storage(groups, 'uint', 3).element(0).assign(1);
    });
    renderer.compute(plan().compute(1));
    const grow = Fn(() => void storage(position, 'vec3', 6).element(instanceIndex).mulAssign(2));
    renderer.compute(grow().compute(6, [6]), groups);
    assert.equal(draw().coverage(), 0.5);
  });

  onWebGPU('let a draw read one plain attribute as vertices and as storage', (kit) => {
    const { THREE, TSL, add, draw, assert } = kit;
    const geometry = new THREE.PlaneGeometry(2, 2);
    const corner = TSL.storage(geometry.attributes.position, 'vec3', 4).toReadOnly().element(1);
    add(geometry, new THREE.MeshBasicNodeMaterial({ colorNode: corner }));
    for (const frame of [1, 2]) assert.color(draw().at(0, 0), [255, 255, 0], `frame ${frame}`);
  });

  onWebGPU('fill a storage texture and its mipmaps', async (kit) => {
    const { THREE, TSL, renderer, redBytes, assert } = kit;
    const { Fn, float, instanceIndex, textureStore, uvec2, vec4 } = TSL;
    const map = Object.assign(new THREE.StorageTexture(2, 1), {
      minFilter: THREE.LinearMipmapLinearFilter,
    });
    const fill = Fn(
      () =>
        void textureStore(
          map,
          uvec2(instanceIndex, 0),
          vec4(float(instanceIndex).mul(0.4).add(0.2)),
        ),
    );
    renderer.compute(fill().compute(2));
    assert.near(await redBytes(map, 2), [51, 153], 1);
    assert.near(await redBytes(TSL.texture(map).level(1)), [102], 1);
  });

  onWebGPU('leave mipmaps that the default filter reads, after each write', async (kit) => {
    const { THREE, TSL, renderer, scene, camera, redBytes, assert } = kit;
    const { Fn, float, instanceIndex, textureStore, uniform, uvec2, vec4 } = TSL;
    const map = new THREE.StorageTexture(2, 1);
    const right = uniform(0.4);
    const fill = Fn(
      () => void textureStore(map, uvec2(instanceIndex, 0), vec4(float(instanceIndex).mul(right))),
    )().compute(2);
    const smallest = TSL.texture(map).level(1);
    renderer.compute(fill);
    assert.near(await redBytes(smallest), [51], 1);
    right.value = 0.8;
    renderer.compute(fill);
    assert.near(await redBytes(smallest), [102], 1);

    const colorNode = Fn(() => (textureStore(map, uvec2(0, 0), vec4(0.4)), vec4(1)))();
    scene.add(
      new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicNodeMaterial({ colorNode })),
    );
    renderer.render(scene, camera);
    assert.near(await redBytes(smallest), [153], 1, 'after a draw has written it');
  });

  onEachBackend(
    'are refused on WebGL2',
    ({ TSL, renderer, assert }) => {
      const run = TSL.Fn(() => void TSL.instancedArray(1, 'float').element(0).assign(1))().compute(
        1,
      );
      return assert.throws(() => renderer.compute(run), /needs WebGPU/);
    },
    { targets: ['webgl2'] },
  );
});
