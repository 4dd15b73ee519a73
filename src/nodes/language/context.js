import { createError } from '../../utils/errors.js';
import { Node } from '../core/Node.js';
import { getRealm, withdraw } from '../core/stack.js';
import { nodeObject } from './constructors.js';
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { NodeJSON, NodeValue } from '../core/Node.js' */

/** A value that the engine provides, described only when a shader asks for it. */
export class AccessorNode extends Node {
  static get type() {
    return 'AccessorNode';
  }

  /**
   * @param {(builder: NodeBuilder) => NodeValue} describe
   * @param {string} name
   * @param {NodeValue[]} args
   */
  constructor(describe, name, args) {
    super();
    this.name = name;
    this._describe = describe;
    /** The arguments of the public function that made it, for saving. */
    this.inputs = args.map((arg) => nodeObject(arg));
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    const data = builder.getDataFromNode(this);
    if (data.result) return /** @type {NodeValue} */ (data.result);
    const result = withdraw(this._describe(builder));
    // Variables belong to one context, so a description with statements is made again for the next.
    if (!getRealm().stack?.statements.length) data.result = result;
    return result;
  }

  /** @param {NodeJSON} json */
  serialize(json) {
    if (!this.name)
      throw createError('NODE_SERIALIZE', 'A built-in node without a name cannot be saved.');
    super.serialize(json);
  }
}

/**
 * Makes a node that is described once for each build and stage. A public one is named as it is
 * exported, since saved graphs refer to it by that name.
 *
 * @param {(builder: NodeBuilder) => NodeValue} describe
 * @param {string} [name]
 * @param {NodeValue[]} [args] If the name is that of a function: what makes the same node again.
 * @returns {Node<any>}
 */
export function shared(describe, name = '', args = []) {
  return new AccessorNode(describe, name, args);
}

class OverrideNode extends Node {
  /**
   * @param {Node} node
   * @param {[Node, NodeValue][]} overrides
   */
  constructor(node, overrides) {
    super();
    this.node = node;
    this._overrides = new Map(overrides);
  }

  setup() {
    return this.node;
  }
}

/**
 * Builds `node` with some nodes replaced. Inside a replacement they keep their outer meaning.
 *
 * @param {Node} node
 * @param {[Node, NodeValue][]} overrides
 * @returns {Node<any>}
 */
export function overriding(node, overrides) {
  return new OverrideNode(withdraw(node), overrides);
}
