import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { drawsPoints } from '../nodes/accessors/instance.js';
import { activeBuilder } from './steps/StepState.js';
import { drawsSprite, quadCenter, sizePoint, usePointCoordinates } from './vertex/quads.js';
import { stockOf } from './steps/stock.js';
import { isAssignable } from '../utils/isAssignable.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, PointsMaterialParameters } from './parameters.js' */

/** Draws each vertex of a {@link Points} as a square that faces the camera. */
export class PointsMaterial extends NodeMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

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
    if (isAssignable(this, 'sizeAttenuation')) {
      /**
       * Makes it shrink with distance under a perspective camera.
       *
       * @type {boolean}
       */
      this.sizeAttenuation = true;
    }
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
   * @param {NodeBuilder} builder
   * @returns {Node<'vec4'>}
   */
  setupVertex(builder) {
    return drawsSprite(builder) ? this.setupVertexSprite(builder) : super.setupVertex(builder);
  }

  /**
   * Stands in for {@link NodeMaterial#setupVertex} on a {@link Sprite}, and gives the corner of a square of `size`.
   *
   * @param {NodeBuilder} builder The builder of the shader.
   * @returns {Node<'vec4'>} The position in clip space.
   */
  setupVertexSprite(builder) {
    return sizePoint(builder, super.setupVertex(builder));
  }

  /**
   * Gives the view-space position of the point's middle.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec3'>}
   */
  setupPositionView(builder = activeBuilder()) {
    return drawsSprite(builder) ? quadCenter(builder).xyz : super.setupPositionView(builder);
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node<'vec4'>} clip
   * @param {boolean} isFromSlot
   * @returns {Node<'vec4'>}
   */
  _spread(builder, clip, isFromSlot) {
    const isMiddle = drawsPoints(builder) || (isFromSlot && drawsSprite(builder));
    return isMiddle ? sizePoint(builder, clip) : clip;
  }
}
