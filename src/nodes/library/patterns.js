// Small functions of place and time.

import { createError } from '../../utils/errors.js';
import { uv } from '../accessors/attributes.js';
import { time } from '../inputs/screen.js';
import { float, uint, vec2, vec3 } from '../language/constructors.js';
import { shared } from '../language/context.js';
/** @import { Operand, TypeOf } from '../../../types/nodes.js' */
/** @import { EulerOrder } from '../../math/Euler.js' */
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

const ORDERS = ['XYZ', 'YXZ', 'ZXY', 'ZYX', 'YZX', 'XZY'];

/**
 * @param {Node<'vec3'>} point
 * @param {Node<'vec3'>} angles
 * @param {string} order The last axis turns first.
 */
function turnInSpace(point, angles, order) {
  const parts = [point.x, point.y, point.z];
  for (const letter of [...order].reverse()) {
    const axis = 'XYZ'.indexOf(letter);
    const [a, b] = [(axis + 1) % 3, (axis + 2) % 3];
    const turned = turn(vec2(parts[a], parts[b]), angles.element(axis));
    [parts[a], parts[b]] = [turned.x, turned.y];
  }
  return vec3(...parts);
}

/**
 * Turns a `vec2` by an angle, or a `vec3` by Euler angles. All angles are in radians.
 *
 * @template {Operand<'vec2' | 'vec3'>} A
 * @param {A} point The position or direction to turn about the origin.
 * @param {NodeValue} angle One angle for a `vec2`; for a `vec3`, the angles about x, y and z.
 * @param {EulerOrder} [order] As in {@link Euler}; `XYZ` by default. A `vec2` needs none.
 * @returns {Node<TypeOf<A>>}
 */
export function rotate(point, angle, order = 'XYZ') {
  // A saved graph holds only nodes, so there the order is its place in the list.
  const saved = /** @type {{ isConstNode?: boolean, value: number }} */ (Object(order));
  const name = saved.isConstNode ? ORDERS[saved.value] : order;
  const place = ORDERS.indexOf(name);
  if (place < 0)
    throw createError(
      'NODE_TYPE',
      `The order of rotate() is one of ${ORDERS.join(', ')}, not ${name}.`,
    );
  return shared(
    (builder) =>
      builder.typeOf(point).endsWith('2')
        ? turn(vec2(point), float(angle))
        : turnInSpace(vec3(point), vec3(angle), name),
    'rotate',
    place ? [point, angle, place] : [point, angle],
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
