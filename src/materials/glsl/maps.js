/**
 * @import { Texture } from '../../textures/Texture.js'
 * @import { GlslMaterial } from './subjects.js'
 */

/**
 * The maps that have a UV channel and a transform: the end of each one's switch, and the property
 * that must be above zero for it to count.
 *
 * @type {Record<string, { macro: string, layer?: string }>}
 */
export const MAPS = {
  map: { macro: 'MAP' },
  alphaMap: { macro: 'ALPHAMAP' },
  lightMap: { macro: 'LIGHTMAP' },
  aoMap: { macro: 'AOMAP' },
  bumpMap: { macro: 'BUMPMAP' },
  normalMap: { macro: 'NORMALMAP' },
  displacementMap: { macro: 'DISPLACEMENTMAP' },
  emissiveMap: { macro: 'EMISSIVEMAP' },
  metalnessMap: { macro: 'METALNESSMAP' },
  roughnessMap: { macro: 'ROUGHNESSMAP' },
  specularMap: { macro: 'SPECULARMAP' },
  specularColorMap: { macro: 'SPECULAR_COLORMAP' },
  specularIntensityMap: { macro: 'SPECULAR_INTENSITYMAP' },
  anisotropyMap: { macro: 'ANISOTROPYMAP', layer: 'anisotropy' },
  clearcoatMap: { macro: 'CLEARCOATMAP', layer: 'clearcoat' },
  clearcoatNormalMap: { macro: 'CLEARCOAT_NORMALMAP', layer: 'clearcoat' },
  clearcoatRoughnessMap: { macro: 'CLEARCOAT_ROUGHNESSMAP', layer: 'clearcoat' },
  diffuseRoughnessMap: { macro: 'DIFFUSE_ROUGHNESSMAP', layer: 'diffuseRoughness' },
  iridescenceMap: { macro: 'IRIDESCENCEMAP', layer: 'iridescence' },
  iridescenceThicknessMap: { macro: 'IRIDESCENCE_THICKNESSMAP', layer: 'iridescence' },
  sheenColorMap: { macro: 'SHEEN_COLORMAP', layer: 'sheen' },
  sheenRoughnessMap: { macro: 'SHEEN_ROUGHNESSMAP', layer: 'sheen' },
  transmissionMap: { macro: 'TRANSMISSIONMAP', layer: 'transmission' },
  thicknessMap: { macro: 'THICKNESSMAP', layer: 'transmission' },
};

/**
 * @param {GlslMaterial} material
 * @param {string} name
 * @returns {Texture | undefined} The map, if it counts.
 */
export function mapOf(material, name) {
  const map = Reflect.get(material, name);
  if (!map?.isTexture) return undefined;
  const { layer } = MAPS[name];
  return !layer || Reflect.get(material, layer) > 0 ? map : undefined;
}

// The next two say all that `mapOf` and a map's channel depend on. They run for each patched
// material in each frame, where reading a property by a name in a variable is slow.

/** @type {(key: number, map: Texture | null | undefined) => number} */
const withChannel = (key, map) => key * 5 + (map?.isTexture ? map.channel + 1 : 0);

/** @param {GlslMaterial} m */
// prettier-ignore
export const readSurfaceMaps = (m) => [
  m.map, m.alphaMap, m.lightMap, m.aoMap, m.bumpMap, m.normalMap, m.displacementMap, m.emissiveMap,
  m.metalnessMap, m.roughnessMap, m.specularMap, m.specularColorMap, m.specularIntensityMap,
].reduce(withChannel, 0);

/** @type {(key: number, amount: number | undefined) => number} */
const withAmount = (key, amount = 0) => key * 2 + (amount > 0 ? 1 : 0);

/** @param {GlslMaterial} m It also says which layers are on. */
// prettier-ignore
export function readLayers(m) {
  const layers = [
    m.anisotropy, m.clearcoat, m.diffuseRoughness, m.dispersion, m.iridescence, m.retroreflectivity,
    m.sheen, m.transmission,
  ].reduce(withAmount, 0);
  return layers && [
    m.anisotropyMap, m.clearcoatMap, m.clearcoatNormalMap, m.clearcoatRoughnessMap,
    m.diffuseRoughnessMap, m.iridescenceMap, m.iridescenceThicknessMap, m.sheenColorMap,
    m.sheenRoughnessMap, m.transmissionMap, m.thicknessMap,
  ].reduce(withChannel, 0) * 256 + layers;
}
