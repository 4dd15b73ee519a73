// The rules of the operators. As in three.js, the widest operand gives the size, and the scalar is
// the first of float, int and uint that a node has.

import { warnOnce } from '../../utils/errors.js';
import { typeError } from '../builder/conversion.js';
import { unfold } from '../builder/generate.js';
import { OPERATORS } from '../core/chaining.js';
import { operation } from '../core/Node.js';
import { SHAPES, shapeOf, vectorType } from '../core/typeNames.js';
/** @import { NodeData, Rule } from '../builder/NodeData.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { Scalar, Shape } from '../core/typeNames.js' */

/**
 * @param {NodeData} data
 * @param {number} least
 */
export function requireCount(data, least, most = least) {
  const { length } = data.inputs;
  if (length >= least && length <= most) return;
  throw typeError(data, `it takes ${least}${most > least ? ` to ${most}` : ''} operands`);
}

/**
 * The shape of the widest operand, none of which may be a matrix.
 *
 * @param {NodeData} data
 */
export function widest(data, inputs = data.inputs) {
  /** @type {Shape | undefined} */
  let found;
  for (let i = 0; i < inputs.length; i++) {
    const shape = SHAPES.get(inputs[i].type);
    if (!shape || shape.isMatrix) throw typeError(data);
    if (!found || shape.size > found.size) found = shape;
  }
  if (!found) throw typeError(data);
  return found;
}

/**
 * The type that operands are combined in. A plain number adapts to the nodes beside it.
 *
 * @param {NodeData} data
 */
export function promoted(data) {
  const { size } = widest(data);
  /** @type {Scalar} */
  let scalar = 'bool';
  let isNegative = false;
  for (const { type, isWeak, value = 0 } of data.inputs) {
    const own = shapeOf(type).scalar;
    if (isWeak) isNegative ||= value < 0;
    else if (own === 'float') return vectorType(own, size);
    else if (own !== 'bool' && scalar !== 'int') scalar = own;
  }
  return vectorType(numeric(data, scalar === 'uint' && isNegative ? 'int' : scalar), size);
}

/**
 * The scalar to compute in; warns if an operand loses its fraction to it.
 *
 * @param {NodeData} data
 * @param {Scalar} scalar
 */
export function numeric({ node, inputs }, scalar) {
  if (scalar === 'bool' || scalar === 'float') return 'float';
  for (const { type, value } of inputs) {
    if (shapeOf(type).scalar === 'float' && !Number.isInteger(value)) {
      warnOnce(
        `${node.op}() of ${scalar} and ${type} drops the fraction. Convert with float() or ${scalar}() first.`,
      );
    }
  }
  return scalar;
}

/**
 * Turns many operands into a chain of pairs.
 *
 * @param {NodeData} data
 */
export function inPairs({ node: { op, args } }) {
  return /** @type {Node} */ (args.reduce((a, b) => operation(op, [a, b])));
}

/**
 * Applies an operation to one component after another.
 *
 * @param {NodeData} data
 * @param {string} type
 */
export function byComponent({ node: { op, args } }, type) {
  const parts = [...'xyzw'.slice(0, shapeOf(type).size)].map((letter) =>
    operation(
      op,
      args.map((arg) => operation('swizzle', [arg], letter)),
    ),
  );
  return operation('convert', parts, type);
}

/** @type {NonNullable<Rule['code']>} */
function infix(args, data, builder) {
  const symbol = OPERATORS[/** @type {keyof typeof OPERATORS} */ (data.node.op)];
  const name = builder.getFunctionOperator(symbol, data.wants[0]);
  // In WGSL, a bare `<` and a later `>` would read as a list of types.
  data.isLoose = !name && symbol !== '<';
  if (name) return `${name}(${args.join(', ')})`;
  if (symbol === '<') return `(${args[0]} < ${args[1]})`;
  return args.length === 1 ? symbol + args[0] : `${args[0]} ${symbol} ${args[1]}`;
}

/**
 * @param {Rule['resolve']} resolve
 * @param {Rule['code']} code
 * @returns {Rule}
 */
const operator = (resolve, code = infix) => ({
  resolve,
  code,
  isInfix: true,
  isTight: true,
  folds: true,
});

/** @type {Rule['resolve']} */
function matrixArithmetic(data) {
  const { op, args } = data.node;
  const [a, b] = data.inputs.map(({ type }) => shapeOf(type));
  if (!a || !b) throw typeError(data);
  const { size } = a.isMatrix ? a : b;
  const type = `mat${size}`;
  if (op === 'div' && b.size === 1)
    return operation('mul', [args[0], operation('reciprocal', [args[1]])]);
  if (a === b && op !== 'div' && op !== 'mod') return (data.wants = [type, type])[0];
  if (op !== 'mul' || (a.isMatrix && b.isMatrix)) throw typeError(data);
  const other = (a.isMatrix ? b : a).size === 1 ? 'float' : `vec${size}`;
  data.wants = a.isMatrix ? [type, other] : [other, type];
  return other === 'float' ? type : other;
}

export const ARITHMETIC = /* @__PURE__ */ operator(
  (data, builder) => {
    const { inputs } = data;
    if (inputs.length > 2) return inPairs(data);
    requireCount(data, 2);
    const [{ type: a }, { type: b }] = inputs;
    if (a === b && (a === 'float' || a === 'vec3')) return (data.wants = [a, a])[0];
    if (a.startsWith('mat') || b.startsWith('mat')) return matrixArithmetic(data, builder);
    const type = promoted(data);
    const { scalar } = shapeOf(type);
    const mixes = data.node.op !== 'mod';
    data.wants = inputs.map((input) => (mixes && shapeOf(input.type).size === 1 ? scalar : type));
    return type;
  },
  (args, data, builder) => {
    // WGSL refuses an integer division by a constant zero.
    const divisor = data.inputs[1];
    const mayBeZero =
      divisor.value === undefined ? divisor.isConstant : Math.abs(divisor.value) < 1;
    if (mayBeZero && /^[iu]/.test(data.type)) unfold(builder, data, 1);
    return infix(args, data, builder);
  },
);

export const COMPARISON = /* @__PURE__ */ operator((data) => {
  requireCount(data, 2);
  const { size } = widest(data);
  const comparesTruth =
    data.inputs.every(({ type }) => type[0] === 'b') && /^(not)?equal$/i.test(data.node.op);
  const type = comparesTruth ? vectorType('bool', size) : promoted(data);
  data.wants = [type, type];
  return vectorType('bool', size);
});

export const LOGIC = /* @__PURE__ */ operator((data) => {
  const { op, args } = data.node;
  if (args.length > 2) return inPairs(data);
  requireCount(data, op === 'not' ? 1 : 2);
  const type = vectorType('bool', widest(data).size);
  if (op === 'xor')
    return operation(
      'notEqual',
      args.map((arg) => operation('convert', [arg], type)),
    );
  if (type !== 'bool' && op !== 'not') return byComponent(data, type);
  return (data.wants = [type, type])[0];
});

/**
 * @param {NodeData} data
 * @param {NodeData[]} inputs Those that may give the scalar.
 */
function integerType(data, inputs) {
  const { size } = widest(data);
  const isUnsigned = (inputs.find(({ isWeak }) => !isWeak) ?? inputs[0]).type[0] === 'u';
  return vectorType(isUnsigned ? 'uint' : 'int', size);
}

export const BITWISE = /* @__PURE__ */ operator((data) => {
  if (data.inputs.length > 2) return inPairs(data);
  requireCount(data, data.node.op === 'bitNot' ? 1 : 2);
  const type = integerType(data, data.inputs);
  numeric(data, shapeOf(type).scalar);
  return (data.wants = [type, type])[0];
});

export const SHIFT = /* @__PURE__ */ operator(
  (data) => {
    requireCount(data, 2);
    const type = integerType(data, data.inputs.slice(0, 1));
    data.wants = [type, vectorType('uint', shapeOf(type).size)];
    return type;
  },
  ([value, count], data, builder) => {
    const known = data.inputs[1].isWritten ? -1 : (data.inputs[1].value ?? -1);
    const mask = builder.format('31u', 'uint', data.wants[1]);
    return infix([value, known >= 0 && known < 32 ? count : `(${count} & ${mask})`], data, builder);
  },
);

export const NEGATE = /* @__PURE__ */ operator(
  (data) => {
    requireCount(data, 1);
    const [{ type }] = data.inputs;
    const [value] = data.node.args;
    if (type.startsWith('mat')) return operation('mul', [value, -1]);
    if (type[0] === 'u') return operation('sub', [operation('convert', [0], type), value]);
    const { scalar, size } = widest(data);
    return (data.wants = [vectorType(numeric(data, scalar), size)])[0];
  },
  ([value]) => `-${value}`,
);
