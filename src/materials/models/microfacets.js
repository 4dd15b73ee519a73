// The GGX microfacet model, as in appendix B of the glTF 2.0 specification. `alpha` is roughness
// squared; `cosine` is between a normal and a direction.
import { engineFn } from '../../nodes/language/engineFn.js';
import { vec2, vec3, vec4 } from '../../nodes/language/constructors.js';
import {
  abs,
  clamp,
  dot,
  exp2,
  max,
  min,
  mix,
  normalize,
  pow,
  saturate,
  sqrt,
} from '../../nodes/language/math.js';

/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * Reflectance between `f0` head-on and `f90` at grazing angles (Schlick, 1994), with Lagarde's
 * spherical Gaussian for the fifth power (2012).
 */
export const schlick = /* @__PURE__ */ engineFn(
  function schlick({ f0, f90, cosine }) {
    const x = saturate(cosine);
    return mix(f0, vec3(f90), exp2(x.mul(-5.55473).sub(6.98316).mul(x)));
  },
  { f0: 'vec3', f90: 'float', cosine: 'float', return: 'vec3' },
);

/** The distribution of normals times height-correlated Smith visibility (Heitz, 2014). */
export const ggxLobe = /* @__PURE__ */ engineFn(
  function ggxLobe({ normal, toViewer, toLight, alpha }) {
    const [view, light, facet] = [toViewer, toLight, normalize(toViewer.add(toLight))].map(
      (direction) => saturate(dot(normal, direction)),
    );
    const alpha2 = alpha.mul(alpha);
    const spread = mix(1, alpha2, facet.mul(facet));
    /** @param {Node<'float'>} cosine */
    const stretched = (cosine) => sqrt(mix(alpha2, 1, cosine.mul(cosine)));
    const masking = max(light.mul(stretched(view)).add(view.mul(stretched(light))), 1e-6);
    return alpha2.div(
      spread
        .mul(spread)
        .mul(masking)
        .mul(2 * Math.PI),
    );
  },
  { normal: 'vec3', toViewer: 'vec3', toLight: 'vec3', alpha: 'float', return: 'float' },
);

/**
 * A polynomial of degree three in both `x` and `y`.
 *
 * @param {Node<'float'>} x
 * @param {Node<'float'>} y
 * @param {number[]} terms Four rows, one for each power of `y`, of four powers of `x`.
 * @returns {Node<'float'>}
 */
export function bicubic(x, y, terms) {
  const powers = vec4(1, x, x.mul(x), x.mul(x).mul(x));
  return [12, 8, 4, 0]
    .map((at) => dot(powers, vec4(terms[at], terms[at + 1], terms[at + 2], terms[at + 3])))
    .reduce((sum, row) => sum.mul(y).add(row));
}

/**
 * The lobe's integral over all light directions, split into the weights of `f0` and `f90` (Karis,
 * "Real Shading in Unreal Engine 4", 2013). These are least-squares fits to the numerical
 * integral, within 0.025 of it, which spare each material a look-up texture.
 */
export const ggxAlbedo = /* @__PURE__ */ engineFn(
  function ggxAlbedo({ cosine, roughness }) {
    // Stopping short of 1 gives the roughest metals the brightness that they have in three.js.
    const alpha = min(roughness.mul(roughness), 0.94);
    const rest = cosine.oneMinus();
    const whole = bicubic(
      cosine.div(cosine.add(alpha).add(1e-5)),
      alpha,
      [
        1.19, -1.628, 2.67, -1.234, -0.967, 6.807, -13.362, 7.763, 1.284, -10.581, 12.199, -1.564,
        -0.537, 2.682, 3.473, -9.406,
      ],
    );
    const grazing = bicubic(
      rest.mul(rest).mul(rest),
      alpha.div(alpha.add(0.2)),
      [
        0, 0.047, 1.439, -0.488, -0.01, 0.508, 0.829, -4.321, 0.023, -0.07, -12.288, 16.226, -0.012,
        -0.745, 11.3, -12.574,
      ],
    );
    const total = saturate(whole);
    const edge = clamp(grazing, 0, total);
    return vec2(total.sub(edge), edge);
  },
  { cosine: 'float', roughness: 'float', return: 'vec2' },
);

/**
 * The fraction of uniform light that is reflected after one bounce.
 *
 * @param {Node<'vec2'>} weights From {@link ggxAlbedo}.
 * @param {Node<'vec3'>} f0
 * @param {Node<'float'> | number} f90
 * @returns {Node<'vec3'>}
 */
export const singleBounce = (weights, f0, f90) => f0.mul(weights.x).add(weights.y.mul(f90));

/**
 * The share that is reflected after further bounces (Fdez-Agüera, "A Multiple-Scattering
 * Microfacet Model for Real-Time Image-based Lighting", 2019).
 */
export const laterBounces = /* @__PURE__ */ engineFn(
  function laterBounces({ weights, f0, first }) {
    const kept = mix(f0, vec3(1), 1 / 21).mul(weights.x.add(weights.y).oneMinus());
    return first.mul(kept).div(kept.oneMinus());
  },
  { weights: 'vec2', f0: 'vec3', first: 'vec3', return: 'vec3' },
);

/**
 * How much of a reflection ambient occlusion lets through (Lagarde and de Rousiers, "Moving
 * Frostbite to Physically Based Rendering", 2014).
 */
export const specularOcclusion = /* @__PURE__ */ engineFn(
  function specularOcclusion({ occlusion, cosine, roughness }) {
    return saturate(
      pow(cosine.add(occlusion), exp2(roughness.mul(-16).sub(1)))
        .add(occlusion)
        .sub(1),
    );
  },
  { occlusion: 'float', cosine: 'float', roughness: 'float', return: 'float' },
);

/**
 * Widens a roughness by how far the normal turns within a pixel, which stops highlights sparkling.
 */
export const filteredRoughness = /* @__PURE__ */ engineFn(
  function filteredRoughness({ roughness, turnX, turnY }) {
    const turn = max(abs(turnX), abs(turnY));
    return min(max(roughness, 0.0525).add(max(turn.x, max(turn.y, turn.z))), 1);
  },
  { roughness: 'float', turnX: 'vec3', turnY: 'vec3', return: 'float' },
);
