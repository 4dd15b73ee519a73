// The built-in functions, but for texture functions. Formulas are from GLSL ES 3.00, chapter 8.
import { COMPARISONS } from '../check/builtIns.js';
import { numbersOf } from '../check/fold.js';
import { vectorName } from './Module.js';
import { byColumns, repeat, widen } from './operators.js';
import { placeOf, store } from './places.js';

/** @import { Expression } from '../tree.js' */
/** @import { Printer } from './Printer.js' */

/** @type {Record<string, string>} */
const RENAMED = {
  inversesqrt: 'inverseSqrt',
  roundEven: 'round',
  faceforward: 'faceForward',
  dFdx: 'dpdx',
  packSnorm2x16: 'pack2x16snorm',
  packUnorm2x16: 'pack2x16unorm',
  packHalf2x16: 'pack2x16float',
  unpackSnorm2x16: 'unpack2x16snorm',
  unpackUnorm2x16: 'unpack2x16unorm',
  unpackHalf2x16: 'unpack2x16float',
};

/**
 * What WGSL has only for vectors.
 *
 * @type {Record<string, string>}
 */
const ON_SCALARS = {
  dot: 'return a * b;',
  normalize: 'return sign(a);',
  faceforward: 'return select(-a, a, b * c < 0.0);',
  reflect: 'return a - 2.0 * a * b * b;',
  refract:
    'let d = a * b; let k = 1.0 - c * c * (1.0 - d * d); return select(c * a - (c * d + sqrt(k)) * b, 0.0, k < 0.0);',
};

/**
 * The inverse of `a`, by size. The last is the form with four cross products, from Eric Lengyel's
 * "Foundations of Game Engine Development", volume 1, section 1.7.5.
 */
const INVERSES = [
  'return mat2x2f(a[1].y, -a[0].y, -a[1].x, a[0].x) * (1.0 / determinant(a));',
  `let first = cross(a[1], a[2]);
  return transpose(mat3x3f(first, cross(a[2], a[0]), cross(a[0], a[1]))) * (1.0 / dot(a[0], first));`,
  `let s = cross(a[0].xyz, a[1].xyz);
  let t = cross(a[2].xyz, a[3].xyz);
  let u = a[0].xyz * a[1].w - a[1].xyz * a[0].w;
  let v = a[2].xyz * a[3].w - a[3].xyz * a[2].w;
  return transpose(mat4x4f(
    vec4f(cross(a[1].xyz, v) + t * a[1].w, -dot(a[1].xyz, t)),
    vec4f(cross(v, a[0].xyz) - t * a[0].w, dot(a[0].xyz, t)),
    vec4f(cross(a[3].xyz, u) + s * a[3].w, -dot(a[3].xyz, s)),
    vec4f(cross(u, a[2].xyz) - s * a[2].w, dot(a[2].xyz, s)),
  )) * (1.0 / (dot(s, v) + dot(t, u)));`,
];

/**
 * @param {Printer} printer
 * @param {Expression[]} args
 */
function printModf(printer, [value, whole]) {
  const parts = printer.save(`modf(${printer.save(printer.value(value))})`);
  store(printer, placeOf(printer, whole), `${parts}.whole`);
  return `${parts}.fract`;
}

/**
 * Whether both edges are constant, and the first is above the second somewhere.
 *
 * @param {Expression} low
 * @param {Expression} high
 */
function areReversed(low, high) {
  return low.value && high.value && numbersOf(low).some((x, i) => x > numbersOf(high)[i]);
}

/**
 * @param {Printer} printer
 * @param {Expression} node
 */
export function printBuiltIn(printer, { text: name, type, args }) {
  if (name === 'modf') return printModf(printer, args);
  const texts = printer.values(args);
  const types = args.map((arg) => arg.type);
  const [a, b, c] = texts;
  const wide = () => texts.map((text, i) => widen(text, types[i], type.size));
  /** @param {string} body */
  const helper = (body) => printer.callHelper(name, type, types, texts, () => body);

  if (COMPARISONS[name]) return `(${a} ${COMPARISONS[name]} ${b})`;
  if (ON_SCALARS[name] && types[0].size === 1) return helper(ON_SCALARS[name]);
  switch (name) {
    case 'atan':
      return b ? `atan2(${a}, ${b})` : `atan(${a})`;
    case 'mod':
      return helper('return a - b * floor(a / b);');
    case 'smoothstep':
      // WGSL's own refuses equal edges, and shaders count on this formula for reversed ones.
      return helper('let t = saturate((c - a) / (b - a)); return t * t * (3.0 - 2.0 * t);');
    case 'clamp': {
      const [x, low, high] = wide();
      return areReversed(args[1], args[2])
        ? `min(max(${x}, ${low}), ${high})`
        : `clamp(${x}, ${low}, ${high})`;
    }
    case 'mix':
      return `${types[2].kind === 'bool' ? 'select' : 'mix'}(${a}, ${b}, ${c})`;
    case 'min':
    case 'max':
    case 'step':
      return `${name}(${wide().join(', ')})`;
    case 'isnan':
    case 'isinf': {
      const bits = vectorName('u32', type.size);
      const size = `(bitcast<${bits}>(${a}) & ${bits}(0x7fffffffu))`;
      return `(${size} ${name === 'isnan' ? '>' : '=='} ${bits}(0x7f800000u))`;
    }
    case 'floatBitsToInt':
    case 'floatBitsToUint':
    case 'intBitsToFloat':
    case 'uintBitsToFloat':
      return `bitcast<${printer.type(type)}>(${a})`;
    case 'not':
      return `(!${a})`;
    case 'dFdy':
      // WebGPU's rows run down, and GL's run up.
      return `(-dpdy(${a}))`;
    case 'matrixCompMult':
      return byColumns(printer, '*', types, texts);
    case 'outerProduct':
      return helper(`return ${printer.type(type)}(${repeat(type.columns, (i) => `a * b[${i}]`)});`);
    case 'inverse':
      return helper(INVERSES[type.size - 2]);
    default:
      return `${RENAMED[name] ?? name}(${texts.join(', ')})`;
  }
}
