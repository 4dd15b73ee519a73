import { extentAt, fits, layersAt } from './extents.js';
import { prepareTexels, textureError } from './texels.js';
import { heightOf, isGpuOnly, listPictures, widthOf } from './textureImages.js';

/**
 * @import { Point, Region } from '../Backend.js'
 * @import { TextureCache } from './TextureCache.js'
 * @import { AnyTexture } from './textureImages.js'
 */

/**
 * @template T
 * @param {TextureCache<T>} cache
 * @param {AnyTexture} source
 * @param {AnyTexture} target
 * @param {Region | null | undefined} region
 * @param {Point | null | undefined} position
 * @param {number} sourceLevel
 * @param {number} level
 * @param {boolean} flipY Whether a source that is read from its image is turned over first.
 */
export function copyTexture(cache, source, target, region, position, sourceLevel, level, flipY) {
  const image = cache.getWritable(target);
  // What only the CPU has written goes straight to the target, and takes no room of its own.
  const pictures =
    isGpuOnly(source) || cache.isWritten(source) ? undefined : listPictures(source)?.[sourceLevel];
  const stored = pictures ? null : cache.get(source, true).image;
  const whole = pictures
    ? {
        width: widthOf(pictures[0]),
        height: heightOf(pictures[0]),
        layers: pictures.length * layersAt(source, sourceLevel),
      }
    : stored && extentAt(stored, sourceLevel);
  if (!whole) throw textureError(source, 'TEXTURE_NO_IMAGE', 'it has no image to copy yet.');
  const { min, max } = region ?? {
    min: { x: 0, y: 0 },
    max: { x: whole.width, y: whole.height, z: whole.layers },
  };
  const from = { x: min.x, y: min.y, z: min.z ?? 0, level: sourceLevel };
  const to = { x: position?.x ?? 0, y: position?.y ?? 0, z: position?.z ?? 0, level };
  const extent = {
    width: max.x - from.x,
    height: max.y - from.y,
    layers: (max.z ?? from.z + 1) - from.z,
  };
  if (
    !fits(from, extent, whole) ||
    !fits(to, extent, extentAt(image, level)) ||
    level >= image.levels
  ) {
    throw textureError(
      target,
      'TEXTURE_COPY_RANGE',
      'the region to copy reaches outside it or outside the source.',
    );
  }
  if (stored) cache.driver.copy(stored, from, image, to, extent);
  else if (pictures?.length === 1) {
    cache.driver.write(
      prepareTexels(source, image.format, pictures[0], whole.layers, flipY),
      from,
      image,
      to,
      extent,
    );
  } else {
    pictures?.slice(from.z, from.z + extent.layers).forEach((face, i) => {
      const texels = prepareTexels(source, image.format, face, 1, flipY);
      cache.driver.write(
        texels,
        { ...from, z: 0 },
        image,
        { ...to, z: to.z + i },
        { ...extent, layers: 1 },
      );
    });
  }
  if (level === 0 && target.generateMipmaps) cache.generateMipmaps(target);
}
