import { vec2, vec3 } from '../language/constructors.js';
import { shared } from '../language/context.js';
import { cross, dot, normalize } from '../language/math.js';
import { viewToWorld } from './camera.js';
import { surfaceNormal } from './geometryNormal.js';
import { materialOf, rareSlot } from './materialInputs.js';
import { materialNormal } from './normalMap.js';
import { positionViewDirection } from './position.js';
import { stepResult } from './steps.js';

/** @import { Node } from '../core/Node.js' */

/**
 * The unit shading normal in view space. Inside `normalNode` it is the geometry's normal.
 *
 * @type {Node<'vec3'>}
 */
export const normalView = /* @__PURE__ */ shared((builder) => {
  if (builder.shaderStage !== 'fragment') return materialNormal;
  const hasGraph = Boolean(materialOf(builder).normalNode);
  return stepResult(builder, 'setupNormal', geometryNormals, hasGraph) ?? materialNormal;
}, 'normalView');

/** @returns {[Node, Node][]} What the normals mean to the code that decides them. */
const geometryNormals = () => [
  [normalView, surfaceNormal],
  [normalWorld, viewToWorld(surfaceNormal)],
];

/**
 * The unit normal of a physical material's clear coat, in view space. On any other material it is
 * the geometry's normal.
 *
 * @type {Node<'vec3'>}
 */
export const clearcoatNormalView = /* @__PURE__ */ shared((builder) => {
  if (builder.shaderStage !== 'fragment') return surfaceNormal;
  /** @returns {[Node, Node][]} */
  const standIns = () => [[clearcoatNormalView, surfaceNormal]];
  const hasGraph = Boolean(rareSlot(builder, 'clearcoatNormalNode'));
  return stepResult(builder, 'setupClearcoatNormal', standIns, hasGraph) ?? surfaceNormal;
}, 'clearcoatNormalView');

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
