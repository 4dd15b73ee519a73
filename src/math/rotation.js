// Conversions between rotations, on plain data, so that no math class needs another for them.
import { createError } from '../utils/errors.js';

/** @import { Euler } from './Euler.js' */
/** @typedef {{ x: number, y: number, z: number, w: number }} Components */

/**
 * Gives the axes of a rotation order as indices, followed by 1 for a cyclic order and -1 for the
 * others.
 *
 * @param {string} order
 * @returns {readonly number[]}
 */
export function axesOf(order) {
  const axes = AXES[ORDERS.indexOf(order)];
  if (axes === undefined) {
    throw createError('MATH_EULER_ORDER', `Euler order "${order}" is none of ${ORDERS}.`);
  }
  return axes;
}

const ORDERS = ['XYZ', 'YZX', 'ZXY', 'XZY', 'YXZ', 'ZYX'];
const AXES = [
  [0, 1, 2, 1],
  [1, 2, 0, 1],
  [2, 0, 1, 1],
  [0, 2, 1, -1],
  [1, 0, 2, -1],
  [2, 1, 0, -1],
];

/**
 * Writes the quaternion of Euler angles.
 *
 * @template {Components} T
 * @param {Euler} euler
 * @param {T} target
 * @returns {T}
 */
export function composeEuler(euler, target) {
  const axes = axesOf(euler._order);
  const sinX = Math.sin(euler._x / 2),
    cosX = Math.cos(euler._x / 2);
  const sinY = Math.sin(euler._y / 2),
    cosY = Math.cos(euler._y / 2);
  const sinZ = Math.sin(euler._z / 2),
    cosZ = Math.cos(euler._z / 2);
  // Orders differ only in the signs of the cross terms: the order's parity, reversed on its middle axis.
  const middle = axes[1],
    parity = axes[3];
  target.x = sinX * cosY * cosZ + (middle === 0 ? -parity : parity) * cosX * sinY * sinZ;
  target.y = cosX * sinY * cosZ + (middle === 1 ? -parity : parity) * sinX * cosY * sinZ;
  target.z = cosX * cosY * sinZ + (middle === 2 ? -parity : parity) * sinX * sinY * cosZ;
  target.w = cosX * cosY * cosZ - parity * sinX * sinY * sinZ;
  return target;
}

/**
 * Writes the quaternion of an unscaled rotation, dividing by its largest component for accuracy
 * (Shepperd, "Quaternion from Rotation Matrix", 1978).
 *
 * @template {Components} T
 * @param {ArrayLike<number>} e The elements of a 4×4 matrix.
 * @param {T} target
 * @returns {T}
 */
export function readRotation(e, target) {
  const xx = e[0],
    yy = e[5],
    zz = e[10];
  // Each branch finds the quaternion times four times the pivot component.
  let x = e[6] - e[9],
    y = e[8] - e[2],
    z = e[1] - e[4],
    w,
    pivot;
  if (xx + yy + zz > 0) {
    w = pivot = 1 + xx + yy + zz;
  } else if (xx > yy && xx > zz) {
    w = x;
    x = pivot = 1 + xx - yy - zz;
    y = e[1] + e[4];
    z = e[2] + e[8];
  } else if (yy > zz) {
    w = y;
    x = e[1] + e[4];
    y = pivot = 1 + yy - xx - zz;
    z = e[6] + e[9];
  } else {
    w = z;
    x = e[2] + e[8];
    y = e[6] + e[9];
    z = pivot = 1 + zz - xx - yy;
  }
  const scale = 0.5 / Math.sqrt(pivot);
  target.x = x * scale;
  target.y = y * scale;
  target.z = z * scale;
  target.w = w * scale;
  return target;
}

/**
 * Writes a quaternion's rotation into the upper left 3×3 of a 4×4 matrix.
 *
 * @param {Readonly<Components>} q
 * @param {number[]} e
 */
export function writeRotation(q, e) {
  const { x, y, z, w } = q;
  e[0] = 1 - 2 * (y * y + z * z);
  e[1] = 2 * (x * y + w * z);
  e[2] = 2 * (x * z - w * y);
  e[4] = 2 * (x * y - w * z);
  e[5] = 1 - 2 * (x * x + z * z);
  e[6] = 2 * (y * z + w * x);
  e[8] = 2 * (x * z + w * y);
  e[9] = 2 * (y * z - w * x);
  e[10] = 1 - 2 * (x * x + y * y);
}
