/**
 * Reads stored images and textures.
 */

import { CubeTexture } from '../../textures/CubeTexture.js';
import { Data3DTexture } from '../../textures/Data3DTexture.js';
import { DataArrayTexture } from '../../textures/DataArrayTexture.js';
import { DataTexture } from '../../textures/DataTexture.js';
import { DepthTexture } from '../../textures/DepthTexture.js';
import { TEXTURE_KEYS, TEXTURE_VECTORS, Texture } from '../../textures/Texture.js';
import { TextureSource } from '../../textures/TextureSource.js';
import { LoaderUtils } from '../LoaderUtils.js';
import { createImage, fetchImage, fillTexture } from '../images.js';
import { runLoad } from '../request.js';
import { Entry } from './Entry.js';
import { readArray } from './buffers.js';

/** @import { AnyLoader } from '../request.js' */

/**
 * A stored image.
 *
 * @typedef {object} Picture
 * @property {Entry} entry
 * @property {TextureSource} source
 * @property {Map<number, string>} urls Of the faces still to load; a plain image is face 0.
 * @property {Texture[]} users Those that still wait for it.
 * @property {unknown[]} [faces] Once they have arrived.
 */

/** @type {WeakMap<TextureSource, Picture>} */
const pictures = /* @__PURE__ */ new WeakMap();

/** @param {Entry} entry */
function readPixels(entry) {
  if (!entry.has('data')) return null;
  const data = readArray(entry, 'data');
  const width = entry.integer('width');
  const height = entry.integer('height');
  const depth = entry.has('depth') ? entry.integer('depth') : 1;
  const pixels = width * height * depth;
  if (data.length < pixels) throw entry.mismatch('data', `values for ${pixels} pixels`);
  return { data, width, height, ...(entry.has('depth') && { depth }) };
}

/**
 * @param {Entry} entry
 * @param {string} base
 * @returns {TextureSource}
 */
export function readImage(entry, base) {
  const { url: stored, uuid } = entry.data;
  const isCube = Array.isArray(stored);
  /** @type {Picture['urls']} */
  const urls = new Map();
  const faces = [stored].flat().map((face, i) => {
    if (face === '') return null;
    if (typeof face === 'string') {
      urls.set(
        i,
        entry.guard(() => LoaderUtils.resolveURL(face, base)),
      );
      // Without a page the URL stands in, so that saving again loses nothing.
      return createImage() ?? { src: face };
    }
    const pixels = readPixels(new Entry(face, `${entry.pointer}/url${isCube ? `/${i}` : ''}`));
    return isCube && pixels ? new DataTexture(pixels.data, pixels.width, pixels.height) : pixels;
  });
  const source = Object.assign(new TextureSource(isCube ? faces : faces[0]), { uuid });
  if (urls.size > 0) pictures.set(source, { entry, source, urls, users: [] });
  return source;
}

/**
 * @param {Entry} entry
 * @param {unknown} image
 * @returns {Texture}
 */
function createTexture({ data }, image) {
  if (Array.isArray(image)) return new CubeTexture();
  if ('compareFunction' in data) return new DepthTexture();
  if (data.isData3DTexture) return new Data3DTexture();
  if (data.isDataArrayTexture) return new DataArrayTexture();
  return 'data' in Object(image) ? new DataTexture() : new Texture();
}

/**
 * @param {Entry} entry
 * @param {Record<string, TextureSource>} images
 * @returns {Texture}
 */
export function readTexture(entry, images) {
  const source = entry.has('image') ? entry.find('image', images, 'image') : undefined;
  const texture = createTexture(entry, source?.data);
  entry.assign(texture, [...TEXTURE_KEYS, 'wrapR', 'compareFunction']);
  entry.assignLists(texture, [...TEXTURE_VECTORS, 'matrix']);
  texture.matrixAutoUpdate = !entry.has('matrix');
  if (entry.has('wrap')) {
    const [wrapS, wrapT] = entry.numbers('wrap', 2);
    Object.assign(texture, { wrapS, wrapT });
  }
  if (source?.data) {
    if ('wrapR' in texture) Object(source.data).depth ??= 1;
    texture.source = source;
    const picture = pictures.get(source);
    if (!picture) texture.needsUpdate = true;
    else if (picture.faces) fill(texture, source, picture.faces).catch(console.error);
    else picture.users.push(texture);
  }
  return entry.identify(texture);
}

/**
 * @param {Texture} texture
 * @param {TextureSource} source
 * @param {unknown[]} faces
 */
async function fill(texture, source, faces) {
  if (Array.isArray(source.data)) {
    texture.needsUpdate = true;
    return;
  }
  // A bitmap is flipped for each texture, so they cannot share one.
  if (!globalThis.document) texture.source = new TextureSource();
  await fillTexture(texture, /** @type {ImageBitmap} */ (faces[0]));
}

/**
 * @param {Picture} picture
 * @param {AnyLoader} loader
 */
async function loadPicture(picture, loader) {
  const { entry, source, urls, users } = picture;
  const faces = [source.data].flat();
  const loadFace = (/** @type {[number, string]} */ [i, name]) =>
    new Promise((resolve, reject) => {
      const element = globalThis.document && /** @type {HTMLImageElement} */ (faces[i]);
      /** @type {(url: string, signal: AbortSignal) => Promise<unknown>} */
      const work = async (url, signal) =>
        (faces[i] = await fetchImage(loader, url, signal, undefined, element));
      const fail = (/** @type {unknown} */ error) =>
        reject(Object(error).name === 'AbortError' ? error : entry.locate(error, 'url'));
      runLoad(loader, name, work, resolve, fail, '');
    });
  await Promise.all([...urls].map(loadFace));
  picture.faces = faces;
  source.data = Array.isArray(source.data) ? faces : faces[0];
  for (const texture of users.splice(0)) await fill(texture, source, faces);
}

/**
 * Fetches images, and gives null if there is nothing to wait for.
 *
 * @param {Record<string, TextureSource>} images
 * @param {AnyLoader} loader
 * @param {boolean} isUsedOnly Leaves out those that no texture has.
 * @returns {Promise<unknown> | null}
 */
export function loadImages(images, loader, isUsedOnly) {
  const canDecode = globalThis.document || globalThis.createImageBitmap;
  const waiting = Object.values(images)
    .flatMap((source) => pictures.get(source) ?? [])
    .filter(({ users }) => !isUsedOnly || users.length > 0);
  if (!canDecode || waiting.length === 0) return null;
  return Promise.all(waiting.map((picture) => loadPicture(picture, loader)));
}

/**
 * Builds a document's textures. Nothing is fetched until `loadImages()`.
 *
 * @param {Entry} root
 * @param {AnyLoader} loader
 * @param {string} base The folder of relative URLs.
 */
export function readTextures(root, loader, base) {
  const images = root.library('images', (entry) => readImage(entry, base));
  const textures = root.library('textures', (entry) => readTexture(entry, images));
  return { textures, loadImages: () => loadImages(images, loader, true) };
}
