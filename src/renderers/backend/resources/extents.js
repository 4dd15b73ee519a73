import { dimensionOf, firstPicture } from './textureImages.js';

/**
 * @import { Corner, Extent, ImageLayout } from './TextureCache.js'
 * @import { AnyTexture } from './textureImages.js'
 */

/**
 * @param {AnyTexture} texture
 * @param {number} level
 */
export function layersAt(texture, level) {
  return Math.max(
    (firstPicture(texture)?.depth ?? 1) >> (level && dimensionOf(texture) === '3d' ? level : 0),
    1,
  );
}

/**
 * @param {ImageLayout} image
 * @param {number} level
 * @returns {Extent}
 */
export function extentAt({ width, height, layers, dimension }, level) {
  return {
    width: Math.max(width >> level, 1),
    height: Math.max(height >> level, 1),
    layers: dimension === '3d' ? Math.max(layers >> level, 1) : layers,
  };
}

/**
 * @param {Corner} corner
 * @param {Extent} extent
 * @param {Extent} whole
 */
export function fits({ x, y, z }, { width, height, layers }, whole) {
  return (
    Math.min(x, y, z, width, height, layers) >= 0 &&
    x + width <= whole.width &&
    y + height <= whole.height &&
    z + layers <= whole.layers
  );
}
