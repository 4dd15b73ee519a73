import assert from 'node:assert/strict';
import { ours, three } from '../core/compare.js';
import { buildScene } from './fixtures/everything.js';

const stored = (object) => JSON.parse(JSON.stringify(object));
const outline = (root) => {
  const lines = [];
  root.traverse(({ type, name, target, skeleton, material, levels }) =>
    lines.push([
      type,
      name,
      target?.name,
      skeleton?.bones.map(({ uuid }) => uuid),
      material?.map?.name,
      levels?.length,
    ]),
  );
  return lines;
};

describe("ObjectLoader's steps", () => {
  const text = JSON.stringify(buildScene(three));
  // three.js needs the class to exist, even for raw pixels.
  before(() => (globalThis.HTMLImageElement = class {}));
  after(() => delete globalThis.HTMLImageElement);

  it('build the scene when called one by one', async () => {
    const expected = outline(new three.ObjectLoader().parse(JSON.parse(text)));
    const json = JSON.parse(text);
    const loader = new ours.ObjectLoader();
    for (const images of [
      loader.parseImages(json.images),
      await loader.parseImagesAsync(json.images),
    ]) {
      const textures = loader.parseTextures(json.textures, images);
      const scene = loader.parseObject(
        json.object,
        loader.parseGeometries(json.geometries, loader.parseShapes(json.shapes)),
        loader.parseMaterials(json.materials, textures),
        textures,
        loader.parseAnimations(json.animations),
      );
      loader.bindSkeletons(scene, loader.parseSkeletons(json.skeletons, scene));
      loader.bindLightTargets(scene);
      assert.deepEqual(outline(scene), expected);
    }
  });

  for (const method of ['parse', 'parseAsync']) {
    it(`are called by ${method}() as often as in three.js`, async () => {
      const steps = Object.getOwnPropertyNames(three.ObjectLoader.prototype).filter((name) =>
        /^(parse(?!Async)|bind)./.test(name),
      );
      const [actual, wanted] = await Promise.all(
        [ours, three].map(async ({ ObjectLoader }) => {
          const loader = new ObjectLoader();
          const calls = {};
          for (const step of steps) {
            loader[step] = (...args) => {
              // three.js also makes a shadow's camera that way; it has no matrix.
              if (step !== 'parseObject' || args[0].matrix) calls[step] = (calls[step] ?? 0) + 1;
              return ObjectLoader.prototype[step].apply(loader, args);
            };
          }
          return { scene: outline(await loader[method](JSON.parse(text))), calls };
        }),
      );
      assert.deepEqual(actual, wanted);
    });
  }

  it('let a subclass read its own types, and still name the place of a fault', () => {
    class Loader extends ours.ObjectLoader {
      parseObject(data, ...parts) {
        if (data.type !== 'Door') return super.parseObject(data, ...parts);
        return Object.assign(super.parseObject({ ...data, type: 'Group' }, ...parts), {
          isDoor: true,
        });
      }
    }
    const door = Object.assign(new ours.Group(), { type: 'Door' }).add(new ours.Mesh());
    const json = stored(new ours.Scene().add(door));
    const [loaded] = new Loader().parse(json).children;
    assert.ok(loaded.isDoor && loaded.children[0].isMesh);

    const { children } = json.object.children[0];
    children[0].geometry = 'gone';
    assert.throws(() => new Loader().parse(json), /\/object\/children\/0\/children\/0\/geometry/);
    children[0] = json.object.children[0];
    assert.throws(() => new Loader().parse(json), { code: 'JSON_CYCLE' });
  });

  it('give textures their images, whichever is ready first', async () => {
    const json = {
      images: [{ uuid: 'i', url: 'data:image/png;base64,AA==' }],
      textures: [{ uuid: 't', image: 'i', flipY: false }],
      object: { type: 'Scene', background: 't' },
    };
    const bitmap = { close() {} };
    globalThis.createImageBitmap = async () => bitmap;
    try {
      const loader = new ours.ObjectLoader();
      const late = await new Promise((resolve) => {
        const images = loader.parseImages(json.images, () => resolve(t));
        const { t } = loader.parseTextures(json.textures, images);
      });
      const textures = [
        late,
        loader.parseTextures(json.textures, await loader.parseImagesAsync(json.images)).t,
        (await loader.parseAsync(json)).background,
        (await new Promise((resolve) => loader.parse(json, resolve))).background,
      ];
      for (const { image, version } of textures) assert.ok(image === bitmap && version > 0);
    } finally {
      delete globalThis.createImageBitmap;
    }
  });
});
