import { HalfFloatType, LinearMipmapLinearFilter, LinearSRGBColorSpace } from '../../constants.js';
import { CubeRenderTarget } from '../../textures/CubeRenderTarget.js';
import { float, vec2 } from '../language/constructors.js';
import { DRAWN_CUBE, lookInto } from './surroundings.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node, NodeValue } from '../core/Node.js' */
/** @import { TextureNode } from '../textures/TextureNode.js' */

// A prefiltered environment is a cube whose mipmaps grow rougher. Level `last × r × (2 - r)` holds
// roughness r, as in Filament, and the last level has faces of this size.
export const ROUGHEST_SIZE = 8;

/** @type {WeakMap<Texture, CubeRenderTarget>} */
const targets = /* @__PURE__ */ new WeakMap();

/** @param {number} size */
export function createPrefilteredTarget(size) {
  const target = new CubeRenderTarget(size, {
    type: HalfFloatType,
    colorSpace: LinearSRGBColorSpace,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: false,
    depthBuffer: false,
  });
  Object.assign(target.texture, { name: 'PMREM', isPMREMTexture: true });
  return target;
}

/**
 * Gives the target that holds a texture's prefiltered copy until the texture is disposed. Each
 * renderer fills it for itself.
 *
 * @param {Texture} source
 */
export function prefilteredTargetOf(source) {
  let target = targets.get(source);
  if (!target) {
    targets.set(source, (target = createPrefilteredTarget(ROUGHEST_SIZE)));
    // A target's texture is not told when the target goes.
    for (const owner of [source, source.renderTarget]) {
      owner?.addEventListener('dispose', target.dispose.bind(target));
    }
  }
  return target;
}

/**
 * @param {Texture | null | undefined} source
 * @returns {Texture | null}
 */
export function prefilteredOf(source) {
  if (!source) return null;
  return source.isPMREMTexture ? source : prefilteredTargetOf(source).texture;
}

/**
 * @param {NodeBuilder} builder
 * @param {TextureNode} map
 * @param {Node<'vec3'>} direction
 * @param {NodeValue} roughness
 * @returns {Node<'vec3'>} The mean radiance in the GGX lobe around the direction.
 */
export function samplePrefiltered(builder, map, direction, roughness) {
  const last = vec2(map.size(0)).x.div(ROUGHEST_SIZE).log2();
  const level = float(roughness).saturate().oneMinus().pow2().oneMinus().mul(last);
  return lookInto(builder, map, DRAWN_CUBE, direction, level).rgb;
}
