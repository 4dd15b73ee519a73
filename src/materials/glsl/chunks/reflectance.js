// The terms of the physical material under the names by which programs call them.
import { formulas, lines, when } from './text.js';

const DIRECTIONS = 'vec3 toLight, vec3 toViewer, vec3 facing';
const HALF_ANGLE = 'dot( toViewer, normalize( toViewer + toLight ) )';

/**
 * The engine computes a lobe as one product. These are its two factors, as appendix B of the
 * glTF 2.0 specification and KHR_materials_anisotropy give them.
 */
const lobeFactors = () =>
  lines(
    `
float D_GGX( float alpha, float dotNH ) { return pow2( alpha / mix( 1.0, alpha * alpha, dotNH * dotNH ) ) / PI; }
float V_GGX_SmithCorrelated( float alpha, float dotNL, float dotNV ) {
  vec2 cosines = vec2( dotNL, dotNV );
  return 0.5 / max( dot( cosines.yx, sqrt( mix( vec2( alpha * alpha ), vec2( 1.0 ), cosines * cosines ) ) ), 1e-6 );
}`,
    when(
      'USE_ANISOTROPY',
      `
float D_GGX_Anisotropic( float alphaT, float alphaB, float dotNH, float dotTH, float dotBH ) {
  vec3 facet = vec3( dotTH / alphaT, dotBH / alphaB, dotNH );
  return 1.0 / ( PI * alphaT * alphaB * pow2( dot( facet, facet ) ) );
}
float V_GGX_SmithCorrelated_Anisotropic( float alphaT, float alphaB, float dotTV, float dotBV, float dotTL, float dotBL, float dotNV, float dotNL ) {
  vec3 stretch = vec3( alphaT, alphaB, 1.0 );
  vec2 lengths = vec2( length( stretch * vec3( dotTV, dotBV, dotNV ) ), length( stretch * vec3( dotTL, dotBL, dotNL ) ) );
  return 0.5 / max( dot( lengths, vec2( dotNL, dotNV ) ), 1e-6 );
}`,
    ),
  );

const highlights = () =>
  lines(
    formulas('schlick', 'ggxLobe'),
    when('USE_ANISOTROPY', formulas('anisotropicLobe')),
    `
vec3 BRDF_GGX( ${DIRECTIONS}, PhysicalMaterial material ) {
  vec3 fresnel = tf_schlick( material.specularColorBlended, material.specularF90, ${HALF_ANGLE} );`,
    when(
      'USE_IRIDESCENCE',
      '  fresnel = mix( fresnel, material.iridescenceFresnel, material.iridescence );',
    ),
    when(
      'USE_ANISOTROPY',
      '  return fresnel * tf_anisotropicLobe( facing, toViewer, toLight, material.anisotropyT, material.anisotropyB, material.alphaT, material.roughness );',
      '  return fresnel * tf_ggxLobe( facing, toViewer, toLight, pow2( material.roughness ) );',
    ),
    '}',
    when(
      'USE_CLEARCOAT',
      `
vec3 BRDF_GGX_Clearcoat( ${DIRECTIONS}, PhysicalMaterial material ) {
  return tf_schlick( material.clearcoatF0, material.clearcoatF90, ${HALF_ANGLE} ) *
    tf_ggxLobe( facing, toViewer, toLight, pow2( material.clearcoatRoughness ) );
}`,
    ),
  );

const roughDiffuse = () =>
  lines(
    formulas('roughDiffuse', 'roughAlbedo', 'roughGain'),
    `
const float EON_EPSILON = 1e-6;
float FON_DirectionalAlbedo( float cosine, float sigma, float scale ) { return scale * tf_roughGain( cosine, sigma ); }
vec3 EON_DirectionalAlbedo( vec3 albedo, float sigma, float cosine ) { return tf_roughAlbedo( albedo, sigma, cosine ); }
vec3 BRDF_EON( ${DIRECTIONS}, vec3 albedo, float sigma ) { return tf_roughDiffuse( facing, toViewer, toLight, albedo, sigma ); }`,
  );

/** The two factors are from Estevez and Kulla (2017), and from Neubelt and Pettineo (2013). */
const fibers = () =>
  lines(
    formulas('sheenLobe'),
    `
float D_Charlie( float spread, float dotNH ) {
  float exponent = 0.5 / pow2( spread );
  return pow( max( 1.0 - dotNH * dotNH, 1e-4 ), exponent ) * ( exponent + 1.0 ) / PI;
}
float V_Neubelt( float dotNV, float dotNL ) { return 0.25 / max( mix( dotNV, 1.0, dotNL ), 0.25 ); }
vec3 BRDF_Sheen( ${DIRECTIONS}, vec3 tint, float spread ) { return tint * tf_sheenLobe( facing, toViewer, toLight, spread ); }
float tf_pastFibers( vec3 facing, vec3 direction, PhysicalMaterial material ) {
  return 1.0 - max3( material.sheenColor ) * IBLSheenBRDF( facing, direction, material.sheenRoughness );
}`,
  );

const uniformLight = () =>
  lines(
    formulas('ggxAlbedo', 'singleBounce', 'laterBounces', 'specularOcclusion', 'sheenAlbedo'),
    `
vec3 EnvironmentBRDF( vec3 facing, vec3 toViewer, vec3 f0, float f90, float spread ) {
  return tf_singleBounce( tf_ggxAlbedo( saturate( dot( facing, toViewer ) ), spread ), f0, f90 );
}
float IBLSheenBRDF( vec3 facing, vec3 toViewer, float spread ) { return tf_sheenAlbedo( saturate( dot( facing, toViewer ) ), spread ); }
float computeSpecularOcclusion( float cosine, float occlusion, float spread ) { return tf_specularOcclusion( occlusion, cosine, spread ); }
void computeMultiscattering( vec2 weights, vec3 f0, float f90, inout vec3 first, inout vec3 later ) {
  vec3 once = tf_singleBounce( weights, f0, f90 );
  first += once;
  later += tf_laterBounces( weights, f0, once );
}`,
    when(
      'USE_IRIDESCENCE',
      `
void computeMultiscatteringIridescence( vec2 weights, vec3 f0, float f90, float strength, vec3 filmF0, inout vec3 first, inout vec3 later ) {
  computeMultiscattering( weights, mix( f0, filmF0, strength ), f90, first, later );
}`,
    ),
    // The head-on value from which Schlick's curve reaches a reflectance at this angle.
    `
vec3 Schlick_to_F0( vec3 reflectance, float f90, float cosine ) {
  float grazing = min( pow( saturate( 1.0 - cosine ), 5.0 ), 0.9999 );
  return ( reflectance - f90 * grazing ) / ( 1.0 - grazing );
}`,
  );

export const reflectanceTerms = () =>
  lines(
    lobeFactors(),
    highlights(),
    uniformLight(),
    when('USE_DIFFUSE_ROUGHNESS', roughDiffuse()),
    when('USE_SHEEN', fibers()),
  );

/** Lengths are in nanometers. The matrix is that of IEC 61966-2-1, column by column. */
export const filmTerms = () =>
  lines(
    formulas('filmReflectance'),
    `
const mat3 XYZ_TO_REC709 = mat3( 3.2405, -0.9693, 0.0556, -1.5371, 1.876, -0.204, -0.4985, 0.0416, 1.0572 );
vec3 Fresnel0ToIor( vec3 f0 ) { return 2.0 / ( 1.0 - sqrt( f0 ) ) - 1.0; }
vec3 IorToFresnel0( vec3 inside, float outside ) { return pow2( 1.0 - 2.0 * outside / ( inside + outside ) ); }
float IorToFresnel0( float inside, float outside ) { return IorToFresnel0( vec3( inside ), outside ).x; }
vec3 evalSensitivity( float path, vec3 shift ) { return tf_interferenceColor( path * 0.001, shift ); }
vec3 evalIridescence( float outside, float film, float cosine, float depth, vec3 f0 ) {
  return tf_filmReflectance( f0, film / outside, depth * outside, cosine );
}`,
  );
