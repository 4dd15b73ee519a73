import { FloatType, RGBAFormat } from '../../constants.js';
import { DataTexture } from '../../textures/DataTexture.js';

// Each direct light is one row of four texels, in relative space, so a moving camera seldom uploads:
//
//   | position, or direction | has a position | color | projection or -1 |
//   | cone axis | cosine of the cone's edge | 1 / edge width | 1 / range | decay | unused |
//
// The first half of the first row is a uniform instead, which spares a lone sun the texture reads.

export const LIGHT_WORDS = 16;

// What a projection consists of.
export const SHADOW = 1;
export const PICTURE = 2;
export const SIX_VIEWS = 4;

/** @param {number} rows */
export function createLightTable(rows) {
  const table = new DataTexture(
    new Float32Array(rows * LIGHT_WORDS),
    4,
    rows,
    RGBAFormat,
    FloatType,
  );
  table.needsUpdate = true;
  return table;
}
