// The rules of constants, and of nodes that stand for other nodes.

import { convert, spellNumber } from '../builder/conversion.js';
import { NO_WRITE } from '../builder/NodeData.js';
import { arrayParts, plainType, shapeOf } from '../core/typeNames.js';
import { componentsOf, typeOfValue } from '../core/values.js';
/** @import { PlainValue } from '../../../types/nodes.js' */
/** @import { NodeData, Rule } from '../builder/NodeData.js' */

/** @type {Rule} */
export const CONSTANT = {
  resolve: (data) => data.type,
  code(args, { operands, type }, builder) {
    const value = /** @type {PlainValue} */ (operands[0]);
    if (typeof value !== 'object') return spellNumber(builder, Number(value), type);
    const own = plainType(typeOfValue(value));
    const { scalar, size, isMatrix } = shapeOf(type);
    const fits = shapeOf(own).size === size;
    const parts = componentsOf(value).map((x) => spellNumber(builder, x, fits ? scalar : 'float'));
    if (!isMatrix && parts.every((part) => part === parts[0])) parts.length = 1;
    const code = `${builder.getType(fits ? type : own)}(${parts.join(', ')})`;
    return fits ? code : convert(builder, code, own, type);
  },
};

/** @type {Rule} */
export const PARAMETER = {
  isName: true,
  resolve: (data) => data.wants[0],
  code: (args, data) => data.label,
};

/**
 * Passes on the code of the last input.
 *
 * @type {NonNullable<Rule['code']>}
 */
export function passOn(args, data) {
  const last = data.inputs.at(-1);
  if (!data.hasResult || data.type === 'void' || !last) return '';
  data.isLoose = last.isLoose && last.type === data.type;
  return args[args.length - 1];
}

/** @type {Rule} */
export const ALIAS = {
  resolve(data) {
    data.isView = true;
    data.wants = [];
    return data.inputs[0].type;
  },
  code: passOn,
};

/**
 * Whether a statement does anything; a call that changes nothing waits for its first use.
 *
 * @param {NodeData} data
 */
export const acts = (data) =>
  Boolean(data.rule.isStatement) ||
  data.oldestWrite < NO_WRITE ||
  (data.children !== null && data.type === 'void');

/**
 * The statements of a `setup()` or of an inlined function, and then its result.
 *
 * @type {Rule}
 */
export const SEQUENCE = {
  isScope: true,
  resolve(data, builder) {
    const { node, hasResult } = data;
    const last = data.inputs.length - 1;
    const inputs = (data.inputs = data.inputs.filter(
      (input, i) => (hasResult && i === last) || acts(input),
    ));
    let type = plainType(node.getNodeType(builder));
    // A node that writes its own code may give the type of an element, and say apart how many there are.
    const count = data.children && !hasResult && !arrayParts(type) && node.getArrayCount(builder);
    if (count) {
      const element = node._redefines('getElementType') ? node.getElementType(builder) : type;
      type = `${plainType(element)}[${count}]`;
    }
    if (data.children && type === 'void') data.oldestWrite = -1;
    else if (data.oldestWrite >= data.firstId) data.oldestWrite = NO_WRITE;
    if (hasResult && type !== 'void') {
      data.wants = inputs.map((input, i) => (i === inputs.length - 1 ? type : input.type));
      if (inputs.length === 1) {
        data.rule = ALIAS;
        data.isView = type === inputs[0].type && !data.children;
      }
    }
    return type;
  },
  enter(data, builder) {
    data.floor = builder._scopes.unit.block;
    if (data.inner) data.inner.block = data.floor;
  },
  code(args, data, builder) {
    // Outside the function, a shared node that it assigned to has its own meaning again.
    for (const { node, inputs } of data.inputs) {
      const target = node?.op === 'declare' && inputs[0];
      if (target && target.isPromoted && builder._graph.isBorrowed(target)) target.isHeld = false;
    }
    data.isHeld = true;
    data.isConstant = false;
    return passOn(args, data, builder);
  },
};

/**
 * The rule of an operation with fixed types.
 *
 * @param {string} type
 * @param {string[]} wants
 * @param {Rule['code']} code
 * @param {Partial<Rule>} [traits]
 * @returns {Rule}
 */
export function fixedRule(type, wants, code, traits) {
  return {
    resolve(data) {
      data.wants = wants;
      return type;
    },
    code(args, data, builder) {
      data.isConstant = false;
      return code?.(args, data, builder) ?? '';
    },
    ...traits,
  };
}
