import { warnOnce } from '../utils/errors.js';

const LARGEST_HALF = 65504;
const float = /* @__PURE__ */ new Float32Array(1);
const floatBits = /* @__PURE__ */ (() => new Uint32Array(float.buffer))();

/**
 * Encodes a number as the bits of a 16-bit float, rounding toward zero and clamping to ±65504.
 *
 * @param {number} value
 * @returns {number}
 */
export function toHalfFloat(value) {
  if (Number.isNaN(value)) return 0x7e00;
  if (Math.abs(value) > LARGEST_HALF) {
    warnOnce(`toHalfFloat: a value beyond ±${LARGEST_HALF} was clamped.`);
    value = Math.sign(value) * LARGEST_HALF;
  }
  float[0] = value;
  const sign = (floatBits[0] >>> 16) & 0x8000;
  const magnitude = Math.abs(float[0]);
  if (magnitude < 2 ** -14) return sign | (magnitude * 2 ** 24);
  // The exponent's bias falls from 127 to 15, and the fraction loses 13 bits.
  return sign | (((floatBits[0] & 0x7fffffff) >>> 13) - (112 << 10));
}

/**
 * Decodes the bits of a 16-bit float.
 *
 * @param {number} bits
 * @returns {number}
 */
export function fromHalfFloat(bits) {
  const sign = bits & 0x8000 ? -1 : 1;
  const rest = bits & 0x7fff;
  if (rest < 0x400) return sign * rest * 2 ** -24;
  if (rest >= 0x7c00) return rest === 0x7c00 ? sign * Infinity : NaN;
  floatBits[0] = (rest + (112 << 10)) << 13;
  return sign * float[0];
}

/**
 * Converts between numbers and 16-bit floats.
 *
 * @namespace
 */
export const DataUtils = { toHalfFloat, fromHalfFloat };
