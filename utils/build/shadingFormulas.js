// The engine's formulas that GLSL chunks call, each as a function of plain arguments. Where the
// engine reads a shading variable or an accessor, an argument stands in for it here.
import { RGBADepthPacking, RGBDepthPacking, RGDepthPacking } from '../../src/constants.js';
import { mirrorDirection } from '../../src/materials/lighting/environment.js';
import { falloff } from '../../src/materials/lighting/lights.js';
import { addAnisotropy } from '../../src/materials/models/layers/anisotropy.js';
import {
  filmReflectance,
  interferenceColor,
} from '../../src/materials/models/layers/iridescence.js';
import {
  addRoughDiffuse,
  lossToward,
  normalization,
} from '../../src/materials/models/layers/roughDiffuse.js';
import { sheenAlbedo, sheenLobe } from '../../src/materials/models/layers/sheen.js';
import { smoothSample } from '../../src/materials/models/layers/transmission.js';
import * as microfacets from '../../src/materials/models/microfacets.js';
import { blinnPhong } from '../../src/materials/models/PhongLightingModel.js';
import { createShadingPoint, lampResponse } from '../../src/materials/models/shadingPoint.js';
import { twoTones } from '../../src/materials/models/ToonLightingModel.js';
import { cellNoise, hashedThreshold } from '../../src/materials/steps/cutouts.js';
import { dither } from '../../src/materials/steps/output.js';
import { activeBuilder, stateOf } from '../../src/materials/steps/StepState.js';
import { packDepth } from '../../src/materials/steps/unlit.js';
import { normalMatrixOf } from '../../src/nodes/accessors/model.js';
import { matcapUV, normalView } from '../../src/nodes/accessors/normal.js';
import { tiltBySlope } from '../../src/nodes/accessors/normalMap.js';
import { positionView, positionViewDirection } from '../../src/nodes/accessors/position.js';
import * as shading from '../../src/nodes/accessors/shading.js';
import { gradientFrame } from '../../src/nodes/accessors/tangent.js';
import { sRGBTransferEOTF, sRGBTransferOETF } from '../../src/nodes/display/colorSpace.js';
import { densityFogFactor, rangeFogFactor } from '../../src/nodes/display/fog.js';
import { samplePrefiltered } from '../../src/nodes/display/prefiltered.js';
import { equirectUV } from '../../src/nodes/display/surroundings.js';
import * as tones from '../../src/nodes/display/toneMapping.js';
import { screenCoordinate } from '../../src/nodes/inputs/builtins.js';
import { float, vec2, vec3, vec4 } from '../../src/nodes/language/constructors.js';
import { overriding } from '../../src/nodes/language/context.js';
import { engineFn } from '../../src/nodes/language/engineFn.js';

/** @import { ShadingInputs } from '../../src/materials/models/shadingPoint.js' */
/** @import { Node } from '../../src/nodes/core/Node.js' */
/** @import { ShaderFunction } from '../../src/nodes/language/Fn.js' */

/** @typedef {{ shaderNode: ShaderFunction }} Formula */

/**
 * @param {string} signature In GLSL, such as `float half(float x)`.
 * @param {(inputs: Record<string, any>) => unknown} body Its inputs are nodes of any type.
 * @returns {Formula}
 */
function formula(signature, body) {
  const [type, name, ...words] = signature.match(/\w+/g) ?? [];
  const inputs = words.flatMap((word, i) => (i % 2 ? [{ name: word, type: words[i - 1] }] : []));
  return Reflect.apply(engineFn, null, [body, { name, type, inputs }]);
}

/**
 * A surface of which a formula reads only the given parts.
 *
 * @param {Partial<ShadingInputs>} parts
 */
function surfaceWith(parts) {
  const [unit, up] = [vec3(1), vec3(0, 0, 1)];
  return createShadingPoint({
    matte: unit,
    f0: unit,
    blendedF0: unit,
    f90: float(1),
    roughness: float(1),
    normal: up,
    toViewer: up,
    weights: vec2(1, 0),
    ...parts,
  });
}

/** @param {Partial<Record<keyof typeof shading, Node>>} values Of shading variables, by name. */
function assume(values) {
  for (const [name, value] of Object.entries(values))
    stateOf().values.set(Reflect.get(shading, name), value);
}

/** @param {Record<string, any>} inputs Nodes of any type. */
function stretched({ normal, toViewer, along = normal, across, roughness, strength, alphaT }) {
  assume({
    anisotropy: strength ?? float(1),
    anisotropyT: along,
    anisotropyB: across,
    alphaT: alphaT ?? float(1),
  });
  const surface = surfaceWith({ normal, toViewer, roughness });
  addAnisotropy(surface);
  return surface;
}

/**
 * @param {Record<string, any>} inputs Nodes of any type.
 * @param {Node<'float'>} cosine
 */
function roughened({ normal, toViewer, color, roughness }, cosine) {
  assume({ metalness: float(0), diffuseRoughness: roughness });
  stateOf().diffuse = { rgb: color, alpha: float(1) };
  const surface = { ...surfaceWith({ normal, toViewer }), cosine };
  addRoughDiffuse(surface);
  return surface;
}

/** @type {(factor: Node<'float'>, depth: Node<'float'>) => Node} */
const atDepth = (factor, depth) => overriding(factor, [[positionView, vec3(0, 0, depth.negate())]]);

/** The formulas that become GLSL functions. */
export const functions = /** @type {Formula[]} */ ([
  microfacets.schlick,
  microfacets.ggxLobe,
  microfacets.ggxAlbedo,
  microfacets.laterBounces,
  microfacets.specularOcclusion,
  microfacets.filteredRoughness,
  formula('vec3 singleBounce(vec2 weights, vec3 f0, float f90)', ({ weights, f0, f90 }) =>
    microfacets.singleBounce(weights, f0, f90),
  ),
  formula('vec3 bounceGain(vec2 weights, vec3 blendedF0)', ({ weights, blendedF0 }) => {
    const mirror = { ...surfaceWith({ weights, blendedF0 }), specular: () => vec3(1) };
    return lampResponse(mirror, mirror.normal).specular;
  }),
  formula(
    'vec3 enteringLight(vec3 normal, vec3 toViewer, vec3 toLight, vec3 f0, float f90)',
    ({ normal, toViewer, toLight, f0, f90 }) => {
      const white = { ...surfaceWith({ normal, toViewer, f0, f90 }), diffuse: () => vec3(1) };
      return lampResponse(white, toLight).diffuse;
    },
  ),
  formula(
    `float anisotropicLobe(vec3 normal, vec3 toViewer, vec3 toLight, vec3 along, vec3 across,
      float alphaT, float roughness)`,
    (inputs) => stretched(inputs).lobe(inputs.toViewer, inputs.toLight),
  ),
  formula(
    'vec3 bentNormal(vec3 normal, vec3 toViewer, vec3 across, float roughness, float strength)',
    (inputs) => stretched(inputs).reflectionNormal,
  ),
  formula(
    'vec3 roughDiffuse(vec3 normal, vec3 toViewer, vec3 toLight, vec3 color, float roughness)',
    (inputs) =>
      roughened(inputs, inputs.normal.dot(inputs.toViewer).saturate()).diffuse(inputs.toLight),
  ),
  formula(
    'vec3 roughAlbedo(vec3 color, float roughness, float cosine)',
    ({ color, roughness, cosine }) =>
      roughened({ normal: vec3(0, 0, 1), toViewer: vec3(0, 0, 1), color, roughness }, cosine)
        .diffuseAlbedo,
  ),
  formula('float roughGain(float cosine, float roughness)', ({ cosine, roughness }) =>
    lossToward(cosine, roughness).oneMinus().div(normalization(roughness)),
  ),
  interferenceColor,
  filmReflectance,
  sheenLobe,
  sheenAlbedo,
  formula('vec4 smoothSample(vec2 place, float level)', ({ place, level }) =>
    smoothSample(place, level),
  ),
  blinnPhong,
  formula('float twoTones(float facing, vec3 toLight, vec3 turnX, vec3 turnY)', (inputs) =>
    twoTones(inputs.facing, inputs.toLight, [inputs.turnX, inputs.turnY]),
  ),
  falloff,
  mirrorDirection,
  formula('float prefilteredLevel(float size, float roughness)', ({ size, roughness }) => {
    // A cube whose every level shows its own number.
    const map = { size: () => size, sample: () => ({ level: vec4 }) };
    return Reflect.apply(samplePrefiltered, null, [activeBuilder(), map, vec3(1), roughness]).x;
  }),
  formula('vec2 equirectUV(vec3 direction)', ({ direction }) => equirectUV(direction)),
  tiltBySlope,
  gradientFrame,
  cellNoise,
  hashedThreshold,
  formula('vec3 dither(vec3 color, vec2 pixel)', ({ color, pixel }) =>
    overriding(dither(vec4(color, 1)).rgb, [[screenCoordinate, pixel]]),
  ),
  formula('vec4 depthToRGBA(float depth)', ({ depth }) => packDepth(depth, RGBADepthPacking)),
  formula('vec4 depthToRGB(float depth)', ({ depth }) => packDepth(depth, RGBDepthPacking)),
  formula('vec4 depthToRG(float depth)', ({ depth }) => packDepth(depth, RGDepthPacking)),
  formula('vec2 matcapUV(vec3 normal, vec3 toViewer)', ({ normal, toViewer }) =>
    overriding(matcapUV, [
      [normalView, normal],
      [positionViewDirection, toViewer],
    ]),
  ),
  sRGBTransferOETF,
  sRGBTransferEOTF,
  tones.linearToneMapping,
  tones.reinhardToneMapping,
  tones.cineonToneMapping,
  tones.acesFilmicToneMapping,
  tones.agxToneMapping,
  tones.neutralToneMapping,
  formula('vec3 acesCurve(vec3 x)', ({ x }) => tones.acesCurve(x)),
  formula('vec3 agxCurve(vec3 stops)', ({ stops }) => tones.agxCurve(stops)),
]);

/**
 * The formulas that become statements. They are for chunks within `main()` that cannot count on
 * another chunk to declare a function.
 */
export const statements = /** @type {Formula[]} */ ([
  normalMatrixOf,
  formula('float rangeFog(float depth, float near, float far)', ({ depth, near, far }) =>
    atDepth(rangeFogFactor(near, far), depth),
  ),
  formula('float densityFog(float depth, float density)', ({ depth, density }) =>
    atDepth(densityFogFactor(density), depth),
  ),
]);

/** The formulas that become JavaScript. */
export const numeric = /** @type {Formula[]} */ ([microfacets.ggxAlbedo]);
