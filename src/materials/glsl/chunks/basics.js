// What any shader may include: constants, small helpers, and the packing of values into colors.
import { formulas, lines, once, when } from './text.js';

/** @type {(name: string, value: string | number) => string} */
const macro = (name, value) =>
  `#ifndef ${name.replace(/\(.*/, '')}\n#define ${name} ${value}\n#endif`;

export const saturateMacro = () => macro('saturate( a )', 'clamp( a, 0.0, 1.0 )');

const common = () =>
  once(
    'common',
    macro('PI', Math.PI),
    macro('PI2', Math.PI * 2),
    macro('PI_HALF', Math.PI / 2),
    macro('RECIPROCAL_PI', 1 / Math.PI),
    macro('RECIPROCAL_PI2', 0.5 / Math.PI),
    macro('EPSILON', '1e-6'),
    saturateMacro(),
    macro('whiteComplement( a )', '( 1.0 - saturate( a ) )'),
    macro('inverseTransformDirection', 'transformDirectionByInverseViewMatrix'),
    formulas('schlick', 'equirectUV'),
    when('USE_ALPHAHASH', 'varying vec3 vPosition;'),
    `
struct IncidentLight { vec3 color; vec3 direction; bool visible; };
struct ReflectedLight { vec3 directDiffuse; vec3 directSpecular; vec3 indirectDiffuse; vec3 indirectSpecular; };
vec3 BRDF_Lambert( vec3 albedo ) { return albedo / PI; }
vec3 F_Schlick( vec3 f0, float f90, float cosine ) { return tf_schlick( f0, f90, cosine ); }
float F_Schlick( float f0, float f90, float cosine ) { return tf_schlick( vec3( f0 ), f90, cosine ).x; }
vec2 equirectUv( vec3 direction ) { return tf_equirectUV( direction ); }
float pow2( float base ) { return base * base; }
vec3 pow2( vec3 base ) { return base * base; }
float pow3( float base ) { return pow2( base ) * base; }
float pow4( float base ) { return pow2( pow2( base ) ); }
float max3( vec3 values ) { return max( values.x, max( values.y, values.z ) ); }
float average( vec3 values ) { return ( values.x + values.y + values.z ) / 3.0; }
float precisionSafeLength( vec3 values ) {
  float scale = max( max3( abs( values ) ), 1e-30 );
  return scale * length( values / scale );
}
bool isPerspectiveMatrix( mat4 projection ) { return projection[ 2 ].w == - 1.0; }
vec3 transformDirection( vec3 direction, mat4 matrix ) { return normalize( mat3( matrix ) * direction ); }
vec3 transformDirectionByInverseViewMatrix( vec3 direction, mat4 view ) { return normalize( direction * mat3( view ) ); }
vec3 transformNormalByInverseViewMatrix( vec3 direction, mat4 view ) { return normalize( direction * mat3( view ) ); }`,
    // The common one-line hash, with its angle kept small as Andy Gryc (2013) advises.
    `
float rand( vec2 seed ) {
  return fract( 43758.5453 * sin( mod( dot( seed, vec2( 12.9898, 78.233 ) ), PI ) ) );
}`,
  );

// A depth is a fraction in base 256, most significant digit first. The last channel holds the rest.
const depthPacking = () =>
  lines(
    formulas('depthToRGBA', 'depthToRGB', 'depthToRG'),
    `
const float Inv255 = 1.0 / 255.0;
const float PackUpscale = 256.0 / 255.0;
const float UnpackDownscale = 255.0 / 256.0;
const vec4 PackFactors = vec4( 1.0, 256.0, 65536.0, 16777216.0 );
const vec2 UnpackFactors2 = vec2( UnpackDownscale, 1.0 ) / PackFactors.xy;
const vec3 UnpackFactors3 = vec3( vec2( UnpackDownscale ), 1.0 ) / PackFactors.xyz;
const vec4 UnpackFactors4 = vec4( vec3( UnpackDownscale ), 1.0 ) / PackFactors;`,
    ...['RG', 'RGB', 'RGBA'].map(
      (channels) => `
vec${channels.length} packDepthTo${channels}( float depth ) {
  return depth >= 1.0 ? vec${channels.length}( 1.0 ) : tf_depthTo${channels}( max( depth, 0.0 ) ).${channels.toLowerCase()};
}
float unpack${channels}ToDepth( vec${channels.length} digits ) { return dot( digits, UnpackFactors${channels.length} ); }`,
    ),
  );

const packing = () =>
  once(
    'packing',
    depthPacking(),
    `
vec3 packNormalToRGB( vec3 direction ) { return 0.5 + 0.5 * normalize( direction ); }
vec3 unpackRGBToNormal( vec3 shown ) { return shown * 2.0 - 1.0; }
vec4 pack2HalfToRGBA( vec2 pair ) {
  vec2 low = fract( pair * 255.0 );
  return vec4( pair - low * Inv255, low ).xzyw;
}
vec2 unpackRGBATo2Half( vec4 digits ) { return digits.xz + digits.yw * Inv255; }
float viewZToOrthographicDepth( float z, float near, float far ) { return ( - z - near ) / ( far - near ); }
float viewZToPerspectiveDepth( float z, float near, float far ) { return far / ( far - near ) * ( 1.0 + near / z ); }`,
    when(
      'USE_REVERSED_DEPTH_BUFFER',
      `
float orthographicDepthToViewZ( float depth, float near, float far ) { return - mix( far, near, depth ); }
float perspectiveDepthToViewZ( float depth, float near, float far ) { return - near * far / mix( near, far, depth ); }`,
      `
float orthographicDepthToViewZ( float depth, float near, float far ) { return - mix( near, far, depth ); }
float perspectiveDepthToViewZ( float depth, float near, float far ) { return - near * far / mix( far, near, depth ); }`,
    ),
  );

export const basicChunks = () => ({ common: common(), packing: packing() });
