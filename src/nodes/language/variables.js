import { createError } from '../../utils/errors.js';
import { OperationNode, operation } from '../core/Node.js';
import { getRealm, withdraw } from '../core/stack.js';
import { VaryingNode } from '../core/VaryingNode.js';
import { VarNode } from '../core/VarNode.js';
/** @import { Signatures } from '../../../types/nodeFunctions.js' */
/** @import { NodeValue } from '../core/Node.js' */

/**
 * @param {NodeValue} value
 * @param {string | null | undefined} name
 * @param {boolean} readOnly
 */
function declare(value, name, readOnly) {
  const variable = new VarNode(withdraw(value), name, readOnly);
  getRealm().stack?.statements.push(operation('declare', [variable]));
  return variable;
}

/**
 * @param {string} op
 * @param {string} type
 * @param {string | null} [name]
 * @param {unknown} [placeholder] What three.js reads while nothing is assigned.
 */
function named(op, type, name, placeholder = null) {
  if (placeholder !== null) {
    throw createError(
      'NODE_TYPE',
      `The ${op} "${name}" takes no placeholder. It starts at zero: assign its first value.`,
    );
  }
  const node = new OperationNode(op).setName(name ?? '');
  node.nodeType = type;
  node.global = true;
  return node;
}

/**
 * Declares a variable with a first value.
 *
 * @type {Signatures['variable']}
 */
export const Var = (value, name) => declare(value, name, false);

/**
 * Computes a value at this point and keeps it, read-only.
 *
 * @type {Signatures['variable']}
 */
export const Const = (value, name) => declare(value, name, true);

/**
 * Gives a variable that starts at zero and is shared, by name, by all functions of a stage.
 *
 * @type {Signatures['property']}
 */
export const property = (...args) => named('property', ...args);

/**
 * Computes a value for each vertex and interpolates it for each fragment. Integers are not interpolated.
 *
 * @type {Signatures['varying']}
 */
export const varying = (value, name) => new VaryingNode(value, name);

/**
 * Gives a varying, shared by name, that the vertex stage assigns.
 *
 * @type {Signatures['varyingProperty']}
 */
export const varyingProperty = (...args) => named('varying', ...args);
