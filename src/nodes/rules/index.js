// The table of operations. Rare ones bring their own rule instead, so that bundles can drop it.

import { createError } from '../../utils/errors.js';
import { BLOCK, COUNTER, DISCARD, IF, LOOP, RETURN } from './flow.js';
import { functionRules } from './functions.js';
import { ARITHMETIC, BITWISE, COMPARISON, LOGIC, NEGATE, SHIFT } from './operators.js';
import { ARRAY, CONVERT, ELEMENT, MEMBER, REPLACE, SELECT, SWIZZLE } from './parts.js';
import { CONSTANT, PARAMETER } from './values.js';
import {
  ASSIGN,
  DECLARE,
  FRAGMENT_VARYING,
  PROPERTY,
  VARIABLE,
  VERTEX_VARYING,
} from './variables.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Rule } from '../builder/NodeData.js' */
/** @import { Node, OperationNode } from '../core/Node.js' */

/** @type {Map<string, Rule> | undefined} */
let rules;

function listRules() {
  const groups = {
    'add sub mul div mod': ARITHMETIC,
    'equal notEqual lessThan lessThanEqual greaterThan greaterThanEqual': COMPARISON,
    'and or xor not': LOGIC,
    'bitAnd bitOr bitXor bitNot': BITWISE,
    'shiftLeft shiftRight': SHIFT,
    negate: NEGATE,
    ...functionRules(),
    convert: CONVERT,
    array: ARRAY,
    swizzle: SWIZZLE,
    replace: REPLACE,
    element: ELEMENT,
    member: MEMBER,
    select: SELECT,
    'var const': VARIABLE,
    property: PROPERTY,
    parameter: PARAMETER,
    declare: DECLARE,
    assign: ASSIGN,
    block: BLOCK,
    if: IF,
    counter: COUNTER,
    loop: LOOP,
    discard: DISCARD,
    return: RETURN,
  };
  return new Map(
    Object.entries(groups).flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule])),
  );
}

/**
 * @param {Node} node
 * @param {NodeBuilder} builder
 * @returns {Rule | undefined} Nothing for a node that describes itself in `setup()`.
 */
export function ruleOf(node, builder) {
  const { shaderStage } = builder;
  const { isOperationNode, op, args, _rule } = /** @type {OperationNode} */ (node);
  if (!isOperationNode) return 'isConstNode' in node ? CONSTANT : undefined;
  if (_rule) return _rule;
  if (op === 'varying') {
    return shaderStage === 'fragment' ? FRAGMENT_VARYING : args.length ? VERTEX_VARYING : PROPERTY;
  }
  const rule = (rules ??= listRules()).get(op) ?? builder._graph.displayRule(op);
  if (rule) return rule;
  throw createError('NODE_TYPE', `There is no operation "${op}".`);
}
