import assert from 'node:assert/strict';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import {
  HalfFloatType,
  RGBA_ASTC_4x4_Format,
  RGBA_ASTC_6x6_Format,
  RGBA_BPTC_Format,
  RGBAFormat,
  SRGBColorSpace,
} from 'trefoil3d';
import { DRACOLoader } from 'trefoil3d/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'trefoil3d/addons/loaders/KTX2Loader.js';
import {
  basisModel,
  dracoLoader,
  dracoModel,
  dracoTriangle,
  ktx2,
  ktx2Loader,
  LIBS,
  uastc,
  withDecoders,
} from './compressed.js';
import { assertNear, dataURI, Model, TRIANGLE } from './model.js';

describe('DRACOLoader', () => {
  const at = '/meshes/0/primitives/0/extensions/KHR_draco_mesh_compression';

  it('decodes a .drc file with either build, and makes its colours linear', async () => {
    for (const type of ['wasm', 'js']) {
      const loader = new DRACOLoader().setDecoderPath(`${LIBS}draco`).setDecoderConfig({ type });
      const { index, attributes } = await loader.loadAsync(dataURI(await dracoTriangle()));
      assertNear(
        [...index.array, ...attributes.position.array, attributes.color.getX(0)],
        [0, 1, 2, ...TRIANGLE, 0.21404],
      );
      loader.dispose();
    }
  });

  it('decodes a glTF primitive', async () => {
    const [{ geometry }] = await (await dracoModel()).objects({}, withDecoders());
    assertNear(geometry.attributes.position.array, TRIANGLE);
  });

  it('serves a queue of jobs, of which a damaged one fails alone', async () => {
    const bytes = await dracoTriangle();
    const loader = new DRACOLoader().setDecoderPath(`${LIBS}draco/`).setWorkerLimit(1);
    const jobs = [bytes, bytes.slice(0, 30), bytes, bytes].map(
      ({ buffer }) => new Promise((resolve, reject) => loader.parse(buffer, resolve, reject)),
    );
    const results = await Promise.allSettled(jobs);
    assert.deepEqual(
      results.map(({ reason }) => reason?.code),
      [undefined, 'DECODER_INVALID', undefined, undefined],
    );
    const cut = new Promise((resolve, reject) => loader.parse(bytes.buffer, resolve, reject));
    loader.dispose();
    await assert.rejects(cut, /disposed/);
  });

  it('names a missing decoder, missing decoder files and a missing attribute', async () => {
    const model = await dracoModel();
    await assert.rejects(model.load(), {
      code: 'GLTF_DECODER',
      pointer: at,
      message: /setDRACOLoader/,
    });
    for (const [loader, message] of [
      [new DRACOLoader(), /setDecoderPath/],
      [new DRACOLoader().setDecoderPath(`${LIBS}nowhere/`), /nowhere/],
    ]) {
      await assert.rejects(model.load({}, new GLTFLoader().setDRACOLoader(loader)), {
        code: 'GLTF_DECODER',
        pointer: at,
        message,
      });
    }
    model.json.meshes[0].primitives[0].extensions.KHR_draco_mesh_compression.attributes.POSITION = 9;
    await assert.rejects(model.load({}, withDecoders()), {
      pointer: at,
      message: /no attribute 9/,
    });
  });

  after(() => dracoLoader.dispose());
});

describe('KTX2Loader', () => {
  const parse = (bytes, loader = ktx2Loader) => loader.parseAsync(bytes.buffer);

  it('transcodes to RGBA, or to what the renderer has', async () => {
    const texture = await parse(uastc([10, 20, 30]));
    assert.deepEqual(
      [texture.format, texture.colorSpace, ...texture.mipmaps[0].data.slice(0, 4)],
      [RGBAFormat, SRGBColorSpace, 10, 20, 30, 255],
    );
    const loader = new KTX2Loader().setTranscoderPath(`${LIBS}basis/`);
    for (const [family, format] of [
      ['bc', RGBA_BPTC_Format],
      ['astc', RGBA_ASTC_4x4_Format],
    ]) {
      loader.detectSupport({ hasFeature: (name) => name === `texture-compression-${family}` });
      assert.equal((await parse(uastc([0, 0, 0]), loader)).format, format);
    }
    assert.equal(
      (await parse(uastc([0, 0, 0], { pixelWidth: 3 }), loader)).format,
      RGBAFormat,
      'part of a block',
    );
    loader.dispose();
  });

  it('reads plain, block and Zstandard data without the transcoder', async () => {
    const loader = new KTX2Loader();
    const half = await parse(ktx2(new Uint8Array(128), { vkFormat: 97, typeSize: 2 }), loader);
    assert.ok(
      half.isDataTexture && half.type === HalfFloatType && half.image.data instanceof Uint16Array,
    );
    assert.equal(
      (await parse(ktx2(new Uint8Array(16), { vkFormat: 166 }), loader)).format,
      RGBA_ASTC_6x6_Format,
    );
    // A frame of RFC 8878 with one block, which repeats the byte 7 sixteen times.
    const frame = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, 16, (16 << 3) | 3, 0, 0, 7);
    assertNear(
      (await parse(ktx2(frame, { vkFormat: 9, supercompressionScheme: 2 }), loader)).image.data,
      Array(16).fill(7),
    );
  });

  it('refuses damaged and oversized files', async () => {
    await assert.rejects(parse(uastc([0, 0, 0]).slice(0, 90)), /cut short/);
    await assert.rejects(parse(ktx2(new Uint8Array(4), { vkFormat: 37 })), /needs 64 bytes/);
    await assert.rejects(parse(uastc([0, 0, 0], { pixelWidth: 2 ** 20, pixelHeight: 2 ** 20 })), {
      code: 'DECODER_LIMIT',
    });
  });

  it('serves KHR_texture_basisu, which without it keeps its bytes in Node', async () => {
    const model = basisModel([1, 2, 3]);
    const mapOf = async (loader) => (await model.objects({}, loader))[0].material.map;
    assertNear((await mapOf(withDecoders())).mipmaps[0].data.slice(0, 3), [1, 2, 3]);
    assert.deepEqual((await mapOf()).image.bytes, uastc([1, 2, 3]));
    await assert.rejects(model.load({}, new GLTFLoader().setKTX2Loader(new KTX2Loader())), {
      code: 'GLTF_DECODER',
      message: /setTranscoderPath/,
    });
  });

  after(() => ktx2Loader.dispose());
});

for (const name of ['EXT_meshopt_compression', 'KHR_meshopt_compression']) {
  describe(name, () => {
    it('decodes a buffer view, and names what stops it', async () => {
      await MeshoptEncoder.ready;
      const model = new Model();
      const packed = MeshoptEncoder.encodeGltfBuffer(
        new Uint8Array(Float32Array.from(TRIANGLE).buffer),
        3,
        12,
        'ATTRIBUTES',
      );
      model.view(packed);
      const def = { ...model.json.bufferViews[0], mode: 'ATTRIBUTES', count: 3, byteStride: 12 };
      model.json.buffers = [{}, { byteLength: 36 }];
      const bufferView = model.add('bufferViews', {
        buffer: 1,
        byteLength: 36,
        extensions: { [name]: def },
      });
      model.root({
        mesh: model.mesh({
          attributes: {
            POSITION: model.add('accessors', {
              bufferView,
              componentType: 5126,
              type: 'VEC3',
              count: 3,
            }),
          },
        }),
      });
      assertNear(
        (await model.objects({}, withDecoders()))[0].geometry.attributes.position.array,
        TRIANGLE,
      );
      const pointer = `/bufferViews/1/extensions/${name}`;
      await assert.rejects(model.load(), {
        code: 'GLTF_DECODER',
        pointer,
        message: /setMeshoptDecoder/,
      });
      def.byteLength -= 9;
      await assert.rejects(model.load({}, withDecoders()), {
        pointer,
        message: /cannot be decompressed/,
      });
      def.count = 2 ** 30;
      await assert.rejects(model.load({}, withDecoders()), { code: 'GLTF_LIMIT', pointer });
    });
  });
}
