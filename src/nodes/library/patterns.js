// Small functions of place and time.

import { uv } from '../accessors/attributes.js';
import { time } from '../inputs/screen.js';
import { float, uint, vec2, vec3 } from '../language/constructors.js';
import { shared } from '../language/context.js';
/** @import { Operand, TypeOf } from '../../../types/nodes.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */

/**
 * Gives a random number from 0 to 1 for the integer part of a seed. It is the PCG hash of Jarzynski
 * and Olano, "Hash Functions for GPU Rendering" (2020).
 *
 * @param {NodeValue} seed
 * @returns {Node<'float'>}
 */
export function hash(seed) {
  const state = uint(seed).mul(747796405).add(2891336453);
  const word = state.shiftRight(state.shiftRight(28).add(4)).bitXor(state).mul(277803737);
  return float(word.shiftRight(22).bitXor(word)).div(2 ** 32);
}

/**
 * Gives 0 and 1 in a pattern of two by two squares to each unit.
 *
 * @param {NodeValue} [point] By default `uv()`.
 * @returns {Node<'float'>}
 */
export function checker(point = uv()) {
  const cell = vec2(point).mul(2).floor();
  return cell.x.add(cell.y).mod(2);
}

/**
 * Swings from 0 to 1 and back, with a period of 1.
 *
 * @param {NodeValue} [phase] By default `time`.
 * @returns {Node<'float'>}
 */
export function oscSine(phase = time) {
  return float(phase)
    .mul(2 * Math.PI)
    .cos()
    .mul(-0.5)
    .add(0.5);
}

/**
 * @param {Node<'vec2'>} point
 * @param {Node<'float'>} angle
 */
const turn = (point, angle) =>
  point.mul(angle.cos()).add(vec2(point.y.negate(), point.x).mul(angle.sin()));

/**
 * Turns a `vec2` by an angle, or a `vec3` by Euler angles in XYZ order, in radians.
 *
 * @template {Operand<'vec2' | 'vec3'>} A
 * @param {A} point
 * @param {NodeValue} angle
 * @returns {Node<TypeOf<A>>}
 */
export function rotate(point, angle) {
  return shared(
    (builder) => {
      if (builder.typeOf(point).endsWith('2')) return turn(vec2(point), float(angle));
      const [start, angles] = [vec3(point), vec3(angle)];
      const xy = turn(start.xy, angles.z);
      const zx = turn(vec2(start.z, xy.x), angles.y);
      return vec3(zx.y, turn(vec2(xy.y, zx.x), angles.x));
    },
    'rotate',
    [point, angle],
  );
}

/**
 * Turns texture coordinates about a center.
 *
 * @param {NodeValue} point
 * @param {NodeValue} angle In radians.
 * @param {NodeValue} [center] By default the middle.
 * @returns {Node<'vec2'>}
 */
export function rotateUV(point, angle, center = 0.5) {
  const pivot = vec2(center);
  return turn(vec2(point).sub(pivot), float(angle)).add(pivot);
}
