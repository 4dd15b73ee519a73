import { viewToWorld } from '../../nodes/accessors/camera.js';
import { surfaceNormal } from '../../nodes/accessors/geometryNormal.js';
import { materialMetalness, materialRoughness } from '../../nodes/accessors/material.js';
import { slot } from '../../nodes/accessors/materialInputs.js';
import { normalView, normalWorld } from '../../nodes/accessors/normal.js';
import { positionViewDirection } from '../../nodes/accessors/position.js';
import { float, vec3 } from '../../nodes/language/constructors.js';
import {
  dFdx,
  dFdy,
  dot,
  mix,
  normalize,
  pow,
  reflect,
  saturate,
} from '../../nodes/language/math.js';
import { environmentLight } from '../lighting/environment.js';
import { forEachLight } from '../lighting/lights.js';
import { ambientOcclusion, diffuseIrradiance, emittedLight } from './indirect.js';
import {
  filteredRoughness,
  ggxAlbedo,
  ggxLobe,
  laterBounces,
  schlick,
  singleBounce,
  specularOcclusion,
} from './microfacets.js';

/** @import { NodeBuilder } from '../../nodes/builder/NodeBuilder.js' */
/** @import { Node } from '../../nodes/core/Node.js' */

/**
 * A metallic-roughness surface at one pixel, in view space. The layers of the physical material
 * replace its members before it is lit.
 *
 * @typedef {object} Surface
 * @property {Node} color
 * @property {Node} metalness
 * @property {Node} roughness
 * @property {Node} normal
 * @property {Node} toViewer
 * @property {Node} cosine Between the normal and the viewer.
 * @property {Node} weights The lobe's albedo, as the weights of `f0` and `f90`.
 * @property {Node} f0 The head-on reflectance of the non-metallic part.
 * @property {Node} f90 Its reflectance at grazing angles.
 * @property {Node} reflectionNormal What the environment is mirrored in.
 * @property {Node} diffuseAlbedo The share of uniform light that the non-metallic part scatters.
 * @property {(f0: Node, isMetal: boolean) => Node} environmentF0
 * @property {(cosine: Node) => Node} fresnel
 * @property {(toViewer: Node, toLight: Node) => Node} lobe
 * @property {(toLight: Node) => Node} specular
 * @property {(toLight: Node) => Node} diffuse
 * @property {((toLight: Node, light: Node) => Node)[]} coats Each sees a light, and gives what passes.
 */

/** @typedef {ReturnType<typeof environmentLight>} Environment */

/**
 * @param {Node} roughness
 * @returns {Node}
 */
export const antialiased = (roughness) =>
  filteredRoughness(roughness, dFdx(surfaceNormal), dFdy(surfaceNormal));

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @param {Node} [f0]
 * @param {Node} [f90]
 * @returns {Surface}
 */
export function createSurface(builder, color, f0 = vec3(0.04), f90 = float(1)) {
  const normal = normalView.toVar('normal');
  const toViewer = positionViewDirection.toVar('toViewer');
  const albedo = color.toVar('albedo');
  const metalness = float(slot(builder, 'metalnessNode') ?? materialMetalness).toVar('metalness');
  const roughness = antialiased(float(slot(builder, 'roughnessNode') ?? materialRoughness)).toVar(
    'roughness',
  );
  const cosine = saturate(dot(normal, toViewer));
  /** @type {Surface} */
  const surface = {
    color: albedo,
    metalness,
    roughness,
    normal,
    toViewer,
    cosine,
    f0,
    f90,
    weights: ggxAlbedo(cosine, roughness).toVar('lobeWeights'),
    reflectionNormal: normal,
    diffuseAlbedo: albedo,
    environmentF0: (reflectance) => reflectance,
    fresnel: (angle) => schlick(mix(f0, albedo, metalness), mix(f90, 1, metalness), angle),
    lobe: (view, toLight) => ggxLobe(normal, view, toLight, roughness.mul(roughness)),
    specular: (toLight) => highlight(surface, toViewer, toLight),
    diffuse: () => albedo.div(Math.PI),
    coats: [],
  };
  return surface;
}

/**
 * @param {Surface} surface
 * @param {Node} toViewer
 * @param {Node} toLight
 * @returns {Node}
 */
export function highlight(surface, toViewer, toLight) {
  return surface
    .fresnel(dot(toViewer, normalize(toViewer.add(toLight))))
    .mul(surface.lobe(toViewer, toLight));
}

/**
 * The environment as a rough mirror shows it.
 *
 * @param {NonNullable<Environment>} environment
 * @param {Node} toViewer
 * @param {Node} normal
 * @param {Node} roughness
 * @returns {Node}
 */
export function mirrored(environment, toViewer, normal, roughness) {
  return environment.radiance(
    viewToWorld(mix(reflect(toViewer.negate(), normal), normal, pow(roughness, 4))),
    roughness,
  );
}

/**
 * Sums the light from the lamps.
 *
 * @param {NodeBuilder} builder
 * @param {Surface} surface
 * @returns {{ diffuse: Node, specular: Node }}
 */
export function directLight(builder, surface) {
  const { normal, toViewer, metalness, weights, f0, f90 } = surface;
  const diffuse = vec3(0).toVar('directDiffuse');
  const specular = vec3(0).toVar('directSpecular');
  forEachLight(builder, ({ direction, color }) => {
    const arriving = surface.coats
      .reduce((light, coat) => coat(direction, light), color)
      .mul(saturate(dot(normal, direction)));
    const entering = schlick(f0, f90, dot(toViewer, normalize(toViewer.add(direction)))).oneMinus();
    diffuse.addAssign(surface.diffuse(direction).mul(entering).mul(arriving));
    specular.addAssign(surface.specular(direction).mul(arriving));
  });
  // Gives back the energy of later bounces (Turquin, "Practical multiple scattering compensation
  // for microfacet models", 2019).
  const gain = mix(f0, surface.color, metalness)
    .mul(float(1).div(weights.x.add(weights.y)).sub(1))
    .add(1);
  return { diffuse: diffuse.mul(metalness.oneMinus()), specular: specular.mul(gain) };
}

/**
 * Sums the light from ambient lights, the light map and the environment.
 *
 * @param {NodeBuilder} builder
 * @param {Surface} surface
 * @param {Environment} environment
 * @returns {{ diffuse: Node, specular: Node, irradiance: Node, occlusion: Node | null }}
 */
export function indirectLight(builder, surface, environment) {
  const { metalness, roughness, weights } = surface;
  const f90 = mix(surface.f90, 1, metalness);
  /**
   * @param {Node} reflectance
   * @param {boolean} isMetal
   */
  const bounces = (reflectance, isMetal) => {
    const f0 = surface.environmentF0(reflectance, isMetal);
    const first = singleBounce(weights, f0, f90);
    return { first, later: laterBounces(weights, f0, first) };
  };
  const plastic = bounces(surface.f0, false);
  const scattered = surface.diffuseAlbedo
    .mul(metalness.oneMinus())
    .mul(plastic.first.add(plastic.later).oneMinus());
  const occlusion = ambientOcclusion(builder);

  let irradiance = diffuseIrradiance(builder, surface.normal);
  /** @type {Node} */
  let specular = vec3(0);
  if (environment) {
    const metal = bounces(surface.color, true);
    const surroundings = environment.irradiance(normalWorld);
    irradiance = irradiance.add(surroundings);
    specular = mirrored(environment, surface.toViewer, surface.reflectionNormal, roughness)
      .mul(mix(plastic.first, metal.first, metalness))
      .add(surroundings.mul(mix(plastic.later, metal.later, metalness)).div(Math.PI));
    if (occlusion) specular = specular.mul(specularOcclusion(occlusion, surface.cosine, roughness));
  }
  if (occlusion) irradiance = irradiance.mul(occlusion);
  return { diffuse: scattered.mul(irradiance).div(Math.PI), specular, irradiance, occlusion };
}

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
export function shadeStandard(builder, color) {
  const surface = createSurface(builder, color);
  const direct = directLight(builder, surface);
  const indirect = indirectLight(builder, surface, environmentLight(builder));
  return direct.diffuse
    .add(direct.specular)
    .add(indirect.diffuse)
    .add(indirect.specular)
    .add(emittedLight(builder));
}
