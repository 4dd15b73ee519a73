// The last steps. They work on linear color. A shader that also encodes for the canvas owes three.js's
// WebGLRenderer its fog and premultiplying after the encoding, so there those two are put off.
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { materialOf } from '../../nodes/accessors/materialInputs.js';
import { resultOf } from '../../nodes/accessors/steps.js';
import { screenCoordinate } from '../../nodes/inputs/builtins.js';
import { vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { dot, fract } from '../../nodes/language/math.js';
import { finishColor, wantsFog, withFog } from '../lighting/finishColor.js';
import { stateOf } from './StepState.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** @param {Node<'vec4'>} color */
const timesAlpha = (color) => vec4(color.rgb.mul(color.a), color.a);

/**
 * Adds up to half a step of 8-bit noise (Jimenez's interleaved gradient noise, 2014).
 *
 * @param {Node<'vec4'>} color
 */
export function dither(color) {
  const noise = fract(fract(dot(screenCoordinate, vec2(0.06711056, 0.00583715))).mul(52.9829189));
  return vec4(color.rgb.add(vec3(1, -1, 1).mul(noise.sub(0.5).div(255))), color.a);
}

/**
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} color
 * @returns {Node<'vec4'>}
 */
export function addFog(builder, color) {
  if (materialOf(builder)._writesData(builder)) return color;
  if (!conventionsOf(builder).encodesInMaterial) return withFog(builder, color);
  stateOf(builder).owesFog = true;
  return color;
}

/**
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} color
 * @returns {Node<'vec4'>}
 */
export function premultiply(builder, color) {
  if (!conventionsOf(builder).encodesInMaterial) return timesAlpha(color);
  stateOf(builder).owesPremultiplying = true;
  return color;
}

/**
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} color
 * @returns {Node<'vec4'>}
 */
export function finishOutput(builder, color) {
  const material = materialOf(builder);
  if (wantsFog(builder)) color = resultOf(material, 'setupFog', material.setupFog(builder, color));
  if (!material.premultipliedAlpha) return color;
  const premultiplied = material.setupPremultipliedAlpha(builder, color);
  return resultOf(material, 'setupPremultipliedAlpha', premultiplied);
}

/**
 * Turns the result of all steps into what the target stores.
 *
 * @param {NodeBuilder} builder
 * @param {Node<'vec4'>} color
 * @returns {Node<'vec4'>}
 */
export function present(builder, color) {
  const material = materialOf(builder);
  const { owesFog, owesPremultiplying } = stateOf(builder);
  if (!material._writesData(builder)) color = finishColor(builder, color, owesFog);
  if (owesPremultiplying) color = timesAlpha(color);
  return material.dithering ? dither(color) : color;
}
