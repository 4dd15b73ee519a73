import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { placePoint, usePointCoordinates } from './vertex/quads.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, PointsMaterialParameters } from './parameters.js' */

/** Draws each vertex of a {@link Points} as a square that faces the camera. */
export class PointsMaterial extends NodeMaterial {
  /** @param {PointsMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isPointsMaterial = true;
    /** The base color. */
    this.color = new Color(1, 1, 1);
    /**
     * Multiplies the base color and the opacity.
     *
     * @type {Texture | null}
     */
    this.map = null;
    /**
     * Its green channel multiplies the opacity.
     *
     * @type {Texture | null}
     */
    this.alphaMap = null;
    /**
     * The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of
     * view.
     */
    this.size = 1;
    /** Makes it shrink with distance under a perspective camera. */
    this.sizeAttenuation = true;
    /**
     * Replaces `size`.
     *
     * @type {AnyNode | null}
     */
    this.sizeNode = null;
    this.type = 'PointsMaterial';
    this.isNodeMaterial = false;
    this.setValues(parameters);
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   */
  setupShader(builder) {
    usePointCoordinates(builder);
    return super.setupShader(builder);
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} [clip]
   * @returns {Node}
   */
  _place(builder, clip) {
    return placePoint(builder, clip);
  }
}
