import { uv } from '../../nodes/accessors/attributes.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { screenUV } from '../../nodes/inputs/screen.js';
import { TextureNode } from '../../nodes/textures/TextureNode.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { PassNode } from './PassNode.js' */

/** @param {{ attributes: object }} geometry */
const readHasUV = ({ attributes }) => 'uv' in attributes;

/** A texture of a pass, which has the pass drawn first. Its top is at v = 0. */
export class PassTextureNode extends TextureNode {
  /**
   * @param {PassNode} passNode
   * @param {Texture} texture
   */
  constructor(passNode, texture) {
    super(texture);
    this._passNode = passNode;
  }

  /** @param {NodeBuilder} builder */
  _coordinates(builder) {
    const place = this.uvNode ?? (builder.watch('geometry', readHasUV) ? uv() : screenUV);
    return this.sampler && conventionsOf(builder).rowsRise ? place.flipY() : place;
  }

  /** @param {NodeBuilder} builder */
  setup(builder) {
    builder.addNode(this._passNode);
    return super.setup(builder);
  }
}
