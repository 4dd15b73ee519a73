import { normalLocal } from '../accessors/geometryNormal.js';
import { positionLocal } from '../accessors/position.js';
import { float, vec3 } from '../language/constructors.js';
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { TextureNode } from './TextureNode.js' */

/**
 * Projects textures along the three axes and blends them by the normal.
 *
 * @param {TextureNode} alongX
 * @param {TextureNode | null} [alongY] By default the first texture.
 * @param {TextureNode | null} [alongZ] By default the first texture.
 * @param {NodeValue} [scale]
 * @param {NodeValue} [position]
 * @param {NodeValue} [normal]
 * @returns {Node<'vec4'>}
 */
export function triplanarTexture(
  alongX,
  alongY,
  alongZ,
  scale = 1,
  position = positionLocal,
  normal = normalLocal,
) {
  const point = vec3(position).mul(float(scale));
  const facing = vec3(normal).abs();
  const weights = facing.div(facing.dot(vec3(1)));
  /** @type {(map: TextureNode | null | undefined, at: Node<'vec2'>) => TextureNode} */
  const read = (map, at) => (map ?? alongX).sample(at).setUpdateMatrix(false);
  return read(alongX, point.yz)
    .mul(weights.x)
    .add(read(alongY, point.zx).mul(weights.y))
    .add(read(alongZ, point.xy).mul(weights.z));
}
