// The formulas of the metallic-roughness surface.
import { float } from '../../nodes/language/constructors.js';
import { dot, mix, normalize, saturate } from '../../nodes/language/math.js';
import { ggxLobe, laterBounces, schlick, singleBounce } from './microfacets.js';

/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * A metallic-roughness surface at one pixel, in view space.
 *
 * @typedef {object} ShadingInputs
 * @property {Node<'vec3'>} matte The color that it scatters: the base color without its metallic share.
 * @property {Node<'vec3'>} f0 The head-on reflectance of its non-metallic part.
 * @property {Node<'vec3'>} blendedF0 The head-on reflectance of the whole.
 * @property {Node<'float'>} f90 The reflectance of the whole at grazing angles.
 * @property {Node<'float'>} roughness
 * @property {Node<'vec3'>} normal
 * @property {Node<'vec3'>} toViewer
 * @property {Node<'vec2'>} weights The lobe's albedo, as the weights of `f0` and `f90`.
 */

/**
 * How a surface answers light. The layers of the physical material replace these members.
 *
 * @typedef {object} ShadingTerms
 * @property {Node<'float'>} cosine Between the normal and the viewer.
 * @property {Node<'vec3'>} reflectionNormal What the environment is mirrored in.
 * @property {Node<'vec3'>} diffuseAlbedo The fraction of uniform light that it scatters.
 * @property {Node<'float'> | null} exposure The fraction of indirect light that gets past the layers above.
 * @property {(f0: Node<'vec3'>, isMetal: boolean) => Node<'vec3'>} environmentF0
 * @property {(cosine: Node<'float'>) => Node<'vec3'>} fresnel
 * @property {(toViewer: Node<'vec3'>, toLight: Node<'vec3'>) => Node<'float'>} lobe
 * @property {(toLight: Node<'vec3'>) => Node<'vec3'>} specular
 * @property {(toLight: Node<'vec3'>) => Node<'vec3'>} diffuse
 * @property {((toLight: Node<'vec3'>, light: Node<'vec3'>) => Node<'vec3'>)[]} coats Each sees a light,
 *   and gives what passes.
 */

/** @typedef {ShadingInputs & ShadingTerms} ShadingPoint */

/** @typedef {{ first: Node<'vec3'>, later: Node<'vec3'> }} Bounces Shares of uniform light. */

/**
 * @param {ShadingInputs} inputs
 * @returns {ShadingPoint}
 */
export function createShadingPoint({
  matte,
  f0,
  blendedF0,
  f90,
  roughness,
  normal,
  toViewer,
  weights,
}) {
  /** @type {ShadingPoint} */
  const surface = {
    matte,
    f0,
    blendedF0,
    f90,
    roughness,
    normal,
    toViewer,
    weights,
    cosine: saturate(dot(normal, toViewer)),
    reflectionNormal: normal,
    diffuseAlbedo: matte,
    exposure: null,
    environmentF0: (reflectance) => reflectance,
    fresnel: (angle) => schlick(blendedF0, f90, angle),
    lobe: (view, toLight) => ggxLobe(normal, view, toLight, roughness.mul(roughness)),
    specular: (toLight) => highlight(surface, toViewer, toLight),
    diffuse: () => matte.div(Math.PI),
    coats: [],
  };
  return surface;
}

/**
 * @param {ShadingPoint} surface
 * @param {Node<'vec3'>} toViewer
 * @param {Node<'vec3'>} toLight
 * @returns {Node<'vec3'>}
 */
export function highlight(surface, toViewer, toLight) {
  return surface
    .fresnel(dot(toViewer, normalize(toViewer.add(toLight))))
    .mul(surface.lobe(toViewer, toLight));
}

/**
 * What the surface sends to the viewer for each unit of a lamp's light.
 *
 * @param {ShadingPoint} surface
 * @param {Node<'vec3'>} toLight
 * @returns {{ diffuse: Node<'vec3'>, specular: Node<'vec3'> }}
 */
export function lampResponse(surface, toLight) {
  const { normal, toViewer, weights, f0, blendedF0, f90 } = surface;
  const lit = saturate(dot(normal, toLight));
  const entering = schlick(f0, f90, dot(toViewer, normalize(toViewer.add(toLight)))).oneMinus();
  // Gives back the energy of later bounces (Turquin, "Practical multiple scattering compensation
  // for microfacet models", 2019).
  const gain = blendedF0.mul(float(1).div(weights.x.add(weights.y)).sub(1)).add(1);
  return {
    diffuse: surface.diffuse(toLight).mul(entering).mul(lit),
    specular: surface.specular(toLight).mul(gain).mul(lit),
  };
}

/**
 * What the surface's non-metallic part reflects or, given its color, what its metal does.
 *
 * @param {ShadingPoint} surface
 * @param {Node<'vec3'>} [metalColor]
 * @returns {Bounces}
 */
export function bounces(surface, metalColor) {
  const f0 = surface.environmentF0(metalColor ?? surface.f0, Boolean(metalColor));
  const first = singleBounce(surface.weights, f0, surface.f90);
  return { first, later: laterBounces(surface.weights, f0, first) };
}

/**
 * The share of an irradiance from all sides that the surface scatters to the viewer.
 *
 * @param {ShadingPoint} surface
 * @param {Bounces} plastic Of the non-metallic part.
 * @returns {Node<'vec3'>}
 */
export const scattering = (surface, { first, later }) =>
  surface.diffuseAlbedo.mul(first.add(later).oneMinus()).div(Math.PI);

/**
 * What a surface reflects of an environment.
 *
 * @param {Bounces} plastic
 * @param {Bounces} metal
 * @param {Node<'float'>} metalness
 * @param {Node<'vec3'>} image The environment as the surface mirrors it.
 * @param {Node<'vec3'>} irradiance
 * @returns {Node<'vec3'>}
 */
export const reflection = (plastic, metal, metalness, image, irradiance) =>
  image
    .mul(mix(plastic.first, metal.first, metalness))
    .add(irradiance.mul(mix(plastic.later, metal.later, metalness)).div(Math.PI));
