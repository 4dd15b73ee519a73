import { Color } from '../math/Color.js';
import { NodeMaterial } from './NodeMaterial.js';
import { placeSprite, useSpritePositions } from './vertex/quads.js';

/** @import { NodeBuilder } from '../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../nodes/core/Node.js' */
/** @import { Texture } from '../textures/Texture.js' */
/** @import { AnyNode, SpriteMaterialParameters } from './parameters.js' */

/** The picture on a {@link Sprite}. It is transparent by default. */
export class SpriteMaterial extends NodeMaterial {
  /**
   * Always `true`, for type checks.
   *
   * @readonly
   */
  isSpriteMaterial = true;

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

  /** Turns the picture, in radians counterclockwise. */
  rotation = 0;

  /** Makes it shrink with distance under a perspective camera. */
  sizeAttenuation = true;

  /**
   * Replaces `rotation`.
   *
   * @type {AnyNode | null}
   */
  rotationNode = null;

  /**
   * Multiplies the sprite's width and height.
   *
   * @type {AnyNode | null}
   */
  scaleNode = null;

  /** @param {SpriteMaterialParameters} [parameters] */
  constructor(parameters) {
    super();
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
   * @internal See NodeMaterial.
   * @param {NodeBuilder} builder
   * @param {Node} [clip]
   * @returns {Node}
   */
  _place(builder, clip) {
    return clip ?? placeSprite();
  }
}
