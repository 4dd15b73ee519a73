import { conventionsOf } from '../accessors/conventions.js';
import { positionWorldDirection } from '../accessors/position.js';
import { vec2, vec3 } from '../language/constructors.js';
import { atan } from '../language/math.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { TextureNode } from '../textures/TextureNode.js' */

// The ways in which a texture can hold what lies in every direction.
const PANORAMA = 1;
const CUBE = 2;
export const DRAWN_CUBE = 3;
const UNMIRRORED_CUBE = 4;

/**
 * @param {Texture | null | undefined} texture
 * @returns {number} 0 for none.
 */
export function layoutOf(texture) {
  if (!texture) return 0;
  if (!('isCubeTexture' in texture)) return PANORAMA;
  if ('_isUnmirrored' in texture) return UNMIRRORED_CUBE;
  return texture.isRenderTargetTexture ? DRAWN_CUBE : CUBE;
}

/**
 * Gives the UV of a direction in an equirectangular panorama.
 *
 * @param {NodeValue} [direction] A unit vector; `positionWorldDirection` by default.
 * @returns {Node<'vec2'>}
 */
export function equirectUV(direction = positionWorldDirection) {
  const { x, y, z } = vec3(direction);
  return vec2(atan(z, x).div(2 * Math.PI), y.clamp(-1, 1).asin().div(Math.PI)).add(0.5);
}

/**
 * Looks along a world-space direction into a panorama or a cube.
 *
 * @param {NodeBuilder} builder
 * @param {TextureNode} map
 * @param {number} layout
 * @param {NodeValue} along The direction.
 * @param {NodeValue} [level]
 * @returns {Node<'vec4'>}
 */
export function lookInto(builder, map, layout, along, level) {
  const direction = vec3(along);
  if (layout === PANORAMA) {
    // The coordinates jump at the seam, so the level comes from the direction, which does not.
    const unit = direction.normalize();
    const turn = unit.dFdx().length().max(unit.dFdy().length());
    level ??= turn
      .mul(vec2(map.size(0)).y)
      .div(Math.PI)
      .max(1)
      .log2();
    return map.sample(equirectUV(unit)).level(level);
  }
  // Cube faces are laid out for a left-handed world, unless they were drawn bottom row first.
  const isUpright =
    layout === UNMIRRORED_CUBE || (layout === DRAWN_CUBE && conventionsOf(builder).rowsRise);
  const sample = map.sample(isUpright ? direction : direction.mul(vec3(-1, 1, 1)));
  return level === undefined ? sample : sample.level(level);
}
