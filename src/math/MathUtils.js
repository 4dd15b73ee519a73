import { createError } from '../utils/errors.js';

/** @import { Quaternion } from './Quaternion.js' */

/** Radians in one degree. */
export const DEG2RAD = 0.017453292519943295;

/** Degrees in one radian. */
export const RAD2DEG = 57.29577951308232;

/** @type {number[]} */
const uuidCodes = [];

/**
 * Makes a random version 4 UUID, not fit for secrets.
 *
 * @returns {string}
 */
export function generateUUID() {
  for (let i = 0, bits = 0; i < 36; i++, bits >>>= 4) {
    if (i % 8 === 0) bits = (Math.random() * 2 ** 32) >>> 0;
    const digit = i === 14 ? 4 : i === 19 ? (bits & 3) | 8 : bits & 15;
    const isDash = i % 5 === 3 && i > 3 && i < 28;
    uuidCodes[i] = isDash ? 45 : digit + (digit < 10 ? 48 : 87);
  }
  // One flat string: joining pieces would leave ten times its size as garbage.
  return String.fromCharCode(...uuidCodes);
}

/**
 * Keeps a value within a range.
 *
 * @param {number} value
 * @param {number} min
 * @param {number} max
 * @returns {number}
 */
export function clamp(value, min, max) {
  return Math.max(min, Math.min(max, value));
}

/**
 * Gives the remainder with the sign of the divisor.
 *
 * @param {number} value
 * @param {number} divisor
 * @returns {number}
 */
export function euclideanModulo(value, divisor) {
  return ((value % divisor) + divisor) % divisor;
}

/**
 * Gives the value at the fraction `t` of the way from `a` to `b`.
 *
 * @param {number} a
 * @param {number} b
 * @param {number} t
 * @returns {number}
 */
export function lerp(a, b, t) {
  return (1 - t) * a + t * b;
}

/**
 * Gives the fraction of the way from `a` to `b` at which a value lies, or 0 if they are
 * equal.
 *
 * @param {number} a
 * @param {number} b
 * @param {number} value
 * @returns {number}
 */
export function inverseLerp(a, b, value) {
  return a === b ? 0 : (value - a) / (b - a);
}

/**
 * Maps a value from one range to another, without clamping.
 *
 * @param {number} value
 * @param {number} fromStart
 * @param {number} fromEnd
 * @param {number} toStart
 * @param {number} toEnd
 * @returns {number}
 */
export function mapLinear(value, fromStart, fromEnd, toStart, toEnd) {
  return toStart + ((value - fromStart) * (toEnd - toStart)) / (fromEnd - fromStart);
}

/**
 * Eases a value toward a target, equally fast at any frame rate.
 *
 * @param {number} value
 * @param {number} target
 * @param {number} rate
 * @param {number} deltaTime
 * @returns {number}
 */
export function damp(value, target, rate, deltaTime) {
  return lerp(value, target, 1 - Math.exp(-rate * deltaTime));
}

/**
 * Bounces a growing value between 0 and `length`.
 *
 * @param {number} value
 * @param {number} [length]
 * @returns {number}
 */
export function pingpong(value, length = 1) {
  return length - Math.abs(euclideanModulo(value, 2 * length) - length);
}

/**
 * @param {number} value
 * @param {number} min
 * @param {number} max
 */
function ramp(value, min, max) {
  return value <= min ? 0 : value >= max ? 1 : (value - min) / (max - min);
}

/**
 * Rises from 0 at `min` to 1 at `max`, with level ends.
 *
 * @param {number} value
 * @param {number} min
 * @param {number} max
 * @returns {number}
 */
export function smoothstep(value, min, max) {
  const t = ramp(value, min, max);
  return t * t * (3 - 2 * t);
}

/**
 * Like `smoothstep`, with no curvature at the ends either.
 *
 * @param {number} value
 * @param {number} min
 * @param {number} max
 * @returns {number}
 */
export function smootherstep(value, min, max) {
  const t = ramp(value, min, max);
  return t * t * t * (t * (6 * t - 15) + 10);
}

/**
 * Picks a random integer, both ends included.
 *
 * @param {number} min
 * @param {number} max
 * @returns {number}
 */
export function randInt(min, max) {
  return min + Math.floor((max - min + 1) * Math.random());
}

/**
 * Picks a random number in a range.
 *
 * @param {number} min
 * @param {number} max
 * @returns {number}
 */
export function randFloat(min, max) {
  return min + (max - min) * Math.random();
}

/**
 * Picks a random number in a range centered on zero.
 *
 * @param {number} width
 * @returns {number}
 */
export function randFloatSpread(width) {
  return (0.5 - Math.random()) * width;
}

let randomState = 1234567;

/**
 * Gives the next number from 0 up to 1 of a repeatable sequence, which a seed restarts.
 *
 * @param {number} [seed]
 * @returns {number}
 */
export function seededRandom(seed = randomState) {
  // Tommy Ettinger's Mulberry32.
  randomState = (seed + 0x6d2b79f5) | 0;
  let bits = Math.imul(randomState ^ (randomState >>> 15), randomState | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}

/**
 * Converts degrees to radians.
 *
 * @param {number} degrees
 * @returns {number}
 */
export function degToRad(degrees) {
  return degrees * DEG2RAD;
}

/**
 * Converts radians to degrees.
 *
 * @param {number} radians
 * @returns {number}
 */
export function radToDeg(radians) {
  return radians * RAD2DEG;
}

/**
 * Tests whether a value is 1, 2, 4, 8 and so on.
 *
 * @param {number} value
 * @returns {boolean}
 */
export function isPowerOfTwo(value) {
  return Number.isInteger(value) && value > 0 && floorPowerOfTwo(value) === value;
}

/**
 * Rounds up to a power of two.
 *
 * @param {number} value
 * @returns {number}
 */
export function ceilPowerOfTwo(value) {
  return 2 ** Math.ceil(Math.log2(value));
}

/**
 * Rounds down to a power of two.
 *
 * @param {number} value
 * @returns {number}
 */
export function floorPowerOfTwo(value) {
  return 2 ** Math.floor(Math.log2(value));
}

/**
 * Sets a quaternion from three turns in radians, the first and last about the same axis.
 *
 * @param {Quaternion} q
 * @param {number} a
 * @param {number} b
 * @param {number} c
 * @param {'XYX' | 'XZX' | 'YXY' | 'YZY' | 'ZXZ' | 'ZYZ'} order
 */
export function setQuaternionFromProperEuler(q, a, b, c, order) {
  if (!/^([XYZ])(?!\1)[XYZ]\1$/.test(order)) {
    throw createError('MATH_EULER_ORDER', `"${order}" is no proper Euler order, such as ZXZ.`);
  }
  const outer = 'XYZ'.indexOf(order[0]),
    inner = 'XYZ'.indexOf(order[1]);
  const parity = (outer + 1) % 3 === inner ? 1 : -1;
  const cos = Math.cos(b / 2),
    sin = Math.sin(b / 2);
  const parts = [0, 0, 0, cos * Math.cos((a + c) / 2)];
  parts[outer] = cos * Math.sin((a + c) / 2);
  parts[inner] = sin * Math.cos((a - c) / 2);
  parts[3 - outer - inner] = parity * sin * Math.sin((a - c) / 2);
  q.fromArray(parts);
}

/**
 * The stored integer that stands for 1, or 1 for an array of floats.
 *
 * @param {ArrayBufferView} array
 */
function unitOf(array) {
  switch (array.constructor) {
    case Float32Array:
      return 1;
    case Uint8Array:
    case Uint8ClampedArray:
      return 0xff;
    case Int8Array:
      return 0x7f;
    case Uint16Array:
      return 0xffff;
    case Int16Array:
      return 0x7fff;
    case Uint32Array:
      return 0xffffffff;
    case Int32Array:
      return 0x7fffffff;
  }
  throw createError(
    'MATH_ARRAY_TYPE',
    `A ${array.constructor.name} cannot hold normalized values.`,
  );
}

/**
 * Converts a fraction to the value that stands for it in a typed array.
 *
 * @param {number} value
 * @param {ArrayBufferView} array
 * @returns {number}
 */
export function normalize(value, array) {
  const unit = unitOf(array);
  return unit === 1 ? value : Math.round(value * unit);
}

/**
 * Converts a value of a typed array to the fraction that it stands for.
 *
 * @param {number} value
 * @param {ArrayBufferView} array
 * @returns {number}
 */
export function denormalize(value, array) {
  const unit = unitOf(array);
  return unit === 1 ? value : Math.max(value / unit, -1);
}

/**
 * Small functions on numbers.
 *
 * @namespace
 */
export const MathUtils = {
  DEG2RAD,
  RAD2DEG,
  ceilPowerOfTwo,
  clamp,
  damp,
  degToRad,
  denormalize,
  euclideanModulo,
  floorPowerOfTwo,
  generateUUID,
  inverseLerp,
  isPowerOfTwo,
  lerp,
  mapLinear,
  normalize,
  pingpong,
  radToDeg,
  randFloat,
  randFloatSpread,
  randInt,
  seededRandom,
  setQuaternionFromProperEuler,
  smootherstep,
  smoothstep,
};
