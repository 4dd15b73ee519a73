/** @import { NodeFrame } from '../../nodes/core/NodeFrame.js' */

/** The members of a frame that describe one render rather than the passing of time. */
const PER_RENDER = /** @type {const} */ ([
  'id',
  'scene',
  'camera',
  'object',
  'geometry',
  'material',
  'kind',
  'renderTarget',
  'width',
  'height',
  'viewport',
  'pixelRatio',
  'samples',
  'lighting',
  'clippingPlanes',
  'localClipping',
  'toneMapping',
  'outputColorSpace',
  'transmissionTexture',
  'side',
]);

/**
 * Keeps what a nested render will overwrite.
 *
 * @param {NodeFrame} frame
 * @param {unknown[]} saved
 */
export function saveFrame(frame, saved) {
  for (let i = 0; i < PER_RENDER.length; i++) saved[i] = frame.pass[PER_RENDER[i]];
}

/**
 * @param {NodeFrame} frame
 * @param {unknown[]} saved
 */
export function restoreFrame(frame, saved) {
  for (let i = 0; i < PER_RENDER.length; i++) Reflect.set(frame.pass, PER_RENDER[i], saved[i]);
  saved.fill(null);
}
