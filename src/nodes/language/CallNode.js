import { createError } from '../../utils/errors.js';
import { Node, operation } from '../core/Node.js';
import { getRealm } from '../core/stack.js';
import { destructurable } from '../core/values.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeValue } from '../core/Node.js' */
/** @import { ShaderFunction } from './Fn.js' */

/**
 * Puts the arguments of a call in the order of the parameters.
 *
 * @param {string} name
 * @param {readonly { name: string }[]} parameters
 * @param {unknown[] | Record<string, unknown>} inputs
 */
export function orderArguments(name, parameters, inputs) {
  const args = Array.isArray(inputs) ? inputs : parameters.map((input) => inputs[input.name]);
  const missing = parameters.find((input, i) => args[i] === undefined);
  if (!missing && args.length === parameters.length) return args;
  const fault = missing ? `"${missing.name}" is missing` : `it got ${args.length} arguments`;
  const names = parameters.map((input) => input.name).join(', ');
  throw createError('NODE_TYPE', `${name}() takes (${names}), but ${fault}.`);
}

/** One call of a shader function. */
export class CallNode extends Node {
  static get type() {
    return 'CallNode';
  }

  /** @readonly */
  isCallNode = true;

  /**
   * @param {ShaderFunction} definition
   * @param {unknown[] | Record<string, unknown>} inputs
   */
  constructor(definition, inputs) {
    super();
    this._definition = definition;
    this.inputs = inputs;
    // If the call turns out to change something, it runs here, whether or not its result is used.
    getRealm().stack?.statements.push(this);
  }

  /**
   * @param {NodeBuilder} builder
   * @returns {NodeValue | null | void}
   */
  setup(builder) {
    const { inputs, _definition: definition } = this;
    const { layout, callback, type } = definition;
    if (layout)
      return builder._graph.call(definition, orderArguments(layout.name, layout.inputs, inputs));
    const given = Array.isArray(inputs)
      ? this._positional(inputs, builder)
      : destructurable(inputs);
    const result = callback(given, builder);
    if (type === 'void') return null;
    return type ? operation('convert', [result], type) : result;
  }

  /**
   * @internal What the callback gets for arguments without names.
   * @param {unknown[]} inputs
   * @param {NodeBuilder} builder
   * @returns {unknown}
   */
  _positional(inputs, builder) {
    return inputs.length ? inputs : builder;
  }

  serialize() {
    throw createError(
      'NODE_SERIALIZE',
      'A call of Fn() holds JavaScript, which JSON cannot store.',
    );
  }
}
