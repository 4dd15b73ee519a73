import { createError, warnOnce } from '../utils/errors.js';

/**
 * Says so when an option asks for something that is not offered. A depth option only changes
 * precision, so the scene still draws.
 *
 * @param {object} parameters
 */
export function refuseUnsupported(parameters) {
  for (const [name, value] of Object.entries(parameters)) {
    if (
      value &&
      /^(logarithmicDepthBuffer|reversedDepthBuffer|multiview|trackTimestamp)$/.test(name)
    ) {
      warnOnce(`the renderer option ${name} is not offered, and has no effect.`);
    }
  }
}

/** Enough of three.js's `renderer.xr` for libraries that only look whether a session is running. */
export function createXRStandIn() {
  return {
    enabled: false,
    isPresenting: false,
    /** @type {(type: string, listener: unknown) => void} */
    addEventListener() {},
    /** @type {(type: string, listener: unknown) => void} */
    removeEventListener() {},
    /** @type {(callback: unknown) => void} */
    setAnimationLoop() {},
    getSession: () => null,
    /** @type {(session: unknown) => never} */
    setSession() {
      throw createError('NOT_OFFERED', 'XR is not offered by Trefoil3D.');
    },
  };
}
