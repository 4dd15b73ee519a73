import { createError } from './errors.js';

/**
 * Makes the error for a part of three.js that this library lacks.
 *
 * @param {string} name What was asked for.
 * @param {string} feature The feature that it belongs to.
 * @returns {Error}
 */
export function notOffered(name, feature) {
  return createError(
    'NOT_OFFERED',
    `${name} cannot be used: Trefoil3D does not offer ${feature} yet.`,
  );
}
