// A texture's sampling settings, packed into an integer that is cheap to compare each frame.

import {
  LessEqualCompare,
  LinearFilter,
  LinearMipmapLinearFilter,
  NearestFilter,
  NeverCompare,
  RepeatWrapping,
} from '../../../constants.js';

/** @import { AnyTexture } from './textureImages.js' */

/** The settings of a texture that is not there: clamped and unfiltered. */
export const PLAIN_SAMPLER = 0b1_011_0_000_01_01_01;

/**
 * From the low bits: three wrappings (2 each), minification (3), magnification (1), comparison (3),
 * anisotropy (5).
 *
 * @param {AnyTexture} texture
 */
export function samplerKey(texture) {
  // As in three.js, a storage texture is read from its mipmaps under its default filter too.
  const { minFilter } = texture;
  const minify =
    minFilter === LinearFilter && texture.isStorageTexture ? LinearMipmapLinearFilter : minFilter;
  return (
    (texture.wrapS - RepeatWrapping) |
    ((texture.wrapT - RepeatWrapping) << 2) |
    ((texture.wrapR === undefined ? 1 : texture.wrapR - RepeatWrapping) << 4) |
    ((minify - NearestFilter) << 6) |
    ((texture.magFilter >= LinearFilter ? 1 : 0) << 9) |
    (((texture.compareFunction ?? LessEqualCompare) - NeverCompare) << 10) |
    (Math.min(Math.max(texture.anisotropy, 1), 16) << 13)
  );
}

/**
 * @param {number} key
 * @param {boolean} filterable
 */
export function describeSampler(key, filterable) {
  const minify = (key >> 6) & 7;
  const minLinear = filterable && minify >= 3;
  const magLinear = filterable && (key & 512) !== 0;
  const mipLinear = filterable && minify % 3 === 2;
  return {
    /** For each axis: 0 repeats, 1 clamps, 2 mirrors. */
    wraps: [key & 3, (key >> 2) & 3, (key >> 4) & 3],
    minLinear,
    magLinear,
    mipLinear,
    mipmapped: minify % 3 !== 0,
    /** Counted from `NeverCompare`. */
    compare: (key >> 10) & 7,
    anisotropy: minLinear && magLinear && mipLinear ? key >> 13 : 1,
  };
}
