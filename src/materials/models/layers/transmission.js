// KHR_materials_transmission, _volume and _dispersion, by sampling a picture of the opaque scene.
import { cameraProjectionMatrix, relativeToView } from '../../../nodes/accessors/camera.js';
import { modelScale } from '../../../nodes/accessors/model.js';
import { positionView, positionRelative } from '../../../nodes/accessors/position.js';
import {
  attenuationColor,
  attenuationDistance,
  dispersion,
  ior,
  thickness,
  transmission,
} from '../../../nodes/accessors/shading.js';
import { float, int, vec2, vec3, vec4 } from '../../../nodes/language/constructors.js';
import {
  ceil,
  dot,
  floor,
  fract,
  length,
  log2,
  max,
  min,
  mix,
  normalize,
  pow,
  refract,
  saturate,
} from '../../../nodes/language/math.js';
import { textureInput } from '../../../nodes/textures/texture.js';
import { conventionsOf } from '../../../nodes/accessors/conventions.js';
import { read } from '../../steps/variables.js';
import { ggxAlbedo, singleBounce } from '../microfacets.js';

/** @import { NodeBuilder } from '../../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../../nodes/core/Node.js' */
/** @import { ShadingPoint } from '../shadingPoint.js' */

const backdrop = /* @__PURE__ */ textureInput(
  'render',
  (frame) => frame.pass.transmissionTexture,
  'backdrop',
);

/**
 * A cubic B-spline through one mip level, from four bilinear samples (Sigg and Hadwiger, "Fast
 * Third-Order Texture Filtering", 2005).
 *
 * @param {Node<'vec2'>} place
 * @param {Node<'float'>} level
 * @returns {Node<'vec4'>}
 */
export function smoothSample(place, level) {
  const size = vec2(backdrop.size(int(level)));
  const texel = place.mul(size).sub(0.5);
  const t = fract(texel);
  const s = t.oneMinus();
  const [t3, s3] = [t, s].map((x) => x.mul(x).mul(x).div(6));
  const upper = s3
    .mul(3)
    .sub(s.mul(s))
    .add(2 / 3)
    .add(t3);
  const low = floor(texel).add(0.5).sub(s3.div(upper.oneMinus())).div(size);
  const high = floor(texel).add(1.5).add(t3.div(upper)).div(size);
  /** @param {Node<'float'>} y */
  const row = (y) =>
    mix(
      backdrop.sample(vec2(low.x, y)).level(level),
      backdrop.sample(vec2(high.x, y)).level(level),
      upper.x,
    );
  return mix(row(low.y), row(high.y), upper.y);
}

/**
 * Replaces part of the diffuse light by what shines through from behind.
 *
 * @param {NodeBuilder} builder
 * @param {ShadingPoint} surface
 * @param {Node<'vec3'>} diffuse
 * @param {boolean} disperses Whether each channel has its own index of refraction.
 * @returns {Node<'vec4'>} With the coverage in alpha.
 */
export function transmit(builder, surface, diffuse, disperses) {
  const { matte, roughness } = surface;
  const tint = max(read(attenuationColor), 1e-20);
  // As in three.js, rays fan out from the camera's position even if it is orthographic.
  const ray = normalize(positionView);
  const size = vec2(backdrop.size(0));
  const lastLevel = floor(log2(max(size.x, size.y)));

  /** @param {Node<'float'>} index */
  const look = (index) => {
    const inward = refract(ray, surface.normal, float(1).div(index));
    const path = vec4(inward, 0).mul(relativeToView).xyz.mul(modelScale).mul(read(thickness));
    const exit = cameraProjectionMatrix.mul(
      relativeToView.mul(vec4(positionRelative.add(path), 1)),
    );
    const place = exit.xy
      .div(exit.w)
      .mul(vec2(0.5, conventionsOf(builder).rowsRise ? 0.5 : -0.5))
      .add(0.5);
    // An index near 1 bends no light, so roughness blurs nothing.
    const level = min(
      log2(size.x)
        .mul(roughness)
        .mul(saturate(index.mul(2).sub(2))),
      lastLevel,
    );
    const seen = mix(
      smoothSample(place, floor(level)),
      smoothSample(place, ceil(level)),
      fract(level),
    );
    const kept = pow(tint, vec3(length(path).div(read(attenuationDistance)))).mul(matte);
    return vec4(
      seen.rgb.mul(kept),
      seen.a
        .oneMinus()
        .mul(dot(kept, vec3(1 / 3)))
        .oneMinus(),
    );
  };

  const middle = read(ior);
  let behind = look(middle);
  if (disperses) {
    const spread = middle.sub(1).mul(read(dispersion)).div(40);
    behind = vec4(look(middle.sub(spread)).r, behind.g, look(middle.add(spread)).b, behind.a);
  }
  const reflected = singleBounce(
    ggxAlbedo(saturate(dot(surface.normal, ray).negate()), roughness),
    surface.blendedF0,
    surface.f90,
  );
  return mix(
    vec4(diffuse, 1),
    vec4(behind.rgb.mul(reflected.oneMinus()), behind.a),
    read(transmission),
  );
}
