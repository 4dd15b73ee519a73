import { Vector3 } from '../../math/Vector3.js';
import { ColorManagement } from '../../math/ColorManagement.js';
import { float, vec3 } from '../language/constructors.js';
import { mix } from '../language/math.js';
/** @import { Node, NodeValue } from '../core/Node.js' */

/**
 * How bright a linear color looks.
 *
 * @param {NodeValue} color
 * @param {NodeValue} [weights] By default those of the working color space.
 * @returns {Node<'float'>}
 */
export function luminance(
  color,
  weights = ColorManagement.getLuminanceCoefficients(new Vector3()),
) {
  return vec3(color).dot(vec3(weights));
}

/**
 * The gray that is as bright as a color.
 *
 * @param {NodeValue} color
 * @param {NodeValue} [weights] What red, green and blue add to brightness, as in {@link luminance}.
 * @returns {Node<'float'>}
 */
export function grayscale(color, weights) {
  return luminance(color, weights);
}

/**
 * Scales a color's distance from gray.
 *
 * @param {NodeValue} color
 * @param {NodeValue} [amount] 1, the default, changes nothing.
 * @param {NodeValue} [weights] What red, green and blue add to brightness, as in {@link luminance}.
 * @returns {Node<'vec3'>}
 */
export function saturation(color, amount = 1, weights) {
  const rgb = vec3(color);
  return mix(vec3(luminance(rgb, weights)), rgb, float(amount)).max(0);
}

/**
 * Turns a color about the axis of the grays, by Rodrigues' formula.
 *
 * @param {NodeValue} color
 * @param {NodeValue} [angle] In radians; by default 1.
 * @returns {Node<'vec3'>}
 */
export function hue(color, angle = 1) {
  const [rgb, turn, axis] = [vec3(color), float(angle), vec3(Math.sqrt(1 / 3))];
  return mix(axis.mul(axis.dot(rgb)), rgb, turn.cos())
    .add(axis.cross(rgb).mul(turn.sin()))
    .max(0);
}
