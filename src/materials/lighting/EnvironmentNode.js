import { normalView, normalWorld } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { roughness } from '../../nodes/accessors/shading.js';
import { addTo, read } from '../steps/variables.js';
import { environmentLight, mirrored } from './environment.js';
import { LightingNode } from './LightingNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * Lights a material from its surroundings, which it reflects as blurred as its `roughness` asks.
 * Return one from {@link NodeMaterial#setupEnvironment}.
 */
export class EnvironmentNode extends LightingNode {
  static get type() {
    return 'EnvironmentNode';
  }

  /** @param {Node | null} [envNode] A texture node, a {@link pmremTexture} or a color. Without it, the material's own environment is used, or else the scene's. */
  constructor(envNode = null) {
    super();
    /** The surroundings, or `null` for those of the material or the scene. */
    this.envNode = envNode;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    const environment = environmentLight(builder, this.envNode);
    if (!environment) return;
    const { radiance, iblIrradiance, lightingModel } = builder.context;
    const image =
      lightingModel._mirror(environment) ??
      mirrored(environment, positionViewDirection, normalView, read(roughness));
    addTo(radiance, image);
    addTo(iblIrradiance, environment.irradiance(normalWorld));
  }
}
