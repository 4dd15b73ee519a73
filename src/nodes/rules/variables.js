// The rules of variables and varyings, and of assignments to them.

import { createError } from '../../utils/errors.js';
import { spellZero, typeError } from '../builder/conversion.js';
import { addLine, deeper, homeOf, keep } from '../builder/generate.js';
import { operation } from '../core/Node.js';
import { plainType, shapeOf, vectorType } from '../core/typeNames.js';
import { numeric } from './operators.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Block, NodeData, Rule } from '../builder/NodeData.js' */

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @param {string} value
 * @param {Block} start Where it takes its first value.
 * @param {Block} home Where it is declared.
 */
function declare(builder, data, value, start, home) {
  const { type, node } = data;
  let name;
  if (start === home && !data.isWritten) name = keep(builder, type, value, home, node.name);
  else {
    name = builder._names.local(node.name);
    addLine(
      home,
      `${builder.getVar(type, name)} = ${start === home ? value : spellZero(builder, type)};`,
    );
    if (start !== home) addLine(start, `${name} = ${value};`);
    data.isWritten = true;
  }
  data.floor = home;
  data.isHeld = data.isVariable = data.isSimple = true;
  data.isConstant = data.isLoose = false;
  return (data.code = name);
}

/**
 * Declares a variable as early as its first value and its uses allow.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @param {string} value
 */
function declareEarly(builder, data, value) {
  const home = homeOf(builder, data);
  const start = deeper(home, data.floor);
  return declare(builder, data, value, start, data.isWritten ? home : start);
}

/** @type {Rule} */
export const VARIABLE = {
  isPlace: true,
  resolve(data) {
    if (data.inputs[0].type === 'void') throw typeError(data);
    return data.inputs[0].type;
  },
  code([value], data, builder) {
    if (!data.isDeclared) return declareEarly(builder, data, value);
    return declare(builder, data, value, builder._scopes.unit.block, homeOf(builder, data));
  },
};

/** @type {Rule} A variable of the whole stage. */
export const PROPERTY = {
  isPlace: true,
  isName: true,
  isPinned: true,
  resolve: ({ node }) => plainType(node.nodeType),
  code: (args, { node, type }, builder) =>
    builder._declarations.property(builder.shaderStage, node, type),
};

/** @type {Rule} In the vertex stage, a varying is a variable. */
export const VERTEX_VARYING = {
  isPlace: true,
  isInput: true,
  resolve: (data, builder) => VARIABLE.resolve(data, builder),
  code(args, data, builder) {
    const [input] = data.inputs;
    if (data.isWritten || !input.isSimple || input.isWritten)
      return declareEarly(builder, data, args[0]);
    data.isHeld = data.isVariable = true;
    return args[0];
  },
};

/** @type {Rule} */
export const FRAGMENT_VARYING = {
  isInput: true,
  isName: true,
  resolve(data, builder) {
    const { node } = data;
    const { type } = builder._graph.inVertexStage(node);
    const shape = shapeOf(type);
    if (!shape) throw createError('NODE_TYPE', `A varying cannot hold a ${type}.`);
    if (!shape.isMatrix && shape.scalar !== 'bool') return type;
    const parts = shape.isMatrix
      ? Array.from({ length: shape.size }, (_, column) => node.element(column))
      : [operation('convert', [node], vectorType('uint', shape.size))];
    return operation(
      'convert',
      parts.map((part) => operation('varying', [part], node.detail)),
      type,
    );
  },
  code(args, { node, type }, builder) {
    let varying = builder._declarations.varyings.get(node);
    if (!varying) {
      varying = {
        name: builder._names.global(node.name || 'interpolated'),
        type,
        interpolation: shapeOf(type).scalar === 'float' ? node.detail : 'flat',
        source: builder._graph.inVertexStage(node),
      };
      builder._declarations.varyings.set(node, varying);
    }
    return builder.getPropertyName(varying);
  },
};

/**
 * Follows swizzles, elements and members to what holds the value.
 *
 * @param {NodeData} data
 * @param {boolean} [writes] Marks the way as written.
 */
export function placeOf(data, writes) {
  for (; ; data = data.inputs[0]) {
    if (writes) data.isWritten = true;
    if (!data.isView || data.isCopy) return data;
  }
}

/**
 * Marks a target as written, and gives what holds it. Throws for storage that is read-only here.
 *
 * @param {NodeBuilder} builder
 * @param {NodeData} target
 */
export function requireWritable(builder, target) {
  const owner = /** @type {{ _requireWritable?: (builder: NodeBuilder) => void }} */ (
    target.node.getScope()
  );
  owner._requireWritable?.(builder);
  return placeOf(target, true);
}

/** @type {Rule} */
export const DECLARE = {
  isStatement: true,
  resolve(data) {
    const [target] = data.inputs;
    // Only `toVar()` and its kin give their statement an id of its own.
    if (target.rule === VARIABLE && data.node.id !== target.node.id) target.isDeclared = true;
    else if (placeOf(target).rule.isPlace) data.inputs = [];
    else {
      target.isPromoted = target.isWritten = true;
      target.isView = target.isWeak = false;
    }
    return 'void';
  },
  code([value], { inputs: [target] }, builder) {
    if (!target || target.isVariable) return '';
    const { block } = builder._scopes.unit;
    if (builder._graph.isBorrowed(target)) declare(builder, target, value, block, block);
    else declareEarly(builder, target, value);
    return '';
  },
};

/** @type {Rule} */
export const ASSIGN = {
  isStatement: true,
  resolve(data, builder) {
    const [target, value] = data.inputs;
    const { node, rule, isPromoted } = requireWritable(builder, target);
    const letters = target.node.op === 'swizzle' ? target.node.detail : '';
    if (node.op === 'const' || !(rule.isPlace || isPromoted) || /(.).*\1/.test(letters)) {
      throw typeError(data, 'the target is read-only');
    }
    data.oldestWrite = Math.min(data.oldestWrite, rule.isPinned ? -1 : node.id);
    data.wants = [target.type, target.type];
    if (/^[iu](nt|int|vec)/.test(target.type) && shapeOf(value.type)) {
      numeric(data, shapeOf(target.type).scalar);
    }
    return 'void';
  },
  code([name, value], { inputs: [target] }, builder) {
    const { block } = builder._scopes.unit;
    const letters = target.node.op === 'swizzle' ? target.node.detail : '';
    if (letters.length < 2 || builder.isAvailable('swizzleAssign'))
      addLine(block, `${name} = ${value};`);
    else {
      const source = keep(builder, target.type, value);
      [...letters].forEach((letter, i) =>
        addLine(block, `${name.slice(0, -letters.length)}${letter} = ${source}.${'xyzw'[i]};`),
      );
    }
    return '';
  },
};
