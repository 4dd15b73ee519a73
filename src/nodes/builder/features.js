// Refuses what the device or its language lacks.

import { createError } from '../../utils/errors.js';
/** @import { CodeMethods } from './CodeMethods.js' */

/**
 * @param {CodeMethods} builder
 * @param {string} feature
 */
export function requireFeature(builder, feature) {
  builder._scopes.dependOnBuild();
  if (builder.isAvailable(feature)) return;
  throw createError('NODE_FEATURE', `The shader needs "${feature}", which this device lacks.`);
}

/**
 * @param {CodeMethods} builder
 * @param {string} what
 */
export function requireWebGPU(builder, what) {
  if (builder.isAvailable('wgsl')) return;
  throw createError('WEBGPU_ONLY', `${what} needs WebGPU. This renderer runs on WebGL2.`);
}
