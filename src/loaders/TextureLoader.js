import { Texture } from '../textures/Texture.js';
import { Loader } from './Loader.js';
import { fetchImage, fillTexture } from './images.js';
import { runLoad } from './request.js';

/**
 * Loads an image as a texture, in a page or a worker.
 *
 * @example
 * import { MeshBasicMaterial, SRGBColorSpace, TextureLoader } from 'trefoil3d';
 *
 * const map = await new TextureLoader().loadAsync('poster.png');
 * map.colorSpace = SRGBColorSpace;
 * const material = new MeshBasicMaterial({ map });
 *
 * @extends {Loader<Texture<HTMLImageElement>>}
 */
export class TextureLoader extends Loader {
  /**
   * Gives an empty texture at once, and fills it when the image arrives.
   *
   * @param {string} url
   * @param {(data: Texture<HTMLImageElement>) => void} [onLoad]
   * @param {(event: ProgressEvent) => void} [onProgress]
   * @param {(error: unknown) => void} [onError]
   * @returns {Texture<HTMLImageElement>}
   */
  load(url, onLoad, onProgress, onError) {
    /** @type {Texture<HTMLImageElement>} */
    const texture = new Texture();
    /** @type {(url: string, signal: AbortSignal) => Promise<void>} */
    const work = async (url, signal) =>
      fillTexture(texture, await fetchImage(this, url, signal, onProgress));
    runLoad(this, url, work, () => onLoad?.(texture), onError);
    return texture;
  }
}
