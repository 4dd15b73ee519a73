import { Node } from '../../nodes/core/Node.js';

/**
 * A source of indirect light that belongs to a material, as returned by
 * {@link NodeMaterial#setupEnvironment} or {@link NodeMaterial#setupLightMap}. A subclass writes a
 * `setup()` that adds to the variables in `builder.context`, such as `irradiance`.
 */
export class LightingNode extends Node {
  static get type() {
    return 'LightingNode';
  }

  constructor() {
    super('vec3');
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isLightingNode = true;
  }
}
