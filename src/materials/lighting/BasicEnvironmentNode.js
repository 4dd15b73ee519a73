import { LightingNode } from './LightingNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** Gives a material the mirror image that its `combine` joins to its color. */
export class BasicEnvironmentNode extends LightingNode {
  static get type() {
    return 'BasicEnvironmentNode';
  }

  /** @param {Node<'vec3'>} envNode */
  constructor(envNode) {
    super();
    /** The color that this pixel mirrors. */
    this.envNode = envNode;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    builder.context.environment = this.envNode;
  }
}
