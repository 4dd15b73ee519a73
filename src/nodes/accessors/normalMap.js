import {
  ObjectSpaceNormalMap,
  RED_GREEN_RGTC2_Format,
  RG11_EAC_Format,
  RGFormat,
} from '../../constants.js';
import { engineFn } from '../language/engineFn.js';
import { float, vec2, vec3 } from '../language/constructors.js';
import { overriding, shared } from '../language/context.js';
import { abs, cross, dFdx, dFdy, dot, normalize, saturate, sign, sqrt } from '../language/math.js';
import { uv } from './attributes.js';
import { conventionsOf } from './conventions.js';
import { outwardSign } from './facing.js';
import { surfaceNormal } from './geometryNormal.js';
import { mapCoordinates, mapInput, materialOf, parameter, sampleMap } from './materialInputs.js';
import { transformNormalToView } from './model.js';
import { positionView } from './position.js';
import { defaultFrame, tangentFrame } from './tangent.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeBuilder } from '../builder/NodeBuilder.js' */
/** @import { Node } from '../core/Node.js' */
/** @import { Operand } from '../../../types/nodes.js' */
/** @import { TextureNode } from '../textures/TextureNode.js' */
/** @import { AnyMaterial } from './materialInputs.js' */

/**
 * @param {Node<'mat3'>} frame
 * @param {Node<'vec3'>} direction In tangent space.
 * @param {Operand<'vec2'> | Operand<'float'>} scale
 * @returns {Node<'vec3'>}
 */
function tilt(frame, direction, scale) {
  return normalize(frame.mul(vec3(direction.xy.mul(scale), direction.z)));
}

/**
 * Tilts the normal by the surface gradient of a height (Mikkelsen, "Bump Mapping Unparametrized
 * Surfaces on the GPU", 2010). Steps are per pixel, so the look does not depend on object size.
 */
export const tiltBySlope = /* @__PURE__ */ engineFn(
  function tiltBySlope({ normal, alongX, alongY, slope }) {
    const x = normalize(alongX);
    const perX = cross(normalize(alongY), normal);
    const area = dot(x, perX);
    const gradient = perX.mul(slope.x).add(cross(normal, x).mul(slope.y));
    return normalize(normal.mul(abs(area)).sub(gradient.mul(sign(area))));
  },
  { normal: 'vec3', alongX: 'vec3', alongY: 'vec3', slope: 'vec2', return: 'vec3' },
);

/**
 * @param {Node<'vec2'>} slope The rise to the next pixel in x and in y.
 * @param {Operand<'vec3'>} [normal] The one to tilt.
 * @returns {Node<'vec3'>}
 */
const bump = (slope, normal = surfaceNormal) =>
  tiltBySlope(normal, dFdx(positionView), dFdy(positionView), slope.mul(outwardSign));

/**
 * Sampling the neighbors gives a slope for each pixel, where a derivative gives one for four.
 *
 * @param {Node<'vec2'>} at
 * @param {(place: Node<'vec2'>) => Node<'float'>} heightAt
 * @returns {Node<'vec2'>}
 */
const sampledSlope = (at, heightAt) =>
  vec2(heightAt(at.add(dFdx(at))), heightAt(at.add(dFdy(at)))).sub(heightAt(at));

/**
 * Turns a sample of a tangent-space normal map into a view-space normal, for `normalNode`.
 *
 * @param {Node} sample
 * @param {Operand<'vec2'> | Operand<'float'>} [scale] Multiplies x and y.
 * @returns {Node<'vec3'>}
 */
export function normalMap(sample, scale = 1) {
  return tilt(defaultFrame, sample.xyz.mul(2).sub(1), scale);
}

/**
 * Turns a height into a view-space normal, for `normalNode`.
 *
 * @param {Node} height Its first component is used.
 * @param {Operand<'float'>} [scale]
 * @param {Operand<'vec3'>} [normal] The view-space normal to tilt, such as the result of
 *   {@link normalMap}. By default it is the surface's own.
 * @returns {Node<'vec3'>}
 */
export function bumpMap(height, scale = 1, normal) {
  const { value, uvNode } = /** @type {Partial<TextureNode>} */ (height);
  const level = float(height);
  if (!value?.isTexture || uvNode) return bump(vec2(dFdx(level), dFdy(level)).mul(scale), normal);
  const at = uv(value.channel);
  return bump(sampledSlope(at, (place) => overriding(level, [[at, place]])).mul(scale), normal);
}

/** @param {Texture | null | undefined} texture */
export const lacksBlue = (texture) =>
  texture?.format === RGFormat ||
  texture?.format === RED_GREEN_RGTC2_Format ||
  texture?.format === RG11_EAC_Format;

const readTwoChannels = (/** @type {AnyMaterial} */ material) =>
  (lacksBlue(material.normalMap) ? 1 : 0) | (lacksBlue(material.clearcoatNormalMap) ? 2 : 0);

/**
 * The tangent space of one of the material's maps. As in three.js, it follows the map's transform
 * only under `WebGLRenderer`.
 *
 * @param {NodeBuilder} builder
 * @param {'normalMap' | 'clearcoatNormalMap'} name A map that the material has.
 * @returns {Node<'mat3'>}
 */
export function mapFrame(builder, name) {
  const transformed = mapCoordinates(builder, name);
  return tangentFrame(
    builder,
    conventionsOf(builder).tangentsFollowMap ? transformed : uv(materialOf(builder)[name]?.channel),
  );
}

/**
 * The view-space normal from one of the material's tangent-space maps.
 *
 * @param {NodeBuilder} builder
 * @param {'normal' | 'clearcoatNormal'} name
 * @returns {Node<'vec3'>}
 */
export function mappedNormal(builder, name) {
  const map = /** @type {const} */ (`${name}Map`);
  let direction = sampleMap(builder, map).xyz.mul(2).sub(1);
  builder.watch('material', readTwoChannels);
  if (lacksBlue(materialOf(builder)[map]))
    direction = vec3(direction.xy, sqrt(saturate(dot(direction.xy, direction.xy).oneMinus())));
  return tilt(mapFrame(builder, map), direction, parameter(`${name}Scale`, 'vec2'));
}

/**
 * The view-space normal that the material's normal map or bump map gives.
 *
 * @type {Node<'vec3'>}
 */
export const materialNormal = /* @__PURE__ */ shared((builder) => {
  const material = materialOf(builder);
  if (builder.shaderStage !== 'fragment') return surfaceNormal;
  if (material.normalMap) {
    if (material.normalMapType !== ObjectSpaceNormalMap) return mappedNormal(builder, 'normal');
    return transformNormalToView(sampleMap(builder, 'normalMap').xyz.mul(2).sub(1)).mul(
      outwardSign,
    );
  }
  if (!material.bumpMap) return surfaceNormal;
  const slope = sampledSlope(
    mapCoordinates(builder, 'bumpMap'),
    (place) => mapInput('bumpMap').sample(place).x,
  );
  return bump(slope.mul(parameter('bumpScale')));
}, 'materialNormal');
