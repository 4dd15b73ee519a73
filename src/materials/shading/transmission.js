// KHR_materials_transmission, _volume and _dispersion, by sampling a picture of the opaque scene.
import { cameraProjectionMatrix, relativeToView } from '../../nodes/accessors/camera.js';
import { parameter, slot } from '../../nodes/accessors/materialInputs.js';
import { modelScale } from '../../nodes/accessors/model.js';
import { positionView, positionRelative } from '../../nodes/accessors/position.js';
import { input } from '../../nodes/inputs/uniform.js';
import { float, int, vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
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
} from '../../nodes/language/math.js';
import { textureInput } from '../../nodes/textures/texture.js';
import { conventionsOf } from '../../nodes/accessors/conventions.js';
import { hasLayer, layerValue } from './layerInputs.js';
import { ggxAlbedo, singleBounce } from './microfacets.js';

/** @import { AnyMaterial } from '../../nodes/accessors/materialInputs.js' */
/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */
/** @import { ShadingPoint } from './standard.js' */

const backdrop = /* @__PURE__ */ textureInput(
  'render',
  (frame) => frame.pass.transmissionTexture,
  'backdrop',
);

// A shader cannot be relied on to handle infinity.
const absorptionRate = /* @__PURE__ */ input(
  'material',
  'float',
  (frame) =>
    1 / Math.max(/** @type {AnyMaterial} */ (frame.material).attenuationDistance || Infinity, 1e-9),
  'absorptionRate',
);

/**
 * A cubic B-spline through one mip level, from four bilinear samples (Sigg and Hadwiger, "Fast
 * Third-Order Texture Filtering", 2005).
 *
 * @param {Node} place
 * @param {Node} level
 * @returns {Node}
 */
function smoothSample(place, level) {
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
  /** @param {Node} y */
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
 * @param {Node} ior
 * @param {Node} diffuse
 * @returns {Node} With the coverage in alpha.
 */
export function transmit(builder, surface, ior, diffuse) {
  const { color, metalness, roughness } = surface;
  const thickness = layerValue(builder, 'thickness', 'g');
  const distance = slot(builder, 'attenuationDistanceNode');
  const rate = distance ? float(1).div(float(distance)) : absorptionRate;
  const tint = max(
    vec3(slot(builder, 'attenuationColorNode') ?? parameter('attenuationColor', 'vec3')),
    1e-20,
  );
  // As in three.js, rays fan out from the camera's position even if it is orthographic.
  const ray = normalize(positionView);
  const size = vec2(backdrop.size(0));
  const lastLevel = floor(log2(max(size.x, size.y)));

  /** @param {Node} index */
  const look = (index) => {
    const inward = refract(ray, surface.normal, float(1).div(index));
    const path = vec4(inward, 0).mul(relativeToView).xyz.mul(modelScale).mul(thickness);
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
    const kept = pow(tint, vec3(length(path).mul(rate)))
      .mul(color)
      .mul(metalness.oneMinus());
    return vec4(
      seen.rgb.mul(kept),
      seen.a
        .oneMinus()
        .mul(dot(kept, vec3(1 / 3)))
        .oneMinus(),
    );
  };

  let behind = look(ior);
  if (hasLayer(builder, 'dispersion')) {
    const spread = ior.sub(1).mul(layerValue(builder, 'dispersion')).div(40);
    behind = vec4(look(ior.sub(spread)).r, behind.g, look(ior.add(spread)).b, behind.a);
  }
  const reflected = singleBounce(
    ggxAlbedo(saturate(dot(surface.normal, ray).negate()), roughness),
    mix(surface.f0, color, metalness),
    mix(surface.f90, 1, metalness),
  );
  return mix(
    vec4(diffuse, 1),
    vec4(behind.rgb.mul(reflected.oneMinus()), behind.a),
    layerValue(builder, 'transmission', 'r'),
  );
}
