import { SRGBColorSpace } from '../constants.js';
import { CubeTexture } from '../textures/CubeTexture.js';
import { createError } from '../utils/errors.js';
import { Loader } from './Loader.js';
import { fetchImage } from './images.js';
import { runLoad } from './request.js';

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
    if (url.length !== 6)
      throw createError('TEXTURE_FACES', `A cube texture needs 6 URLs, not ${url.length}.`);
    /** @type {CubeTexture} */
    const texture = new CubeTexture();
    texture.colorSpace = SRGBColorSpace;
    /** @type {unknown[]} */
    const faces = [];
    let missing = 6;
    let failed = false;
    /** @param {unknown} error */
    const fail = (error) => {
      if (!failed) (onError ?? console.error)(error);
      failed = true;
    };
    url.forEach((name, face) => {
      /** @param {unknown} image */
      const place = (image) => {
        faces[face] = image;
        if (--missing > 0) return;
        texture.images = faces;
        texture.needsUpdate = true;
        onLoad?.(texture);
      };
      runLoad(
        this,
        name,
        (resolved, signal) => fetchImage(this, resolved, signal, onProgress),
        place,
        fail,
      );
    });
    return texture;
  }
}
