import { LightingNode } from './LightingNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/** Gives an unlit material the baked light that its color is multiplied by. */
export class BasicLightMapNode extends LightingNode {
  static get type() {
    return 'BasicLightMapNode';
  }

  /** @param {Node<'vec3'>} lightMapNode */
  constructor(lightMapNode) {
    super();
    /** The baked irradiance. */
    this.lightMapNode = lightMapNode;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    builder.context.irradianceLightMap = this.lightMapNode.div(Math.PI);
  }
}
