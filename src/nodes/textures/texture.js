import { Texture } from '../../textures/Texture.js';
import { createError } from '../../utils/errors.js';
import { warnOfSurplus } from '../core/values.js';
import { TextureNode } from './TextureNode.js';
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { TextureSupply } from './TextureNode.js' */

/**
 * A texture that is read from what is being drawn, so that one shader serves many materials.
 *
 * @param {TextureSupply['scope']} scope
 * @param {TextureSupply['get']} get
 * @param {string} name
 * @param {TextureSupply['dimension']} [dimension]
 */
export function textureInput(scope, get, name, dimension) {
  const node = new TextureNode().setName(name).setUpdateMatrix(false);
  node._supply = { scope, get, dimension };
  return node;
}

/**
 * @template {TextureNode} T
 * @param {new (value: Texture) => T} Class
 * @param {Texture | TextureNode} source
 * @param {(NodeValue | null | undefined)[]} where The coordinates, level and bias.
 * @returns {T}
 */
export function sampleOf(Class, source, [uv, level, bias]) {
  if (!source || !('isTexture' in source || 'isTextureNode' in source)) {
    throw createError('NODE_TYPE', `A texture node needs a Texture, but got ${source}.`);
  }
  const node =
    'isTextureNode' in source
      ? source.clone()
      : new Class(source).setUpdateMatrix((uv ?? null) === null);
  const { uvNode, levelNode, biasNode } = new TextureNode(null, uv, level, bias);
  node.uvNode = uvNode ?? node.uvNode;
  node.levelNode = levelNode ?? node.levelNode;
  node.biasNode = biasNode ?? node.biasNode;
  return /** @type {T} */ (node);
}

/**
 * Samples a texture. A depth texture gives a float, and one of integers gives integers.
 *
 * @param {Texture | TextureNode | null} [source]
 * @param {NodeValue | null} [uv] By default the texture's UV channel, through its transform.
 * @param {NodeValue | null} [level]
 * @param {NodeValue | null} [bias]
 */
export function texture(source, uv, level, bias) {
  return sampleOf(TextureNode, source ?? new Texture(), [uv, level, bias]);
}

/**
 * Reads one texel, without filtering.
 *
 * @param {Texture | TextureNode} source
 * @param {NodeValue} [texel]
 * @param {NodeValue | null} [level]
 */
export function textureLoad(source, texel, level) {
  warnOfSurplus('textureLoad', arguments, 3);
  const node = texture(source, texel, level);
  node.sampler = false;
  return node;
}

/**
 * Samples a volume.
 *
 * @param {Texture | TextureNode} source
 * @param {NodeValue | null} [point] From 0 to 1 on each axis; by default the center.
 * @param {NodeValue | null} [level]
 */
export function texture3D(source, point, level) {
  warnOfSurplus('texture3D', arguments, 3);
  return texture(source, point ?? 0.5, level);
}

/**
 * Gives the shader code for the size of a mip level, in texels.
 *
 * @param {Texture | TextureNode} source
 * @param {NodeValue} [level]
 * @returns {Node<'uvec2'>}
 */
export function textureSize(source, level) {
  return ('isTextureNode' in source ? source : texture(source)).size(level);
}
