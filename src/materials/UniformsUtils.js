import { cloneUniforms } from './base/cloneUniforms.js';

/**
 * The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
 *
 * @typedef {Record<string, { value: any }>} ShaderUniforms
 */

/**
 * @param {ShaderUniforms[]} list
 * @returns {ShaderUniforms}
 */
function merge(list) {
  return Object.fromEntries(list.flatMap((uniforms) => Object.entries(cloneUniforms(uniforms))));
}

/** Copies the uniforms of a {@link ShaderMaterial}. */
export const UniformsUtils = {
  /** Copies uniforms with their arrays, vectors and textures. A render target's texture is shared. */
  clone: cloneUniforms,
  /** Copies several sets of uniforms into one. Of equal names, the last wins. */
  merge,
};
