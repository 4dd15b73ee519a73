import { vec2, vec3 } from '../language/constructors.js';
import { overriding, shared } from '../language/context.js';
import { cross, dot, normalize } from '../language/math.js';
import { viewToWorld } from './camera.js';
import { surfaceNormal } from './geometryNormal.js';
import { slot } from './materialInputs.js';
import { materialNormal } from './normalMap.js';
import { positionViewDirection } from './position.js';

/** @import { Node } from '../core/Node.js' */

/**
 * The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
 *
 * @type {Node<'vec3'>}
 */
export const normalView = /* @__PURE__ */ shared((builder) => {
  const custom = builder.shaderStage === 'fragment' && slot(builder, 'normalNode');
  if (!custom) return materialNormal;
  return vec3(
    overriding(custom, [
      [normalView, surfaceNormal],
      [normalWorld, viewToWorld(surfaceNormal)],
    ]),
  );
}, 'normalView');

/**
 * The unit shading normal in world space.
 *
 * @type {Node<'vec3'>}
 */
export const normalWorld = /* @__PURE__ */ shared(() => viewToWorld(normalView), 'normalWorld');

/**
 * Where to sample a picture of a lit sphere for this pixel's normal.
 *
 * @type {Node<'vec2'>}
 */
export const matcapUV = /* @__PURE__ */ shared(() => {
  const right = normalize(cross(vec3(0, 1, 0), positionViewDirection));
  const up = cross(positionViewDirection, right);
  // Staying just inside the disc keeps the picture's background out.
  return vec2(dot(normalView, right), dot(normalView, up)).mul(0.495).add(0.5);
}, 'matcapUV');
