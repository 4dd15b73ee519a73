import { viewToWorld } from '../../nodes/accessors/camera.js';
import { surfaceNormal } from '../../nodes/accessors/geometryNormal.js';
import { materialMetalness, materialRoughness } from '../../nodes/accessors/material.js';
import { slot } from '../../nodes/accessors/materialInputs.js';
import { normalView, normalWorld } from '../../nodes/accessors/normal.js';
import {
  directionToViewer,
  positionView,
  positionViewDirection,
} from '../../nodes/accessors/position.js';
import { builtOnce, engineFn } from '../../nodes/language/engineFn.js';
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
import { ambientIrradiance, forEachLightAt } from '../lighting/lights.js';
import { projectedLight } from '../lighting/projections.js';
import { ambientOcclusion, bakedIrradiance, diffuseIrradiance, emittedLight } from './indirect.js';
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
/** @import { Node, NodeValue } from '../../nodes/core/Node.js' */

/**
 * A metallic-roughness surface at one pixel, in view space. The layers of the physical material
 * replace its members before it is lit.
 *
 * @typedef {object} ShadingPoint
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
 * @property {Node} diffuseAlbedo The fraction of uniform light that the non-metallic part scatters.
 * @property {(f0: Node, isMetal: boolean) => Node} environmentF0
 * @property {(cosine: Node) => Node} fresnel
 * @property {(toViewer: Node, toLight: Node) => Node} lobe
 * @property {(toLight: Node) => Node} specular
 * @property {(toLight: Node) => Node} diffuse
 * @property {((toLight: Node, light: Node) => Node)[]} coats Each sees a light, and gives what
 *   passes.
 */

/** @typedef {ReturnType<typeof environmentLight>} Environment */

const INPUTS = {
  albedo: 'vec3',
  metalness: 'float',
  roughness: 'float',
  normal: 'vec3',
  toViewer: 'vec3',
  lobeWeights: 'vec2',
};
const INPUT_NAMES = /* @__PURE__ */ Object.keys(INPUTS);

/**
 * @param {Node} roughness
 * @returns {Node}
 */
export const antialiased = (roughness) =>
  filteredRoughness(roughness, dFdx(surfaceNormal), dFdy(surfaceNormal));

/**
 * The color, metalness, roughness and normal.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node[]}
 */
const materialInputs = (builder, color) => [
  color,
  slot(builder, 'metalnessNode')?.toFloat() ?? materialMetalness,
  antialiased(slot(builder, 'roughnessNode')?.toFloat() ?? materialRoughness),
  normalView,
];

/**
 * Adds the direction to the viewer and the lobe's albedo.
 *
 * @param {Node[]} inputs From {@link materialInputs}.
 * @param {Node} toViewer
 * @returns {Node[]}
 */
const seenAlong = ([color, metalness, roughness, normal], toViewer) => [
  color,
  metalness,
  roughness,
  normal,
  toViewer,
  ggxAlbedo(saturate(dot(normal, toViewer)), roughness),
];

/**
 * What shading starts from, as variables.
 *
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node[]}
 */
export function surfaceInputs(builder, color) {
  const inputs = seenAlong(materialInputs(builder, color), positionViewDirection);
  return inputs.map((input, i) => input.toVar(INPUT_NAMES[i]));
}

/**
 * @param {Node[]} inputs From {@link surfaceInputs}.
 * @param {Node} [f0]
 * @param {Node} [f90]
 * @returns {ShadingPoint}
 */
export function createSurface(inputs, f0 = vec3(0.04), f90 = float(1)) {
  const [color, metalness, roughness, normal, toViewer, weights] = inputs;
  /** @type {ShadingPoint} */
  const surface = {
    color,
    metalness,
    roughness,
    normal,
    toViewer,
    weights,
    cosine: saturate(dot(normal, toViewer)),
    f0,
    f90,
    reflectionNormal: normal,
    diffuseAlbedo: color,
    environmentF0: (reflectance) => reflectance,
    fresnel: (angle) => schlick(mix(f0, color, metalness), mix(f90, 1, metalness), angle),
    lobe: (view, toLight) => ggxLobe(normal, view, toLight, roughness.mul(roughness)),
    specular: (toLight) => highlight(surface, toViewer, toLight),
    diffuse: () => color.div(Math.PI),
    coats: [],
  };
  return surface;
}

/**
 * @param {ShadingPoint} surface
 * @param {Node} toViewer
 * @param {Node} toLight
 * @returns {Node}
 */
export function highlight(surface, toViewer, toLight) {
  return surface
    .fresnel(dot(toViewer, normalize(toViewer.add(toLight))))
    .mul(surface.lobe(toViewer, toLight));
}

/** Rough mirrors reflect a little toward their normal. */
const mirrorDirection = /* @__PURE__ */ engineFn(
  function mirrorDirection([toViewer, normal, roughness]) {
    return mix(reflect(toViewer.negate(), normal), normal, pow(roughness, 4));
  },
  { toViewer: 'vec3', normal: 'vec3', roughness: 'float', return: 'vec3' },
);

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
  return environment.radiance(viewToWorld(mirrorDirection(toViewer, normal, roughness)), roughness);
}

/**
 * What the surface sends to the viewer for each unit of a lamp's light.
 *
 * @param {ShadingPoint} surface
 * @param {Node} toLight
 * @returns {{ diffuse: Node, specular: Node }}
 */
export function lampResponse(surface, toLight) {
  const { normal, toViewer, metalness, weights, f0, f90 } = surface;
  const lit = saturate(dot(normal, toLight));
  const entering = schlick(f0, f90, dot(toViewer, normalize(toViewer.add(toLight)))).oneMinus();
  // Gives back the energy of later bounces (Turquin, "Practical multiple scattering compensation
  // for microfacet models", 2019).
  const gain = mix(f0, surface.color, metalness)
    .mul(float(1).div(weights.x.add(weights.y)).sub(1))
    .add(1);
  return {
    diffuse: surface.diffuse(toLight).mul(entering).mul(metalness.oneMinus().mul(lit)),
    specular: surface.specular(toLight).mul(gain).mul(lit),
  };
}

/**
 * The shares of uniform light that the surface's metal or its other part reflects.
 *
 * @param {ShadingPoint} surface
 * @param {boolean} isMetal
 */
function bounces(surface, isMetal) {
  const f0 = surface.environmentF0(isMetal ? surface.color : surface.f0, isMetal);
  const first = singleBounce(surface.weights, f0, mix(surface.f90, 1, surface.metalness));
  return { first, later: laterBounces(surface.weights, f0, first) };
}

/**
 * What the surface scatters of an irradiance that comes from all sides.
 *
 * @param {ShadingPoint} surface
 * @param {Node} irradiance
 * @returns {Node}
 */
export function scatteredLight(surface, irradiance) {
  const { first, later } = bounces(surface, false);
  return surface.diffuseAlbedo
    .mul(first.add(later).oneMinus())
    .mul(irradiance)
    .mul(surface.metalness.oneMinus().div(Math.PI));
}

/**
 * What the surface reflects of an environment.
 *
 * @param {ShadingPoint} surface
 * @param {Node} image From {@link mirrored}.
 * @param {Node} irradiance
 * @param {Node} occlusion
 * @returns {Node}
 */
export function reflectedLight(surface, image, irradiance, occlusion) {
  const { metalness } = surface;
  const [plastic, metal] = [false, true].map((isMetal) => bounces(surface, isMetal));
  return image
    .mul(mix(plastic.first, metal.first, metalness))
    .add(irradiance.mul(mix(plastic.later, metal.later, metalness)).div(Math.PI))
    .mul(specularOcclusion(occlusion, surface.cosine, surface.roughness));
}

/**
 * The light from ambient lights, the light map and the environment.
 *
 * @param {NodeBuilder} builder
 * @param {Node} normal
 * @returns {{ environment: Environment, surroundings: Node | undefined, irradiance: Node, occlusion: Node | null }}
 *   `surroundings` is the environment's irradiance, and `irradiance` all that occlusion leaves.
 */
export function indirectLight(builder, normal) {
  const environment = environmentLight(builder);
  const surroundings = environment?.irradiance(normalWorld);
  const occlusion = ambientOcclusion(builder);
  const ambient = diffuseIrradiance(builder, normal);
  const all = surroundings?.add(ambient) ?? ambient;
  return { environment, surroundings, irradiance: occlusion?.mul(all) ?? all, occlusion };
}

/**
 * The layout of a function that takes a surface's inputs, then its own.
 *
 * @param {string} name
 * @param {Record<string, string>} own
 */
const onSurface = (name, own) => ({
  name,
  type: 'vec3',
  inputs: Object.entries({ ...INPUTS, ...own }).map(([name, type]) => ({ name, type })),
});

/** @type {(...inputs: Node[]) => Node} */
const plainLamp = /* @__PURE__ */ engineFn(
  ([...inputs]) => {
    const { diffuse, specular } = lampResponse(createSurface(inputs), inputs[6]);
    return diffuse.add(specular);
  },
  /* @__PURE__ */ onSurface('lampResponse', { toLight: 'vec3' }),
);

/** @type {(...inputs: Node[]) => Node} */
const plainReflected = /* @__PURE__ */ engineFn(
  ([...inputs]) => reflectedLight(createSurface(inputs), inputs[6], inputs[7], inputs[8]),
  /* @__PURE__ */ onSurface('reflectedLight', {
    image: 'vec3',
    irradiance: 'vec3',
    occlusion: 'float',
  }),
);

/**
 * All light that leaves a surface without layers, but for what it emits or mirrors.
 *
 * @param {Node[]} values Those of {@link materialInputs}, the position in view space, the
 *   irradiance besides that of lights, and the occlusion.
 * @param {(Node | null)[]} filters From {@link projectedLight}.
 * @returns {Node}
 */
function plainLight(values, filters) {
  const [, , , normal, position, irradiance, occlusion] = values;
  const inputs = seenAlong(values, directionToViewer(position));
  const arriving = ambientIrradiance(normal).add(irradiance).mul(occlusion);
  const total = scatteredLight(createSurface(inputs), arriving).toVar('outgoing');
  forEachLightAt(position, filters, (light) => {
    total.addAssign(plainLamp(...inputs, light.direction).mul(light.color));
  });
  return total;
}

/** @type {(...values: NodeValue[]) => Node} */
const unshadowedLight = /* @__PURE__ */ builtOnce(
  /* @__PURE__ */ engineFn(
    function unshadowedLight([...values]) {
      return plainLight(values, []);
    },
    {
      albedo: 'vec3',
      metalness: 'float',
      roughness: 'float',
      normal: 'vec3',
      point: 'vec3',
      irradiance: 'vec3',
      occlusion: 'float',
      return: 'vec3',
    },
  ),
);

/**
 * @param {NodeBuilder} builder
 * @param {Node} color
 * @returns {Node}
 */
export function shadeStandard(builder, color) {
  const inputs = materialInputs(builder, color);
  const environment = environmentLight(builder);
  const surroundings = environment?.irradiance(normalWorld);
  const baked = bakedIrradiance(builder);
  const irradiance = (surroundings && baked?.add(surroundings)) ?? surroundings ?? baked ?? vec3(0);
  const occlusion = ambientOcclusion(builder) ?? float(1);
  const values = [...inputs, positionView, irradiance, occlusion];
  const filters = projectedLight(builder);
  const lit = filters.some(Boolean) ? plainLight(values, filters) : unshadowedLight(...values);
  const total = lit.add(emittedLight(builder));
  if (!environment || !surroundings) return total;
  const seen = seenAlong(inputs, positionViewDirection);
  const image = mirrored(environment, positionViewDirection, normalView, inputs[2]);
  return total.add(plainReflected(...seen, image, surroundings, occlusion));
}
