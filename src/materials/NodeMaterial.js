import { Material } from './Material.js';

/** @import { AnyNode, NodeMaterialParameters } from './parameters.js' */

/**
 * A material shaded by node graphs. Every built-in material extends it, so all of them have these
 * slots.
 *
 * @example
 * import { NodeMaterial } from 'trefoil3d';
 * import { uv, vec4 } from 'trefoil3d/tsl';
 *
 * const material = new NodeMaterial({ fragmentNode: vec4(uv(), 0, 1) });
 */
export class NodeMaterial extends Material {
  /** False on the classes without `Node` in their name, as in three.js. */
  isNodeMaterial = true;

  /** Lets the scene's fog tint the material. */
  fog = true;

  /** Turn off to show a lit material's plain color. */
  lights = false;

  /**
   * Replaces `color` and `map`. A fourth component multiplies the opacity.
   *
   * @type {AnyNode | null}
   */
  colorNode = null;

  /**
   * Replaces `opacity` and `alphaMap`.
   *
   * @type {AnyNode | null}
   */
  opacityNode = null;

  /**
   * Replaces `alphaTest`.
   *
   * @type {AnyNode | null}
   */
  alphaTestNode = null;

  /**
   * Pixels where this is false are dropped, from shadows too.
   *
   * @type {AnyNode | null}
   */
  maskNode = null;

  /**
   * Replaces the shading normal, in view space.
   *
   * @type {AnyNode | null}
   */
  normalNode = null;

  /**
   * Replaces the emitted light.
   *
   * @type {AnyNode | null}
   */
  emissiveNode = null;

  /**
   * Replaces the ambient occlusion: 0 blocks all indirect light.
   *
   * @type {AnyNode | null}
   */
  aoNode = null;

  /**
   * Replaces the local position, after morphing, skinning and instancing.
   *
   * @type {AnyNode | null}
   */
  positionNode = null;

  /**
   * Replaces the clip-space position.
   *
   * @type {AnyNode | null}
   */
  vertexNode = null;

  /**
   * Replaces all shading with this color.
   *
   * @type {AnyNode | null}
   */
  fragmentNode = null;

  /**
   * Replaces the final color, which it can read as `output`.
   *
   * @type {AnyNode | null}
   */
  outputNode = null;

  /**
   * Replaces the pixel's depth, from 0 to 1.
   *
   * @type {AnyNode | null}
   */
  depthNode = null;

  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false };

  /** @param {NodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    this.type = 'NodeMaterial';
    this.setValues(parameters);
  }
}
