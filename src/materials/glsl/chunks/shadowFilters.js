// Percentage-closer filtering (Reeves, Salesin and Cook, 1987), with taps on Vogel's spiral (1979).
// The widths and the numbers of taps are those of lights/gather/project.js.
import { lines, when } from './text.js';

const SETTINGS =
  'vec2 shadowMapSize, float shadowIntensity, float shadowBias, float shadowRadius, vec4 shadowCoord';

const helpers = () =>
  lines(
    // The noise is Jimenez's, from "Next Generation Post Processing in Call of Duty", 2014.
    `
float interleavedGradientNoise( vec2 pixel ) {
  return fract( fract( pixel.x * 0.06711056 + pixel.y * 0.00583715 ) * 52.9829189 );
}
vec2 vogelDiskSample( int index, int count, float turn ) {
  float angle = turn + 2.39996323 * float( index );
  return sqrt( ( 0.5 + float( index ) ) / float( count ) ) * vec2( cos( angle ), sin( angle ) );
}
int tf_tapCount( float radius ) { return int( clamp( radius * 3.0 + 2.5, 1.0, 16.0 ) ); }
vec2 tf_tap( vec2 place, vec2 size, int index, int count, float radius ) {
  return clamp( place * size + vogelDiskSample( index, count, 0.0 ) * max( radius, 0.0 ), vec2( 0.5 ), size - 0.5 );
}`,
    when(
      'USE_REVERSED_DEPTH_BUFFER',
      `
float tf_biased( float depth, float bias ) { return depth - bias; }
float tf_isLit( float depth, float stored ) { return step( stored, depth ); }`,
      `
float tf_biased( float depth, float bias ) { return depth + bias; }
float tf_isLit( float depth, float stored ) { return step( depth, stored ); }`,
    ),
  );

/**
 * Blends four comparisons as a comparing sampler does, around `texel`.
 *
 * @param {(corner: string) => string} read The depth at the middle of a texel.
 */
const compareAround = (read) => {
  /** @param {number} y */
  const row = (y) =>
    `mix( ${[0, 1].map((x) => `tf_isLit( depth, ${read(`min( first + vec2( ${x}.0, ${y}.0 ), size - 0.5 )`)} )`).join(', ')}, share.x )`;
  return `
  vec2 first = floor( texel - 0.5 ) + 0.5, share = texel - first;
  return mix( ${row(0)}, ${row(1)}, share.y );`;
};

/**
 * Adds up in `shaded` the share of the taps around `place` that the light does not reach.
 *
 * @param {string} place
 * @param {string} radius
 * @param {string} taps
 * @param {string} lit An expression of `texel`.
 */
const sumTaps = (place, radius, taps, lit) => `
    int taps = ${taps};
    for ( int tap = 0; tap < taps; tap ++ ) {
      vec2 texel = tf_tap( ${place}, shadowMapSize, tap, taps, ${radius} );
      shaded += 1.0 - ${lit};
    }
    shaded /= float( taps );`;

/**
 * Programs find their way in this function by its head and by `if ( frustumTest ) {`.
 *
 * @param {string} sampler
 * @param {string} filter Sets `shaded`.
 */
const getShadow = (sampler, filter) => `
float getShadow( ${sampler} shadowMap, ${SETTINGS} ) {
  float shaded = 0.0;
  shadowCoord.xyz /= shadowCoord.w;
  bool frustumTest = all( lessThanEqual( abs( shadowCoord.xyz - 0.5 ), vec3( 0.5001 ) ) );
  shadowCoord.z = tf_biased( shadowCoord.z, shadowBias );
  if ( frustumTest ) {${filter}
  }
  return 1.0 - shaded * shadowIntensity;
}`;

/** Declares `getShadow()` for the kind of map in use. */
export const shadowFilter = () =>
  lines(
    helpers(),
    '#if defined( SHADOWMAP_TYPE_PCF )',
    getShadow(
      'sampler2DShadow',
      sumTaps(
        'shadowCoord.xy',
        'shadowRadius',
        'tf_tapCount( shadowRadius )',
        'textureLod( shadowMap, vec3( texel / shadowMapSize, shadowCoord.z ), 0.0 )',
      ),
    ),
    // `getShadow()` has no parameter for a light's `blurSamples`, so its caller leaves them here.
    `
#elif defined( SHADOWMAP_TYPE_VSM )
#define tf_has_blurSamples
float tf_blurSamples = 8.0;
float tf_compare( highp sampler2D depths, vec2 size, vec2 texel, float depth ) {${compareAround(
      (corner) => `textureLod( depths, ${corner} / size, 0.0 ).r`,
    )}
}`,
    getShadow(
      'sampler2D',
      `${sumTaps(
        'shadowCoord.xy',
        'shadowRadius * 1.3',
        'max( int( tf_blurSamples * 2.0 + 0.5 ), 1 )',
        'tf_compare( shadowMap, shadowMapSize, texel, shadowCoord.z )',
      )}
    shaded = min( shaded / 0.7, 1.0 );`,
    ),
    '#else',
    getShadow(
      'sampler2D',
      '\n    shaded = 1.0 - tf_isLit( shadowCoord.z, textureLod( shadowMap, shadowCoord.xy, 0.0 ).r );',
    ),
    '#endif',
  );

/**
 * @param {string} sampler
 * @param {string} filter Sets `shaded`, from `depth` and from `place` on the side `face`.
 */
const getPointShadow = (sampler, filter) => `
float getPointShadow( ${sampler} shadowMap, ${SETTINGS}, float shadowCameraNear, float shadowCameraFar ) {
  float shaded = 0.0;
  mat3 face = tf_faceOf( shadowCoord.xyz );
  vec3 seen = shadowCoord.xyz * face;
  if ( seen.z >= shadowCameraNear && seen.z <= shadowCameraFar ) {
    vec2 place = 0.5 + 0.5 * seen.xy / seen.z;
    float depth = tf_biased( tf_faceDepth( seen.z, shadowCameraNear, shadowCameraFar ), shadowBias );${filter}
  }
  return 1.0 - shaded * shadowIntensity;
}`;

/** @param {string} lit */
const sumCubeTaps = (lit) =>
  sumTaps('place', 'shadowRadius * 0.65', 'tf_tapCount( shadowRadius * 0.65 )', lit);

/** Declares `getPointShadow()`. Its taps stay on one side of the cube. */
export const pointShadowFilter = () =>
  lines(
    // The right, up and forward axes of the view of PointLightShadow that holds a direction.
    `
mat3 tf_faceOf( vec3 ray ) {
  vec3 size = abs( ray );
  vec3 ahead = sign( ray ) * ( size.x >= max( size.y, size.z ) ? vec3( 1.0, 0.0, 0.0 ) : size.y >= size.z ? vec3( 0.0, 1.0, 0.0 ) : vec3( 0.0, 0.0, 1.0 ) );
  vec3 up = vec3( 0.0, 1.0 - abs( ahead.y ), ahead.y );
  return mat3( cross( ahead, up ), up, ahead );
}
vec3 tf_toward( mat3 face, vec2 place ) { return face * vec3( place * 2.0 - 1.0, 1.0 ); }`,
    when(
      'USE_REVERSED_DEPTH_BUFFER',
      'float tf_faceDepth( float gap, float near, float far ) { return near / ( far - near ) * ( far / gap - 1.0 ); }',
      'float tf_faceDepth( float gap, float near, float far ) { return far / ( far - near ) * ( 1.0 - near / gap ); }',
    ),
    '#if defined( SHADOWMAP_TYPE_PCF )',
    getPointShadow(
      'samplerCubeShadow',
      sumCubeTaps(
        'textureGrad( shadowMap, vec4( tf_toward( face, texel / shadowMapSize ), depth ), vec3( 0.0 ), vec3( 0.0 ) )',
      ),
    ),
    `
#elif defined( SHADOWMAP_TYPE_VSM )
float tf_compareInCube( highp samplerCube depths, mat3 face, vec2 size, vec2 texel, float depth ) {${compareAround(
      (corner) => `textureLod( depths, tf_toward( face, ${corner} / size ), 0.0 ).r`,
    )}
}`,
    getPointShadow(
      'samplerCube',
      sumCubeTaps('tf_compareInCube( shadowMap, face, shadowMapSize, texel, depth )'),
    ),
    '#else',
    getPointShadow(
      'samplerCube',
      '\n    shaded = 1.0 - tf_isLit( depth, textureLod( shadowMap, shadowCoord.xyz, 0.0 ).r );',
    ),
    '#endif',
  );
