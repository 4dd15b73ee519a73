/** @import { ShaderUniforms } from '../UniformsUtils.js' */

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
export function cloneUniforms(uniforms) {
  return mapValues(uniforms, (uniform) => mapValues(uniform, cloneValue));
}
