import { LightingNode } from './LightingNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** Light that the basic model joins to the surface's color, and that no sum of light holds. */
export class BasicLightNode extends LightingNode {
  /**
   * @param {'environment' | 'irradianceLightMap'} member Where the builder's context gets it.
   * @param {Node<'vec3'>} node
   */
  constructor(member, node) {
    super();
    this.member = member;
    this.node = node;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    builder.context[this.member] = this.node;
  }
}
