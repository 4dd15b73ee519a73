// KHR_materials_transmission, _volume and _dispersion, by sampling a picture of the opaque scene.
import { declareMap, timesMap } from './maps.js';
import { formulas, lines, when } from './text.js';

/**
 * The weights of a cubic B-spline, and their sums and offsets for two bilinear samples, under the
 * names of Sigg and Hadwiger, "Fast Third-Order Texture Filtering" (2005).
 */
const SPLINE = `
float w3( float t ) { return pow3( t ) / 6.0; }
float w1( float t ) { return 2.0 / 3.0 - t * t + 3.0 * w3( t ); }
float w0( float t ) { return w3( 1.0 - t ); }
float w2( float t ) { return w1( 1.0 - t ); }
float g0( float t ) { return w0( t ) + w1( t ); }
float g1( float t ) { return g0( 1.0 - t ); }
float h0( float t ) { return - w0( t ) / g0( t ); }
float h1( float t ) { return 1.0 - h0( 1.0 - t ); }`;

const sampling = () =>
  lines(
    formulas('smoothSample'),
    SPLINE,
    // The sizes are those of the level, which the texture itself tells.
    `
vec4 bicubic( sampler2D picture, vec2 place, vec4 sizes, float level ) { return tf_smoothSample( picture, place, level ); }
vec4 textureBicubic( sampler2D picture, vec2 place, float level ) {
  vec2 size = vec2( textureSize( picture, 0 ) );
  level = min( level, floor( log2( max( size.x, size.y ) ) ) );
  return mix( tf_smoothSample( picture, place, floor( level ) ), tf_smoothSample( picture, place, ceil( level ) ), fract( level ) );
}`,
  );

/** Directions and points are in world space. */
const refraction = () =>
  lines(
    `
vec3 getVolumeTransmissionRay( vec3 facing, vec3 toViewer, float depth, float index, mat4 model ) {
  return depth * refract( - toViewer, normalize( facing ), 1.0 / index ) *
    vec3( length( model[ 0 ].xyz ), length( model[ 1 ].xyz ), length( model[ 2 ].xyz ) );
}
float applyIorToRoughness( float spread, float index ) { return spread * saturate( 2.0 * ( index - 1.0 ) ); }
vec4 getTransmissionSample( vec2 place, float spread, float index ) {
  return textureBicubic( transmissionSamplerMap, place, applyIorToRoughness( spread, index ) * log2( transmissionSamplerSize.x ) );
}
vec3 volumeAttenuation( float travelled, vec3 tint, float tintDistance ) {
  return tintDistance > 0.0 && tintDistance < 1e30 ? pow( max( tint, 1e-20 ), vec3( travelled / tintDistance ) ) : vec3( 1.0 );
}
vec4 tf_lookThrough( vec3 point, vec3 path, mat4 toClip, float spread, float index, vec3 kept ) {
  vec4 exit = toClip * vec4( point + path, 1.0 );
  vec4 seen = getTransmissionSample( 0.5 + 0.5 * exit.xy / exit.w, spread, index );
  return vec4( seen.rgb * kept, 1.0 - ( 1.0 - seen.a ) * average( kept ) );
}
vec4 getIBLVolumeRefraction( vec3 facing, vec3 toViewer, float spread, vec3 matte, vec3 f0, float f90, vec3 point, mat4 model, mat4 view, mat4 projection, float split, float index, float depth, vec3 tint, float tintDistance ) {
  mat4 toClip = projection * view;
  vec3 path;`,
    look('vec4 behind', 'index', ''),
    when(
      'USE_DISPERSION',
      lines(
        '  float apart = ( index - 1.0 ) * split / 40.0;',
        look('behind.r', 'index - apart', '.r'),
        look('behind.b', 'index + apart', '.b'),
      ),
    ),
    `
  return behind * vec4( 1.0 - EnvironmentBRDF( facing, toViewer, f0, f90, spread ), 1.0 );
}`,
  );

/** @type {(result: string, index: string, channel: string) => string} */
const look = (result, index, channel) => `
  path = getVolumeTransmissionRay( facing, toViewer, depth, ${index}, model );
  ${result} = tf_lookThrough( point, path, toClip, spread, ${index}, matte * volumeAttenuation( length( path ), tint, tintDistance ) )${channel};`;

const PROPERTIES = /** @type {const} */ ([
  ['float', 'transmission'],
  ['float', 'thickness'],
  ['float', 'attenuationDistance'],
  ['vec3', 'attenuationColor'],
]);

export const transmissionChunks = () => ({
  transmission_pars_fragment: when(
    'USE_TRANSMISSION',
    lines(
      ...PROPERTIES.map(([type, name]) => `uniform ${type} ${name};`),
      `
uniform sampler2D transmissionSamplerMap;
uniform vec2 transmissionSamplerSize;
uniform mat4 projectionMatrix;
uniform mat4 modelMatrix;
varying vec3 vWorldPosition;`,
      declareMap('transmissionMap'),
      declareMap('thicknessMap'),
      sampling(),
      refraction(),
    ),
  ),
  transmission_fragment: when(
    'USE_TRANSMISSION',
    lines(
      ...PROPERTIES.map(([, name]) => `material.${name} = ${name};`),
      timesMap('material.transmission', 'transmissionMap', 'r'),
      timesMap('material.thickness', 'thicknessMap', 'g'),
      `
vec3 pos = vWorldPosition, v = normalize( cameraPosition - pos ), n = transformNormalByInverseViewMatrix( normal, viewMatrix );
vec4 transmitted = getIBLVolumeRefraction( n, v, material.roughness, material.diffuseContribution, material.specularColorBlended,
  material.specularF90, pos, modelMatrix, viewMatrix, projectionMatrix, material.dispersion, material.ior, material.thickness,
  material.attenuationColor, material.attenuationDistance );
totalDiffuse = mix( totalDiffuse, transmitted.rgb, material.transmission );
material.transmissionAlpha = mix( 1.0, transmitted.a, material.transmission );`,
    ),
  ),
});
