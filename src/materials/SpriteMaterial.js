import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { activeBuilder } from './steps/StepState.js';
import { spriteCorner, useSpritePositions } from './vertex/quads.js';
import { stockOf } from './steps/stock.js';
import { isAssignable } from '../utils/isAssignable.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, SpriteMaterialParameters } from './parameters.js' */

/** The picture on a {@link Sprite}. It is transparent by default. */
export class SpriteMaterial extends NodeMaterial {
  /**
   * @internal See NodeMaterial.
   * @type {import('./steps/stock.js').Stock}
   */
  static _stock = /* @__PURE__ */ stockOf(this);

  /** @param {SpriteMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
    /**
     * Always `true`, for type checks.
     *
     * @readonly
     * @type {true}
     */
    this.isSpriteMaterial = true;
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
    /** Turns the picture, in radians counterclockwise. */
    this.rotation = 0;
    if (isAssignable(this, 'sizeAttenuation')) {
      /**
       * Makes it shrink with distance under a perspective camera.
       *
       * @type {boolean}
       */
      this.sizeAttenuation = true;
    }
    /**
     * Replaces `rotation`.
     *
     * @type {AnyNode | null}
     */
    this.rotationNode = null;
    /**
     * Multiplies the sprite's width and height.
     *
     * @type {AnyNode | null}
     */
    this.scaleNode = null;
    this.type = 'SpriteMaterial';
    this.isNodeMaterial = false;
    this.transparent = true;
    this.setValues(parameters);
  }

  /**
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   */
  setupShader(builder) {
    useSpritePositions(builder);
    return super.setupShader(builder);
  }

  /**
   * Gives the view-space position of this corner, on a quad that faces the camera.
   *
   * @param {NodeBuilder} [builder] The builder of the shader.
   * @returns {Node<'vec3'>}
   */
  setupPositionView(builder = activeBuilder()) {
    return spriteCorner(builder);
  }
}
