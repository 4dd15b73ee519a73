import { peek, read, write } from '../steps/variables.js';
import { LightingNode } from './LightingNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * Dims a material's indirect light, as an ambient occlusion map does. Add one to the list that
 * {@link NodeMaterial#setupMaterialLightings} returns.
 */
export class AONode extends LightingNode {
  static get type() {
    return 'AONode';
  }

  /** @param {Node} aoNode The share of indirect light that arrives, from 0 to 1. */
  constructor(aoNode) {
    super();
    /** The share of indirect light that arrives. */
    this.aoNode = aoNode;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    const { ambientOcclusion } = builder.context;
    const share = read(this.aoNode).toFloat();
    write(ambientOcclusion, peek(ambientOcclusion)?.mul(share) ?? share);
  }
}
