import { UnsignedByteType } from '../constants.js';
import { createError, warnOnce } from '../utils/errors.js';

/** Both renderers meet these. `precision` names the least that will do, and shaders use the highest. */
const SHARED_OPTIONS =
  /^(canvas|context|alpha|antialias|depth|stencil|powerPreference|preserveDrawingBuffer|precision)$/;

/** @type {Record<string, unknown>} What a renderer does without having the option. */
const FIXED = { premultipliedAlpha: true, outputBufferType: UnsignedByteType };

/**
 * Warns of options that a renderer does not offer, unless they ask for what it does anyway. A depth
 * option only changes precision, so the scene still draws.
 *
 * @param {object} renderer
 * @param {object} parameters
 * @param {string[]} own The options that only this renderer takes.
 */
export function noteUnknownOptions(renderer, parameters, own) {
  for (const [name, value] of Object.entries(parameters)) {
    if (own.includes(name) || SHARED_OPTIONS.test(name)) continue;
    // Declarative wrappers give one object to the constructor, and then set its keys as properties.
    if (name in renderer || value == null || value === (FIXED[name] ?? false)) continue;
    warnOnce(`the renderer option ${name} is not offered, and has no effect.`);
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
