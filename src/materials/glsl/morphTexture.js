// A geometry's morph targets as the chunks read them: a layer for each target, in which a vertex
// has a texel for its position, then one for its normal, then one for its color.
import { FloatType, RGBAFormat } from '../../constants.js';
import { DataTexture } from '../../textures/DataTexture.js';
import { keepMorphs, MORPHED, targetCount, vertexCount, writeTarget } from '../vertex/morphing.js';

/** @import { BufferGeometry } from '../../core/BufferGeometry.js' */

const WIDTH = 2048;

/**
 * @param {BufferGeometry} geometry
 * @returns {number} Bits 0 to 2 say what is morphed, and the rest how many targets there are.
 */
export function morphLayoutOf(geometry) {
  const { position, normal, color } = geometry.morphAttributes;
  const parts = (position?.length ? 1 : 0) | (normal?.length ? 2 : 0) | (color?.length ? 4 : 0);
  return targetCount(geometry) * 8 + parts;
}

/** @param {BufferGeometry} geometry */
function pack(geometry) {
  const stride = 32 - Math.clz32(morphLayoutOf(geometry) & 7);
  const targets = targetCount(geometry);
  const texels = Math.max(1, vertexCount(geometry) * stride);
  const [width, height] = [Math.min(texels, WIDTH), Math.ceil(texels / WIDTH)];
  const data = new Float32Array(width * height * targets * 4);
  for (let target = 0; target < targets; target++) {
    for (let place = 0; place < stride; place++) {
      writeTarget(geometry, MORPHED[place], target, data, target * width * height + place, stride);
    }
  }
  // Importing the class would put it among the first bytes of every program that esbuild splits.
  const texture = Object.assign(new DataTexture(data, width, height, RGBAFormat, FloatType), {
    isDataTexture: false,
    isDataArrayTexture: true,
  });
  Object.assign(texture.image, { depth: targets });
  texture.needsUpdate = true;
  return texture;
}

export const morphLayersOf = /* @__PURE__ */ keepMorphs(pack);
