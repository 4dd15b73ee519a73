// The scene's lights, and the order in which they reach a material's `RE_` functions.
import { sample, withMap } from './maps.js';
import { castShadow, declareShadowOf } from './shadows.js';
import { anyOf, formulas, include, lines, unrolled, when } from './text.js';

/** The arguments that all `RE_` functions end with. */
const SURFACE =
  'geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight';

/**
 * The head of an `RE_` function.
 *
 * @param {string} name
 * @param {string} light Its first parameters.
 * @param {string} material The name of the material's struct.
 */
export const responseHead = (name, light, material) =>
  `void ${name}( ${light}, vec3 geometryPosition, vec3 geometryNormal, vec3 geometryViewDir, vec3 geometryClearcoatNormal, ${material} material, inout ReflectedLight reflectedLight )`;

/**
 * @param {string} count
 * @param {string} struct
 * @param {string} members
 * @param {string} [code]
 */
const declareLights = (count, struct, members, code = '') =>
  when(
    `${count} > 0`,
    lines(
      `struct ${struct} { ${members} };`,
      `uniform ${struct} ${struct[0].toLowerCase()}${struct.slice(1)}s[ ${count} ];`,
      code,
    ),
  );

/** @type {(count: string, struct: string) => string} */
const declareParallel = (count, struct) =>
  declareLights(
    count,
    struct,
    'vec3 direction; vec3 color;',
    `void get${struct}Info( ${struct} source, out IncidentLight light ) { light = IncidentLight( source.color, source.direction, true ); }`,
  );

/** @type {(struct: string, cone: string) => string} */
const reachFrom = (struct, cone) => `
void get${struct}Info( ${struct} source, vec3 point, out IncidentLight light ) {
  vec3 offset = source.position - point;
  float gap = max( length( offset ), 1e-9 );
  vec3 toLight = offset / gap;
  vec3 arriving = source.color * getDistanceAttenuation( gap, source.distance, source.decay )${cone};
  light = IncidentLight( arriving, toLight, arriving != vec3( 0.0 ) );
}`;

const declarations = () =>
  lines(
    formulas('lightFalloff'),
    'uniform bool receiveShadow;\nuniform vec3 ambientLightColor;',
    when('USE_LIGHT_PROBES', 'uniform vec3 lightProbe[ 9 ];'),
    // Ramamoorthi and Hanrahan, "An Efficient Representation for Irradiance Environment Maps", 2001.
    `
vec3 shGetIrradianceAt( vec3 n, vec3 sh[ 9 ] ) {
  vec3 linear = mat3( sh[ 3 ], sh[ 1 ], sh[ 2 ] ) * n;
  vec3 mixed = mat3( sh[ 4 ], sh[ 5 ], sh[ 7 ] ) * ( n * n.yzx );
  vec3 squared = n * n;
  return 0.886227 * sh[ 0 ] + 1.023328 * linear + 0.858086 * mixed +
    0.247708 * ( 3.0 * squared.z - 1.0 ) * sh[ 6 ] + 0.429043 * ( squared.x - squared.y ) * sh[ 8 ];
}
vec3 getLightProbeIrradiance( vec3 sh[ 9 ], vec3 facing ) {
  return shGetIrradianceAt( normalize( facing * mat3( viewMatrix ) ), sh );
}
vec3 getAmbientLightIrradiance( vec3 color ) { return color; }
float getDistanceAttenuation( float gap, float range, float decay ) {
  return tf_lightFalloff( gap, 1.0, vec4( 1.0, range > 0.0 ? 1.0 / range : 0.0, decay, 0.0 ) );
}
float getSpotAttenuation( float outer, float inner, float cosine ) {
  return tf_lightFalloff( 1.0, cosine - outer, vec4( 1.0 / max( inner - outer, 1e-6 ), 0.0, 0.0, 0.0 ) );
}`,
    declareParallel('NUM_SUN_LIGHTS', 'SunLight'),
    declareParallel('NUM_DIR_LIGHTS', 'DirectionalLight'),
    declareLights(
      'NUM_POINT_LIGHTS',
      'PointLight',
      'vec3 position; vec3 color; float distance; float decay;',
      reachFrom('PointLight', ''),
    ),
    declareLights(
      'NUM_SPOT_LIGHTS',
      'SpotLight',
      'vec3 position; vec3 direction; vec3 color; float distance; float decay; float coneCos; float penumbraCos;',
      reachFrom(
        'SpotLight',
        ' * getSpotAttenuation( source.coneCos, source.penumbraCos, dot( toLight, source.direction ) )',
      ),
    ),
    declareLights(
      'NUM_RECT_AREA_LIGHTS',
      'RectAreaLight',
      'vec3 color; vec3 position; vec3 halfWidth; vec3 halfHeight;',
      'uniform sampler2D ltc_1;\nuniform sampler2D ltc_2;',
    ),
    declareLights(
      'NUM_HEMI_LIGHTS',
      'HemisphereLight',
      'vec3 direction; vec3 skyColor; vec3 groundColor;',
      `
vec3 getHemisphereLightIrradiance( HemisphereLight source, vec3 facing ) {
  return mix( source.groundColor, source.skyColor, 0.5 + 0.5 * dot( facing, source.direction ) );
}`,
    ),
    include('lightprobes_pars_fragment'),
  );

/**
 * A grid's 27 numbers for each probe fill seven RGBA slabs, stacked along z. Each slab repeats its
 * first and last slice, so that filtering never reaches into the next.
 */
const probeGrids = () => `
${['sampler3D probesSH', 'vec3 probesMin', 'vec3 probesMax', 'vec3 probesResolution']
  .map((uniform) => `uniform highp ${uniform}[ NUM_LIGHT_PROBE_GRIDS ];`)
  .join('\n')}
vec3 tf_gridCell( vec3 point, vec3 facing, vec3 low, vec3 high, vec3 counts ) {
  return ( point - low ) / ( high - low ) * ( counts - 1.0 ) + 0.5 * facing;
}
bool isInsideLightProbeGrid( vec3 point, vec3 facing, vec3 low, vec3 high, vec3 counts ) {
  vec3 cell = tf_gridCell( point, facing, low, high, counts );
  return clamp( cell, vec3( - 0.5 ), counts - 0.5 ) == cell;
}
vec3 getLightProbeGridIrradiance( highp sampler3D grid, vec3 point, vec3 facing, vec3 low, vec3 high, vec3 counts ) {
  vec3 texel = clamp( tf_gridCell( point, facing, low, high, counts ), vec3( 0.0 ), counts - 1.0 ) + vec3( 0.5, 0.5, 1.5 );
  vec3 size = vec3( counts.xy, 7.0 * ( counts.z + 2.0 ) );
  vec3 sh[ 9 ];
  for ( int slab = 0; slab < 7; slab ++ ) {
    vec4 numbers = textureLod( grid, texel / size + vec3( 0.0, 0.0, float( slab ) / 7.0 ), 0.0 );
    for ( int at = slab * 4; at < min( slab * 4 + 4, 27 ); at ++ ) sh[ at / 3 ][ at % 3 ] = numbers[ at % 4 ];
  }
  return max( shGetIrradianceAt( facing, sh ), 0.0 );
}`;

/** The lights with a shadow come first, and among both kinds those with a picture. */
const projectPicture = () => `
#if UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS
#define SPOT_LIGHT_MAP_INDEX UNROLLED_LOOP_INDEX
#elif UNROLLED_LOOP_INDEX >= NUM_SPOT_LIGHT_SHADOWS && UNROLLED_LOOP_INDEX < NUM_SPOT_LIGHT_COORDS
#define SPOT_LIGHT_MAP_INDEX ( UNROLLED_LOOP_INDEX + NUM_SPOT_LIGHT_SHADOWS_WITH_MAPS - NUM_SPOT_LIGHT_SHADOWS )
#endif
#ifdef SPOT_LIGHT_MAP_INDEX
spotLightCoord = vSpotLightCoord[ i ].xyz / vSpotLightCoord[ i ].w;
spotColor = texture2D( spotLightMap[ SPOT_LIGHT_MAP_INDEX ], spotLightCoord.xy );
inSpotLightMap = all( lessThanEqual( abs( spotLightCoord - 0.5 ), vec3( 0.5001 ) ) );
if ( inSpotLightMap ) directLight.color *= spotColor.rgb;
#undef SPOT_LIGHT_MAP_INDEX
#endif`;

/**
 * Hands each light of one kind to `RE_Direct`.
 *
 * @param {import('./shadows.js').LightKind} kind
 * @param {string} macro The kind's name in macros.
 */
function shine(kind, macro) {
  const struct = `${kind[0].toUpperCase()}${kind.slice(1)}Light`;
  const isSpot = kind === 'spot';
  const point = isSpot || kind === 'point' ? 'geometryPosition, ' : '';
  return when(
    `NUM_${macro}_LIGHTS > 0`,
    lines(
      `${struct} ${kind}Light;`,
      ...(isSpot ? ['vec3 spotLightCoord;\nvec4 spotColor;\nbool inSpotLightMap;'] : []),
      declareShadowOf(kind),
      unrolled(
        `NUM_${macro}_LIGHTS`,
        `${kind}Light = ${kind}Lights[ i ];`,
        `get${struct}Info( ${kind}Light, ${point}directLight );`,
        ...(isSpot ? [projectPicture()] : []),
        when(
          `defined( USE_SHADOWMAP ) && UNROLLED_LOOP_INDEX < NUM_${macro}_LIGHT_SHADOWS`,
          castShadow(kind, 'if ( receiveShadow && directLight.visible ) directLight.color'),
        ),
        `RE_Direct( directLight, ${SURFACE} );`,
      ),
    ),
  );
}

const GRID =
  'probeWorldPos, probeWorldNormal, probesMin[ i ], probesMax[ i ], probesResolution[ i ]';

const ambientLight = () =>
  lines(
    'vec3 irradiance = getAmbientLightIrradiance( ambientLightColor );',
    'vec3 iblIrradiance = vec3( 0.0 );',
    when(
      'NUM_HEMI_LIGHTS > 0',
      unrolled(
        'NUM_HEMI_LIGHTS',
        'irradiance += getHemisphereLightIrradiance( hemisphereLights[ i ], geometryNormal );',
      ),
    ),
    when(
      'USE_LIGHT_PROBES',
      'irradiance += getLightProbeIrradiance( lightProbe, geometryNormal );',
    ),
    when(
      'NUM_LIGHT_PROBE_GRIDS > 0',
      lines(
        `
vec3 probeWorldPos = ( geometryPosition - viewMatrix[ 3 ].xyz ) * mat3( viewMatrix );
vec3 probeWorldNormal = transformNormalByInverseViewMatrix( geometryNormal, viewMatrix );
int probeGrid = - 1;`,
        unrolled(
          'NUM_LIGHT_PROBE_GRIDS',
          `if ( probeGrid < 0 && isInsideLightProbeGrid( ${GRID} ) ) probeGrid = UNROLLED_LOOP_INDEX;`,
          `if ( probeGrid == UNROLLED_LOOP_INDEX ) irradiance += getLightProbeGridIrradiance( probesSH[ i ], ${GRID} );`,
        ),
      ),
    ),
  );

/** @param {string} cosine Between the normal and the viewer. */
export const setLobeWeights = (cosine) => `
material.dfg = tf_ggxAlbedo( ${cosine}, material.roughness );
material.multiScatteringCompensation = tf_bounceGain( material.dfg, material.specularColorBlended );`;

/** @type {(part: string, f0: string) => string} */
const setFilm = (part, f0) => `
vec3 tf_on${part} = evalIridescence( 1.0, material.iridescenceIOR, dotNVi, material.iridescenceThickness, material.${f0} );
material.iridescenceF0${part} = Schlick_to_F0( tf_on${part}, 1.0, dotNVi );`;

/** The terms of a physical material that depend on the viewer. */
const viewTerms = () =>
  lines(
    when(
      'STANDARD',
      lines(
        'float dotNVms = saturate( dot( geometryNormal, geometryViewDir ) );',
        setLobeWeights('dotNVms'),
        'float EssMs = material.dfg.x + material.dfg.y;',
      ),
    ),
    when(
      'USE_IRIDESCENCE',
      lines(
        'float dotNVi = saturate( dot( geometryNormal, geometryViewDir ) );',
        setFilm('Dielectric', 'specularColor'),
        setFilm('Metallic', 'diffuseColor'),
        'material.iridescenceFresnel = mix( tf_onDielectric, tf_onMetallic, material.metalness );',
        'material.iridescence = material.iridescenceThickness > 0.0 ? saturate( material.iridescence ) : 0.0;',
      ),
    ),
  );

const gatherLights = () =>
  lines(
    `
vec3 geometryPosition = - vViewPosition;
vec3 geometryNormal = normal;
vec3 geometryViewDir = isOrthographic ? vec3( 0.0, 0.0, 1.0 ) : normalize( vViewPosition );
IncidentLight directLight;`,
    when(
      'USE_CLEARCOAT',
      'vec3 geometryClearcoatNormal = clearcoatNormal;',
      'vec3 geometryClearcoatNormal = vec3( 0.0 );',
    ),
    viewTerms(),
    when(
      'RE_Direct',
      lines(
        shine('sun', 'SUN'),
        shine('directional', 'DIR'),
        shine('point', 'POINT'),
        shine('spot', 'SPOT'),
      ),
    ),
    when(
      'defined( RE_Direct_RectArea ) && NUM_RECT_AREA_LIGHTS > 0',
      lines(
        'RectAreaLight rectAreaLight;',
        unrolled(
          'NUM_RECT_AREA_LIGHTS',
          'rectAreaLight = rectAreaLights[ i ];',
          `RE_Direct_RectArea( rectAreaLight, ${SURFACE} );`,
        ),
      ),
    ),
    when('RE_IndirectDiffuse', ambientLight()),
    when('RE_IndirectSpecular', 'vec3 radiance = vec3( 0.0 ), clearcoatRadiance = vec3( 0.0 );'),
  );

const MIRROR = 'geometryViewDir, geometryNormal, material.roughness';

const gatherMaps = () =>
  lines(
    when(
      'RE_IndirectDiffuse',
      lines(
        withMap(
          'lightMap',
          `vec4 lightMapTexel = ${sample('lightMap')};`,
          'vec3 lightMapIrradiance = lightMapIntensity * lightMapTexel.rgb;',
          'irradiance += lightMapIrradiance;',
        ),
        when(
          `defined( USE_ENVMAP ) && defined( ENVMAP_TYPE_PMREM ) && ( ${anyOf('STANDARD | LAMBERT | PHONG')} )`,
          'iblIrradiance += getIBLIrradiance( geometryNormal );',
        ),
      ),
    ),
    when(
      'defined( RE_IndirectSpecular ) && defined( USE_ENVMAP )',
      lines(
        when(
          'USE_ANISOTROPY',
          `vec3 iblRadiance = getIBLAnisotropyRadiance( ${MIRROR}, material.anisotropyB, material.anisotropy );`,
          `vec3 iblRadiance = getIBLRadiance( ${MIRROR} );`,
        ),
        when(
          'USE_RETROREFLECTION',
          `
vec3 retroIBLRadiance = getIBLRetroRadiance( ${MIRROR} );
iblRadiance = mix( iblRadiance, retroIBLRadiance, saturate( material.retroreflectivity ) );`,
        ),
        'radiance += iblRadiance;',
        when(
          'USE_CLEARCOAT',
          'clearcoatRadiance += getIBLRadiance( geometryViewDir, geometryClearcoatNormal, material.clearcoatRoughness );',
        ),
      ),
    ),
  );

export const lightChunks = () => ({
  lights_pars_begin: declarations(),
  lightprobes_pars_fragment: when('NUM_LIGHT_PROBE_GRIDS > 0', probeGrids()),
  lights_fragment_begin: gatherLights(),
  lights_fragment_maps: gatherMaps(),
  lights_fragment_end: lines(
    when(
      'RE_IndirectDiffuse',
      lines(
        when('LAMBERT | PHONG', 'irradiance += iblIrradiance;'),
        `RE_IndirectDiffuse( irradiance, ${SURFACE} );`,
      ),
    ),
    when(
      'RE_IndirectSpecular',
      `RE_IndirectSpecular( radiance, iblIrradiance, clearcoatRadiance, ${SURFACE} );`,
    ),
  ),
});
