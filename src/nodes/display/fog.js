import { positionView } from '../accessors/position.js';
import { vec3, vec4 } from '../language/constructors.js';
import { mix, smoothstep } from '../language/math.js';
import { output } from './output.js';

/** @import { Operand, VectorOperand } from '../../../types/nodeRules.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * Rises smoothly from 0 at the depth `near` to 1 at `far`.
 *
 * @param {Operand<'float'>} near
 * @param {Operand<'float'>} far
 * @returns {Node<'float'>}
 */
export function rangeFogFactor(near, far) {
  return smoothstep(near, far, positionView.z.negate());
}

/**
 * Rises from 0 toward 1 with the square of depth times density.
 *
 * @param {Operand<'float'>} density
 * @returns {Node<'float'>}
 */
export function densityFogFactor(density) {
  return positionView.z.mul(density).pow2().negate().exp().oneMinus();
}

/**
 * Blends a material's output toward a color; meant for `scene.fogNode`.
 *
 * @param {VectorOperand} color
 * @param {Operand<'float'>} factor
 * @returns {Node<'vec4'>}
 */
export function fog(color, factor) {
  return vec4(mix(output.rgb, vec3(color), factor), output.a);
}
