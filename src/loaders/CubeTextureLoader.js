import { SRGBColorSpace } from '../constants.js';
import { CubeTexture } from '../textures/CubeTexture.js';
import { loadFaces } from './cubeFaces.js';
import { Loader } from './Loader.js';
import { fetchImage } from './images.js';

/**
 * Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
 *
 * @extends {Loader<CubeTexture, readonly string[]>}
 *
 * @example
 * import { CubeTextureLoader, Scene } from 'trefoil3d';
 *
 * const faces = ['px.jpg', 'nx.jpg', 'py.jpg', 'ny.jpg', 'pz.jpg', 'nz.jpg'];
 * const scene = new Scene();
 * scene.background = await new CubeTextureLoader().setPath('sky/').loadAsync(faces);
 */
export class CubeTextureLoader extends Loader {
  /**
   * @param {readonly string[]} url
   * @param {(data: CubeTexture) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   * @returns {CubeTexture}
   */
  load(url, onLoad, onProgress, onError) {
    /** @type {CubeTexture} */
    const texture = new CubeTexture();
    texture.colorSpace = SRGBColorSpace;
    loadFaces(
      this,
      url,
      (resolved, signal) => fetchImage(this, resolved, signal, onProgress),
      (faces) => {
        texture.images = faces;
        texture.needsUpdate = true;
        onLoad?.(texture);
      },
      onError,
    );
    return texture;
  }
}
