import { HalfFloatType, LinearMipmapLinearFilter } from '../../constants.js';
import { prefilteredTargetOf, ROUGHEST_SIZE } from '../../nodes/display/prefiltered.js';
import { float, int, vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import { repeat } from '../../nodes/language/statements.js';
import { select } from '../../nodes/language/operators.js';
import { CubeRenderTarget } from '../../textures/CubeRenderTarget.js';
import { drawFaces, drawSurroundings, faceSizeOf } from './cubeFaces.js';

/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Renderer } from '../Renderer.js' */
/** @import { FaceShader } from './cubeFaces.js' */

const GOLDEN_ANGLE = 2.39996323;

/**
 * Makes a shader that averages the source over a round lobe, by filtered importance sampling
 * (Křivánek and Colbert, 2008): each sample reads the mipmap as wide as its share of the lobe.
 * Its settings are the lobe's width, the number of samples, and a source texel's solid angle.
 *
 * @param {(share: Node, width: Node) => { cosine: Node, density: Node, weight: Node }} lobe
 *   Gives the cone that holds a share of the lobe, and the lobe's density on that cone.
 * @returns {FaceShader}
 */
export function convolution(lobe) {
  return (look, directionAt, { x: width, y: count, z: texelAngle }) => {
    const axis = directionAt(vec2(0)).toVar();
    const across = axis
      .cross(select(axis.y.abs().lessThan(0.999), vec3(0, 1, 0), vec3(1, 0, 0)))
      .normalize()
      .toVar();
    const along = axis.cross(across).toVar();
    const sum = vec4(0).toVar();
    repeat(int(count), (i) => {
      const { cosine, density, weight } = lobe(float(i).add(0.5).div(count), width);
      const angle = float(i).mul(GOLDEN_ANGLE);
      const sideways = across.mul(angle.cos()).add(along.mul(angle.sin()));
      const direction = axis.mul(cosine).add(sideways.mul(cosine.pow2().oneMinus().max(0).sqrt()));
      // Samples overlap a little, or a small sun would show each of them as a blotch.
      const level = count.mul(density).mul(texelAngle).log2().mul(-0.5).add(0.7).max(0);
      sum.addAssign(vec4(look(direction, level).rgb, 1).mul(weight));
    });
    return sum.div(sum.w);
  };
}

// GGX seen along its normal, as in Karis, "Real Shading in Unreal Engine 4" (2013). The width is α².
const ggx = /* @__PURE__ */ convolution((share, width) => {
  // Only this part of the lobe reflects above the horizon.
  const kept = width.add(1).reciprocal();
  const used = share.mul(kept);
  const spread = width.sub(1).mul(used).add(1);
  const cosine = used.oneMinus().div(spread).mul(2).sub(1);
  return { cosine, density: spread.pow2().div(width.mul(kept).mul(4 * Math.PI)), weight: cosine };
});

/**
 * Makes the mipmapped cube that filtering reads from.
 *
 * @param {number} size
 * @param {boolean} depthBuffer
 */
export function createSharpCube(size, depthBuffer) {
  const minFilter = LinearMipmapLinearFilter;
  return new CubeRenderTarget(size, {
    type: HalfFloatType,
    minFilter,
    generateMipmaps: true,
    depthBuffer,
  });
}

/** @param {number} size */
export const texelAngleOf = (size) => (4 * Math.PI) / (6 * size * size);

/**
 * Gives a target the size and the levels of a prefiltered cube.
 *
 * @param {CubeRenderTarget} target
 * @param {number} size A power of two.
 */
export function shapeLevels(target, size) {
  target.setSize(size, size);
  const length = Math.log2(size / ROUGHEST_SIZE) + 1;
  target.texture.mipmaps = Array.from({ length }, (_, level) => ({
    data: null,
    width: size >> level,
    height: size >> level,
  }));
}

/**
 * Fills every level of a target but the first.
 *
 * @param {Renderer} renderer
 * @param {CubeRenderTarget} target
 * @param {CubeRenderTarget} sharp
 */
export function drawRoughLevels(renderer, target, sharp) {
  const last = Math.log2(target.width / ROUGHEST_SIZE);
  for (let level = 1; level <= last; level++) {
    const roughness = 1 - Math.sqrt(1 - level / last);
    // Wide lobes need more samples, and their levels have few texels.
    const size = target.width >> level;
    const count = Math.max(16, 3072 / size, 98304 / size ** 2);
    drawFaces(renderer, target, level, sharp.texture, ggx, [
      roughness ** 4,
      count,
      texelAngleOf(sharp.width),
      0,
    ]);
  }
}

/**
 * Fills a target from a panorama or a cube, at 128 to 512 texels a face.
 *
 * @param {Renderer} renderer
 * @param {CubeRenderTarget} target
 * @param {Texture} source
 */
export function prefilter(renderer, target, source) {
  const size = 2 ** Math.min(Math.max(Math.floor(Math.log2(faceSizeOf(source))), 7), 9);
  shapeLevels(target, size);
  drawSurroundings(renderer, target, source);
  const sharp = createSharpCube(size / 2, false);
  drawSurroundings(renderer, sharp, target.texture);
  drawRoughLevels(renderer, target, sharp);
  sharp.dispose();
}

/**
 * For each target, the state of its source and of the device when each renderer filled it.
 *
 * @type {WeakMap<CubeRenderTarget, WeakMap<Renderer, number>>}
 */
const filled = /* @__PURE__ */ new WeakMap();

/**
 * Brings the prefiltered copy of a texture up to date.
 *
 * @param {Renderer} renderer
 * @param {Texture} source
 */
export function updatePrefiltered(renderer, source) {
  if (source.isPMREMTexture || faceSizeOf(source) === 0) return;
  const target = prefilteredTargetOf(source);
  // All three only rise, so their sum tells of a change in any.
  const stamp = source.version + source.pmremVersion + renderer._generation;
  if (filled.get(target)?.get(renderer) === stamp) return;
  // A cube that is being drawn into cannot be read yet.
  if (source.renderTarget && source.renderTarget === renderer.getRenderTarget()) return;
  if (!filled.has(target))
    target.addEventListener('dispose', () => filled.set(target, new WeakMap()));
  prefilter(renderer, target, source);
  filled.set(target, (filled.get(target) ?? new WeakMap()).set(renderer, stamp));
}
