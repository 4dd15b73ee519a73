// The facts of a draw that shape its GLSL. A hook gets them under three.js's names and may change
// them, and they then become macros.
import {
  BackSide,
  BasicShadowMap,
  CubeReflectionMapping,
  CubeRefractionMapping,
  DoubleSide,
  EquirectangularRefractionMapping,
  NoToneMapping,
  NormalBlending,
  ObjectSpaceNormalMap,
  TangentSpaceNormalMap,
  VSMShadowMap,
} from '../../constants.js';
import { lacksBlue } from '../../nodes/accessors/normalMap.js';
import { CUBE, NONE, PREFILTERED } from './environment.js';
import { lightsOf } from './lightUniforms.js';
import { MAPS, mapOf, readLayers, readSurfaceMaps } from './maps.js';
import { morphLayoutOf } from './morphTexture.js';

/**
 * @import { BufferGeometry } from '../../core/BufferGeometry.js'
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { LightCounts } from './lightUniforms.js'
 * @import { GlslMaterial, WatchFunction } from './subjects.js'
 */

/**
 * @typedef {object} Draw
 * @property {WatchFunction} watch
 * @property {GlslMaterial} material What is read of it must be watched too.
 * @property {NodeFrame} frame Likewise.
 * @property {string} kind The built-in kind of the text, or empty.
 * @property {boolean} isLit Whether the scene's lights are counted.
 * @property {number} environment How its environment is read.
 */

/**
 * A fact, and the macros that it decides. A macro is defined if its value is a string or a number,
 * and defined as empty if it is `true`.
 *
 * @typedef {object} Parameter
 * @property {string} name
 * @property {(draw: Draw) => unknown} read
 * @property {string[]} macros
 * @property {(value: unknown, all: Record<string, unknown>) => unknown[]} spell A value for each macro.
 */

/** @type {(name: string, macro: string, read: Parameter['read']) => Parameter} */
const flag = (name, macro, read) => ({
  name,
  read: (draw) => Boolean(read(draw)),
  macros: [macro],
  spell: (value) => [Boolean(value)],
});

/** @type {(name: string, macro: string, read: Parameter['read']) => Parameter} */
const value = (name, macro, read) => ({ name, read, macros: [macro], spell: (given) => [given] });

/** @type {(read: (material: GlslMaterial) => unknown) => Parameter['read']} */
function ofMaterial(read) {
  const test = (/** @type {GlslMaterial} */ material) => Boolean(read(material));
  return ({ watch }) => watch('material', test);
}

// A function that is watched twice is checked once, so those that several parameters use stand here.

/** @param {BufferGeometry} geometry A bit for each of `ATTRIBUTES`. */
const readAttributes = ({ attributes: { normal, tangent, color, uv } }) =>
  (normal ? 1 : 0) | (tangent ? 2 : 0) | (color ? 4 : 0) | (uv ? 8 : 0);

const ATTRIBUTES = { normal: 1, tangent: 2, color: 4, uv: 8 };

/** @param {NodeFrame} frame */
const readSide = ({ pass }) => pass.side;

/** @param {NodeFrame} frame 0 for none, 1 for linear and 2 for exponential fog. */
const readFog = ({ scene: { fog } }) => (fog ? ('isFogExp2' in fog ? 2 : 1) : 0);

/** @param {GlslMaterial} material */
const readFogged = (material) => material.fog;

/** @param {GlslMaterial} material Null for a wireframe, which is never shaded flat. */
const readFlat = (material) => (material.wireframe === true ? null : material.flatShading === true);

/** @param {NodeFrame} frame */
const readLights = (frame) => lightsOf(frame).key;

/** @param {NodeFrame} frame The count of its planes, and two bits for those of materials. */
const readScenePlanes = ({ pass }) =>
  pass.clippingPlanes.length * 4 + (pass.localClipping ? 2 : 0) + (pass.kind === 'shadow' ? 1 : 0);

/** @param {GlslMaterial} m */
const readOwnPlanes = (m) =>
  (m.clippingPlanes?.length ?? 0) * 8 +
  (m.clipping ? 4 : 0) +
  (m.clipIntersection ? 2 : 0) +
  (m.clipShadows ? 1 : 0);

/** @type {(draw: Draw, name: keyof typeof ATTRIBUTES) => boolean} */
const hasAttribute = ({ watch }, name) =>
  (watch('geometry', readAttributes) & ATTRIBUTES[name]) > 0;

/** @param {Draw} draw */
const sideOf = ({ watch }) => watch('render', readSide);

/** @type {(draw: Draw, name: string) => number} -1 without the map. */
function channelOf({ watch, material }, name) {
  watch('material', MAPS[name].layer ? readLayers : readSurfaceMaps);
  return mapOf(material, name)?.channel ?? -1;
}

/** @param {Draw} draw */
const fogOf = ({ watch }) => (watch('material', readFogged) ? watch('render', readFog) : 0);

/** @param {Draw} draw */
const morphsOf = ({ watch }) => watch('geometry', morphLayoutOf);

/**
 * How many planes cut, and how many of them cut only together.
 *
 * @param {Draw} draw
 */
function countPlanes({ watch, kind, material, frame: { pass } }) {
  watch('material', readOwnPlanes);
  if (!kind && !material.clipping) return [0, 0];
  watch('render', readScenePlanes);
  const isLocal = pass.localClipping && (pass.kind !== 'shadow' || material.clipShadows);
  const own = (isLocal && material.clippingPlanes?.length) || 0;
  return [pass.clippingPlanes.length + own, material.clipIntersection ? own : 0];
}

/** @type {(name: keyof LightCounts, macro: string) => Parameter} */
const lightCount = (name, macro) =>
  value(name, macro, ({ watch, frame, isLit }) =>
    isLit && watch('render', readLights) ? lightsOf(frame).counts[name] : 0,
  );

/** @param {string} name Such as `clearcoatNormalMap`, whose switch ends in `CLEARCOAT_NORMALMAP`. */
function describeMap(name) {
  const macro = MAPS[name].macro;
  return [
    flag(name, `USE_${macro}`, (draw) => channelOf(draw, name) >= 0),
    value(`${name}Uv`, `${macro}_UV`, (draw) => {
      const channel = channelOf(draw, name);
      return channel >= 0 && `uv${channel || ''}`;
    }),
  ];
}

/** @type {(channel: number) => Parameter} */
const describeChannel = (channel) =>
  flag(`vertexUv${channel}s`, `USE_UV${channel}`, (draw) =>
    Object.keys(MAPS).some((name) => channelOf(draw, name) === channel),
  );

/** @type {(name: string, macro: string, property?: string) => Parameter} */
const layer = (name, macro, property = name) =>
  flag(
    name,
    macro,
    ({ watch, material }) => watch('material', readLayers) && Reflect.get(material, property) > 0,
  );

/** @type {(name: string, macro: string, map: string) => Parameter} */
const packed = (name, macro, map) => {
  const read = ofMaterial((m) => lacksBlue(mapOf(m, map)));
  return flag(name, macro, (draw) => channelOf(draw, map) >= 0 && read(draw));
};

/** @returns {Parameter[]} */
// prettier-ignore
export function listParameters() {
  return [
    flag('instancing', 'USE_INSTANCING', ({ watch }) => watch('object', (o) => o.isInstancedMesh)),
    flag('instancingColor', 'USE_INSTANCING_COLOR', ({ watch }) => watch('object', (o) => Boolean(o.instanceColor))),
    flag('instancingMorph', 'USE_INSTANCING_MORPH', ({ watch }) => watch('object', (o) => Boolean(o.morphTexture))),
    flag('skinning', 'USE_SKINNING', ({ watch }) => watch('object', (o) => o.isSkinnedMesh)),
    flag('morphTargets', 'USE_MORPHTARGETS', (draw) => morphsOf(draw) & 7),
    flag('morphNormals', 'USE_MORPHNORMALS', (draw) => morphsOf(draw) & 2),
    flag('morphColors', 'USE_MORPHCOLORS', (draw) => morphsOf(draw) & 4),
    value('morphTargetsCount', 'MORPHTARGETS_COUNT', (draw) => morphsOf(draw) >> 3 || false),
    value('morphTextureStride', 'MORPHTARGETS_TEXTURE_STRIDE', (draw) => 32 - Math.clz32(morphsOf(draw) & 7) || false),

    flag('vertexNormals', 'HAS_NORMAL', (draw) => hasAttribute(draw, 'normal')),
    flag('vertexTangents', 'USE_TANGENT', (draw) =>
      hasAttribute(draw, 'tangent') && draw.watch('material', (m) => Boolean(m.normalMap || mapOf(m, 'clearcoatNormalMap')) || Number(m.anisotropy) > 0) && !isFlat(draw)),
    flag('vertexColors', 'USE_COLOR', ofMaterial((m) => m.vertexColors)),
    flag('lacksVertexColors', 'tf_lacks_colors', (draw) => draw.kind && !hasAttribute(draw, 'color')),
    flag('vertexAlphas', 'USE_COLOR_ALPHA', ({ watch }) =>
      watch('material', (m) => m.vertexColors) && watch('geometry', ({ attributes }) => attributes.color?.itemSize === 4)),
    ...[1, 2, 3].map(describeChannel),
    flag('pointsUvs', 'USE_POINTS_UV', (draw) =>
      draw.watch('object', (o) => o.isPoints) && hasAttribute(draw, 'uv') && draw.watch('material', (m) => Boolean(m.map || m.alphaMap))),
    flag('sizeAttenuation', 'USE_SIZEATTENUATION', ofMaterial((m) => m.sizeAttenuation)),
    flag('flatShading', 'FLAT_SHADED', isFlat),
    flag('doubleSided', 'DOUBLE_SIDED', (draw) => sideOf(draw) === DoubleSide),
    flag('flipSided', 'FLIP_SIDED', (draw) => sideOf(draw) === BackSide),

    ...Object.keys(MAPS).flatMap(describeMap),
    flag('normalMapTangentSpace', 'USE_NORMALMAP_TANGENTSPACE', ofMaterial((m) => m.normalMap && m.normalMapType === TangentSpaceNormalMap)),
    flag('normalMapObjectSpace', 'USE_NORMALMAP_OBJECTSPACE', ofMaterial((m) => m.normalMap && m.normalMapType === ObjectSpaceNormalMap)),
    packed('packedNormalMap', 'USE_PACKED_NORMALMAP', 'normalMap'),
    packed('packedClearcoatNormalMap', 'USE_PACKED_CLEARCOAT_NORMALMAP', 'clearcoatNormalMap'),
    flag('matcap', 'USE_MATCAP', ofMaterial((m) => m.matcap)),
    flag('gradientMap', 'USE_GRADIENTMAP', ofMaterial((m) => m.gradientMap)),
    layer('anisotropy', 'USE_ANISOTROPY'),
    layer('clearcoat', 'USE_CLEARCOAT'),
    layer('diffuseRoughness', 'USE_DIFFUSE_ROUGHNESS'),
    layer('dispersion', 'USE_DISPERSION'),
    layer('iridescence', 'USE_IRIDESCENCE'),
    layer('sheen', 'USE_SHEEN'),
    layer('transmission', 'USE_TRANSMISSION'),
    layer('retroreflection', 'USE_RETROREFLECTION', 'retroreflectivity'),

    flag('envMap', 'USE_ENVMAP', ({ environment }) => environment !== NONE),
    {
      name: 'envMapType',
      read: ({ environment }) => environment,
      macros: ['ENVMAP_TYPE_CUBE', 'ENVMAP_TYPE_PMREM'],
      spell: (type) => [type === CUBE, type === PREFILTERED],
    },
    {
      name: 'envMapMode',
      read: ({ watch, environment }) => environment !== NONE && (watch('material', refracts) ? CubeRefractionMapping : CubeReflectionMapping),
      macros: ['ENVMAP_MODE_REFLECTION', 'ENVMAP_MODE_REFRACTION'],
      spell: (mode) => [mode === CubeReflectionMapping, mode === CubeRefractionMapping],
    },
    {
      name: 'combine',
      read: ({ watch }) => watch('material', (m) => m.combine),
      macros: ['ENVMAP_BLENDING_MULTIPLY', 'ENVMAP_BLENDING_MIX', 'ENVMAP_BLENDING_ADD', 'ENVMAP_BLENDING_NONE'],
      spell: (combine, { envMap }) => [0, 1, 2, undefined].map((operation) => Boolean(envMap) && combine === operation),
    },

    lightCount('numDirLights', 'NUM_DIR_LIGHTS'),
    lightCount('numPointLights', 'NUM_POINT_LIGHTS'),
    lightCount('numSpotLights', 'NUM_SPOT_LIGHTS'),
    lightCount('numHemiLights', 'NUM_HEMI_LIGHTS'),
    lightCount('numDirLightShadows', 'NUM_DIR_LIGHT_SHADOWS'),
    lightCount('numPointLightShadows', 'NUM_POINT_LIGHT_SHADOWS'),
    lightCount('numSpotLightShadows', 'NUM_SPOT_LIGHT_SHADOWS'),
    lightCount('numSpotLightMaps', 'NUM_SPOT_LIGHT_MAPS'),
    lightCount('numSpotLightCoords', 'NUM_SPOT_LIGHT_COORDS'),
    lightCount('numSpotLightShadowsWithMaps', 'NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS'),
    // The engine has no lights of these kinds.
    value('numSunLights', 'NUM_SUN_LIGHTS', () => 0),
    value('numSunLightShadows', 'NUM_SUN_LIGHT_SHADOWS', () => 0),
    value('numRectAreaLights', 'NUM_RECT_AREA_LIGHTS', () => 0),
    value('numLightProbeGrids', 'NUM_LIGHT_PROBE_GRIDS', () => 0),
    flag('shadowMapEnabled', 'USE_SHADOWMAP', ({ watch }) => watch('render', (frame) => frame.pass.kind === 'shadow' || lightsOf(frame).hasShadows)),
    {
      name: 'shadowMapType',
      read: ({ watch }) => watch('render', ({ renderer }) => renderer?.shadowMap.type),
      macros: ['SHADOWMAP_TYPE_BASIC', 'SHADOWMAP_TYPE_VSM', 'SHADOWMAP_TYPE_PCF'],
      spell(type, { shadowMapEnabled }) {
        const chosen = type === BasicShadowMap ? 0 : type === VSMShadowMap ? 1 : 2;
        return [0, 1, 2].map((place) => Boolean(shadowMapEnabled) && place === chosen);
      },
    },

    value('numClippingPlanes', 'NUM_CLIPPING_PLANES', (draw) => countPlanes(draw)[0]),
    {
      name: 'numClipIntersection',
      read: (draw) => countPlanes(draw)[1],
      macros: ['UNION_CLIPPING_PLANES'],
      spell: (count, all) => [Number(all.numClippingPlanes) - Number(count)],
    },
    flag('alphaTest', 'USE_ALPHATEST', ofMaterial((m) => m.alphaTest > 0)),
    flag('alphaHash', 'USE_ALPHAHASH', ofMaterial((m) => m.alphaHash)),
    flag('alphaToCoverage', 'ALPHA_TO_COVERAGE', ofMaterial((m) => m.alphaToCoverage)),
    flag('opaque', 'OPAQUE', ofMaterial((m) => !m.transparent && m.blending === NormalBlending && !m.alphaToCoverage)),
    flag('premultipliedAlpha', 'PREMULTIPLIED_ALPHA', ofMaterial((m) => m.premultipliedAlpha)),
    flag('dithering', 'DITHERING', ofMaterial((m) => m.dithering)),
    value('depthPacking', 'DEPTH_PACKING', ({ watch }) => watch('material', (m) => m.depthPacking) ?? false),
    flag('fog', 'USE_FOG', fogOf),
    flag('fogExp2', 'FOG_EXP2', (draw) => fogOf(draw) === 2),
    {
      name: 'toneMapping',
      read: ({ watch }) => (watch('material', (m) => m.toneMapped) ? watch('render', ({ pass }) => pass.toneMapping) : NoToneMapping),
      macros: ['TONE_MAPPING'],
      spell: (mapping) => [mapping !== NoToneMapping],
    },
  ];
}

/** @param {GlslMaterial} material */
const refracts = ({ envMap }) =>
  envMap?.mapping === CubeRefractionMapping || envMap?.mapping === EquirectangularRefractionMapping;

/**
 * A material shades a geometry without normals by its triangles' planes.
 *
 * @param {Draw} draw
 */
function isFlat(draw) {
  const { watch, kind } = draw;
  const isAsked = watch('material', readFlat);
  if (isAsked !== false) return isAsked === true;
  return (
    /^(lambert|phong|physical|toon|matcap|normal)$/.test(kind) && !hasAttribute(draw, 'normal')
  );
}
