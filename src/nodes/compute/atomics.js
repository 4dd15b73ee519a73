// Each function takes an element or member that is atomic, and runs where it is written.

import { typeError } from '../builder/conversion.js';
import { requireWebGPU } from '../builder/features.js';
import { operation } from '../core/Node.js';
import { getRealm } from '../core/stack.js';
import { ALIAS } from '../rules/values.js';
import { requireWritable } from '../rules/variables.js';
/** @import { Operand } from '../../../types/nodes.js' */
/** @import { NodeData, Rule } from '../builder/NodeData.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */

/**
 * Reads and changes an atomic integer in one step, and gives its value from before.
 *
 * @typedef {typeof atomicAdd} AtomicFunction
 */

/**
 * @param {NodeBuilder} builder
 * @param {NodeData} data
 * @returns {boolean}
 */
function isAtomic(builder, { node, rule, inputs: [owner] }) {
  // A member of a buffer that holds one struct stands for that of its first element.
  if (node?.op === 'member' && rule === ALIAS) return isAtomic(builder, owner);
  if (node?.op === 'member')
    return Boolean(builder._declarations.member(owner.type, node.detail)?.isAtomic);
  return (
    node?.op === 'element' && (Reflect.get(owner.node, 'isAtomic') ?? isAtomic(builder, owner))
  );
}

/** @type {Rule} */
const ATOMIC = {
  isPinned: true,
  hasEffect: true,
  resolve(data, builder) {
    const [target] = data.inputs;
    requireWebGPU(builder, `${data.node.op}()`);
    if (!isAtomic(builder, target))
      throw typeError(data, 'the target is not atomic. Call toAtomic() on its buffer');
    requireWritable(builder, target);
    data.wants = [target.type, target.type];
    return data.node.op === 'atomicStore' ? 'void' : target.type;
  },
  code: (args, { node }) => `${node.op}(&${args.join(', ')})`,
};

/**
 * @param {string} name
 * @param {unknown[]} args
 */
function atomic(name, ...args) {
  const node = operation(name, args, '', ATOMIC);
  getRealm().stack?.statements.push(node);
  return node;
}

/**
 * Reads an atomic integer.
 *
 * @template {'int' | 'uint'} T
 * @param {Node<T>} target
 * @returns {Node<T>}
 */
export const atomicLoad = (target) => atomic('atomicLoad', target);

/**
 * Writes an atomic integer.
 *
 * @param {Node} target
 * @param {Operand<'int' | 'uint' | 'float'>} value
 * @returns {Node<'void'>}
 */
export const atomicStore = (target, value) => atomic('atomicStore', target, value);

/**
 * Adds to an atomic integer, and gives its value from before.
 *
 * @template {'int' | 'uint'} T
 * @param {Node<T>} target
 * @param {Operand<'int' | 'uint' | 'float'>} value
 * @returns {Node<T>}
 */
export const atomicAdd = (target, value) => atomic('atomicAdd', target, value);

/**
 * Subtracts from an atomic integer, and gives its value from before.
 *
 * @type {AtomicFunction}
 */
export const atomicSub = (target, value) => atomic('atomicSub', target, value);

/**
 * Keeps the smaller value in an atomic integer, and gives its value from before.
 *
 * @type {AtomicFunction}
 */
export const atomicMin = (target, value) => atomic('atomicMin', target, value);

/**
 * Keeps the larger value in an atomic integer, and gives its value from before.
 *
 * @type {AtomicFunction}
 */
export const atomicMax = (target, value) => atomic('atomicMax', target, value);

/**
 * Clears bits of an atomic integer, and gives its value from before.
 *
 * @type {AtomicFunction}
 */
export const atomicAnd = (target, value) => atomic('atomicAnd', target, value);

/**
 * Sets bits of an atomic integer, and gives its value from before.
 *
 * @type {AtomicFunction}
 */
export const atomicOr = (target, value) => atomic('atomicOr', target, value);

/**
 * Flips bits of an atomic integer, and gives its value from before.
 *
 * @type {AtomicFunction}
 */
export const atomicXor = (target, value) => atomic('atomicXor', target, value);
