// The signatures of the built-in functions (GLSL ES 3.00, chapter 8), but for texture functions.
import { basicType, numeric } from '../types.js';

/** @import { Reader } from '../read/Reader.js' */
/** @import { Type } from '../types.js' */

/** @type {Record<string, string>} */
export const COMPARISONS = {
  lessThan: '<',
  lessThanEqual: '<=',
  greaterThan: '>',
  greaterThanEqual: '>=',
  equal: '==',
  notEqual: '!=',
};

/**
 * Names and their signatures, each with the result first. `F`, `I`, `U` and `B` are a float, int,
 * uint and bool, or vectors of them, all of one size; after a `v` they must be vectors. `M` is a
 * square matrix of that size. A `+` marks what came with version 300.
 */
const TABLE = [
  ['radians degrees sin cos tan asin acos exp log exp2 log2 sqrt inversesqrt', 'F F'],
  ['floor ceil fract normalize dFdx dFdy fwidth', 'F F'],
  ['sinh cosh tanh asinh acosh atanh trunc round roundEven', '+F F'],
  ['atan', 'F F', 'F F F'],
  ['pow reflect', 'F F F'],
  ['abs sign', 'F F', '+I I'],
  ['mod', 'F F F', 'F F float'],
  ['modf', '+F F F'],
  ['min max', 'F F F', 'F F float', '+I I I', '+I I int', '+U U U', '+U U uint'],
  ['clamp', 'F F F F', 'F F float float', '+I I I I', '+I I int int', '+U U U U', '+U U uint uint'],
  ['mix', 'F F F F', 'F F F float', '+F F F B'],
  ['step', 'F F F', 'F float F'],
  ['smoothstep', 'F F F F', 'F float float F'],
  ['isnan isinf', '+B F'],
  ['floatBitsToInt', '+I F'],
  ['floatBitsToUint', '+U F'],
  ['intBitsToFloat', '+F I'],
  ['uintBitsToFloat', '+F U'],
  ['packSnorm2x16 packUnorm2x16 packHalf2x16', '+uint vec2'],
  ['unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16', '+vec2 uint'],
  ['length', 'float F'],
  ['distance dot', 'float F F'],
  ['cross', 'vec3 vec3 vec3'],
  ['faceforward', 'F F F F'],
  ['refract', 'F F F float'],
  ['determinant', '+float M'],
  ['inverse', '+M M'],
  ['lessThan lessThanEqual greaterThan greaterThanEqual', 'vB vF vF', 'vB vI vI', '+vB vU vU'],
  ['equal notEqual', 'vB vF vF', 'vB vI vI', '+vB vU vU', 'vB vB vB'],
  ['any all', 'bool vB'],
  ['not', 'vB vB'],
  // Their shapes are in `matrixResult`.
  ['matrixCompMult', ''],
  ['transpose outerProduct', '+'],
];

/** @type {Record<string, string>} */
const KINDS = { F: 'f32', I: 'i32', U: 'u32', B: 'bool' };

function createSignatures() {
  /** @type {Map<string, { version: number, words: string[] }[]>} */
  const byName = new Map();
  for (const [names, ...texts] of TABLE) {
    const signatures = texts.map((text) => ({
      version: text[0] === '+' ? 300 : 100,
      words: text.replace('+', '').split(' '),
    }));
    for (const name of names.split(' ')) byName.set(name, signatures);
  }
  return byName;
}

const SIGNATURES = /* @__PURE__ */ createSignatures();

/**
 * @param {string} word
 * @param {number} size
 */
function typeOf(word, size) {
  if (word.length > 2) return basicType(word);
  if (size < 2 && !KINDS[word]) return undefined;
  return word === 'M' ? numeric('f32', size, size) : numeric(KINDS[word[word.length - 1]], size);
}

/**
 * @param {string} name
 * @param {Type[]} types
 */
function matrixResult(name, types) {
  const [a, b] = types;
  if (types.length !== (name === 'transpose' ? 1 : 2)) return undefined;
  if (name === 'outerProduct') {
    const fits = types.every(
      ({ kind, size, columns }) => kind === 'f32' && size > columns && columns === 1,
    );
    return fits ? numeric('f32', a.size, b.size) : undefined;
  }
  if (a.columns < 2) return undefined;
  return name === 'transpose' ? numeric('f32', a.columns, a.size) : a === b ? a : undefined;
}

/** @param {string} name */
export const isDerivative = (name) => name === 'dFdx' || name === 'dFdy' || name === 'fwidth';

/**
 * Whether the stage has a built-in function of that name.
 *
 * @param {Reader} reader
 * @param {string} name
 */
export function hasBuiltIn({ stage, version, extensions }, name) {
  if (isDerivative(name)) {
    return (
      stage === 'fragment' && (version === 300 || extensions.has('GL_OES_standard_derivatives'))
    );
  }
  return (SIGNATURES.get(name)?.[0].version ?? Infinity) <= version;
}

/** @param {string} name */
export const isBuiltInAnywhere = (name) => SIGNATURES.has(name);

/**
 * The type of a built-in function's result, if it takes such arguments.
 *
 * @param {string} name
 * @param {Type[]} types
 * @param {number} version
 */
export function builtInResult(name, types, version) {
  let size = 1;
  for (const type of types) size = Math.max(size, type.size);
  for (const { words, version: since } of SIGNATURES.get(name) ?? []) {
    if (words[0] === '') return matrixResult(name, types);
    if (since > version || words.length !== types.length + 1) continue;
    if (types.every((type, i) => type === typeOf(words[i + 1], size)))
      return typeOf(words[0], size);
  }
  return undefined;
}
