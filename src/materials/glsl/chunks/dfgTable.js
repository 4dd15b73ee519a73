import { HalfFloatType, LinearFilter, RGFormat } from '../../../constants.js';
import { toHalfFloat } from '../../../math/DataUtils.js';
import { DataTexture } from '../../../textures/DataTexture.js';
import { ggxAlbedo } from './printed.js';

const SIZE = 64;

/** @type {DataTexture | undefined} */
let table;

/**
 * The texture for the uniform `dfgLUT`. At (roughness, cosine to the viewer), red and green are the
 * weights of `f0` and `f90` in what a GGX lobe reflects of uniform light. The engine's own chunks
 * compute these, so only a program's replacement for one of them reads the table.
 */
export function getDfgTable() {
  if (table) return table;
  const data = new Uint16Array(SIZE * SIZE * 2);
  for (let row = 0; row < SIZE; row++) {
    for (let column = 0; column < SIZE; column++) {
      const weights = ggxAlbedo((row + 0.5) / SIZE, (column + 0.5) / SIZE);
      data.set(weights.map(toHalfFloat), (row * SIZE + column) * 2);
    }
  }
  table = new DataTexture(data, SIZE, SIZE, RGFormat, HalfFloatType);
  table.name = 'dfgLUT';
  table.minFilter = table.magFilter = LinearFilter;
  table.needsUpdate = true;
  return table;
}
