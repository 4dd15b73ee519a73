import { createError } from '../../../utils/errors.js';

/** @import { BackendParameters } from '../Backend.js' */

/**
 * Asks for a device with every feature that the adapter has, and with its highest limits on sizes
 * and counts unless the user names others.
 *
 * @param {BackendParameters} parameters
 */
export async function requestDevice({ powerPreference, requiredLimits }) {
  const options = powerPreference && powerPreference !== 'default' ? { powerPreference } : {};
  const adapter = await globalThis.navigator?.gpu?.requestAdapter(options);
  if (!adapter) {
    throw createError(
      'WEBGPU_UNAVAILABLE',
      'WebGPU is not available here. In Node, pass a `device`.',
    );
  }
  /** @type {Record<string, number>} */
  const limits = {};
  for (const name in adapter.limits) {
    const value = adapter.limits[/** @type {keyof GPUSupportedLimits} */ (name)];
    if (name.startsWith('max') && typeof value === 'number') limits[name] = value;
  }
  return adapter.requestDevice({
    requiredFeatures: /** @type {GPUFeatureName[]} */ ([...adapter.features]),
    requiredLimits: { ...limits, ...requiredLimits },
  });
}

/**
 * Records some commands and submits them.
 *
 * @param {GPUDevice} device
 * @param {(encoder: GPUCommandEncoder) => void} record
 */
export function run(device, record) {
  const encoder = device.createCommandEncoder();
  record(encoder);
  device.queue.submit([encoder.finish()]);
}
