// The programs of the materials that lights shine on.
import { declareMap } from '../chunks/maps.js';
import { materialFormulas } from '../chunks/physical.js';
import { include, lines, when } from '../chunks/text.js';
import {
  ALPHA,
  beginPixel,
  COMMON,
  DEFORM,
  finishMesh,
  fragmentPars,
  fragmentSteps,
  NO_LIGHT,
  NORMAL,
  SET_VIEW_POSITION,
  stage,
  uniforms,
  vertexPars,
  vertexSteps,
  VIEW_POSITION,
} from './parts.js';

/** @param {'LAMBERT' | 'PHONG' | 'STANDARD' | 'TOON'} model */
function litVertex(model) {
  const mirror = model === 'LAMBERT' || model === 'PHONG' ? 'envmap' : '';
  /** @param {string} code */
  const forGlass = (code) => (model === 'STANDARD' ? [when('USE_TRANSMISSION', code)] : []);
  return stage(
    [
      `#define ${model}`,
      VIEW_POSITION,
      ...forGlass('varying vec3 vWorldPosition;'),
      COMMON,
      vertexPars(`batching uv displacementmap ${mirror} color fog normal morphtarget skinning
        shadowmap logdepthbuf clipping_planes`),
    ],
    [
      vertexSteps(
        model === 'PHONG'
          ? 'uv color morphcolor batching beginnormal morphinstance'
          : 'uv color morphinstance morphcolor batching beginnormal',
      ),
      vertexSteps(`${NORMAL} normal ${DEFORM} logdepthbuf clipping_planes`),
      SET_VIEW_POSITION,
      vertexSteps(`worldpos ${mirror} shadowmap fog`),
      ...forGlass('vWorldPosition = worldPosition.xyz;'),
    ],
  );
}

const surfaceMaps = () =>
  lines(COMMON, fragmentPars(`dithering color uv map ${ALPHA} aomap lightmap emissivemap`));

/**
 * From the start of `main()` to the sums of light.
 *
 * @param {string} model
 * @param {string} maps The steps that read the model's own maps.
 * @param {string} [coat] The chunks that tilt a coat's normal.
 */
const gather = (model, maps, coat = '') =>
  lines(
    beginPixel(),
    NO_LIGHT,
    'vec3 totalEmissiveRadiance = emissive;',
    fragmentSteps(`logdepthbuf map color ${ALPHA} ${maps}`),
    include(`normal_fragment_begin normal_fragment_maps ${coat} emissivemap_fragment
      lights_${model}_fragment lights_fragment_begin lights_fragment_maps lights_fragment_end
      aomap_fragment`),
  );

/** @param {'lambert' | 'phong' | 'toon'} model */
function matteFragment(model) {
  const [isToon, isShiny] = [model === 'toon', model === 'phong'];
  const specular = isToon ? '' : 'specularmap';
  const sums = ['directDiffuse', 'indirectDiffuse'];
  if (isShiny) sums.push('directSpecular', 'indirectSpecular');
  return stage(
    [
      `#define ${model.toUpperCase()}`,
      uniforms(
        `vec3 diffuse, vec3 emissive, ${isShiny ? 'vec3 specular, float shininess, ' : ''}float opacity`,
      ),
      surfaceMaps(),
      fragmentPars(`${isToon ? 'gradientmap' : 'envmap_common envmap envmap_physical'} fog`),
      include('bsdfs lights_pars_begin'),
      fragmentPars(
        `normal lights_${model} shadowmap bumpmap normalmap ${specular} logdepthbuf clipping_planes`,
      ),
    ],
    [
      gather(model, specular),
      `vec3 outgoingLight = ${sums.map((sum) => `reflectedLight.${sum} + `).join('')}totalEmissiveRadiance;`,
      ...(isToon ? [] : [fragmentSteps('envmap')]),
      finishMesh(),
    ],
  );
}

/** For each switch of the physical material, its uniforms and then its maps. */
const LAYERS = {
  IOR: ['float ior'],
  USE_SPECULAR: [
    'vec3 specularColor, float specularIntensity',
    'specularColorMap',
    'specularIntensityMap',
  ],
  USE_DIFFUSE_ROUGHNESS: ['float diffuseRoughness', 'diffuseRoughnessMap'],
  USE_RETROREFLECTION: ['float retroreflectivity'],
  USE_ANISOTROPY: ['vec2 anisotropyVector', 'anisotropyMap'],
  USE_IRIDESCENCE: [
    'float iridescence, float iridescenceIOR, float iridescenceThicknessMinimum, float iridescenceThicknessMaximum',
  ],
  USE_SHEEN: ['vec3 sheenColor, float sheenRoughness', 'sheenColorMap', 'sheenRoughnessMap'],
  USE_CLEARCOAT: ['float clearcoat, float clearcoatRoughness'],
  USE_DISPERSION: ['float dispersion'],
};

const physicalFragment = () =>
  stage(
    [
      '#define STANDARD',
      when('PHYSICAL', '#define IOR\n#define USE_SPECULAR'),
      VIEW_POSITION,
      uniforms('vec3 diffuse, vec3 emissive, float roughness, float metalness, float opacity'),
      ...Object.entries(LAYERS).map(([layer, [values, ...maps]]) =>
        when(layer, lines(uniforms(values), ...maps.map((map) => declareMap(map)))),
      ),
      materialFormulas(),
      surfaceMaps(),
      fragmentSteps('iridescence'),
      fragmentPars('envmap_common envmap_physical fog'),
      include('lights_pars_begin'),
      fragmentPars(`normal lights_physical transmission shadowmap bumpmap normalmap clearcoat
        iridescence roughnessmap metalnessmap logdepthbuf clipping_planes`),
    ],
    [
      gather(
        'physical',
        'roughnessmap metalnessmap',
        'clearcoat_normal_fragment_begin clearcoat_normal_fragment_maps',
      ),
      ...['Diffuse', 'Specular'].map(
        (part) =>
          `vec3 total${part} = reflectedLight.direct${part} + reflectedLight.indirect${part};`,
      ),
      fragmentSteps('transmission'),
      'vec3 outgoingLight = totalDiffuse + totalSpecular + totalEmissiveRadiance;',
      when('USE_SHEEN', 'outgoingLight += sheenSpecularDirect + sheenSpecularIndirect;'),
      when(
        'USE_CLEARCOAT',
        `
float dotNVcc = saturate( dot( geometryViewDir, geometryClearcoatNormal ) );
vec3 Fcc = F_Schlick( material.clearcoatF0, material.clearcoatF90, dotNVcc );
outgoingLight += material.clearcoat * ( clearcoatSpecularDirect + clearcoatSpecularIndirect - Fcc * outgoingLight );`,
      ),
      finishMesh(),
    ],
  );

const shadowPrograms = () => ({
  shadow_vert: stage(
    [COMMON, vertexPars('batching fog morphtarget skinning logdepthbuf shadowmap')],
    [
      vertexSteps(`batching beginnormal morphinstance ${NORMAL} begin morphtarget skinning project
        logdepthbuf worldpos shadowmap fog`),
    ],
  ),
  shadow_frag: stage(
    [
      uniforms('vec3 color, float opacity'),
      include('common fog_pars_fragment bsdfs lights_pars_begin'),
      fragmentPars('logdepthbuf shadowmap shadowmask'),
    ],
    [
      fragmentSteps('logdepthbuf'),
      'gl_FragColor = vec4( color, opacity * ( 1.0 - getShadowMask() ) );',
      fragmentSteps('tonemapping colorspace fog premultiplied_alpha'),
    ],
  ),
});

export const litPrograms = () => ({
  meshlambert_vert: litVertex('LAMBERT'),
  meshlambert_frag: matteFragment('lambert'),
  meshphong_vert: litVertex('PHONG'),
  meshphong_frag: matteFragment('phong'),
  meshtoon_vert: litVertex('TOON'),
  meshtoon_frag: matteFragment('toon'),
  meshphysical_vert: litVertex('STANDARD'),
  meshphysical_frag: physicalFragment(),
  ...shadowPrograms(),
});
