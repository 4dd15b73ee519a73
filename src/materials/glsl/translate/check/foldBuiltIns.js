// The built-in functions on constants, by the formulas of GLSL ES 3.00, chapter 8.
import { applyOperator } from '../operators.js';
import { COMPARISONS } from './builtIns.js';
import { convert, fill, numbersOf } from './fold.js';

/** @import { Expression } from '../tree.js' */
/** @import { Type } from '../types.js' */

/** @type {(x: number, low: number, high: number) => number} */
const clamp = (x, low, high) => Math.min(Math.max(x, low), high);

/** @param {number} x */
const roundEven = (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

/** @type {(a: number[], b: number[]) => number} */
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** @type {Record<string, (x: number, y: number, z: number) => number>} */
const BY_COMPONENT = {
  radians: (x) => (x * Math.PI) / 180,
  degrees: (x) => (x * 180) / Math.PI,
  atan: (y, x) => Math.atan2(y, x ?? 1),
  exp2: (x) => 2 ** x,
  inversesqrt: (x) => 1 / Math.sqrt(x),
  round: roundEven,
  roundEven,
  fract: (x) => x - Math.floor(x),
  mod: (x, y) => x - y * Math.floor(Math.fround(x / y)),
  clamp,
  mix: (x, y, a) => (a === 0 ? x : a === 1 ? y : x * (1 - a) + y * a),
  step: (edge, x) => Number(x >= edge),
  smoothstep(low, high, x) {
    const t = clamp((x - low) / (high - low), 0, 1);
    return t * t * (3 - 2 * t);
  },
  isnan: (x) => Number(Number.isNaN(x)),
  isinf: (x) => Number(Math.abs(x) === Infinity),
  floatBitsToInt: (x) => new Int32Array(Float32Array.of(x).buffer)[0],
  floatBitsToUint: (x) => new Uint32Array(Float32Array.of(x).buffer)[0],
  intBitsToFloat: (x) => new Float32Array(Int32Array.of(x).buffer)[0],
  uintBitsToFloat: (x) => new Float32Array(Uint32Array.of(x).buffer)[0],
  matrixCompMult: (x, y) => x * y,
  not: (x) => 1 - x,
};

/** @type {Record<string, (a: number[], b: number[], c: number[], type: Type) => number[]>} */
const WHOLE = {
  length: (a) => [Math.hypot(...a)],
  distance: (a, b) => [Math.hypot(...a.map((x, i) => x - b[i]))],
  dot: (a, b) => [dot(a, b)],
  cross: (a, b) =>
    fill(3, (i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
  normalize: (a) => a.map((x) => x / Math.hypot(...a)),
  faceforward: (n, incident, reference) => n.map((x) => (dot(reference, incident) < 0 ? x : -x)),
  reflect: (incident, n) => incident.map((x, i) => x - 2 * dot(n, incident) * n[i]),
  refract(incident, n, [eta]) {
    const cosine = dot(n, incident);
    const k = 1 - eta * eta * (1 - cosine * cosine);
    return incident.map((x, i) => (k < 0 ? 0 : eta * x - (eta * cosine + Math.sqrt(k)) * n[i]));
  },
  any: (a) => [Number(a.includes(1))],
  all: (a) => [Number(!a.includes(0))],
  outerProduct: (column, row) => row.flatMap((y) => column.map((x) => x * y)),
  transpose: (m, b, c, { size, columns }) =>
    fill(m.length, (i) => m[(i % size) * columns + Math.floor(i / size)]),
  determinant: (m) => [determinant(m)],
  inverse(m, b, c, { size }) {
    const whole = determinant(m);
    return fill(m.length, (i) => cofactor(m, i % size, Math.floor(i / size)) / whole);
  },
  packSnorm2x16: (a) => pack(a.map((x) => Math.round(clamp(x, -1, 1) * 32767))),
  packUnorm2x16: (a) => pack(a.map((x) => Math.round(clamp(x, 0, 1) * 65535))),
  packHalf2x16: (a) => pack(a.map(toHalf)),
  unpackSnorm2x16: ([x]) => [(x << 16) >> 16, x >> 16].map((half) => Math.max(half / 32767, -1)),
  unpackUnorm2x16: ([x]) => [(x & 0xffff) / 65535, (x >>> 16) / 65535],
  unpackHalf2x16: ([x]) => [x & 0xffff, x >>> 16].map(fromHalf),
};

/** @param {number[]} halves */
const pack = ([low, high]) => [(low & 0xffff) | (high << 16)];

/** @param {number} x */
function toHalf(x) {
  if (Number.isNaN(x)) return 0x7e00;
  const size = Math.min(Math.abs(x), 65536);
  const exponent = Math.max(Math.floor(Math.log2(size)), -14);
  const bits = (exponent + 14) * 1024 + roundEven(size * 2 ** (10 - exponent));
  return x < 0 || Object.is(x, -0) ? bits | 0x8000 : bits;
}

/** @param {number} bits */
function fromHalf(bits) {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

/**
 * @param {number[]} m
 * @param {number} column
 * @param {number} row
 */
function cofactor(m, column, row) {
  const size = Math.sqrt(m.length);
  const minor = m.filter((x, i) => i % size !== row && Math.floor(i / size) !== column);
  return (column + row) % 2 ? -determinant(minor) : determinant(minor);
}

/**
 * @param {number[]} m
 * @returns {number}
 */
function determinant(m) {
  if (m.length === 1) return m[0];
  return m.slice(0, Math.sqrt(m.length)).reduce((sum, x, row) => sum + x * cofactor(m, 0, row), 0);
}

/**
 * @param {string} name
 * @param {Expression[]} args
 * @param {Type} type
 */
export function foldBuiltIn(name, args, type) {
  const lists = args.map(numbersOf);
  /** @type {(...values: number[]) => number} */
  const apply = COMPARISONS[name]
    ? (x, y) => applyOperator(COMPARISONS[name], x, y, 'f32')
    : (BY_COMPONENT[name] ?? Math[/** @type {'max'} */ (name)]);
  const values = WHOLE[name]
    ? WHOLE[name](lists[0], lists[1], lists[2], type)
    : fill(type.components, (i) => apply(...lists.map((list) => list[i % list.length])));
  // Where GLSL leaves the result open, as for `sqrt(-1.0)`, browsers make it 0.
  const keepsNaN = /Bits|Half/.test(name);
  return values.map((x) => convert(Number.isNaN(x) && !keepsNaN ? 0 : x, type.kind));
}
