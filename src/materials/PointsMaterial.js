import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { placePoint, usePointCoordinates } from './vertex/quads.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, PointsMaterialParameters } from './parameters.js' */

/** Draws each vertex of a {@link Points} as a square that faces the camera. */
export class PointsMaterial extends NodeMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isPointsMaterial = true;

  /** The base color. */
  color = new Color(1, 1, 1);

  /**
   * Multiplies the base color and the opacity.
   *
   * @type {Texture | null}
   */
  map = null;

  /**
   * Its green channel multiplies the opacity.
   *
   * @type {Texture | null}
   */
  alphaMap = null;

  /**
   * The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of
   * view.
   */
  size = 1;

  /** Makes it shrink with distance under a perspective camera. */
  sizeAttenuation = true;

  /**
   * Replaces `size`.
   *
   * @type {AnyNode | null}
   */
  sizeNode = null;

  /** @param {PointsMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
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
