import assert from 'node:assert/strict';
import * as THREE from 'trefoil3d';
import * as TSL from 'trefoil3d/tsl';
import { build, withDawn } from './support.js';

describe('what a builder tells a node', () => {
  it('describes the geometry, the stage and types', () => {
    let told;
    const colorNode = TSL.Fn((builder) => {
      told = [
        builder.hasGeometryAttribute('uv'),
        builder.hasGeometryAttribute('color'),
        builder.getShaderStage(),
        ['ivec2', 'mat3', 'float'].map((type) => [builder.isVector(type), builder.isMatrix(type)]),
        builder.getTypeFromLength(9),
      ].flat(2);
      return TSL.vec3(1);
    })();
    build({ colorNode });
    assert.deepEqual(told, [
      true,
      false,
      'fragment',
      true,
      false,
      false,
      true,
      false,
      false,
      'mat3',
    ]);
  });

  it('types an attribute by its array', () => {
    const types = [
      new THREE.Uint16BufferAttribute([1, 2], 2),
      new THREE.Int8BufferAttribute([1, 2], 2),
      new THREE.Uint8BufferAttribute([1, 2], 2, true),
      new THREE.Float16BufferAttribute([1, 2], 2),
    ].map((attribute) => TSL.instancedBufferAttribute(attribute).nodeType);
    assert.deepEqual(types, ['uvec2', 'ivec2', 'vec2', 'vec2']);
  });
});

describe('a graph', () => {
  it('takes a scalar color for its alpha too', () => {
    const { fragmentShader } = build({ fragmentNode: TSL.uniform(1).setName('gray') });
    assert.match(fragmentShader, /vec4f\(render\.gray\)/);
  });

  it('keeps, when saved, whether a sample follows the transform', () => {
    const map = new THREE.DataTexture(new Uint8Array(4));
    for (const updateMatrix of [true, false]) {
      const node = TSL.texture(map).sample(TSL.uv()).setUpdateMatrix(updateMatrix);
      const colorNode = new THREE.NodeLoader().parse(JSON.parse(JSON.stringify(node)));
      assert.equal(build({ colorNode }).fragmentShader.includes('uvTransform'), updateMatrix);
    }
  });

  it('sets the usage of a buffer, and stores through a storage texture', () => {
    const node = TSL.instancedBufferAttribute(new Float32Array(4), 'vec2', 4);
    assert.equal(node.setUsage(THREE.DynamicDrawUsage).value.data.usage, THREE.DynamicDrawUsage);
    const picture = TSL.storageTexture(new THREE.StorageTexture(1, 1));
    const kernel = TSL.Fn(() => void picture.store(TSL.ivec2(0), TSL.vec4(1)))().compute(1);
    assert.match(new THREE.WGSLNodeBuilder().buildCompute(kernel).computeShader, /textureStore\(/);
  });

  it('takes WGSL that returns void, and the atomic member of a lone struct', () =>
    withDawn((validate) => {
      const Tally = TSL.struct({ count: { type: 'uint', atomic: true } });
      const [tally, values] = [TSL.instancedArray(1, Tally), TSL.instancedArray(1)];
      const fill = TSL.wgslFn(
        'fn fill(list: ptr<storage, array<f32>, read_write>) -> void { (*list)[0] = 1.0; }',
      );
      const kernel = TSL.Fn(() => {
        TSL.atomicAdd(tally.get('count'), 1);
        fill(values);
      })().compute(1);
      const built = new THREE.WGSLNodeBuilder().buildCompute(kernel);
      assert.match(built.computeShader, /atomicAdd\(&[^]*fill\(&/);
      return validate(built);
    }));

  it('is refused clearly where it cannot work', () => {
    assert.throws(() => build(new THREE.Material()), {
      code: 'MATERIAL_UNSUPPORTED',
      message: /has no shading/,
    });
    const colorNode = TSL.Fn(() => TSL.Loop({ end: 2, update: '; x' }, () => {}))();
    assert.throws(() => build({ colorNode }), { code: 'NODE_TYPE', message: /"; x"/ });
  });
});
