import { BackSide, FrontSide, NoBlending, NormalBlending, ObjectSpaceNormalMap } from 'trefoil3d';
import { fields } from '../format.js';
import { METALLIC_ROUGHNESS, SURFACE } from '../materialProperties.js';
import { writeBaseColorMap, writeMetallicRoughnessMap, writeNormalMap } from './images/maps.js';
import { writeTextureInfo } from './images/textures.js';

/** @import { BufferGeometry, Material, MeshStandardMaterial, Texture, Vector2 } from 'trefoil3d' */
/** @import { GLTFMaterialDef } from '../../../types/gltf.js' */
/** @import { Factor, MaterialDescription } from '../materialProperties.js' */
/** @import { GLTFWriter } from './GLTFWriter.js' */

/** @typedef {Material & Partial<Omit<MeshStandardMaterial, keyof Material>>} AnyMaterial */

const LOST_MAPS = ['lightMap', 'displacementMap', 'envMap', 'specularMap', 'matcap', 'gradientMap'];

/**
 * A number, a flag, a list, a color, a vector or a rotation as a list of numbers.
 *
 * @param {unknown} value
 * @returns {number[]}
 */
export function numbersOf(value) {
  const list = Object(value).toArray?.() ?? value;
  return typeof list === 'object' && list
    ? Array.from(list, Number).slice(0, Object(value).isEuler ? 3 : undefined)
    : [Number(list)];
}

/**
 * The properties that a factor is made of.
 *
 * @param {Factor} factor
 */
export function inputsOf({ property, scaledBy }) {
  const other = property === 'emissiveIntensity' ? 'emissive' : scaledBy;
  return other ? [property, other] : [property];
}

/**
 * A factor's value in the file. Emission brighter than white moves from the color to the strength.
 *
 * @param {Factor} factor
 * @param {number[][]} inputs The values of `inputsOf(factor)`.
 */
export function factorValue({ property }, [value, other = [1]]) {
  const peak = (/** @type {number[]} */ color) => Math.max(1, ...color);
  if (property === 'emissive') return value.map((channel) => channel / peak(value));
  return value.map((each) => each * (property === 'emissiveIntensity' ? peak(other) : other[0]));
}

/**
 * @param {GLTFWriter} writer
 * @param {Material} material
 * @param {Pick<Factor, 'property' | 'min' | 'max'>} factor
 * @param {number[]} values
 */
function limit(writer, material, { property, min = 0, max = 1 }, values) {
  return values.map((value) => {
    const allowed = Math.min(Math.max(value || 0, min), max, Number.MAX_VALUE);
    if (!(Math.abs(allowed - value) < 1e-6)) {
      writer.warn(
        material,
        `has its ${property} limited to the range from ${min} to ${max}.`,
        'GLTF_VALUE',
      );
    }
    return allowed;
  });
}

/**
 * Whether a material is drawn with a geometry's own tangents.
 *
 * @param {Material} material
 * @param {BufferGeometry | undefined} geometry
 */
export const usesTangents = (material, geometry) =>
  Boolean(
    geometry?.attributes.tangent && geometry.attributes.normal && !fields(material).flatShading,
  );

/**
 * Writes whatever of a described part of a material differs from glTF's defaults.
 *
 * @param {GLTFWriter} writer
 * @param {MaterialDescription} description
 * @param {Material} material
 * @param {BufferGeometry | undefined} geometry
 */
export async function writeProperties(writer, { factors, slots }, material, geometry) {
  const properties = fields(material);
  /** @type {Record<string, unknown>} */
  const def = {};
  for (const factor of factors) {
    const { key, property, initial, zero } = factor;
    if (properties[property] == null) continue;
    const values = factorValue(
      factor,
      inputsOf(factor).map((input) => numbersOf(properties[input])),
    );
    const stands = values[0] === 0 && zero !== undefined ? [zero] : values;
    if (String(stands) === String(initial)) continue;
    const allowed = limit(writer, material, factor, stands);
    def[key] = Array.isArray(initial) ? allowed : allowed[0];
  }
  for (const { key, property, isColor = false, scale } of slots) {
    const texture = /** @type {Texture | null | undefined} */ (properties[property]);
    if (!texture) continue;
    if (property === 'normalMap' && properties.normalMapType === ObjectSpaceNormalMap) {
      writer.warn(material, 'loses its normalMap: glTF has none in object space.');
      continue;
    }
    const info = await (scale
      ? writeNormalMap(
          writer,
          texture,
          /** @type {Vector2} */ (properties[scale]),
          usesTangents(material, geometry),
        )
      : writeTextureInfo(writer, texture, { isColor }));
    if (info) def[key] = info;
  }
  return def;
}

/**
 * @param {GLTFWriter} writer
 * @param {AnyMaterial} material
 */
function warnOfLosses(writer, material) {
  const properties = fields(material);
  const nodes = Object.keys(material).filter((key) => /Node$/.test(key));
  const lost = [...LOST_MAPS, ...nodes].filter((key) => properties[key]);
  if (material.blending !== NormalBlending && material.blending !== NoBlending)
    lost.push('blending');
  if (properties.isLineDashedMaterial) lost.push('dashes');
  if (material.transparent && material.alphaTest > 0) lost.push('alphaTest');
  if (lost.length > 0) writer.warn(material, `loses its ${lost.join(', ')}.`);
  if (material.side === BackSide)
    writer.warn(material, 'becomes double-sided: glTF cannot show only the back.');
  const kinds = [
    'isMeshStandardMaterial',
    'isMeshBasicMaterial',
    'isLineBasicMaterial',
    'isPointsMaterial',
  ];
  if (!kinds.some((kind) => properties[kind])) {
    writer.warn(material, 'is only approximated: glTF has standard, physical and basic materials.');
  }
}

/**
 * @param {GLTFWriter} writer
 * @param {AnyMaterial} material
 * @param {BufferGeometry | undefined} geometry
 */
async function defineMaterial(writer, material, geometry) {
  /** @type {NonNullable<GLTFMaterialDef['pbrMetallicRoughness']>} */
  const pbr = { metallicFactor: 0 };
  if (material.metalness !== undefined) {
    // Both are always spelled out, since tools read them without glTF's defaults.
    Object.assign(
      pbr,
      { metallicFactor: 1, roughnessFactor: 1 },
      await writeProperties(writer, METALLIC_ROUGHNESS, material, geometry),
    );
  }
  const base = [
    ...limit(
      writer,
      material,
      { property: 'color' },
      material.color ? numbersOf(material.color) : [1, 1, 1],
    ),
    ...limit(writer, material, { property: 'opacity' }, [material.opacity]),
  ];
  if (base.some((value) => value !== 1)) pbr.baseColorFactor = base;
  const color = await writeBaseColorMap(writer, material);
  if (color) pbr.baseColorTexture = color;
  const packed = await writeMetallicRoughnessMap(writer, material);
  if (packed) pbr.metallicRoughnessTexture = packed;

  /** @type {GLTFMaterialDef} */
  const def = {
    pbrMetallicRoughness: pbr,
    ...(await writeProperties(writer, SURFACE, material, geometry)),
  };
  const { aoMapIntensity = 1, alphaTest } = material;
  if (def.occlusionTexture && aoMapIntensity !== 1) {
    [def.occlusionTexture.strength] = limit(writer, material, { property: 'aoMapIntensity' }, [
      aoMapIntensity,
    ]);
  }
  if (material.transparent || material.alphaHash) def.alphaMode = 'BLEND';
  else if (alphaTest > 0 || writer.isAnimated(material, 'alphaTest')) {
    Object.assign(def, { alphaMode: 'MASK', alphaCutoff: alphaTest });
  }
  if (material.side !== FrontSide) def.doubleSided = true;
  if (material.name) def.name = material.name;
  writer.serializeUserData(material, def);
  return def;
}

/**
 * @param {GLTFWriter} writer
 * @param {AnyMaterial} material
 * @param {BufferGeometry | undefined} geometry
 * @returns {Promise<number | null>}
 */
export function writeMaterial(writer, material, geometry) {
  const { isShaderMaterial, normalMap, clearcoatNormalMap, anisotropy } = fields(material);
  const needsFrame = normalMap || clearcoatNormalMap || anisotropy;
  const key = `material ${writer.getUID(material)} ${Boolean(needsFrame) && usesTangents(material, geometry)}`;
  return writer._state.once(key, async () => {
    if (isShaderMaterial) {
      writer.warn(material, 'is left out: glTF holds no shaders.');
      return null;
    }
    warnOfLosses(writer, material);
    const def = await defineMaterial(writer, material, geometry);
    await writer._invokeAllAsync((plugin) =>
      (plugin.writeMaterialAsync ?? plugin.writeMaterial)?.call(plugin, material, def, geometry),
    );
    return (writer.json.materials ??= []).push(def) - 1;
  });
}
