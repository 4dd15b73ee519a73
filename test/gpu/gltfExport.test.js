import { inPage } from '../support/gpu.js';

describe('GLTFExporter in a browser', () => {
  it('reads images without losing colour under low alpha, and canvases, as PNG or JPEG', () =>
    inPage(async ({ THREE, assert }) => {
      const { GLTFExporter } = await import('trefoil3d/addons/exporters/GLTFExporter.js');
      const uriOf = async (map) => {
        map.colorSpace = THREE.SRGBColorSpace;
        const mesh = new THREE.Mesh(
          new THREE.PlaneGeometry(),
          new THREE.MeshBasicMaterial({ map }),
        );
        return (await new GLTFExporter().parseAsync(mesh)).images[0].uri;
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
    }));
});
