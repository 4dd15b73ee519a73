import assert from 'node:assert/strict';
import * as peer from 'three';
import * as THREE from 'trefoil3d';

/** A file of a made-up format, which is the parser's result as JSON. */
const fileOf = (data) => `data:,${encodeURIComponent(JSON.stringify(data))}`;

function picture(levels, faces = 1, mark = 0) {
  const mipmaps = Array.from({ length: faces * levels }, (_, i) => {
    const side = 8 >> (i % levels);
    return { width: side, height: side, data: [mark, i] };
  });
  const format = THREE.RGB_S3TC_DXT1_Format;
  return { width: 8, height: 8, format, mipmaps, mipmapCount: levels, isCubemap: faces > 1 };
}

const six = (make) => [0, 1, 2, 3, 4, 5].map(make).map(fileOf);

function loaderOf(engine, manager) {
  class Parser extends engine.CompressedTextureLoader {
    parse(buffer, loadMipmaps) {
      assert.equal(loadMipmaps, true);
      return JSON.parse(new TextDecoder().decode(buffer));
    }
  }
  return new Parser(manager);
}

describe('CompressedTextureLoader', () => {
  // three.js's FileLoader needs one.
  const { ProgressEvent } = globalThis;
  before(() => (globalThis.ProgressEvent ??= class extends Event {}));
  after(() => (globalThis.ProgressEvent = ProgressEvent));

  for (const [name, url] of Object.entries({
    'one level': fileOf(picture(1)),
    mipmaps: fileOf(picture(4)),
    'a cube in one file': fileOf(picture(1, 6)),
    'a mipmapped cube in one file': fileOf(picture(3, 6)),
    'a cube in six files': six((face) => picture(1, 1, face)),
    'a mipmapped cube in six files': six((face) => picture(4, 1, face)),
  })) {
    it(`gives three.js's texture for ${name}`, async () => {
      const [ours, theirs] = await Promise.all(
        [THREE, peer].map(async (engine) => {
          const texture = await loaderOf(engine).loadAsync(url);
          const { image, mipmaps = [], format, minFilter, flipY, generateMipmaps } = texture;
          assert.ok(texture.isCompressedTexture && texture.version > 0);
          return { image, mipmaps, format, minFilter, flipY, generateMipmaps };
        }),
      );
      assert.deepEqual(ours, theirs);
    });
  }

  it('fills the texture that it gave at once, and tells the manager of each file', async () => {
    const ended = [];
    const manager = new THREE.LoadingManager(undefined, (url) => ended.push(url));
    const urls = six((face) => picture(1, 1, face));
    let given;
    const loaded = await new Promise((resolve) => {
      given = loaderOf(THREE, manager).load(urls, resolve);
      given.mapping = THREE.CubeRefractionMapping;
    });
    assert.equal(loaded, given);
    assert.equal(loaded.mapping, THREE.CubeRefractionMapping);
    assert.equal(loaded.clone().isCubeTexture, true);
    assert.deepEqual(ended.sort(), urls.sort());
  });

  it('names what is wrong with its files', async () => {
    const loader = loaderOf(THREE);
    for (const [url, code, message] of [
      [fileOf({ mipmaps: [] }), 'TEXTURE_NO_IMAGE', /^data:.*no pixels/],
      [fileOf({ ...picture(2, 6), mipmapCount: 3 }), 'TEXTURE_FACES', /need 18 .* holds 12/],
      [six(() => picture(1, 6)), 'TEXTURE_FACES', /a whole cube map/],
      [six((face) => picture(face === 4 ? 2 : 1)), 'TEXTURE_FACES', /file 5 .* 2 levels/],
      [[fileOf(picture(1))], 'TEXTURE_FACES', /6 URLs, not 1/],
    ]) {
      await assert.rejects(loader.loadAsync(url), { code, message });
    }
    await assert.rejects(new THREE.CompressedTextureLoader().loadAsync('data:,a'), /parse/);
  });
});
