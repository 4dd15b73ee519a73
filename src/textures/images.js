import { arrayType } from '../core/typedArrays.js';
import { warnOnce } from '../utils/errors.js';
/** @import { TypedArray } from '../core/typedArrays.js' */

/**
 * The properties that the kinds of image have among them.
 *
 * @typedef {Partial<Record<'width' | 'height' | 'depth' | 'videoWidth' | 'videoHeight' | 'displayWidth' | 'displayHeight', number>>
 *   & { data?: TypedArray | null, src?: string, image?: AnyImage }} AnyImage
 */

/**
 * @param {unknown} data
 * @param {'width' | 'height' | 'depth'} side
 * @returns {number} In pixels; 0 if unknown.
 */
export function measure(data, side) {
  const image = /** @type {AnyImage | null} */ (data);
  if (side === 'width') return image?.videoWidth ?? image?.displayWidth ?? image?.width ?? 0;
  if (side === 'height') return image?.videoHeight ?? image?.displayHeight ?? image?.height ?? 0;
  return image?.depth ?? 0;
}

/**
 * @param {unknown} source An image, or a data texture that is a cube's face.
 * @returns {string | object}
 */
export function imageToJSON(source) {
  if (!source) return '';
  const image = /** @type {AnyImage} */ (source).image ?? /** @type {AnyImage} */ (source);
  const { data, width, height, depth = 1, src } = image;
  if (data)
    return {
      data: Array.from(data),
      width,
      height,
      ...(depth > 1 && { depth }),
      type: arrayType(data),
    };
  if (src && (src.startsWith('data:') || image.constructor === Object)) return src;
  if (image.constructor === Object || typeof document === 'undefined') {
    warnOnce(
      'A texture is stored without its pixels. JSON holds raw data, and pictures that a page can draw.',
    );
    return {};
  }
  const canvas = document.createElement('canvas');
  canvas.width = measure(image, 'width');
  canvas.height = measure(image, 'height');
  canvas
    .getContext('2d')
    ?.drawImage(/** @type {CanvasImageSource} */ (image), 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}
