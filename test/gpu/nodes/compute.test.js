import { onEachTarget } from '../../support/gpu.js';

const webgpu = { targets: ['webgpu'] };

describe('compute shaders', () => {
  onEachTarget(
    'run once an element, with atomics, structs and workgroup arrays',
    async ({ TSL, renderer, assert }) => {
      const { Fn, instanceIndex, instancedArray, invocationLocalIndex, struct, vec3 } = TSL;
      const read = async (Type, node) => [
        ...new Type(await renderer.getArrayBufferAsync(node.value)),
      ];
      const totals = instancedArray(
        new Uint32Array([0, 1000, 99, 0, 255, 0, 0, 0]),
        'uint',
      ).toAtomic();
      const bodies = instancedArray(10, struct({ mass: 'float', place: 'vec3' }));
      renderer.compute(
        Fn(() => {
          ['Add', 'Sub', 'Min', 'Max', 'And', 'Or', 'Xor'].forEach((name, i) =>
            TSL[`atomic${name}`](totals.element(i), instanceIndex.add(1)),
          );
          TSL.atomicStore(totals.element(7), TSL.atomicLoad(totals.element(7)).mul(0).add(3));
          bodies
            .element(instanceIndex)
            .get('place')
            .assign(vec3(instanceIndex, 1, 2));
        })().compute(10),
      );
      assert.equal(await read(Uint32Array, totals), [55, 945, 1, 10, 0, 15, 11, 3]);
      assert.equal((await read(Float32Array, bodies)).slice(72), [0, 0, 0, 0, 9, 1, 2, 0]);

      const reversed = instancedArray(8, 'int');
      const shared = TSL.workgroupArray('int', 4);
      renderer.compute(
        Fn(() => {
          shared.element(invocationLocalIndex).assign(TSL.globalId.x);
          TSL.workgroupBarrier();
          reversed.element(instanceIndex).assign(shared.element(TSL.uint(3).sub(TSL.localId.x)));
        })().compute(8, [4]),
      );
      assert.equal(await read(Int32Array, reversed), [3, 2, 1, 0, 7, 6, 5, 4]);
    },
    webgpu,
  );

  onEachTarget(
    'write and read storage textures',
    ({ THREE, TSL, renderer, add, draw, assert }) => {
      const { Fn, instanceIndex, ivec2, storageTexture, texture, textureLoad, textureStore, vec4 } =
        TSL;
      const [first, second] = [0, 1].map(() => new THREE.StorageTexture(2, 1));
      const texel = ivec2(instanceIndex, 0);
      renderer.compute(
        Fn(() => void textureStore(first, texel, vec4(instanceIndex, 0, 1, 1)))().compute(2),
      );
      renderer.compute(
        Fn(
          () => void textureStore(second, texel, textureLoad(storageTexture(first), texel).grba),
        )().compute(2),
      );
      add(
        new THREE.PlaneGeometry(2, 2),
        new THREE.MeshBasicNodeMaterial({ colorNode: texture(second) }),
      );
      const picture = draw();
      assert.color(picture.at(-0.9, 0), [0, 0, 255]);
      assert.color(picture.at(0.9, 0), [0, 255, 255]);
    },
    webgpu,
  );

  onEachTarget(
    'are refused with the reason',
    ({ TSL, renderer, assert }) =>
      assert.throws(() => renderer.compute(TSL.Fn(() => {})().compute(1)), /WebGPU/),
    { targets: ['webgl2'] },
  );
});
