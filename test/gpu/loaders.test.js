import { inPage } from '../support/gpu.js';

describe('loaders in a browser', () => {
  it('store pictures as data URLs, and read them back in both engines', () =>
    inPage(async ({ THREE, assert }) => {
      const three = await import('three');
      const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 1 });
      canvas.getContext('2d').fillRect(0, 0, 1, 1);
      for (const [From, To] of [
        [THREE, THREE],
        [THREE, three],
        [three, THREE],
      ]) {
        const scene = new From.Scene().add(
          new From.Mesh(
            undefined,
            new From.MeshBasicMaterial({ map: new From.CanvasTexture(canvas) }),
          ),
        );
        scene.background = new From.CubeTexture(Array(6).fill(canvas));
        const json = JSON.parse(JSON.stringify(scene));
        const viaCallback = new Promise((resolve) => new To.ObjectLoader().parse(json, resolve));
        for (const loaded of [await viaCallback, await new To.ObjectLoader().parseAsync(json)]) {
          const { map } = loaded.children[0].material;
          assert.equal([map.image.naturalWidth, map.version > 0, map.flipY].join(), '2,true,true');
          assert.equal(
            loaded.background.images.map((face) => face.naturalWidth).join(''),
            '222222',
          );
        }
      }
    }));

  it('report the progress of images, abort them, and name the place of a broken one', () =>
    inPage(async ({ THREE, assert }) => {
      const url = Object.assign(document.createElement('canvas'), { width: 3 }).toDataURL();
      let bytes = 0;
      const texture = await new THREE.TextureLoader().loadAsync(
        url,
        ({ loaded }) => (bytes = loaded),
      );
      const cube = await new THREE.CubeTextureLoader().loadAsync(Array(6).fill(url));
      const image = await new THREE.ImageLoader().loadAsync(url);
      const bitmap = await new THREE.ImageBitmapLoader().loadAsync(url);
      assert.equal(
        [bytes > 0, texture.width, cube.images[5].width, image.width, bitmap.width].join(),
        'true,3,3,3,3',
      );

      const loader = new THREE.TextureLoader();
      const aborted = loader.loadAsync(url).catch((error) => error.name);
      loader.abort();
      assert.equal(await aborted, 'AbortError');

      const json = {
        images: [{ uuid: 'i', url: 'data:image/png;base64,AAAA' }],
        textures: [{ uuid: 't', image: 'i' }],
        object: { type: 'Group' },
      };
      const { code, message } = await new THREE.ObjectLoader()
        .parseAsync(json)
        .catch((error) => error);
      assert.equal(`${code} ${message.split(':')[0]}`, 'IMAGE_FAILED /images/0/url');
    }));

  it('work in a worker, where images are bitmaps', () =>
    inPage(async ({ assert }) => {
      const url = Object.assign(document.createElement('canvas'), { width: 3 }).toDataURL();
      const code = `import { ObjectLoader, TextureLoader } from '${location.origin}/lib/index.js';
        const url = '${url}';
        const json = { images: [{ uuid: 'i', url }], textures: [{ uuid: 't', image: 'i' }], object: { type: 'Scene', background: 't' } };
        Promise.all([new TextureLoader().loadAsync(url), new ObjectLoader().parseAsync(json).then((scene) => scene.background)])
          .then((maps) => maps.map((map) => [map.image instanceof ImageBitmap, map.width, map.version > 0]).join(), String)
          .then((result) => postMessage(result));`;
      const worker = new Worker(
        URL.createObjectURL(new Blob([code], { type: 'text/javascript' })),
        { type: 'module' },
      );
      const { data } = await new Promise(
        (resolve) => (worker.onmessage = worker.onerror = resolve),
      );
      worker.terminate();
      assert.equal(data, 'true,3,true,true,3,true');
    }));
});
