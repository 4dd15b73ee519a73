// Environments: the sharp mirror image of the simple materials, and prefiltered light.
import { anyOf, formulas, lines, when } from './text.js';

/**
 * The fragment stage of a lit material finds its ray from its own normal. That of the basic material
 * has none, so the vertex stage hands it one.
 *
 * @param {string} own More declarations.
 */
const declareRay = (own) =>
  when(
    'USE_ENVMAP',
    lines(
      when('LAMBERT | PHONG | USE_NORMALMAP | USE_BUMPMAP', '#define ENV_WORLDPOS'),
      when(
        'ENV_WORLDPOS',
        'varying vec3 vWorldPosition;',
        'varying vec3 vReflect;\nvarying vec3 tf_vIncoming;\nvarying vec3 tf_vWorldNormal;',
      ),
      own,
    ),
  );

/** @param {string} point In world space. */
const rayTo = (point) =>
  `isOrthographic ? vec3( 0.0, 0.0, - 1.0 ) * mat3( viewMatrix ) : ${point} - cameraPosition`;

/** @type {(result: string, incoming: string) => string} */
const bounce = (result, incoming) =>
  when(
    'ENVMAP_MODE_REFLECTION',
    `${result} = reflect( ${incoming}, worldNormal );`,
    `${result} = refract( ${incoming}, worldNormal, refractionRatio );`,
  );

const mirrorImage = () =>
  lines(
    when(
      'ENV_WORLDPOS',
      `
vec3 cameraToFrag = normalize( ${rayTo('vWorldPosition')} );
vec3 worldNormal = transformNormalByInverseViewMatrix( normal, viewMatrix );`,
      lines(
        'vec3 cameraToFrag = normalize( tf_vIncoming );',
        'vec3 worldNormal = normalize( tf_vWorldNormal );',
        when('DOUBLE_SIDED', 'if ( ! gl_FrontFacing ) worldNormal *= - 1.0;'),
      ),
    ),
    bounce('vec3 reflectVec', 'cameraToFrag'),
    `
vec4 envColor = textureCube( envMap, envMapRotation * reflectVec );
float tf_mirrored = reflectivity * specularStrength;
#if defined( ENVMAP_BLENDING_ADD )
outgoingLight += tf_mirrored * envColor.rgb;
#elif defined( ENVMAP_BLENDING_MIX )
outgoingLight = mix( outgoingLight, envColor.rgb, tf_mirrored );
#elif defined( ENVMAP_BLENDING_MULTIPLY )
outgoingLight *= mix( vec3( 1.0 ), envColor.rgb, tf_mirrored );
#endif`,
  );

const prefilteredLight = () =>
  lines(
    formulas('mirrorDirection'),
    when(
      'ENVMAP_TYPE_PMREM',
      `
vec3 tf_environment( vec3 direction, float blur ) {
  return envMapIntensity * textureLod( envMap, envMapRotation * direction, roughnessToMip( blur ) ).rgb;
}`,
      'vec3 tf_environment( vec3 direction, float blur ) { return vec3( 0.0 ); }',
    ),
    // At roughness 1 the GGX lobe around the normal is exactly the cosine.
    `
vec3 getIBLIrradiance( vec3 normal ) {
  vec3 worldNormal = inverseTransformDirection( normal, viewMatrix );
  return tf_environment( worldNormal, 1.0 ) * PI;
}
vec3 getIBLRadiance( vec3 viewDir, vec3 normal, float roughness ) {
  vec3 reflectVec = tf_mirrorDirection( viewDir, normal, roughness );
  reflectVec = inverseTransformDirection( reflectVec, viewMatrix );
  return tf_environment( reflectVec, roughness );
}`,
    when(
      'USE_RETROREFLECTION',
      `
vec3 getIBLRetroRadiance( vec3 viewDir, vec3 normal, float roughness ) {
  return getIBLRadiance( reflect( - viewDir, normal ), normal, roughness );
}`,
    ),
    when(
      'USE_ANISOTROPY',
      lines(
        formulas('bentNormal'),
        stretched('Radiance'),
        when('USE_RETROREFLECTION', stretched('RetroRadiance')),
      ),
    ),
  );

/** @param {string} name */
const stretched = (name) => `
vec3 getIBLAnisotropy${name}( vec3 viewDir, vec3 normal, float roughness, vec3 across, float strength ) {
  return getIBL${name}( viewDir, tf_bentNormal( normal, viewDir, across, roughness, strength ), roughness );
}`;

export const environmentChunks = () => ({
  envmap_pars_vertex: declareRay('uniform float refractionRatio;'),
  envmap_vertex: when(
    'USE_ENVMAP',
    when(
      'ENV_WORLDPOS',
      'vWorldPosition = worldPosition.xyz;',
      lines(
        `
tf_vIncoming = ${rayTo('worldPosition.xyz')};
vec3 cameraToVertex = normalize( tf_vIncoming );
vec3 worldNormal = transformNormalByInverseViewMatrix( transformedNormal, viewMatrix );
tf_vWorldNormal = worldNormal;`,
        bounce('vReflect', 'cameraToVertex'),
      ),
    ),
  ),

  envmap_common_pars_fragment: when(
    'USE_ENVMAP',
    lines(
      'uniform samplerCube envMap;\nuniform mat3 envMapRotation;\nuniform float envMapIntensity;',
      when(
        'ENVMAP_TYPE_PMREM',
        lines(
          formulas('prefilteredLevel'),
          'float roughnessToMip( float blur ) { return tf_prefilteredLevel( float( textureSize( envMap, 0 ).x ), blur ); }',
        ),
      ),
    ),
  ),
  envmap_pars_fragment: declareRay('uniform float reflectivity;\nuniform float refractionRatio;'),
  // A prefiltered environment lights a Lambert or Phong material instead.
  envmap_fragment: when(
    `defined( USE_ENVMAP ) && ! ( defined( ENVMAP_TYPE_PMREM ) && ( ${anyOf('LAMBERT | PHONG')} ) )`,
    mirrorImage(),
  ),
  envmap_physical_pars_fragment: when('USE_ENVMAP', prefilteredLight()),
});
