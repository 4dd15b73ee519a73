import { createError } from '../utils/errors.js';

/**
 * Picks the letter of a vector's component, and refuses an index that has none.
 *
 * @template {'xy' | 'xyz' | 'xyzw'} T
 * @param {T} names
 * @param {number} index
 * @returns {{ xy: 'x' | 'y', xyz: 'x' | 'y' | 'z', xyzw: 'x' | 'y' | 'z' | 'w' }[T]}
 */
export function componentName(names, index) {
  const name = names[index];
  if (name === undefined) {
    throw createError('MATH_COMPONENT', `Vector${names.length}: index is out of range: ${index}.`);
  }
  return /** @type {never} */ (name);
}
