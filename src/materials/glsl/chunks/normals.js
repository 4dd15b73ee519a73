// The shading normal, from the vertex to the maps that tilt it.
import { declareMap, sample, withMap } from './maps.js';
import { anyOf, formulas, lines, when } from './text.js';

const SMOOTH = '! defined( FLAT_SHADED )';
const HAS_TANGENTS = 'defined( USE_TANGENT ) && ! defined( FLAT_SHADED )';
const NEEDS_FRAME = 'USE_NORMALMAP_TANGENTSPACE | USE_CLEARCOAT_NORMALMAP | USE_ANISOTROPY';

const varyings = () =>
  when(
    SMOOTH,
    lines(
      'varying vec3 vNormal;',
      when('USE_TANGENT', 'varying vec3 vTangent;\nvarying vec3 vBitangent;'),
    ),
  );

/** @type {(frame: string, factor: string) => string} */
const scaleTangents = (frame, factor) => `${frame}[ 0 ] *= ${factor};\n${frame}[ 1 ] *= ${factor};`;

/**
 * Declares a matrix of tangent, bitangent and normal. All three turn round on a back face. For a
 * material that shows only its back, the uniforms that scale its maps carry that sign instead.
 *
 * @param {string} frame
 * @param {string} derived Declares it where the geometry has no tangents.
 */
const declareFrame = (frame, derived) =>
  lines(
    when(
      HAS_TANGENTS,
      lines(
        `mat3 ${frame} = mat3( normalize( vTangent ), normalize( vBitangent ), normal );`,
        when('FLIP_SIDED', scaleTangents(frame, '- 1.0')),
      ),
      derived,
    ),
    when('DOUBLE_SIDED', scaleTangents(frame, 'faceDirection')),
  );

/** @type {(frame: string, uv: string) => string} */
const deriveFrame = (frame, uv) =>
  `mat3 ${frame} = getTangentFrame( - vViewPosition, normal, ${uv} );`;

/**
 * Declares the scaled direction that a tangent-space map holds.
 *
 * @param {string} result
 * @param {string} name Of the map, without `Map`.
 * @param {string} lacksBlue The switch for a map of two channels.
 */
const readSlope = (result, name, lacksBlue) =>
  lines(
    `vec3 ${result} = ${sample(`${name}Map`)}.xyz * 2.0 - 1.0;`,
    when(lacksBlue, `${result}.z = sqrt( max( 1.0 - dot( ${result}.xy, ${result}.xy ), 0.0 ) );`),
    `${result}.xy *= ${name}Scale;`,
  );

export const normalChunks = () => ({
  normal_pars_vertex: varyings(),
  normal_pars_fragment: varyings(),
  normal_vertex: when(
    SMOOTH,
    lines(
      'vNormal = normalize( transformedNormal );',
      when(
        'USE_TANGENT',
        lines(
          'vTangent = normalize( transformedTangent );',
          // A mirroring transform turns the bitangent round, like mirrored texture coordinates.
          'vBitangent = tangent.w * sign( determinant( mat3( modelViewMatrix ) ) ) * normalize( cross( vNormal, vTangent ) );',
          when('USE_INSTANCING', 'vBitangent *= sign( determinant( mat3( instanceMatrix ) ) );'),
          when('FLIP_SIDED', 'vBitangent *= - 1.0;'),
        ),
      ),
    ),
  ),

  normalmap_pars_fragment: lines(
    declareMap('normalMap', 'vec2 normalScale'),
    when('USE_NORMALMAP_OBJECTSPACE', 'uniform mat3 normalMatrix;'),
    when(
      `( ${anyOf(NEEDS_FRAME)} ) && ! ( ${HAS_TANGENTS} )`,
      lines(
        formulas('gradientFrame'),
        `
mat3 getTangentFrame( vec3 point, vec3 facing, vec2 place ) {
  return tf_gradientFrame( facing, dFdx( point ), dFdy( point ), dFdx( place ), dFdy( place ), 1.0 );
}`,
      ),
    ),
  ),

  bumpmap_pars_fragment: withMap(
    'bumpMap',
    formulas('tiltBySlope'),
    `
uniform sampler2D bumpMap;
uniform float bumpScale;
float tf_heightAt( vec2 offset ) { return texture2D( bumpMap, vBumpMapUv + offset ).x; }
vec2 dHdxy_fwd() {
  vec2 neighbors = vec2( tf_heightAt( dFdx( vBumpMapUv ) ), tf_heightAt( dFdy( vBumpMapUv ) ) );
  return ( neighbors - tf_heightAt( vec2( 0.0 ) ) ) * bumpScale;
}
vec3 perturbNormalArb( vec3 point, vec3 facing, vec2 slope, float side ) {
  return tf_tiltBySlope( facing, dFdx( point ), dFdy( point ), slope * side );
}`,
  ),

  normal_fragment_begin: lines(
    'float faceDirection = gl_FrontFacing ? 1.0 : - 1.0;',
    when(
      SMOOTH,
      lines(
        'vec3 normal = normalize( vNormal );',
        when('DOUBLE_SIDED', 'normal *= faceDirection;'),
      ),
      `
vec3 fdx = dFdx( vViewPosition ), fdy = dFdy( vViewPosition );
vec3 normal = normalize( cross( fdx, fdy ) );`,
    ),
    'vec3 nonPerturbedNormal = normal;',
    when(
      'USE_NORMALMAP_TANGENTSPACE | USE_ANISOTROPY',
      declareFrame(
        'tbn',
        when('USE_NORMALMAP', deriveFrame('tbn', 'vNormalMapUv'), deriveFrame('tbn', 'vUv')),
      ),
    ),
    withMap(
      'clearcoatNormalMap',
      declareFrame('tbn2', deriveFrame('tbn2', 'vClearcoatNormalMapUv')),
    ),
    when(
      'defined( USE_CLEARCOAT_NORMALMAP ) && ! defined( USE_NORMALMAP_TANGENTSPACE ) && ! defined( USE_ANISOTROPY )',
      'mat3 tbn = tbn2;',
    ),
  ),

  normal_fragment_maps: lines(
    '#if defined( USE_NORMALMAP_OBJECTSPACE )',
    `normal = normalize( normalMatrix * ( 2.0 * ${sample('normalMap')}.xyz - 1.0 ) );`,
    when('FLIP_SIDED', 'normal *= - 1.0;'),
    when('DOUBLE_SIDED', 'normal *= faceDirection;'),
    '#elif defined( USE_NORMALMAP_TANGENTSPACE )',
    readSlope('mapN', 'normal', 'USE_PACKED_NORMALMAP'),
    `
normal = normalize( tbn * mapN );
#elif defined( USE_BUMPMAP )
normal = perturbNormalArb( - vViewPosition, normal, dHdxy_fwd(), faceDirection );
#endif`,
  ),

  clearcoat_normal_fragment_begin: when(
    'USE_CLEARCOAT',
    'vec3 clearcoatNormal = nonPerturbedNormal;',
  ),
  clearcoat_normal_fragment_maps: withMap(
    'clearcoatNormalMap',
    readSlope('clearcoatMapN', 'clearcoatNormal', 'USE_PACKED_CLEARCOAT_NORMALMAP'),
    'clearcoatNormal = normalize( tbn2 * clearcoatMapN );',
  ),
});
