/**
 * The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
 *
 * @typedef {Record<string, { value: any }>} ShaderUniforms
 */

/**
 * @param {any} value Anything that a uniform can hold.
 * @returns {unknown}
 */
function cloneValue(value) {
  if (Array.isArray(value)) return value.map(cloneValue);
  // A copy of a render target's texture would hold no picture.
  return typeof value?.clone === 'function' && !value.isRenderTargetTexture && !value.renderTarget
    ? value.clone()
    : value;
}

/**
 * @template {object} T
 * @param {T} object
 * @param {(value: T[keyof T]) => unknown} change
 */
function mapValues(object, change) {
  return /** @type {T} */ (
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))
  );
}

/**
 * @template {ShaderUniforms} T
 * @param {T} uniforms
 * @returns {T}
 */
function clone(uniforms) {
  return mapValues(uniforms, (uniform) => mapValues(uniform, cloneValue));
}

/**
 * @param {ShaderUniforms[]} list
 * @returns {ShaderUniforms}
 */
function merge(list) {
  return Object.fromEntries(list.flatMap((uniforms) => Object.entries(clone(uniforms))));
}

/** Copies the uniforms of a {@link ShaderMaterial}. */
export const UniformsUtils = {
  /** Copies uniforms with their arrays, vectors and textures. A render target's texture is shared. */
  clone,
  /** Copies several sets of uniforms into one. Of equal names, the last wins. */
  merge,
};
