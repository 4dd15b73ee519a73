// Heitz, Dupuy, Hill and Neubelt, "Real-Time Polygonal-Light Shading with Linearly Transformed
// Cosines" (2016), with the edge fit and the horizon of Hill's talk "Real-Time Area Lighting" (2016).
// The tables `ltc_1` and `ltc_2` are laid out as in the authors' code, 64 texels each way.
import { responseHead } from './lights.js';
import { lines, when } from './text.js';

export const areaLightTerms = () => `
vec2 LTC_Uv( vec3 facing, vec3 toViewer, float spread ) {
  return ( 0.5 + 63.0 * vec2( spread, sqrt( 1.0 - saturate( dot( facing, toViewer ) ) ) ) ) / 64.0;
}
float LTC_ClippedSphereFormFactor( vec3 flux ) {
  return max( 0.0, ( dot( flux, flux ) + flux.z ) / ( 1.0 + length( flux ) ) );
}
vec3 LTC_EdgeVectorFormFactor( vec3 start, vec3 end ) {
  float cosine = dot( start, end );
  vec3 powers = vec3( 1.0, abs( cosine ), cosine * cosine );
  float arc = dot( powers, vec3( 0.8543985, 0.4965155, 0.0145206 ) ) / dot( powers, vec3( 3.417594, 4.1616724, 1.0 ) );
  if ( cosine <= 0.0 ) arc = 0.5 / sqrt( max( 1.0 - powers.z, 1e-7 ) ) - arc;
  return arc * cross( start, end );
}
vec3 LTC_Evaluate( vec3 facing, vec3 toViewer, vec3 point, mat3 toCosine, vec3 corners[ 4 ] ) {
  if ( dot( point - corners[ 0 ], cross( corners[ 1 ] - corners[ 0 ], corners[ 3 ] - corners[ 0 ] ) ) < 0.0 ) return vec3( 0.0 );
  vec3 across = normalize( cross( toViewer + vec3( 1e-6, 2e-6, 0.0 ), facing ) );
  mat3 frame = mat3( cross( facing, across ), across, facing );
  vec3 flux = vec3( 0.0 ), last = normalize( toCosine * ( ( corners[ 3 ] - point ) * frame ) );
  for ( int corner = 0; corner < 4; corner ++ ) {
    vec3 next = normalize( toCosine * ( ( corners[ corner ] - point ) * frame ) );
    flux += LTC_EdgeVectorFormFactor( last, next );
    last = next;
  }
  return vec3( LTC_ClippedSphereFormFactor( flux ) );
}`;

export const areaLightResponse = () =>
  lines(
    `
vec3 tf_areaHighlight( vec3 facing, vec3 toViewer, vec3 point, vec3 corners[ 4 ], vec3 f0, float f90, float spread ) {
  vec2 place = LTC_Uv( facing, toViewer, spread );
  vec4 shape = textureLod( ltc_1, place, 0.0 ), weights = textureLod( ltc_2, place, 0.0 );
  mat3 toCosine = mat3( shape.x, 0.0, shape.y, 0.0, 1.0, 0.0, shape.z, 0.0, shape.w );
  return ( f0 * weights.x + ( f90 - f0 ) * weights.y ) * LTC_Evaluate( facing, toViewer, point, toCosine, corners );
}
#define RE_Direct_RectArea RE_Direct_RectArea_Physical
${responseHead('RE_Direct_RectArea_Physical', 'RectAreaLight source', 'PhysicalMaterial')} {
  vec3 rising = source.halfWidth + source.halfHeight, falling = source.halfWidth - source.halfHeight;
  vec3 corners[ 4 ] = vec3[ 4 ]( source.position + falling, source.position - rising, source.position - falling, source.position + rising );
  reflectedLight.directDiffuse += source.color * material.diffuseContribution *
    LTC_Evaluate( geometryNormal, geometryViewDir, geometryPosition, mat3( 1.0 ), corners );
  reflectedLight.directSpecular += source.color *
    tf_areaHighlight( geometryNormal, geometryViewDir, geometryPosition, corners, material.specularColorBlended, material.specularF90, material.roughness );`,
    when(
      'USE_CLEARCOAT',
      `
  clearcoatSpecularDirect += source.color *
    tf_areaHighlight( geometryClearcoatNormal, geometryViewDir, geometryPosition, corners, material.clearcoatF0, material.clearcoatF90, material.clearcoatRoughness );`,
    ),
    '}',
  );
