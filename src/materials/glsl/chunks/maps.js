// Texture coordinates, vertex colors, and the maps that scale one value each.
import { lines, when } from './text.js';

const MAPS = `map alphaMap lightMap aoMap bumpMap normalMap displacementMap emissiveMap metalnessMap
  roughnessMap diffuseRoughnessMap anisotropyMap clearcoatMap clearcoatNormalMap
  clearcoatRoughnessMap iridescenceMap iridescenceThicknessMap sheenColorMap sheenRoughnessMap
  specularMap specularColorMap specularIntensityMap transmissionMap thicknessMap`;

/** @param {string} map Such as `sheenColorMap`, which gives `SHEEN_COLORMAP`. */
const macroOf = (map) => map.replace(/[A-Z](?!ap$)/g, '_$&').toUpperCase();

/** @param {string} map */
const uvOf = (map) => `v${map[0].toUpperCase()}${map.slice(1)}Uv`;

/**
 * Code that counts only if the material has a map.
 *
 * @param {string} map
 * @param {string[]} code
 */
export const withMap = (map, ...code) => when(`USE_${macroOf(map)}`, lines(...code));

/** @param {string} map */
export const sample = (map) => `texture2D( ${map}, ${uvOf(map)} )`;

/**
 * Declares a map, with the uniforms that go with it.
 *
 * @param {string} map
 * @param {string[]} others Each a type and a name.
 */
export const declareMap = (map, ...others) =>
  withMap(map, ...[`sampler2D ${map}`, ...others].map((uniform) => `uniform ${uniform};`));

/**
 * Multiplies a variable by some channels of a map.
 *
 * @param {string} variable
 * @param {string} map
 * @param {string} channels
 */
export const timesMap = (variable, map, channels) =>
  withMap(map, `${variable} *= ${sample(map)}.${channels};`);

/**
 * @param {string} plain The line for `vUv`.
 * @param {(map: string) => string} write The lines for a map.
 */
const forEachUv = (plain, write) =>
  lines(
    when('USE_UV | USE_ANISOTROPY', plain),
    ...MAPS.split(/\s+/).map((map) => withMap(map, write(map))),
  );

/** @type {(variable: string, first: string, map: string, texel: string, channel: string) => string} */
const factor = (variable, first, map, texel, channel) =>
  lines(
    `float ${variable} = ${first};`,
    withMap(map, `vec4 ${texel} = ${sample(map)};`, `${variable} *= ${texel}.${channel};`),
  );

const VERTEX_COLORS = 'USE_COLOR | USE_COLOR_ALPHA | USE_INSTANCING_COLOR | USE_BATCHING_COLOR';

export const mapChunks = () => ({
  uv_pars_vertex: forEachUv(
    'varying vec2 vUv;',
    (map) => `varying vec2 ${uvOf(map)};\nuniform mat3 ${map}Transform;`,
  ),
  uv_vertex: forEachUv(
    'vUv = uv;',
    (map) => `${uvOf(map)} = ( ${map}Transform * vec3( ${macroOf(map)}_UV, 1.0 ) ).xy;`,
  ),
  uv_pars_fragment: lines(
    forEachUv('varying vec2 vUv;', (map) => `varying vec2 ${uvOf(map)};`),
    ...['transmissionMap', 'thicknessMap'].map((map) =>
      withMap(map, `uniform mat3 ${map}Transform;`),
    ),
  ),

  color_pars_vertex: when(VERTEX_COLORS, 'varying vec4 vColor;'),
  color_vertex: when(
    VERTEX_COLORS,
    lines(
      'vColor = vec4( 1.0 );',
      when(
        'USE_COLOR_ALPHA',
        'vColor *= color;',
        when('defined( USE_COLOR ) && ! defined( tf_lacks_colors )', 'vColor.rgb *= color;'),
      ),
      when('USE_INSTANCING_COLOR', 'vColor.rgb *= instanceColor.rgb;'),
      when('USE_BATCHING_COLOR', 'vColor *= getBatchingColor( getIndirectIndex( gl_DrawID ) );'),
    ),
  ),
  color_pars_fragment: when('USE_COLOR | USE_COLOR_ALPHA', 'varying vec4 vColor;'),
  color_fragment: when('USE_COLOR | USE_COLOR_ALPHA', 'diffuseColor *= vColor;'),

  map_pars_fragment: declareMap('map'),
  map_fragment: withMap(
    'map',
    `vec4 sampledDiffuseColor = ${sample('map')};`,
    when('DECODE_VIDEO_TEXTURE', 'sampledDiffuseColor = sRGBTransferEOTF( sampledDiffuseColor );'),
    'diffuseColor *= sampledDiffuseColor;',
  ),

  map_particle_pars_fragment: lines(
    declareMap('map'),
    declareMap('alphaMap', 'mat3 alphaMapTransform'),
    when('USE_MAP | USE_ALPHAMAP', 'uniform mat3 uvTransform;'),
    when('USE_POINTS_UV', 'varying vec2 vUv;'),
  ),
  map_particle_fragment: when(
    'USE_MAP | USE_ALPHAMAP',
    lines(
      // `vUv` has been through the color map's transform, which the alpha map does not share.
      when(
        'USE_POINTS_UV',
        'vec2 uv = vUv;\nvec3 tf_onPoint = inverse( uvTransform ) * vec3( uv, 1.0 );',
        `
vec3 tf_onPoint = vec3( gl_PointCoord.x, 1.0 - gl_PointCoord.y, 1.0 );
vec2 uv = ( uvTransform * tf_onPoint ).xy;`,
      ),
      withMap('map', 'diffuseColor *= texture2D( map, uv );'),
      withMap(
        'alphaMap',
        'diffuseColor.a *= texture2D( alphaMap, ( alphaMapTransform * tf_onPoint ).xy ).g;',
      ),
    ),
  ),

  alphamap_pars_fragment: declareMap('alphaMap'),
  alphamap_fragment: timesMap('diffuseColor.a', 'alphaMap', 'g'),

  emissivemap_pars_fragment: declareMap('emissiveMap'),
  emissivemap_fragment: withMap(
    'emissiveMap',
    `vec4 emissiveColor = ${sample('emissiveMap')};`,
    when('DECODE_VIDEO_TEXTURE_EMISSIVE', 'emissiveColor = sRGBTransferEOTF( emissiveColor );'),
    'totalEmissiveRadiance *= emissiveColor.rgb;',
  ),

  roughnessmap_pars_fragment: declareMap('roughnessMap'),
  roughnessmap_fragment: factor(
    'roughnessFactor',
    'roughness',
    'roughnessMap',
    'texelRoughness',
    'g',
  ),
  metalnessmap_pars_fragment: declareMap('metalnessMap'),
  metalnessmap_fragment: factor(
    'metalnessFactor',
    'metalness',
    'metalnessMap',
    'texelMetalness',
    'b',
  ),
  specularmap_pars_fragment: declareMap('specularMap'),
  specularmap_fragment: factor('specularStrength', '1.0', 'specularMap', 'texelSpecular', 'r'),

  lightmap_pars_fragment: declareMap('lightMap', 'float lightMapIntensity'),
  aomap_pars_fragment: declareMap('aoMap', 'float aoMapIntensity'),
  aomap_fragment: withMap(
    'aoMap',
    `float ambientOcclusion = mix( 1.0, ${sample('aoMap')}.r, aoMapIntensity );`,
    'reflectedLight.indirectDiffuse *= ambientOcclusion;',
    when('USE_SHEEN', 'sheenSpecularIndirect *= ambientOcclusion;'),
    when('USE_CLEARCOAT', 'clearcoatSpecularIndirect *= ambientOcclusion;'),
    when(
      'defined( STANDARD ) && defined( USE_ENVMAP )',
      `
float dotNV = saturate( dot( geometryViewDir, geometryNormal ) );
reflectedLight.indirectSpecular *= computeSpecularOcclusion( dotNV, ambientOcclusion, material.roughness );`,
    ),
  ),

  clearcoat_pars_fragment: lines(
    declareMap('clearcoatMap'),
    declareMap('clearcoatRoughnessMap'),
    declareMap('clearcoatNormalMap', 'vec2 clearcoatNormalScale'),
  ),
  iridescence_pars_fragment: lines(
    declareMap('iridescenceMap'),
    declareMap('iridescenceThicknessMap'),
  ),
});
