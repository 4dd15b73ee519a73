import { Material } from './Material.js';
import { vec4 } from '../nodes/language/constructors.js';
import { finishColor } from './lighting/finishColor.js';
import { placeVertex, setupShader } from './setupShader.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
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
  /**
   * @internal See Material.
   * @type {Record<string, unknown>}
   */
  static _implied = { lights: false };

  /** @param {NodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /** False on the classes without `Node` in their name, as in three.js. */
    this.isNodeMaterial = true;
    /** Lets the scene's fog tint the material. */
    this.fog = true;
    /** Turn off to show a lit material's plain color. */
    this.lights = false;
    /**
     * Replaces `color` and `map`. A fourth component multiplies the opacity.
     *
     * @type {AnyNode | null}
     */
    this.colorNode = null;
    /**
     * Replaces `opacity` and `alphaMap`.
     *
     * @type {AnyNode | null}
     */
    this.opacityNode = null;
    /**
     * Replaces `alphaTest`.
     *
     * @type {AnyNode | null}
     */
    this.alphaTestNode = null;
    /**
     * Pixels where this is false are dropped, from shadows too.
     *
     * @type {AnyNode | null}
     */
    this.maskNode = null;
    /**
     * Replaces the shading normal: a unit vector in view space.
     *
     * @type {AnyNode | null}
     */
    this.normalNode = null;
    /**
     * Replaces the emitted light.
     *
     * @type {AnyNode | null}
     */
    this.emissiveNode = null;
    /**
     * Replaces the ambient occlusion: 0 blocks all indirect light.
     *
     * @type {AnyNode | null}
     */
    this.aoNode = null;
    /**
     * Replaces `envMap`.
     *
     * @type {AnyNode | null}
     */
    this.envNode = null;
    /**
     * Replaces the local position, after morphing, skinning and instancing.
     *
     * @type {AnyNode | null}
     */
    this.positionNode = null;
    /**
     * Replaces the clip-space position.
     *
     * @type {AnyNode | null}
     */
    this.vertexNode = null;
    /**
     * Replaces all shading with this color.
     *
     * @type {AnyNode | null}
     */
    this.fragmentNode = null;
    /**
     * Replaces the final color, which it can read as `output`.
     *
     * @type {AnyNode | null}
     */
    this.outputNode = null;
    /**
     * Replaces the pixel's depth, from 0 to 1.
     *
     * @type {AnyNode | null}
     */
    this.depthNode = null;
    this.type = 'NodeMaterial';
    this.setValues(parameters);
  }

  /**
   * @internal Gives the builder this material's outputs.
   * @param {NodeBuilder} builder
   * @returns {import('../nodes/core/ShaderBuild.js').ShaderOutputs}
   */
  setupShader(builder) {
    return setupShader(builder);
  }

  /**
   * @internal Gives the clip-space position, once the local one is final.
   * @param {NodeBuilder} builder
   * @param {Node} [clip] From `vertexNode`.
   * @returns {Node}
   */
  _place(builder, clip) {
    return placeVertex(builder, clip);
  }

  /**
   * @internal Gives the linear color and alpha that leave the surface.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @param {Node} alpha
   * @returns {Node}
   */
  _shade(builder, color, alpha) {
    return vec4(color, alpha);
  }

  /**
   * @internal Applies fog, tone mapping and the output color space.
   * @param {NodeBuilder} builder
   * @param {Node} color
   * @returns {Node}
   */
  _finish(builder, color) {
    return finishColor(builder, color);
  }
}
