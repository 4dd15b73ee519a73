/** @import { Keys } from '../../reader/animations.js' */

/**
 * Keys whose components are multiples of other keys' components. That holds for tangents too.
 *
 * @param {Keys} keys
 * @param {number[]} components For each new component, the one that it is taken from.
 * @param {number[]} [factors]
 * @returns {Keys}
 */
export function pick(keys, components, factors) {
  const size = components.length;
  const values = new Float32Array((keys.values.length / keys.size) * size);
  for (let i = 0; i < values.length; i++) {
    const c = i % size;
    values[i] = keys.values[((i - c) / size) * keys.size + components[c]] * (factors?.[c] ?? 1);
  }
  return { ...keys, values, size };
}
