import { inPage } from '../support/gpu.js';
import { assertValid } from '../unit/gltf/exportKit.js';

/** Runs a test in the page, and validates the files that it returns as text. */
async function exportsInPage(test, options) {
  for (const file of await inPage(test, options)) await assertValid(Buffer.from(file));
}

describe('GLTFExporter in a browser', () => {
  it('reads images without losing colour under low alpha, and canvases, as PNG or JPEG', () =>
    exportsInPage(async ({ THREE, assert }) => {
      const { GLTFExporter } = await import('trefoil3d/addons/exporters/GLTFExporter.js');
      const files = [];
      const uriOf = async (map) => {
        map.colorSpace = THREE.SRGBColorSpace;
        const mesh = new THREE.Mesh(
          new THREE.PlaneGeometry(),
          new THREE.MeshBasicMaterial({ map }),
        );
        const json = await new GLTFExporter().parseAsync(mesh);
        files.push(JSON.stringify(json));
        return json.images[0].uri;
      };
      const data = (values) => new THREE.DataTexture(new Uint8Array(values), 1, 2);
      const [faint, solid] = [
        [200, 100, 50, 1],
        [1, 2, 3, 255],
      ];
      const image = await new THREE.TextureLoader().loadAsync(
        await uriOf(data([...faint, ...solid])),
      );
      assert.equal(await uriOf(image), await uriOf(data([...solid, ...faint])));

      const canvas = new OffscreenCanvas(1, 2);
      const pixels = [9, 8, 7, 255, ...solid];
      canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(pixels), 1), 0, 0);
      const drawn = Object.assign(new THREE.CanvasTexture(canvas), { flipY: false });
      assert.equal(await uriOf(drawn), await uriOf(data(pixels)));
      drawn.userData.mimeType = 'image/jpeg';
      assert((await uriOf(drawn)).startsWith('data:image/jpeg;base64,/9j/'));
      return files;
    }));

  it('keeps the picture of normal maps, for every mix of signs, tangents and flipY', () =>
    exportsInPage(
      async ({ THREE, assert, scene, add, draw }) => {
        const { GLTFExporter } = await import('trefoil3d/addons/exporters/GLTFExporter.js');
        const { GLTFLoader } = await import('trefoil3d/addons/loaders/GLTFLoader.js');
        for (let i = 0; i < 16; i++) {
          const normalMap = new THREE.DataTexture(
            new Uint8Array([190, 70, 220, 255, 90, 200, 220, 255]),
            1,
            2,
          );
          Object.assign(normalMap, { flipY: Boolean(i & 1), needsUpdate: true });
          const normalScale = new THREE.Vector2(i & 2 ? -1 : 1, i & 4 ? -1 : 1);
          const geometry = new THREE.PlaneGeometry(0.5, 0.5);
          if (i & 8) geometry.computeTangents();
          add(
            geometry,
            new THREE.MeshStandardMaterial({ normalMap, normalScale }),
            (i % 4) / 2 - 0.75,
            (i >> 2) / 2 - 0.75,
          );
        }
        const sun = new THREE.DirectionalLight('white', 2);
        sun.position.set(1, 2, 2);
        const before = draw(scene.add(sun));
        assert(
          Math.abs(before.at(-0.75, -0.9)[0] - before.at(-0.75, -0.6)[0]) > 40,
          'the map does not show',
        );
        const file = JSON.stringify(await new GLTFExporter().parseAsync(scene));
        const copy = await new GLTFLoader().parseAsync(file, '');
        assert.samePicture(draw(new THREE.Scene().add(copy.scene)), before);
        return [file];
      },
      { target: 'classic' },
    ));
});
