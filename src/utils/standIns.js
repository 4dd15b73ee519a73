/**
 * Stand-ins for the parts of three.js that are not offered. Programs that import them still link,
 * and using one says what is missing.
 */

import { notOffered } from './notOffered.js';

/**
 * @param {string} name
 * @param {string} feature
 * @returns {new (...args: unknown[]) => never}
 */
function refusingClass(name, feature) {
  return /** @type {never} */ (
    class {
      constructor() {
        throw notOffered(name, feature);
      }
    }
  );
}

/**
 * @param {string} name
 * @param {string} feature
 * @returns {Record<string, never>}
 */
function refusingTable(name, feature) {
  /** @type {(target: object, key: string | symbol) => never} */
  const refuse = (target, key) => {
    throw notOffered(`${name}.${String(key)}`, feature);
  };
  // Consoles, promises and hot reloaders probe every value that they meet.
  const isProbe = (/** @type {string | symbol} */ key) =>
    typeof key === 'symbol' ||
    key in Object.prototype ||
    /^([_$]|(then|toJSON|prototype)$)/.test(key);
  return new Proxy(
    {},
    {
      get: (target, key) => (isProbe(key) ? Reflect.get(target, key) : refuse(target, key)),
      set: refuse,
    },
  );
}

/** Not offered: making one throws. */
export const Audio = /* @__PURE__ */ refusingClass('Audio', 'audio');

/** Not offered: making one throws. */
export const AudioAnalyser = /* @__PURE__ */ refusingClass('AudioAnalyser', 'audio');

/** Not offered: making one throws. */
export const AudioListener = /* @__PURE__ */ refusingClass('AudioListener', 'audio');

/** Not offered: making one throws. */
export const AudioLoader = /* @__PURE__ */ refusingClass('AudioLoader', 'audio');

/** Not offered: making one throws. */
export const PositionalAudio = /* @__PURE__ */ refusingClass('PositionalAudio', 'audio');

/** Not offered: making one throws. */
export const ArrayCamera = /* @__PURE__ */ refusingClass('ArrayCamera', 'XR');

/** Not offered: making one throws. */
export const WebXRController = /* @__PURE__ */ refusingClass('WebXRController', 'XR');

/** Not offered: making one throws. */
export const BatchedMesh = /* @__PURE__ */ refusingClass('BatchedMesh', 'batched meshes');

/** Not offered: making one throws. */
export const GLBufferAttribute = /* @__PURE__ */ refusingClass(
  'GLBufferAttribute',
  'raw WebGL buffers',
);

/** Not offered: making one throws. */
export const LightProbe = /* @__PURE__ */ refusingClass('LightProbe', 'light probes');

/** Not offered: making one throws. */
export const SphericalHarmonics3 = /* @__PURE__ */ refusingClass(
  'SphericalHarmonics3',
  'light probes',
);

/** Not offered: making one throws. */
export const RectAreaLight = /* @__PURE__ */ refusingClass('RectAreaLight', 'area lights');

/** Not offered: using it throws. */
export const AudioContext = /* @__PURE__ */ refusingTable('AudioContext', 'audio');
