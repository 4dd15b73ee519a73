// Reads what a texture's `image` and `mipmaps` hold, whichever of their many shapes they have.

import { warnOnce } from '../../../utils/errors.js';
import { nextId } from './Handle.js';

/** @import { Texture } from '../../../textures/Texture.js' */

/**
 * An element, bitmap or video frame, or texels with their size.
 *
 * @typedef {object} Picture
 * @property {ArrayBufferView | null} [data]
 * @property {number} width
 * @property {number} height
 * @property {number} [depth]
 * @property {number} [naturalWidth]
 * @property {number} [naturalHeight]
 * @property {number} [videoWidth]
 * @property {number} [videoHeight]
 * @property {number} [displayWidth]
 * @property {number} [displayHeight]
 * @property {boolean} [complete]
 * @property {number} [readyState]
 * @property {number} [currentTime]
 * @property {Picture} [image] In a cube whose faces are textures.
 * @property {Picture[]} [mipmaps] In a compressed cube.
 */

/**
 * A texture with what its subclasses may add.
 *
 * @typedef {Texture & {
 *   isCubeTexture?: boolean,
 *   isData3DTexture?: boolean,
 *   is3DTexture?: boolean,
 *   isDataArrayTexture?: boolean,
 *   isCompressedTexture?: boolean,
 *   isCompressedArrayTexture?: boolean,
 *   isDepthTexture?: boolean,
 *   isStorageTexture?: boolean,
 *   isFramebufferTexture?: boolean,
 *   isVideoTexture?: boolean,
 *   wrapR?: number,
 *   compareFunction?: number | null,
 *   layerUpdates?: Set<number>,
 *   update?: () => void,
 * }} AnyTexture
 * @typedef {'2d' | '2d-array' | 'cube' | '3d'} Dimension
 */

/**
 * Whether the texture's texels come from drawing, copying or computing, and not from an image.
 *
 * @param {AnyTexture} texture
 */
export function isGpuOnly(texture) {
  return Boolean(
    texture.renderTarget ||
    texture.isDepthTexture ||
    texture.isStorageTexture ||
    texture.isFramebufferTexture,
  );
}

/**
 * @param {AnyTexture} texture
 * @returns {Picture | undefined} The image, or the first face of a cube.
 */
export function firstPicture(texture) {
  const image = /** @type {Picture | Picture[] | null} */ (texture.image);
  return Array.isArray(image) ? image[0] : (image ?? undefined);
}

/**
 * @param {AnyTexture} texture
 * @returns {Dimension}
 */
export function dimensionOf(texture) {
  if (texture.isCubeTexture) return 'cube';
  if (texture.isData3DTexture || texture.is3DTexture) return '3d';
  const layered =
    texture.isArrayTexture ||
    texture.isDataArrayTexture ||
    texture.isCompressedArrayTexture ||
    (firstPicture(texture)?.depth ?? 1) > 1;
  return layered ? '2d-array' : '2d';
}

/** @param {Picture} picture */
export function widthOf(picture) {
  return picture.naturalWidth || picture.videoWidth || picture.displayWidth || picture.width;
}

/** @param {Picture} picture */
export function heightOf(picture) {
  return picture.naturalHeight || picture.videoHeight || picture.displayHeight || picture.height;
}

/**
 * @param {AnyTexture} texture
 * @returns {Picture[][] | null} By mip level, then by cube face; null until all have loaded.
 */
export function listPictures(texture) {
  const image = /** @type {Picture & Picture[]} */ (texture.image);
  const mipmaps = /** @type {Picture[]} */ (/** @type {unknown} */ (texture.mipmaps ?? []));
  let levels;
  if (!texture.isCubeTexture && !Array.isArray(image)) {
    levels = (mipmaps.length > 0 ? mipmaps : [image]).map((picture) => [picture]);
  } else if (!image || image.length < 6) return null;
  else if (texture.isCompressedTexture) {
    levels = (image[0]?.mipmaps ?? []).map((_, level) =>
      Array.from(image, (face) => /** @type {Picture} */ (face?.mipmaps?.[level])),
    );
  } else {
    // The mipmaps of a cube are cubes themselves, and begin at level 1.
    levels = [image, ...mipmaps.map((cube) => /** @type {Picture & Picture[]} */ (cube.image))].map(
      (faces) => Array.from(faces, (face) => face?.image ?? face),
    );
  }
  const loaded = levels
    .flat()
    .every(
      (picture) =>
        picture &&
        picture.complete !== false &&
        picture.naturalWidth !== 0 &&
        (picture.readyState ?? 2) >= 2 &&
        widthOf(picture) > 0 &&
        heightOf(picture) > 0,
    );
  return loaded && levels.length > 0 ? levels : null;
}

/** @type {WeakMap<object, number>} */
const pictureIds = /* @__PURE__ */ new WeakMap();

/**
 * @param {Picture[][]} levels
 * @returns {string} Equal for lists of the very same pictures or data.
 */
export function identify(levels) {
  let name = '';
  for (const picture of levels.flat()) {
    const pixels = picture.data ?? picture;
    if (!pictureIds.has(pixels)) pictureIds.set(pixels, nextId());
    name += ` ${pictureIds.get(pixels)}`;
  }
  return name;
}

/**
 * Scales down a picture that is too large for the device, unless it is data.
 *
 * @param {Picture} picture
 * @param {number} side
 * @returns {Picture}
 */
export function shrink(picture, side) {
  const width = widthOf(picture);
  const height = heightOf(picture);
  const scale = side / Math.max(width, height);
  if (scale >= 1 || 'data' in picture) return picture;
  const canvas = new OffscreenCanvas(
    Math.round(width * scale) || 1,
    Math.round(height * scale) || 1,
  );
  canvas
    .getContext('2d')
    ?.drawImage(/** @type {ImageBitmap} */ (picture), 0, 0, canvas.width, canvas.height);
  warnOnce(
    `An image of ${width} x ${height} was scaled down, since this device allows ${side} a side.`,
  );
  return canvas;
}
