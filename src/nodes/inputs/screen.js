// The picture being drawn, and the clock.

import { Vector2 } from '../../math/Vector2.js';
import { shared } from '../language/context.js';
import { screenCoordinate } from './builtins.js';
import { input } from './uniform.js';
/** @import { Node } from '../core/Node.js' */

const size = /* @__PURE__ */ new Vector2();

/**
 * The size of the canvas or render target, in pixels.
 *
 * @type {Node<'vec2'>}
 */
export const screenSize = /* @__PURE__ */ input(
  'render',
  'vec2',
  (frame) => size.set(frame.pass.width, frame.pass.height),
  'screenSize',
);

/**
 * The pixel's position on the canvas or render target, from 0 at the top left to 1.
 *
 * @type {Node<'vec2'>}
 */
export const screenUV = /* @__PURE__ */ shared(() => screenCoordinate.div(screenSize), 'screenUV');

/**
 * Seconds since the first frame.
 *
 * @type {Node<'float'>}
 */
export const time = /* @__PURE__ */ input('render', 'float', (frame) => frame.time, 'time');

/**
 * Seconds since the frame before.
 *
 * @type {Node<'float'>}
 */
export const deltaTime = /* @__PURE__ */ input(
  'render',
  'float',
  (frame) => frame.deltaTime,
  'deltaTime',
);

/**
 * Counts the frames.
 *
 * @type {Node<'uint'>}
 */
export const frameId = /* @__PURE__ */ input('render', 'uint', (frame) => frame.frameId, 'frameId');
