import assert from 'node:assert/strict';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import * as T from 'trefoil3d';
import { GLTFExporter } from 'trefoil3d/addons/exporters/GLTFExporter.js';
import { defineVariant, listVariants, selectVariant } from 'trefoil3d/addons/loaders/GLTFLoader.js';
import { assertNear, dataTexture, exportValid, named, pngImage } from './exportKit.js';

const srgb = { colorSpace: T.SRGBColorSpace };
const plane = (parameters, Type = T.MeshPhysicalMaterial) =>
  new T.Mesh(new T.PlaneGeometry(), new Type(parameters));
const fileTexture = (image, properties) =>
  Object.assign(new T.Texture(image), { flipY: false }, properties);
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const color = fc
  .tuple(between(0, 1), between(0, 1), between(0, 1))
  .map((rgb) => new T.Color(...rgb));

async function exportMaterial(parameters, options) {
  const result = await exportValid(plane(parameters), options);
  const [def] = result.json.materials;
  return { ...result, def, pbr: def.pbrMetallicRoughness };
}

describe('GLTFExporter: materials', () => {
  it('brings every physical property back', () => {
    const on = between(0.25, 1);
    const cases = fc.record({
      ...{
        color,
        emissive: color,
        sheenColor: color,
        specularColor: color,
        attenuationColor: color,
      },
      ...{
        metalness: between(0, 1),
        roughness: between(0, 1),
        opacity: between(0, 1),
        emissiveIntensity: between(0, 9),
      },
      ...{
        clearcoat: on,
        clearcoatRoughness: on,
        sheen: fc.constant(1),
        sheenRoughness: on,
        specularIntensity: on,
      },
      ...{
        transmission: on,
        thickness: between(0, 5),
        attenuationDistance: on,
        dispersion: on,
        ior: between(1, 3),
      },
      ...{
        anisotropy: on,
        anisotropyRotation: between(-3, 3),
        iridescence: on,
        iridescenceIOR: between(1, 2),
      },
      ...{ transparent: fc.boolean(), side: fc.constantFrom(T.FrontSide, T.DoubleSide) },
    });
    const property = fc.asyncProperty(cases, async (parameters) => {
      const { load, warnings } = await exportValid(plane({ ...parameters }));
      const { material } = (await load()).scene.children[0];
      for (const [key, value] of Object.entries(parameters)) assertNear(material[key], value);
      assert.deepEqual(warnings, []);
    });
    return fc.assert(property, { seed: 3, numRuns: 40 });
  });

  it('brings every map back, and stores a shared image once', async () => {
    const slots = Object.keys(new T.MeshPhysicalMaterial()).filter(
      (key) => /^map$|Map$/.test(key) && !/^(light|displacement|env|alpha|diffuse)/.test(key),
    );
    const image = pngImage([1, 2, 3, 4], 1);
    const maps = slots.map((slot) => [
      slot,
      fileTexture(image, /^map|emissive|Color/.test(slot) && srgb),
    ]);
    const scale = new T.Vector2(1, -1);
    const mesh = plane({
      ...Object.fromEntries(maps),
      clearcoat: 1,
      sheen: 1,
      transmission: 1,
      anisotropy: 1,
      iridescence: 1,
      normalScale: scale,
      clearcoatNormalScale: scale,
    });
    const { json, load } = await exportValid(mesh);
    const { material } = (await load()).scene.children[0];
    assert.equal(slots.length, 19);
    for (const slot of slots)
      assert.deepEqual(new Uint8Array(material[slot].image.bytes), image.bytes, slot);
    assert.deepEqual([json.images.length, json.textures.length], [1, 1]);
  });

  it('folds what glTF lacks into what it has', async () => {
    const { def } = await exportMaterial({
      emissive: new T.Color(4, 2, 0),
      emissiveIntensity: 2,
      sheen: 0.5,
      sheenColor: 'white',
      iridescence: 1,
      iridescenceThicknessRange: [50, 60],
    });
    assert.deepEqual(def.emissiveFactor, [1, 0.5, 0]);
    assert.deepEqual(def.extensions.KHR_materials_emissive_strength, { emissiveStrength: 8 });
    assert.deepEqual(def.extensions.KHR_materials_sheen.sheenColorFactor, [0.5, 0.5, 0.5]);
    assert.deepEqual(def.extensions.KHR_materials_iridescence, {
      iridescenceFactor: 1,
      iridescenceThicknessMinimum: 50,
      iridescenceThicknessMaximum: 60,
    });
  });

  it('uses no extension for defaults, and unlit for basic materials', async () => {
    assert.equal((await exportValid(plane())).json.extensionsUsed, undefined);
    const { load } = await exportValid(plane({ alphaTest: 0.25 }, T.MeshBasicMaterial));
    const { material } = (await load()).scene.children[0];
    assert.deepEqual([material.type, material.alphaTest], ['MeshBasicMaterial', 0.25]);
  });

  it('names each material that loses something', async () => {
    const { warnings } = await exportValid([
      plane({ name: 'a' }, T.MeshPhongMaterial),
      plane({ name: 'b' }, T.ShaderMaterial),
      plane({ name: 'c', roughness: 2, displacementMap: dataTexture([0, 0, 0, 0], 1) }),
      plane({ map: named(new T.Texture(), 'd', srgb) }),
    ]);
    assert.match(
      warnings.join('|'),
      /"a" is only approximated.*"b" is left out.*"c" loses its displacementMap.*"c" has its roughness limited.*"d" is left out: it has no image yet/,
    );
  });

  it('writes variants, with the original as the default whichever is selected', async () => {
    const mesh = plane({ name: 'plain' });
    for (const name of ['red', 'blue'])
      defineVariant(mesh, name, new T.MeshStandardMaterial({ name }));
    await selectVariant(mesh, 'blue');
    const bare = new T.Mesh(mesh.geometry, mesh.material);
    const first = await exportValid([mesh, bare]);
    assert.equal(mesh.material.name, 'blue');
    const { json, load } = await exportValid((await first.load()).scene, {
      includeCustomExtensions: true,
    });
    assert.doesNotMatch(JSON.stringify(json), /extras/);
    const { scene } = await load();
    const shown = () => scene.children[0].children.map(({ material }) => material.name);
    assert.deepEqual(listVariants(scene), ['red', 'blue']);
    assert.deepEqual(shown(), ['plain', 'blue']);
    await selectVariant(scene, 'red');
    assert.deepEqual(shown(), ['red', 'blue']);
  });
});

describe('GLTFExporter: textures', () => {
  it('keeps every pixel, also under low alpha, and applies flipY', () => {
    const cases = fc.tuple(
      fc.uint8Array({ minLength: 24, maxLength: 24 }),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
    );
    const property = fc.asyncProperty(cases, async ([[...values], flipY, isFile, binary]) => {
      const map = isFile
        ? fileTexture(pngImage(values, 2), { flipY })
        : dataTexture(values, 2, { flipY });
      const { pixels, pbr } = await exportMaterial({ map }, { binary });
      const rows = [0, 8, 16].map((at) => values.slice(at, at + 8));
      assert.deepEqual(pixels(pbr.baseColorTexture), (flipY ? rows.reverse() : rows).flat());
    });
    return fc.assert(property, { seed: 4, numRuns: 30 });
  });

  it('writes untouched files back byte for byte, under the extension of their format', async () => {
    const webp = Buffer.from(
      '524946461a000000574542505650384c0d0000002f00000010071011118888fe0700',
      'hex',
    );
    const files = [
      ['image/jpeg', jpeg.encode({ width: 1, height: 1, data: [9, 9, 9, 255] }).data, undefined],
      ['image/webp', webp, ['EXT_texture_webp']],
      ['image/avif', Buffer.from('\0\0\0\x10ftypavif\0\0\0\0'), ['EXT_texture_avif']],
      ['image/ktx2', Buffer.from('\xabKTX 20\xbb\r\n\x1a\n', 'latin1'), ['KHR_texture_basisu']],
    ];
    for (const [mimeType, file, required] of files) {
      const bytes = new Uint8Array(file);
      const { json, image } = await exportMaterial({
        map: fileTexture({ width: 1, height: 1, mimeType, bytes }, srgb),
      });
      assert.deepEqual(image(0), bytes);
      assert.deepEqual(json.extensionsRequired, required);
    }
  });

  it('packs metalness and roughness from images of any kind and size', async () => {
    const grey = fileTexture(pngImage([70, 70, 70, 255], 1, { colorType: 0 }));
    const photo = fileTexture({
      width: 1,
      height: 1,
      mimeType: 'image/jpeg',
      bytes: jpeg.encode({ width: 1, height: 1, data: [70, 70, 70, 255] }, 100).data,
    });
    const roughnessMap = dataTexture([0, 10, 0, 255, 0, 20, 0, 255], 2);
    for (const metalnessMap of [grey, photo]) {
      const { pixels, pbr } = await exportMaterial({ roughnessMap, metalnessMap });
      assertNear(pixels(pbr.metallicRoughnessTexture), [0, 10, 70, 255, 0, 20, 70, 255], 1);
    }
    // sRGB 188 is one half.
    const alone = await exportMaterial({
      metalness: 1,
      roughnessMap: dataTexture([0, 188, 0, 255], 1, srgb),
    });
    assert.deepEqual(alone.pixels(alone.pbr.metallicRoughnessTexture), [0, 128, 255, 255]);
  });

  it('moves an alpha map into the base colour', async () => {
    const { pixels, pbr } = await exportMaterial({
      transparent: true,
      map: dataTexture([1, 2, 3, 102], 1, srgb),
      alphaMap: dataTexture([0, 85, 0, 255], 1),
    });
    assert.deepEqual(pixels(pbr.baseColorTexture), [1, 2, 3, 34]);
  });

  it('reads float and one-channel data, and shrinks to maxTextureSize', async () => {
    const map = new T.DataTexture(
      new Float32Array([0.5, 0, 9, 0.2]),
      1,
      1,
      T.RGBAFormat,
      T.FloatType,
    );
    const aoMap = new T.DataTexture(new Uint8Array([0, 40, 80, 120]), 2, 2, T.RedFormat);
    const { pixels, pbr, def } = await exportMaterial({ map, aoMap }, { maxTextureSize: 1 });
    assert.deepEqual(pixels(pbr.baseColorTexture), [188, 0, 255, 51]);
    assert.deepEqual(pixels(def.occlusionTexture), [60, 0, 0, 255]);
  });

  it('gives the same normals for every mix of scale, tangents and flipY', async () => {
    const values = [200, 90, 230, 255, 30, 160, 210, 255];
    for (const [x, y] of [
      [1, 1],
      [1, -1],
      [-1, 1],
      [-2, -2],
      [0.5, 2],
      [0, 0],
    ]) {
      for (const flipY of [false, true]) {
        const material = new T.MeshStandardMaterial({
          normalMap: dataTexture(values, 1, { flipY }),
          normalScale: new T.Vector2(x, y),
        });
        const meshes = [0, 1].map(() => new T.Mesh(new T.PlaneGeometry(), material));
        meshes[1].geometry.computeTangents();
        const { json, pixels, load } = await exportValid(meshes);
        const { children } = (await load()).scene;
        const tilt = ([r, g], scale) => [(r / 127.5 - 1) * scale.x, (g / 127.5 - 1) * scale.y];
        json.materials.forEach(({ normalTexture }, i) =>
          assertNear(
            tilt(pixels(normalTexture), children[i].material.normalScale),
            tilt(values.slice(flipY ? 4 : 0), { x, y }),
            0.01,
          ),
        );
        assert.equal(json.materials.length, 2);
      }
    }
  });

  it('brings a transform back, centre included, or warns of its shear', () => {
    const pair = fc.tuple(between(-2, 2), between(-2, 2)).map((xy) => new T.Vector2(...xy));
    const cases = fc.record({
      offset: pair,
      center: pair,
      repeat: pair,
      rotation: fc.constantFrom(0, 0.7, Math.PI / 2, -3),
    });
    const property = fc.asyncProperty(cases, fc.boolean(), async (transform, isEven) => {
      const { repeat, rotation } = transform;
      if (isEven) repeat.y = repeat.x;
      const map = dataTexture([0, 0, 0, 0], 1, { ...transform, ...srgb });
      const { load, warnings } = await exportMaterial({ map });
      assert.ok(map.matrix.equals(new T.Matrix3()));
      if (Math.abs(repeat.x) !== Math.abs(repeat.y) && Math.abs(Math.sin(2 * rotation)) > 1e-9)
        return assert.match(warnings[0], /shear/);
      const copy = (await load()).scene.children[0].material.map;
      for (const texture of [map, copy]) if (texture.matrixAutoUpdate) texture.updateMatrix();
      assertNear(copy.matrix, map.matrix);
    });
    return fc.assert(property, { seed: 5, numRuns: 40 });
  });

  it('reads compressed textures through the texture utilities, and warns without them', async () => {
    const map = named(new T.CompressedTexture([], 4, 4, T.RGB_S3TC_DXT1_Format), 'dxt', srgb);
    assert.match((await exportMaterial({ map })).warnings[0], /"dxt" is left out.*setTextureUtils/);
    const exporter = new GLTFExporter().setTextureUtils({
      decompress: async () => dataTexture([5, 6, 7, 8], 1),
    });
    const { pixels, pbr } = await exportMaterial({ map }, { exporter });
    assert.deepEqual(pixels(pbr.baseColorTexture), [5, 6, 7, 8]);
  });
});
