import { onEachBackend } from '../fixtures/onEachBackend.js';

describe("a texture's clone", () => {
  onEachBackend('draws with its own settings, as a texture of its own would', async (kit) => {
    const { THREE, TSL, renderer, values, ready, reds, canvasOf, assert } = kit;
    const level = (side, red) => ({
      width: side,
      height: side,
      data: reds(...Array(side * side).fill(red)),
    });
    const bc1 = (side, color) => ({
      width: side,
      height: side,
      data: new Uint8Array([color & 255, color >> 8, 0, 0, 0, 0, 0, 0]),
    });
    const texels = () => reds(10, 90, 170, 250).map((byte, i) => (i % 4 === 3 ? 128 : byte));
    const twice = () => new Uint8Array([...texels(), ...texels()]);
    const cubeOf = (make) => new THREE.CubeTexture(Array.from({ length: 6 }, make));
    const dot = (red) => cubeOf(() => new THREE.DataTexture(reds(red), 1, 1));
    const place = TSL.uv().mul(1.7);
    const flat = (map) => TSL.texture(map, place);
    const plain = [
      { flipY: true },
      { premultiplyAlpha: true },
      { colorSpace: THREE.SRGBColorSpace },
      { format: THREE.RedFormat },
      { type: THREE.ByteType },
      { magFilter: THREE.LinearFilter },
      { wrapS: THREE.RepeatWrapping },
      { wrapT: THREE.RepeatWrapping },
    ];
    const mipmapped = { minFilter: THREE.NearestMipmapNearestFilter };
    const chain = (red) => ({ ...mipmapped, mipmaps: [level(2, red), level(1, red + 40)] });
    const generated = { ...mipmapped, mipmaps: [], generateMipmaps: true };
    // Each kind: how to make one, how to sample it, and the settings that its clones get.
    const kinds = {
      data: [
        () => new THREE.DataTexture(texels(), 2, 2),
        flat,
        [
          ...plain,
          { format: THREE.RedFormat, unpackAlignment: 4 },
          generated,
          chain(30),
          chain(60),
        ],
      ],
      canvas: [
        () => new THREE.CanvasTexture(canvasOf(10, 90, 170, 250)),
        flat,
        [
          { flipY: false },
          { generateMipmaps: false },
          { colorSpace: THREE.SRGBColorSpace },
          { mipmaps: [canvasOf(1, 20, 30, 40), level(1, 200)] },
        ],
      ],
      array: [
        () => new THREE.DataArrayTexture(twice(), 2, 2, 2),
        (map) => flat(map).depth(1),
        [...plain, generated],
      ],
      volume: [
        () => new THREE.Data3DTexture(twice(), 2, 2, 2),
        (map) => TSL.texture3D(map, TSL.vec3(place, 0.75)),
        [...plain, generated],
      ],
      cube: [
        () => cubeOf(() => canvasOf(10, 90, 170, 250)),
        (map) => TSL.cubeTexture(map, TSL.vec3(place.sub(1), 1)),
        [
          { flipY: true },
          { mipmaps: [dot(30)] },
          { mipmaps: [dot(60)] },
          { generateMipmaps: false },
        ],
      ],
      compressed: [
        () =>
          new THREE.CompressedTexture(
            [bc1(4, 0x8000), bc1(2, 0x1f)],
            4,
            4,
            THREE.RGB_S3TC_DXT1_Format,
          ),
        flat,
        [
          { mipmaps: [bc1(4, 0x8000), bc1(2, 0x7e0)] },
          { mipmaps: [bc1(4, 0x7e0), bc1(2, 0x1f)] },
          { colorSpace: THREE.SRGBColorSpace },
        ],
      ],
    };
    for (const [kind, [make, sample, variations]] of Object.entries(kinds)) {
      const source = ready(make());
      // A node's texture is swapped, since each new node would be compiled.
      const node = sample(source);
      const lod = TSL.uniform(0);
      const mesh = kit.quad(node.level(lod));
      const look = async (map) => {
        mesh.material.fragmentNode.value = map;
        const seen = [];
        for (lod.value of [0, 1]) seen.push(...(await values(mesh, 4, 4)));
        return seen;
      };
      const original = await look(source);
      const clones = variations.map((settings) => ready(source.clone(), settings));
      for (const clone of clones) renderer.initTexture(clone);
      for (const [i, settings] of variations.entries()) {
        const label = `${kind} ${Object.keys(settings)}`;
        const wanted = await look(ready(make(), settings));
        assert(String(wanted) !== String(original), `${label} does not show`);
        assert.equal(await look(clones[i]), wanted, label);
        // Two that share a GPU texture part when either is changed.
        for (const changed of [0, 1]) {
          const pair = [ready(make())];
          pair.push(pair[0].clone());
          for (const map of pair) renderer.initTexture(map);
          assert.equal(await look(ready(pair[changed], settings)), wanted, `${label}, set later`);
          assert.equal(await look(pair[1 - changed]), original, `${label}, set on the other`);
          for (const map of pair) map.dispose();
        }
      }
      assert.equal(await look(source), original, kind);
      const { textures } = renderer.info.memory;
      const twins = [source, ...clones].map((map) => map.clone());
      for (const twin of twins) renderer.initTexture(twin);
      assert(renderer.info.memory.textures <= textures, `clones of ${kind} share no texture`);
    }
  });

  onEachBackend('has its own anisotropy and minification filter', async (kit) => {
    const { THREE, renderer, redBytes, ready, reds, assert } = kit;
    const stripes = reds(...Array.from({ length: 64 }, (_, i) => (i % 2) * 200));
    const source = ready(new THREE.DataTexture(stripes, 8, 8), {
      generateMipmaps: true,
      minFilter: THREE.LinearMipmapLinearFilter,
      magFilter: THREE.LinearFilter,
    });
    for (const settings of [
      { anisotropy: renderer.getMaxAnisotropy() },
      { minFilter: THREE.LinearFilter },
    ]) {
      assert.near(await redBytes(ready(source.clone(), settings), 8, 1), [0, 200], 20, 'the clone');
      assert.near(await redBytes(source, 8, 1), [100, 100], 2, 'the source');
    }
  });

  onEachBackend('leaves the other its mipmaps when one of two gets new ones', async (kit) => {
    const { THREE, renderer, redBytes, ready, reds, assert } = kit;
    const chain = (red) => ({ mipmaps: [{ width: 1, height: 1, data: reds(red) }] });
    const source = ready(new THREE.DataTexture(reds(1), 1, 1), chain(10));
    const clone = source.clone();
    assert.equal([await redBytes(source), await redBytes(clone)], [[10], [10]]);
    const { textures } = renderer.info.memory;
    for (const red of [20, 30]) {
      assert.equal(await redBytes(ready(clone, chain(red))), [red]);
      assert.equal(await redBytes(source), [10]);
      assert.equal(renderer.info.memory.textures, textures + 1);
    }
  });
});
