// How the Lambert, Phong and toon materials answer light.
import { responseHead } from './lights.js';
import { formulas, lines, once, when } from './text.js';

/**
 * @param {string} name
 * @param {string} members Of its struct, besides `diffuseColor`.
 * @param {string} direct The body of its `RE_Direct`.
 */
const declareModel = (name, members, direct) => `
varying vec3 vViewPosition;
struct ${name}Material { vec3 diffuseColor;${members} };
#define RE_Direct RE_Direct_${name}
${responseHead(`RE_Direct_${name}`, 'IncidentLight directLight', `${name}Material`)} {${direct}
  reflectedLight.directDiffuse += BRDF_Lambert( material.diffuseColor ) * irradiance;
}
#define RE_IndirectDiffuse RE_IndirectDiffuse_${name}
${responseHead(`RE_IndirectDiffuse_${name}`, 'vec3 irradiance', `${name}Material`)} {
  reflectedLight.indirectDiffuse += BRDF_Lambert( material.diffuseColor ) * irradiance;
}`;

const BY_COSINE = `
  float dotNL = saturate( dot( geometryNormal, directLight.direction ) );
  vec3 irradiance = dotNL * directLight.color;`;

/** @type {(name: string, members: Record<string, string>) => string} */
const fillModel = (name, members) =>
  lines(
    `${name}Material material;`,
    ...Object.entries({ diffuseColor: 'diffuseColor.rgb', ...members }).map(
      ([member, value]) => `material.${member} = ${value};`,
    ),
  );

export const matteChunks = () => ({
  bsdfs: once(
    'bsdfs',
    formulas('blinnPhong'),
    // The two factors of the normalized lobe, apart from Fresnel's.
    `
float D_BlinnPhong( float exponent, float cosine ) { return pow( cosine, exponent ) * ( exponent + 2.0 ) / PI2; }
float G_BlinnPhong_Implicit() { return 0.25; }
vec3 BRDF_BlinnPhong( vec3 toLight, vec3 toViewer, vec3 facing, vec3 tint, float exponent ) {
  return tf_blinnPhong( facing, toViewer, toLight, tint, exponent );
}`,
  ),

  lights_lambert_pars_fragment: lines(
    declareModel('Lambert', ' float specularStrength;', BY_COSINE),
  ),
  lights_lambert_fragment: fillModel('Lambert', { specularStrength: 'specularStrength' }),

  lights_phong_pars_fragment: lines(
    declareModel(
      'BlinnPhong',
      ' vec3 specularColor; float specularShininess; float specularStrength;',
      `${BY_COSINE}
  vec3 highlight = BRDF_BlinnPhong( directLight.direction, geometryViewDir, geometryNormal, material.specularColor, material.specularShininess );
  reflectedLight.directSpecular += material.specularStrength * highlight * irradiance;`,
    ),
  ),
  lights_phong_fragment: fillModel('BlinnPhong', {
    specularColor: 'specular',
    specularShininess: 'max( shininess, 1e-4 )',
    specularStrength: 'specularStrength',
  }),

  gradientmap_pars_fragment: lines(
    when('USE_GRADIENTMAP', 'uniform sampler2D gradientMap;', formulas('twoTones')),
    `
vec3 getGradientIrradiance( vec3 normal, vec3 lightDirection ) {
  float facing = 0.5 + 0.5 * dot( normal, lightDirection );`,
    when(
      'USE_GRADIENTMAP',
      '  return textureLod( gradientMap, vec2( facing, 0.0 ), 0.0 ).rrr;',
      '  return vec3( tf_twoTones( facing, lightDirection, dFdx( normal ), dFdy( normal ) ) );',
    ),
    '}',
  ),
  lights_toon_pars_fragment: lines(
    declareModel(
      'Toon',
      '',
      '\n  vec3 irradiance = directLight.color * getGradientIrradiance( geometryNormal, directLight.direction );',
    ),
  ),
  lights_toon_fragment: fillModel('Toon', {}),
});
