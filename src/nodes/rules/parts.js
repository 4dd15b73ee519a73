// The rules that put values together, take them apart and choose among them.

import { createError } from '../../utils/errors.js';
import { canConvert, convert, spellNumber, spellZero, typeError } from '../builder/conversion.js';
import { NO_WRITE } from '../builder/NodeData.js';
import { Node, operation } from '../core/Node.js';
import {
  arrayParts,
  componentCount,
  elementType,
  plainType,
  shapeOf,
  vectorType,
} from '../core/typeNames.js';
import { byComponent, requireCount, widest } from './operators.js';
import { passOn } from './values.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Rule } from '../builder/NodeData.js' */

/** @type {Rule} */
export const CONVERT = {
  resolve(data) {
    const { inputs, node } = data;
    const type = node.detail ? plainType(node.detail) : inputs[0].type;
    const shape = shapeOf(type);
    if (inputs.length === 1 && shape?.isMatrix && shapeOf(inputs[0].type)?.size === 1) {
      return operation('mul', [operation('convert', [], type), node.args[0]]);
    }
    if (inputs.length === 1 && canConvert(inputs[0].type, type)) {
      data.isView = data.isCopy = inputs[0].type === type;
      data.repeats = !data.isView && shape.isMatrix;
      return (data.wants = [type])[0];
    }
    if (!inputs.length) return type;
    if (!shape) throw typeError(data);
    widest(data);
    const sizes = inputs.map((input) => shapeOf(input.type).size);
    if (shape.isMatrix && sizes.length === shape.size && sizes[0] > 1) {
      data.wants = sizes.map(() => `vec${shape.size}`);
      return type;
    }
    let room = componentCount(type);
    if (shape.isMatrix && (sizes.length !== room || sizes.some((size) => size > 1))) {
      // Loose components fill one column after another.
      const parts = node.args.flatMap((arg, i) =>
        [...'xyzw'.slice(0, sizes[i])].map((letter) => operation('swizzle', [arg], letter)),
      );
      if (parts.length !== room) throw typeError(data, `it takes ${room} components`);
      return operation('convert', parts, type);
    }
    data.wants = sizes.map((size) => {
      if (room === 0) throw typeError(data, 'that is too many components');
      const taken = Math.min(size, room);
      room -= taken;
      return vectorType(shape.scalar, taken);
    });
    return type;
  },
  code(args, data, builder) {
    const { type, wants } = data;
    if (wants.length === 1 && wants[0] === type) return passOn(args, data, builder);
    const shape = shapeOf(type);
    if (!args.length && !shape?.isMatrix) return spellZero(builder, type);
    const count = componentCount(type);
    for (let i = wants.reduce((sum, want) => sum + componentCount(want), 0); i < count; i++) {
      const isOne = shape.isMatrix ? i % (shape.size + 1) === 0 : i === 3;
      args.push(spellNumber(builder, Number(isOne), shape.scalar));
    }
    return `${builder.getType(type)}(${args.join(', ')})`;
  },
};

/** @type {Rule} */
export const ARRAY = {
  resolve(data) {
    const { inputs } = data;
    const type = (inputs.find(({ isWeak }) => !isWeak) ?? inputs[0])?.type;
    if (!type || arrayParts(type)) throw typeError(data);
    data.wants = inputs.map(() => type);
    return `${type}[${inputs.length}]`;
  },
  code: (args, { type }, builder) => `${builder.getType(type)}(${args.join(', ')})`,
};

/** @type {Rule} */
export const SWIZZLE = {
  isTight: true,
  resolve(data) {
    const { detail, args } = data.node;
    const { scalar, size } = widest(data);
    const type = vectorType(scalar, detail.length);
    if (size === 1 && !(detail === 'x' && data.inputs[0].rule.isPlace)) {
      return operation('convert', args, type);
    }
    const reach = detail.includes('w') ? 4 : detail.includes('z') ? 3 : 1;
    if (reach > size) data.wants = [vectorType(scalar, reach)];
    else data.isView = true;
    return type;
  },
  code: ([owner], { node, inputs }) =>
    shapeOf(inputs[0].type).size === 1 ? owner : `${owner}.${node.detail}`,
};

/** @type {Rule} A copy of a vector with some components replaced. */
export const REPLACE = {
  resolve(data) {
    const { detail, args } = data.node;
    const { scalar, size } = widest(data, data.inputs.slice(0, 1));
    const parts = [...'xyzw'.slice(0, size)].map((letter) => {
      const at = detail.indexOf(letter);
      return operation('swizzle', [args[at < 0 ? 0 : 1]], at < 0 ? letter : 'xyzw'[at]);
    });
    return operation('convert', parts, vectorType(scalar, size));
  },
};

/** @type {Rule} */
export const ELEMENT = {
  isTight: true,
  resolve(data, builder) {
    requireCount(data, 2);
    const [owner, index] = data.inputs;
    const natural = elementType(owner.type);
    const type = plainType(owner.node ? owner.node.getElementType(builder) : natural);
    const isClaimed = type !== natural || owner.node?._redefines('getElementType');
    if (type === 'void' || (type === owner.type && !isClaimed) || shapeOf(index.type)?.size !== 1)
      throw typeError(data);
    // The length of a buffer is known only when the shader runs.
    const count = owner.type.endsWith('[0]')
      ? 0
      : (owner.node?.getArrayCount(builder) ?? (isClaimed ? 0 : shapeOf(owner.type)?.size));
    if (index.value !== undefined && (index.value < 0 || (count && index.value >= count))) {
      throw typeError(data, `there is no element ${index.value}`);
    }
    // Some arrays have their own way to an element.
    const source =
      /** @type {{ _element?: (builder: NodeBuilder, index: unknown) => Node | undefined }} */ (
        owner.node
      );
    const own = !owner.isPromoted && source?._element?.(builder, data.node.args[1]);
    if (own) return type === natural ? own : operation('convert', [own], type);
    data.wants = [owner.type, index.type === 'uint' ? 'uint' : 'int'];
    // Only a node that writes its own code can hold other elements than its type says.
    data.label = natural && !(owner.plain ?? owner).children ? natural : type;
    if (!canConvert(data.label, type)) throw typeError(data, `its elements are no ${type}`);
    data.isView = data.label === type;
    return type;
  },
  code: ([owner, index], { label, type }, builder) =>
    convert(builder, `${owner}[${index}]`, label, type),
};

/** @type {Rule} */
export const MEMBER = {
  isTight: true,
  resolve(data, builder) {
    const [owner] = data.inputs;
    // A buffer that holds one struct may be read as that struct.
    if (owner.type.endsWith('[0]'))
      return operation('member', [owner.node.element(0)], data.node.detail);
    const type = owner.node?.getMemberType(builder, data.node.detail) ?? 'void';
    if (type === 'void') {
      throw createError('NODE_TYPE', `A ${owner.type} has no member "${data.node.detail}".`);
    }
    data.isView = true;
    return type;
  },
  code: ([owner], { node, inputs }, builder) =>
    `${owner}.${builder._declarations.member(inputs[0].type, node.detail)?.name ?? node.detail}`,
};

/**
 * A choice made with statements, so that only one side runs.
 *
 * @param {unknown[]} args
 * @param {string} type
 */
function branch([condition, a, b], type) {
  const setup = () => {
    const result = operation('convert', [], type).toVar();
    const sides = [a, b].map((side) => operation('block', [operation('assign', [result, side])]));
    operation('if', [condition, ...sides]).toStack();
    return result;
  };
  return Object.assign(new Node(), { setup });
}

/** @type {Rule} */
export const SELECT = {
  resolve(data) {
    requireCount(data, 3);
    const [condition, a, b] = data.inputs;
    const { size } = widest(data, [condition]);
    const isPlain = a.type !== b.type || shapeOf(a.type)?.isMatrix === false;
    if (!isPlain) return branch(data.node.args, a.type);
    const shape = widest(data, [a, b]);
    const type = vectorType(shape.scalar, Math.max(shape.size, size));
    if (size > 1) return byComponent(data, type);
    if (Math.min(a.oldestWrite, b.oldestWrite) < NO_WRITE) return branch(data.node.args, type);
    data.wants = ['bool', type, type];
    return type;
  },
  code(args, data, builder) {
    data.isConstant = false;
    return builder.getTernary(args[0], args[1], args[2]);
  },
};
