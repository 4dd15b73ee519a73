import assert from 'node:assert/strict';
import { assertClose, logged, ours, three } from './compare.js';

const floats = () => new Float32Array(12);
const ARGUMENTS = {
  BufferAttribute: () => [floats(), 3],
  Float16BufferAttribute: () => [[1, 2], 2],
  Uint8ClampedBufferAttribute: () => [[1, 300], 2, true],
  InstancedBufferAttribute: () => [floats(), 3],
  InterleavedBuffer: () => [floats(), 4],
  InstancedInterleavedBuffer: () => [floats(), 4],
  InterleavedBufferAttribute: (T) => [new T.InterleavedBuffer(floats(), 4), 3, 1],
  InstancedMesh: () => [undefined, undefined, 2],
  CompressedTexture: () => [[], 4, 4],
  DepthTexture: () => [4, 4],
  CubeCamera: (T) => [1, 10, new T.WebGLCubeRenderTarget(4)],
  Controls: (T) => [new T.Object3D()],
  Uniform: () => [1],
};
const PLAIN =
  `Object3D Group Bone Mesh Line LineLoop LineSegments Points Sprite LOD SkinnedMesh Skeleton Scene Fog
  FogExp2 Camera PerspectiveCamera OrthographicCamera BufferGeometry InstancedBufferGeometry Layers Raycaster Clock
  Timer Texture DataTexture Data3DTexture DataArrayTexture CubeTexture CanvasTexture Source RenderTarget
  WebGLRenderTarget WebGLCubeRenderTarget WebGL3DRenderTarget WebGLArrayRenderTarget Loader FileLoader
  TextureLoader ObjectLoader MaterialLoader LoadingManager`.split(/\s+/);

/** Here every attachment knows its target, and the square of sprites is not interleaved. */
const isDeliberate = (owner, key) =>
  (owner.isTexture && key === 'renderTarget' && owner.isRenderTargetTexture) ||
  (owner.isSprite && key === 'geometry');

/** Lists how the public properties of `actual` differ from those of `expected`. */
function differences(actual, expected, path, seen = new Set()) {
  if (typeof expected === 'function') return typeof actual === 'function' ? [] : [path];
  if (Object(expected) !== expected || expected.toArray || ArrayBuffer.isView(expected)) {
    try {
      assertClose(actual, expected, 1e-12, path);
      return [];
    } catch (error) {
      return [error.message];
    }
  }
  if (!actual) return [`${path} is missing`];
  if (seen.has(expected) || expected.isMaterial) return [];
  seen.add(expected);
  return Object.keys(expected)
    .filter((key) => !/^(_|uuid$|id$)/.test(key) && !isDeliberate(expected, key))
    .flatMap((key) =>
      key in actual
        ? differences(actual[key], expected[key], `${path}.${key}`, seen)
        : [`${path}.${key} is missing`],
    );
}

describe('a new instance', () => {
  for (const name of [...PLAIN, ...Object.keys(ARGUMENTS)]) {
    it(`of ${name} has the properties and defaults of three.js`, () => {
      const make = (T) => new T[name](...(ARGUMENTS[name]?.(T) ?? []));
      let expected;
      logged('warn', () => (expected = make(three)));
      assert.deepEqual(differences(make(ours), expected, name), []);
    });
  }
});

describe('what is not offered', () => {
  const features = {
    audio: ['Audio', 'AudioAnalyser', 'AudioListener', 'AudioLoader', 'PositionalAudio'],
    XR: ['ArrayCamera', 'WebXRController'],
    'batched meshes': ['BatchedMesh'],
    'area lights': ['RectAreaLight'],
    'light probes': ['LightProbe', 'SphericalHarmonics3'],
  };

  it('says so when it is made, also through a subclass', () => {
    for (const [feature, names] of Object.entries(features)) {
      for (const name of names) {
        const refusal = { code: 'NOT_OFFERED', message: new RegExp(`^${name} .*${feature}`) };
        assert.throws(() => new ours[name](), refusal);
        assert.throws(() => new (class extends ours[name] {})(), refusal);
      }
    }
  });

  it('says so when a table is read or written, but not when it is inspected', async () => {
    assert.throws(() => ours.AudioContext.getContext, /AudioContext\.getContext cannot be used/);
    assert.throws(() => (ours.AudioContext.setContext = null), { code: 'NOT_OFFERED' });
    assert.equal(JSON.stringify(await ours.AudioContext), '{}');
  });
});
