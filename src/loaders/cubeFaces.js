import { createError } from '../utils/errors.js';
import { runLoad } from './request.js';
/** @import { AnyLoader } from './request.js' */

/**
 * Runs a load for each face of a cube, and ends in exactly one of the callbacks.
 *
 * @template T
 * @param {AnyLoader} loader
 * @param {readonly string[]} names
 * @param {(url: string, signal: AbortSignal) => Promise<T>} work
 * @param {(faces: T[]) => void} onLoad
 * @param {((error: unknown) => void) | undefined} onError
 */
export function loadFaces(loader, names, work, onLoad, onError) {
  if (names.length !== 6)
    throw createError('TEXTURE_FACES', `A cube texture needs 6 URLs, not ${names.length}.`);
  /** @type {T[]} */
  const faces = [];
  let missing = 6;
  let failed = false;
  /** @param {unknown} error */
  const fail = (error) => {
    if (!failed) (onError ?? console.error)(error);
    failed = true;
  };
  names.forEach((name, face) => {
    /** @param {T} result */
    const place = (result) => {
      faces[face] = result;
      if (--missing === 0) onLoad(faces);
    };
    runLoad(loader, name, work, place, fail);
  });
}
