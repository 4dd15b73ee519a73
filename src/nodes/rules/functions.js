// The rules of the built-in functions, and of those that are shorthand for others.

import { createError } from '../../utils/errors.js';
import { typeError } from '../builder/conversion.js';
import { unfold } from '../builder/generate.js';
import { operation } from '../core/Node.js';
import { shapeOf, vectorType } from '../core/typeNames.js';
import { inPairs, promoted, requireCount, widest } from './operators.js';
/** @import { NodeData, Rule } from '../builder/NodeData.js' */
/** @import { Node } from '../core/Node.js' */

/** @type {(op: string, ...args: unknown[]) => Node} */
const op = (name, ...args) => operation(name, args);

/** A factor that turns integers into floats. */
const one = () => operation('convert', [1], 'float');

/** @type {NonNullable<Rule['code']>} */
function call(args, data, builder) {
  const { op: name } = data.node;
  if (name === 'clamp' || name === 'smoothstep') {
    // WGSL refuses constant bounds that are out of order.
    const at = name === 'clamp' ? 1 : 0;
    const [low, high] = data.inputs.slice(at);
    const isFixed = [low, high].every((bound) => bound.value !== undefined || bound.isConstant);
    if (isFixed && !(Number(low.value) < Number(high.value))) unfold(builder, data, at);
  }
  const method = name === 'atan' && args.length === 2 ? 'atan2' : name;
  return `${builder.getMethod(method, data.wants[0])}(${args.join(', ')})`;
}

/**
 * @param {Rule['resolve']} resolve
 * @param {Rule['code']} code
 * @returns {Rule}
 */
const method = (resolve, code = call) => ({ resolve, code, folds: true });

/**
 * Brings all operands to the widest float type.
 *
 * @param {NodeData} data
 * @param {number} least
 */
function floats(data, least, most = least) {
  requireCount(data, least, most);
  const type = vectorType('float', widest(data).size);
  data.wants = [type, type, type];
  return type;
}

/**
 * Brings all operands to the widest type, which may be an integer.
 *
 * @param {NodeData} data
 * @param {number} count
 */
function numbers(data, count) {
  requireCount(data, count);
  const type = promoted(data);
  data.wants = [type, type, type];
  return type;
}

/**
 * @param {NodeData} data
 * @param {number} count
 */
function vectors(data, count) {
  const type = floats(data, count);
  if (type === 'float') throw typeError(data, 'it takes vectors');
  return type;
}

/** @param {NodeData} data */
function matrix(data) {
  requireCount(data, 1);
  const [{ type }] = data.inputs;
  if (!shapeOf(type)?.isMatrix) throw typeError(data, 'it takes a matrix');
  return (data.wants = [type])[0];
}

/**
 * @param {number} least
 * @param {number} most
 * @param {(...args: Node[]) => Node} expand Its operands may be plain values too.
 * @returns {Rule}
 */
const shorthand = (least, most, expand) => ({
  resolve(data) {
    requireCount(data, least, most);
    if (data.inputs.some(({ type }) => !shapeOf(type))) throw typeError(data);
    return expand(.../** @type {Node[]} */ (data.node.args));
  },
});

/** @param {boolean} clamps */
const remap = (clamps) =>
  shorthand(3, 5, (value, from, to, low, high) => {
    const share = op('div', op('sub', op('mul', one(), value), from), op('sub', to, from));
    return op('mix', low ?? 0, high ?? 1, clamps ? op('saturate', share) : share);
  });

/** @returns {Record<string, Rule>} Rules by the names that they serve. */
export function functionRules() {
  return {
    'acos acosh asin asinh atanh ceil cos cosh degrees exp exp2 floor fract inverseSqrt log log2 radians round sin sinh sqrt tan tanh trunc':
      method((data) => floats(data, 1)),
    'pow step': method((data) => floats(data, 2)),
    atan: method((data) => floats(data, 1, 2)),
    smoothstep: method((data) => floats(data, 3)),
    mix: method((data) => {
      const type = floats(data, 3);
      if (shapeOf(data.inputs[2].type).size === 1) data.wants[2] = 'float';
      return type;
    }),
    'dFdx dFdy fwidth': method(
      (data, { shaderStage }) => {
        if (shaderStage === 'fragment') return floats(data, 1);
        const message = `${data.node.op}() needs the fragment stage, but is used in the ${shaderStage} stage.`;
        throw createError('NODE_STAGE', message);
      },
      (args, data, builder) => {
        const code = call(args, data, builder);
        return data.node.op === 'dFdy' ? builder._dialect.upward(code) : code;
      },
    ),
    'abs sign': method((data) => {
      const type = numbers(data, 1);
      if (type[0] !== 'u') return type;
      return op('min', data.node.args[0], data.node.op === 'abs' ? 0xffffffff : 1);
    }),
    'min max': method((data) => (data.inputs.length > 2 ? inPairs(data) : numbers(data, 2))),
    clamp: method((data) => {
      const [value, low = 0, high = 1] = data.node.args;
      return data.inputs.length < 3 ? op('clamp', value, low, high) : numbers(data, 3);
    }),
    'length distance': method((data) => floats(data, data.node.op === 'length' ? 1 : 2) && 'float'),
    dot: method((data) =>
      floats(data, 2) === 'float' ? op('mul', one(), ...data.node.args) : 'float',
    ),
    normalize: method((data) => {
      const type = floats(data, 1);
      return type === 'float' ? op('sign', op('mul', one(), ...data.node.args)) : type;
    }),
    cross: method((data) => {
      if (floats(data, 2).at(-1) === '2') throw typeError(data, 'it takes vectors of three');
      return (data.wants = ['vec3', 'vec3'])[0];
    }),
    reflect: method((data) => vectors(data, 2)),
    faceForward: method((data) => vectors(data, 3)),
    refract: method((data) => {
      const type = vectors(data, 3);
      data.wants[2] = 'float';
      return type;
    }),
    'all any': method((data) => {
      requireCount(data, 1);
      const { size } = widest(data);
      data.wants = [vectorType('bool', size)];
      return size > 1 ? 'bool' : operation('convert', data.node.args, 'bool');
    }),
    'transpose inverse': method(matrix),
    determinant: method((data) => matrix(data) && 'float'),
    saturate: shorthand(1, 1, (x) => op('clamp', x, 0, 1)),
    oneMinus: {
      resolve(data) {
        const { scalar } = shapeOf(numbers(data, 1));
        return op(
          'sub',
          scalar === 'float' ? 1 : operation('convert', [1], scalar),
          ...data.node.args,
        );
      },
    },
    reciprocal: shorthand(1, 1, (x) => op('div', one(), x)),
    pow2: shorthand(1, 1, (x) => op('mul', x, x)),
    pow3: shorthand(1, 1, (x) => op('mul', x, x, x)),
    pow4: shorthand(1, 1, (x) => op('pow2', op('pow2', x))),
    cbrt: shorthand(1, 1, (x) => op('mul', op('pow', op('abs', x), 1 / 3), op('sign', x))),
    lengthSq: shorthand(1, 1, (x) => op('dot', x, x)),
    difference: shorthand(2, 2, (a, b) => op('sub', op('max', a, b), op('min', a, b))),
    remap: remap(false),
    remapClamp: remap(true),
    transformDirection: {
      resolve(data) {
        requireCount(data, 2);
        // The matrix is the left factor, whichever operand it is.
        const at = Number(data.inputs[1].type.startsWith('mat'));
        const factors = ['mat3', 'vec3'].map((type, i) =>
          operation('convert', [data.node.args[i ^ at]], type),
        );
        return op('normalize', op('mul', ...factors));
      },
    },
  };
}
