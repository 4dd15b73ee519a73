// How the standard and physical materials answer light: their struct and their `RE_` functions.
import { areaLightResponse, areaLightTerms } from './areaLights.js';
import { responseHead, setLobeWeights } from './lights.js';
import { sample, timesMap, withMap } from './maps.js';
import { filmTerms, reflectanceTerms } from './reflectance.js';
import { formulas, lines, when } from './text.js';

/** The members of `PhysicalMaterial` that a switch adds. */
const LAYERS = {
  USE_DIFFUSE_ROUGHNESS: 'float diffuseRoughness;',
  USE_RETROREFLECTION: 'float retroreflectivity;',
  USE_CLEARCOAT: 'float clearcoat; float clearcoatRoughness; vec3 clearcoatF0; float clearcoatF90;',
  USE_IRIDESCENCE:
    'float iridescence; float iridescenceIOR; float iridescenceThickness; vec3 iridescenceFresnel; vec3 iridescenceF0Dielectric; vec3 iridescenceF0Metallic;',
  USE_SHEEN: 'vec3 sheenColor; float sheenRoughness;',
  IOR: 'float ior;',
  USE_TRANSMISSION:
    'float transmission; float transmissionAlpha; float thickness; float attenuationDistance; vec3 attenuationColor;',
  USE_ANISOTROPY: 'float anisotropy; float alphaT; vec3 anisotropyT; vec3 anisotropyB;',
};

const declareMaterial = () =>
  lines(
    `
struct PhysicalMaterial {
vec3 diffuseColor; vec3 diffuseContribution; vec3 specularColor; vec3 specularColorBlended;
float roughness; float metalness; float specularF90; float dispersion; vec2 dfg; vec3 multiScatteringCompensation;`,
    ...Object.entries(LAYERS).map(([layer, members]) => when(layer, members)),
    '};',
    ...['clearcoat', 'sheen'].map(
      (layer) =>
        `vec3 ${layer}SpecularDirect = vec3( 0.0 ), ${layer}SpecularIndirect = vec3( 0.0 );`,
    ),
  );

/**
 * The formulas that the physical material calls within `main()`. Its program declares them too, for
 * patches that bring their own `lights_physical_pars_fragment`.
 */
export const materialFormulas = () => formulas('filteredRoughness', 'ggxAlbedo', 'bounceGain');

const directResponse = () =>
  lines(
    formulas('enteringLight'),
    `
#define RE_Direct RE_Direct_Physical
${responseHead('RE_Direct_Physical', 'IncidentLight directLight', 'PhysicalMaterial')} {
  vec3 toLight = directLight.direction, arriving = directLight.color;
  float dotNL = saturate( dot( geometryNormal, toLight ) );`,
    when(
      'USE_CLEARCOAT',
      `
  clearcoatSpecularDirect += arriving * saturate( dot( geometryClearcoatNormal, toLight ) ) *
    BRDF_GGX_Clearcoat( toLight, geometryViewDir, geometryClearcoatNormal, material );`,
    ),
    when(
      'USE_SHEEN',
      `
  sheenSpecularDirect += arriving * dotNL * BRDF_Sheen( toLight, geometryViewDir, geometryNormal, material.sheenColor, material.sheenRoughness );
  arriving *= min( tf_pastFibers( geometryNormal, geometryViewDir, material ), tf_pastFibers( geometryNormal, toLight, material ) );`,
    ),
    '  vec3 highlight = BRDF_GGX( toLight, geometryViewDir, geometryNormal, material );',
    when(
      'USE_RETROREFLECTION',
      `
  vec3 opposite = reflect( - geometryViewDir, geometryNormal );
  highlight = mix( highlight, BRDF_GGX( toLight, opposite, geometryNormal, material ), saturate( material.retroreflectivity ) );`,
    ),
    when(
      'USE_DIFFUSE_ROUGHNESS',
      '  vec3 matte = ( 1.0 - material.metalness ) * BRDF_EON( toLight, geometryViewDir, geometryNormal, material.diffuseColor, material.diffuseRoughness );',
      '  vec3 matte = BRDF_Lambert( material.diffuseContribution );',
    ),
    `
  reflectedLight.directDiffuse += arriving * matte * tf_enteringLight( geometryNormal, geometryViewDir, toLight, material.specularColor, material.specularF90 );
  reflectedLight.directSpecular += arriving * dotNL * highlight * material.multiScatteringCompensation;
}`,
  );

/**
 * Adds to `first` and `later` the shares of uniform light that one part of the surface reflects.
 *
 * @type {(f0: string, film: string, sums: string) => string}
 */
const bounces = (f0, film, sums) =>
  when(
    'USE_IRIDESCENCE',
    `  computeMultiscatteringIridescence( material.dfg, material.${f0}, material.specularF90, material.iridescence, material.${film}, ${sums} );`,
    `  computeMultiscattering( material.dfg, material.${f0}, material.specularF90, ${sums} );`,
  );

const indirectResponse = () =>
  lines(
    `
#define RE_IndirectDiffuse RE_IndirectDiffuse_Physical
${responseHead('RE_IndirectDiffuse_Physical', 'vec3 irradiance', 'PhysicalMaterial')} {
  vec3 first = vec3( 0.0 ), later = vec3( 0.0 ), arriving = irradiance / PI;`,
    bounces('specularColor', 'iridescenceF0Dielectric', 'first, later'),
    when(
      'USE_SHEEN',
      `
  sheenSpecularIndirect += arriving * material.sheenColor * IBLSheenBRDF( geometryNormal, geometryViewDir, material.sheenRoughness );
  arriving *= tf_pastFibers( geometryNormal, geometryViewDir, material );`,
    ),
    when(
      'USE_DIFFUSE_ROUGHNESS',
      '  vec3 albedo = ( 1.0 - material.metalness ) * EON_DirectionalAlbedo( material.diffuseColor, material.diffuseRoughness, saturate( dot( geometryNormal, geometryViewDir ) ) );',
      '  vec3 albedo = material.diffuseContribution;',
    ),
    `
  reflectedLight.indirectDiffuse += arriving * albedo * ( 1.0 - first - later );
}
#define RE_IndirectSpecular RE_IndirectSpecular_Physical
${responseHead('RE_IndirectSpecular_Physical', 'vec3 radiance, vec3 irradiance, vec3 clearcoatRadiance', 'PhysicalMaterial')} {
  RE_IndirectDiffuse_Physical( irradiance, geometryPosition, geometryNormal, geometryViewDir, geometryClearcoatNormal, material, reflectedLight );
  vec3 first = vec3( 0.0 ), later = vec3( 0.0 ), metalFirst = vec3( 0.0 ), metalLater = vec3( 0.0 );`,
    bounces('specularColor', 'iridescenceF0Dielectric', 'first, later'),
    bounces('diffuseColor', 'iridescenceF0Metallic', 'metalFirst, metalLater'),
    '  vec3 mirrored = radiance * mix( first, metalFirst, material.metalness ) + irradiance / PI * mix( later, metalLater, material.metalness );',
    when('USE_SHEEN', '  mirrored *= tf_pastFibers( geometryNormal, geometryViewDir, material );'),
    '  reflectedLight.indirectSpecular += mirrored;',
    when(
      'USE_CLEARCOAT',
      '  clearcoatSpecularIndirect += clearcoatRadiance * EnvironmentBRDF( geometryClearcoatNormal, geometryViewDir, material.clearcoatF0, material.clearcoatF90, material.clearcoatRoughness );',
    ),
    '}',
  );

/** @param {string} member A roughness. */
const antialias = (member) =>
  `material.${member} = tf_filteredRoughness( material.${member}, vec3( geometryRoughness ), vec3( 0.0 ) );`;

/** KHR_materials_ior and KHR_materials_specular. */
const fillReflectance = () =>
  lines(
    when(
      'IOR',
      lines(
        `
material.ior = ior;
float specularIntensityFactor = 1.0;
vec3 specularColorFactor = vec3( 1.0 );`,
        when(
          'USE_SPECULAR',
          lines(
            'specularIntensityFactor = specularIntensity;\nspecularColorFactor = specularColor;',
            timesMap('specularIntensityFactor', 'specularIntensityMap', 'a'),
            timesMap('specularColorFactor', 'specularColorMap', 'rgb'),
          ),
        ),
        `
material.specularColor = specularIntensityFactor * min( specularColorFactor * pow2( ( material.ior - 1.0 ) / ( material.ior + 1.0 ) ), 1.0 );
material.specularF90 = mix( specularIntensityFactor, 1.0, material.metalness );`,
      ),
      'material.specularColor = vec3( 0.04 );\nmaterial.specularF90 = 1.0;',
    ),
    'material.specularColorBlended = mix( material.specularColor, material.diffuseColor, material.metalness );',
  );

const fillAnisotropy = () =>
  lines(
    'vec2 anisotropyV = anisotropyVector;',
    withMap(
      'anisotropyMap',
      `
vec3 anisotropyPolar = ${sample('anisotropyMap')}.xyz;
mat2 anisotropyMat = mat2( anisotropyV, - anisotropyV.y, anisotropyV.x );
anisotropyV = anisotropyMat * normalize( anisotropyPolar.xy * 2.0 - 1.0 + vec2( 1e-6, 0.0 ) ) * anisotropyPolar.z;`,
    ),
    `
material.anisotropy = saturate( length( anisotropyV ) );
anisotropyV = material.anisotropy > 0.0 ? normalize( anisotropyV ) : vec2( 1.0, 0.0 );
material.anisotropyT = tbn * vec3( anisotropyV, 0.0 );
material.anisotropyB = tbn * vec3( - anisotropyV.y, anisotropyV.x, 0.0 );
material.alphaT = mix( pow2( material.roughness ), 1.0, pow2( material.anisotropy ) );`,
  );

const fillLayers = () =>
  lines(
    when('USE_ANISOTROPY', fillAnisotropy()),
    when('USE_DISPERSION', 'material.dispersion = dispersion;', 'material.dispersion = 0.0;'),
    when('USE_RETROREFLECTION', 'material.retroreflectivity = retroreflectivity;'),
    when(
      'USE_DIFFUSE_ROUGHNESS',
      lines(
        'float diffuseRoughnessFactor = diffuseRoughness;',
        timesMap('diffuseRoughnessFactor', 'diffuseRoughnessMap', 'r'),
        'material.diffuseRoughness = saturate( diffuseRoughnessFactor );',
      ),
    ),
    when(
      'USE_SHEEN',
      lines(
        'material.sheenColor = sheenColor;\nmaterial.sheenRoughness = sheenRoughness;',
        timesMap('material.sheenColor', 'sheenColorMap', 'rgb'),
        timesMap('material.sheenRoughness', 'sheenRoughnessMap', 'a'),
        'material.sheenRoughness = clamp( material.sheenRoughness, 0.07, 1.0 );',
      ),
    ),
    when(
      'USE_CLEARCOAT',
      lines(
        'material.clearcoatF0 = vec3( 0.04 );\nmaterial.clearcoatF90 = 1.0;',
        'material.clearcoat = clearcoat;',
        timesMap('material.clearcoat', 'clearcoatMap', 'r'),
        'material.clearcoat = saturate( material.clearcoat );',
        'material.clearcoatRoughness = clearcoatRoughness;',
        timesMap('material.clearcoatRoughness', 'clearcoatRoughnessMap', 'g'),
        antialias('clearcoatRoughness'),
      ),
    ),
    when(
      'USE_IRIDESCENCE',
      lines(
        'material.iridescence = iridescence;',
        timesMap('material.iridescence', 'iridescenceMap', 'r'),
        'material.iridescenceIOR = iridescenceIOR;',
        'material.iridescenceThickness = iridescenceThicknessMaximum;',
        withMap(
          'iridescenceThicknessMap',
          `material.iridescenceThickness = mix( iridescenceThicknessMinimum, iridescenceThicknessMaximum, ${sample('iridescenceThicknessMap')}.g );`,
        ),
      ),
    ),
  );

const fillMaterial = () =>
  lines(
    `
PhysicalMaterial material;
material.diffuseColor = diffuseColor.rgb;
material.metalness = metalnessFactor;
material.diffuseContribution = material.diffuseColor * ( 1.0 - material.metalness );
vec3 dxy = max( abs( dFdx( nonPerturbedNormal ) ), abs( dFdy( nonPerturbedNormal ) ) );
float geometryRoughness = max3( dxy );
material.roughness = roughnessFactor;`,
    antialias('roughness'),
    fillReflectance(),
    fillLayers(),
    // lights_fragment_begin sets these again, but a program's own version of it may not.
    setLobeWeights(
      'saturate( isOrthographic ? normal.z : dot( normal, normalize( vViewPosition ) ) )',
    ),
  );

export const physicalChunks = () => ({
  iridescence_fragment: when('USE_IRIDESCENCE', filmTerms()),
  lights_physical_pars_fragment: lines(
    'uniform sampler2D dfgLUT;',
    materialFormulas(),
    declareMaterial(),
    reflectanceTerms(),
    areaLightTerms(),
    directResponse(),
    indirectResponse(),
    when('NUM_RECT_AREA_LIGHTS > 0', areaLightResponse()),
  ),
  lights_physical_fragment: fillMaterial(),
});
