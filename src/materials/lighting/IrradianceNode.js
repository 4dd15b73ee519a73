import { addTo } from '../steps/variables.js';
import { LightingNode } from './LightingNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * Adds light that reaches a material from all sides, as a light map does. Return one from
 * {@link NodeMaterial#setupLightMap}.
 */
export class IrradianceNode extends LightingNode {
  static get type() {
    return 'IrradianceNode';
  }

  /** @param {Node} node The irradiance. At π, a matte surface shows its own color. */
  constructor(node) {
    super();
    /** The irradiance that is added. */
    this.node = node;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    addTo(builder.context.irradiance, this.node.toVec3());
  }
}
