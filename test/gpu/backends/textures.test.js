import { onEachBackend } from '../fixtures/onEachBackend.js';

describe('textures', () => {
  onEachBackend('read every plain format', async ({ THREE, TSL, values, ready, assert }) => {
    const half = (...numbers) => Uint16Array.from(numbers, THREE.DataUtils.toHalfFloat);
    const cases = [
      ['RGBA', 'UnsignedByte', new Uint8Array([51, 102, 153, 204]), [0.2, 0.4, 0.6, 0.8]],
      ['RGB', 'UnsignedByte', new Uint8Array([51, 102, 153]), [0.2, 0.4, 0.6, 1]],
      ['RG', 'UnsignedByte', new Uint8Array([51, 102]), [0.2, 0.4, 0, 1]],
      ['Red', 'UnsignedByte', new Uint8ClampedArray([51]), [0.2, 0, 0, 1]],
      ['Alpha', 'UnsignedByte', new Uint8Array([51]), [0, 0, 0, 0.2]],
      ['RGBA', 'Byte', new Int8Array([-127, 127, 0, 127]), [-1, 1, 0, 1]],
      ['RGBA', 'HalfFloat', half(-2, 0.5, 100, 1), [-2, 0.5, 100, 1]],
      ['RGB', 'HalfFloat', half(-2, 0.5, 100), [-2, 0.5, 100, 1]],
      ['RGBA', 'Float', new Float32Array([-2, 0.1, 1e5, 3]), [-2, 0.1, 1e5, 3]],
      ['RG', 'Float', new Float32Array([7, 8]), [7, 8, 0, 1]],
      ['RGBA', 'UnsignedShort4444', new Uint16Array([0x369c]), [0.2, 0.4, 0.6, 0.8]],
      ['RGBA', 'UnsignedShort5551', new Uint16Array([0xf83f]), [1, 0, 1, 1]],
      // Exponent 16 and mantissa 256 make 1; so do exponent 15 and mantissa 0 in eleven bits.
      ['RGB', 'UnsignedInt5999', new Uint32Array([2 ** 31 + 256]), [1, 0, 0, 1]],
      ['RGB', 'UnsignedInt101111', new Uint32Array([15 << 6]), [1, 0, 0, 1]],
      ['RGBAInteger', 'UnsignedByte', new Uint8Array([1, 2, 3, 250]), [1, 2, 3, 250]],
      ['RedInteger', 'Int', new Int32Array([-70000]), [-70000]],
      ['RGInteger', 'UnsignedShort', new Uint16Array([60000, 2]), [60000, 2]],
    ];
    for (const [format, type, data, wanted] of cases) {
      const map = new THREE.DataTexture(data, 1, 1, THREE[`${format}Format`], THREE[`${type}Type`]);
      const node = TSL.vec4(TSL.textureLoad(ready(map), TSL.ivec2(0)));
      assert.near(await values(node), wanted, 0.002, `${format} ${type}`);
    }
  });

  onEachBackend('are unpacked as they say', async (kit) => {
    const { THREE, TSL, values, redBytes, ready, reds, assert } = kit;
    const flipped = ready(new THREE.DataTexture(reds(1, 2, 3, 4), 2, 2), { flipY: true });
    assert.equal(await redBytes(flipped, 2, 2), [3, 4, 1, 2], 'flipY');
    const padded = new THREE.DataTexture(new Uint8Array([1, 9, 9, 9, 2]), 1, 2, THREE.RedFormat);
    assert.equal(await redBytes(ready(padded, { unpackAlignment: 4 }), 1, 2), [1, 2], 'alignment');
    const texel = (settings) =>
      TSL.texture(ready(new THREE.DataTexture(new Uint8Array([188, 0, 0, 51])), settings));
    assert.near(await values(texel({ premultiplyAlpha: true })), [0.149, 0, 0, 0.2], 0.004);
    assert.near(
      await values(texel({ colorSpace: THREE.SRGBColorSpace })),
      [0.503, 0, 0, 0.2],
      0.004,
    );
  });

  onEachBackend('keep the color under no alpha, from a WebGL canvas', async (kit) => {
    const { THREE, redBytes, ready, assert } = kit;
    for (const api of ['webgl', 'webgl2']) {
      const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 2 });
      const gl = canvas.getContext(api, { premultipliedAlpha: false, preserveDrawingBuffer: true });
      gl.enable(gl.SCISSOR_TEST);
      for (const row of [0, 1]) {
        gl.scissor(0, row, 1, 1);
        gl.clearColor(0.2 + 0.6 * row, 0, 0, 0);
        gl.clear(gl.COLOR_BUFFER_BIT);
      }
      const framebuffer = gl.createFramebuffer();
      gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
      assert.equal(await redBytes(ready(new THREE.Texture(canvas)), 1, 2), [51, 204], api);
      const unflipped = ready(new THREE.Texture(canvas), { flipY: false });
      assert.equal(await redBytes(unflipped, 1, 2), [204, 51], `${api}, without flipY`);
      assert(gl.getParameter(gl.FRAMEBUFFER_BINDING) === framebuffer, 'its binding changed');
      gl.getExtension('WEBGL_lose_context').loseContext();
    }
  });

  onEachBackend('come from canvases, images, bitmaps and videos', async (kit) => {
    const { THREE, redBytes, ready, canvasOf, assert } = kit;
    const canvas = canvasOf(10, 20, 30, 40);
    const image = Object.assign(new Image(7, 7), { src: canvas.toDataURL() });
    await image.decode();
    const pixels = canvas.getContext('2d').getImageData(0, 0, 2, 2);
    for (const source of [canvas, image, pixels]) {
      assert.equal(
        await redBytes(ready(new THREE.Texture(source)), 2, 2),
        [30, 40, 10, 20],
        source,
      );
    }
    const bitmap = ready(new THREE.Texture(await createImageBitmap(canvas)), { flipY: false });
    assert.equal(await redBytes(bitmap, 2, 2), [10, 20, 30, 40], 'a bitmap');
    const turned = kit.target === 'classic' ? [10, 20, 30, 40] : [30, 40, 10, 20];
    assert.equal(await redBytes(ready(new THREE.Texture(bitmap.image)), 2, 2), turned, 'flipY');
    bitmap.image = canvasOf(5, 6);
    assert.equal(await redBytes(ready(bitmap), 2, 1), [5, 6], 'an image of another size');

    const video = Object.assign(document.createElement('video'), { muted: true });
    const film = new THREE.VideoTexture(video);
    assert.equal(await redBytes(film), [0], 'a video with no frame');
    const context = canvas.getContext('2d');
    video.srcObject = canvas.captureStream();
    const playing = video.play();
    for (const shade of [200, 60]) {
      let shown;
      for (let tries = 0; tries < 200 && !(Math.abs(shown - shade) < 6); tries++) {
        context.fillStyle = `rgb(${shade} ${shade} ${shade})`;
        context.fillRect(0, 0, 2, 2);
        await kit.nextFrame();
        [shown] = await redBytes(film);
      }
      assert.near(shown, shade, 6, 'a video frame');
    }
    await playing;
    film.dispose();
  });

  onEachBackend('have faces, layers and slices', async (kit) => {
    const { THREE, TSL, redBytes, ready, reds, canvasOf, assert } = kit;
    const faces = [1, 2, 3, 4, 5, 6];
    for (const faceOf of [(n) => canvasOf(n, n, n, n), (n) => new THREE.DataTexture(reds(n))]) {
      const cube = ready(new THREE.CubeTexture(faces.map(faceOf)));
      assert.equal(await redBytes(TSL.cubeTexture(cube, TSL.vec3(0, -1, 0))), [4], '-y');
      assert.equal(await redBytes(TSL.cubeTexture(cube, TSL.vec3(0, 0, 1))), [5], '+z');
    }
    const layers = ready(new THREE.DataArrayTexture(reds(...faces), 2, 1, 3));
    const layer = (n) => redBytes(TSL.texture(layers).depth(n), 2, 1);
    assert.equal(await layer(2), [5, 6]);
    layers.image.data = reds(11, 12, 13, 14, 15, 16);
    layers.addLayerUpdate(1);
    ready(layers);
    assert.equal([await layer(1), await layer(2)].flat(), [13, 14, 5, 6], 'a layer update');
    const volume = ready(new THREE.Data3DTexture(reds(...faces), 2, 1, 3));
    assert.equal(await redBytes(TSL.texture3D(volume, TSL.vec3(TSL.uv(), 0.5)), 2, 1), [3, 4]);
  });

  onEachBackend('wrap and filter as they are set at the time', async (kit) => {
    const { THREE, TSL, redBytes, ready, reds, assert } = kit;
    const map = ready(new THREE.DataTexture(reds(0, 200), 2, 1));
    const twice = TSL.texture(map, TSL.uv().mul(2));
    assert.equal(await redBytes(twice, 4), [0, 200, 200, 200], 'clamped');
    map.wrapS = THREE.RepeatWrapping;
    assert.equal(await redBytes(twice, 4), [0, 200, 0, 200], 'repeated');
    map.wrapS = THREE.MirroredRepeatWrapping;
    assert.equal(await redBytes(twice, 4), [0, 200, 200, 0], 'mirrored');
    map.magFilter = THREE.LinearFilter;
    assert.near(await redBytes(map, 4), [0, 50, 150, 200], 1, 'linear');
  });

  onEachBackend('have mipmaps, made or given', async (kit) => {
    const { THREE, TSL, redBytes, ready, reds, assert } = kit;
    const mipmapped = { generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter };
    const made = ready(new THREE.DataTexture(reds(0, 40, 80, 200), 2, 2), mipmapped);
    assert.near(await redBytes(TSL.texture(made).level(1), 2), [80, 80], 1, 'made');
    const volume = ready(
      new THREE.Data3DTexture(reds(0, 0, 0, 0, 80, 80, 80, 160), 2, 2, 2),
      mipmapped,
    );
    assert.near(await redBytes(TSL.texture3D(volume, TSL.vec3(0.1)).level(1)), [50], 1, 'a volume');
    const layers = ready(new THREE.DataArrayTexture(reds(0, 0, 20, 60), 2, 1, 2), mipmapped);
    assert.near(await redBytes(TSL.texture(layers).depth(1).level(1)), [40], 1, 'a layer');
    const mipmaps = [
      { data: reds(1, 2, 3, 4), width: 2, height: 2 },
      { data: reds(99), width: 1, height: 1 },
    ];
    const given = ready(new THREE.DataTexture(mipmaps[0].data, 2, 2), { ...mipmapped, mipmaps });
    assert.equal(await redBytes(TSL.texture(given, TSL.uv().mul(4))), [99], 'given');
  });

  onEachBackend('stay sharp at a slant with anisotropy', async (kit) => {
    const { THREE, renderer, redBytes, ready, reds, assert } = kit;
    const stripes = reds(...Array.from({ length: 64 }, (_, i) => (i % 2) * 200));
    const map = ready(new THREE.DataTexture(stripes, 8, 8), {
      generateMipmaps: true,
      minFilter: THREE.LinearMipmapLinearFilter,
      magFilter: THREE.LinearFilter,
    });
    assert.near(await redBytes(map, 8, 1), [100, 100], 2, 'without');
    map.anisotropy = renderer.getMaxAnisotropy();
    assert.near(await redBytes(map, 8, 1), [0, 200], 20, 'with');
  });

  onEachBackend('are decoded from compressed blocks', async (kit) => {
    const { THREE, TSL, values, ready, assert } = kit;
    // BC1 begins with a 5:6:5 colour. ETC2's individual mode has 4-bit colours, to which it adds 2.
    const bc1 = (color) => [color & 255, color >> 8, 0, 0, 0, 0, 0, 0];
    const level = (width, height, ...blocks) => ({
      width,
      height,
      data: new Uint8Array(blocks.flat()),
    });
    const chain = [level(8, 4, bc1(0xf800), bc1(0x1f))];
    chain.push(level(4, 2, bc1(0x7e0)), level(2, 1, bc1(0x7e0)), level(1, 1, bc1(0xffe0)));
    const map = ready(new THREE.CompressedTexture(chain, 8, 4, THREE.RGB_S3TC_DXT1_Format));
    assert.near(await values(TSL.texture(map).level(0), 2), [1, 0, 0, 1, 0, 0, 1, 1], 0.01, 'BC1');
    assert.near(await values(TSL.texture(map).level(3)), [1, 1, 0, 1], 0.01, 'the last level');

    const half = 0x8000 | (0xffff << 16);
    const cases = [
      ['RGB_ETC2', [0x88, 0, 0, 0, 0, 0, 0, 0], 138 / 255],
      ['RGB_ETC1', [0x88, 0, 0, 0, 0, 0, 0, 0], 138 / 255],
      ['RGB_ETC2', [0x88, 0, 0, 0, 0, 0, 0, 0], 0.254, THREE.SRGBColorSpace],
      ['RGBA_S3TC_DXT5', [255, 255, 0, 0, 0, 0, 0, 0, ...bc1(0x8000)], 0.231, THREE.SRGBColorSpace],
      ['RED_RGTC1', [51, 51, 0, 0, 0, 0, 0, 0], 0.2],
      // An ASTC block of one colour.
      ['RGBA_ASTC_4x4', new Uint8Array(new Int32Array([~0x203, -1, half, -1]).buffer), 0.5],
    ];
    for (const [format, block, wanted, colorSpace = ''] of cases) {
      const one = new THREE.CompressedTexture(
        [level(4, 4, [...block])],
        4,
        4,
        THREE[`${format}_Format`],
      );
      assert.near(await values(TSL.texture(ready(one, { colorSpace }))), [wanted], 0.01, format);
    }
    const pair = [level(4, 4, bc1(0xf800), bc1(0x1f))];
    const layers = new THREE.CompressedArrayTexture(pair, 4, 4, 2, THREE.RGBA_S3TC_DXT1_Format);
    assert.near(await values(TSL.texture(ready(layers)).depth(1)), [0, 0, 1], 0.01, 'a layer');
  });

  onEachBackend('upload only their update ranges, and a shared source once', async (kit) => {
    const { THREE, renderer, redBytes, ready, reds, assert } = kit;
    const map = ready(new THREE.DataTexture(reds(1, 2, 3, 4), 2, 2));
    await redBytes(map);
    let uploads = 0;
    map.image.data.set(reds(11, 12, 13, 14));
    map.addUpdateRange(4, 8);
    ready(map, { onUpdate: () => uploads++ });
    assert.equal(await redBytes(map, 2, 2), [1, 12, 13, 4]);
    assert.equal([uploads, map.updateRanges.length], [1, 0]);
    const { textures } = renderer.info.memory;
    const clone = map.clone();
    renderer.initTexture(clone);
    assert.equal(renderer.info.memory.textures, textures, 'textures with a clone');
    map.dispose();
    assert.equal(await redBytes(clone, 2, 2), [11, 12, 13, 14], 'the clone of a disposed texture');
  });

  onEachBackend('are copied from images, textures and targets', async (kit) => {
    const { THREE, TSL, renderer, quad, drawInto, redBytes, ready, reds, canvasOf, assert } = kit;
    const into = ready(new THREE.DataTexture(reds(0, 0, 0, 0), 2, 2));
    const corner = new THREE.Box2(new THREE.Vector2(1, 0), new THREE.Vector2(2, 1));
    const data = new THREE.DataTexture(reds(1, 2, 3, 4), 2, 2);
    renderer.copyTextureToTexture(data, into, corner, new THREE.Vector2(0, 1));
    const painted = Object.assign(new THREE.CanvasTexture(canvasOf(5, 6, 7, 8)), { flipY: false });
    renderer.copyTextureToTexture(painted, into, corner);
    const drawn = new THREE.RenderTarget(1, 1);
    drawInto(drawn, quad(TSL.vec4(0.2)));
    renderer.copyTextureToTexture(drawn.texture, into, null, new THREE.Vector2(1, 1));
    assert.equal(await redBytes(into, 2, 2), [6, 0, 2, 51]);
    const layers = ready(new THREE.DataArrayTexture(new Uint8Array(32), 2, 2, 2));
    renderer.copyTextureToTexture(into, layers, null, new THREE.Vector3(0, 0, 1));
    assert.equal(await redBytes(TSL.texture(layers).depth(1), 2, 2), [6, 0, 2, 51], 'a layer');
    const outside = () => renderer.copyTextureToTexture(data, into, null, new THREE.Vector2(1, 0));
    await assert.throws(outside, /reaches outside/);
  });

  onEachBackend('name what is wrong with their data', async (kit) => {
    const { THREE, renderer, ready, reds, assert } = kit;
    const refused = (pattern, ...parameters) => {
      const map = ready(new THREE.DataTexture(...parameters), { name: 'bark' });
      return assert.throws(() => renderer.initTexture(map), pattern);
    };
    await refused(/"bark".*need 16 numbers.*holds 4/, reds(1), 2, 2);
    await refused(/needs a Uint8Array.*Float32Array/, new Float32Array(4), 1, 1);
    await refused(/device allows/, reds(1), 1e6, 1);
    await refused(/12345 is not a format/, reds(1), 1, 1, 12345);
  });

  onEachBackend(
    'stay blank, and say why, when their image cannot be uploaded',
    async (kit) => {
      const { THREE, redBytes, ready, assert } = kit;
      const map = ready(new THREE.Texture({ width: 2, height: 2 }), { name: 'bark' });
      assert.equal(await redBytes(map), [0]);
    },
    { errors: /"bark": its image cannot be uploaded/ },
  );

  onEachBackend('show the faces and levels of a loaded compressed cube map', async (kit) => {
    const { THREE, TSL, scene, add, draw, values, assert } = kit;
    // BC1 blocks of one 5:6:5 color, whose red tells the face and whose green tells the level.
    const levels = (face) =>
      [4, 2, 1].map((side, level) => ({
        width: side,
        height: side,
        data: new Uint8Array(
          new Uint16Array([((face * 6) << 11) | ((level * 31) << 5), 0, 0, 0]).buffer,
        ),
      }));
    class Parser extends THREE.CompressedTextureLoader {
      parse(buffer) {
        const faces = [...new TextDecoder().decode(buffer)].map(Number);
        const common = { width: 4, height: 4, format: THREE.RGB_S3TC_DXT1_Format, mipmapCount: 3 };
        return { ...common, mipmaps: faces.flatMap(levels), isCubemap: faces.length > 1 };
      }
    }
    const { material } = add(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial());
    for (const url of ['data:,012345', [...'012345'].map((face) => `data:,${face}`)]) {
      const map = await new Promise((resolve, reject) => {
        material.envMap = new Parser().load(url, resolve, undefined, reject);
        draw();
      });
      const at = (x, y, z, level) => values(TSL.cubeTexture(map, TSL.vec3(x, y, z)).level(level));
      assert.near(await at(0, 1, 0, 0), [12 / 31, 0, 0], 0.01, '+Y');
      assert.near(await at(0, 0, -1, 2), [30 / 31, 62 / 63, 0], 0.01, '-Z');
      assert.near(await at(-1, 0, 0, 0), [6 / 31, 0, 0], 0.01, '-X, not mirrored');
      // A mirror that faces the camera shows +Z: 24 / 31, encoded as sRGB.
      assert.color(draw().at(0, 0), [228, 0, 0], 'a reflection');
      material.envMap = map.clone();
      assert.color(draw(scene).at(0, 0), [228, 0, 0], 'a clone');
      const outside = Object.assign(new THREE.Scene(), { background: map.clone() });
      const eye = new THREE.PerspectiveCamera();
      eye.lookAt(-1, 0, 0);
      assert.color(draw(outside, eye).at(0, 0), [122, 0, 0], 'a background towards -X');
    }
  });

  onEachBackend(
    'say which of their settings cannot be honored',
    async ({ THREE, renderer, ready }) => {
      const block = { width: 4, height: 4, data: new Uint8Array(8) };
      const packed = new THREE.CompressedTexture([block], 4, 4, THREE.RGB_S3TC_DXT1_Format);
      renderer.initTexture(ready(packed, { flipY: true }));
      const plain = new THREE.DataTexture(new Uint8Array(3), 1, 1, THREE.RGBFormat);
      renderer.initTexture(ready(plain, { internalFormat: 'SRGB8' }));
    },
    { warnings: /flipY .* no effect on a compressed texture[^]*internalFormat "SRGB8"/ },
  );
});
