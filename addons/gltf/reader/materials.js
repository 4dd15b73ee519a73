import {
  Color,
  DoubleSide,
  LinearSRGBColorSpace,
  LineBasicMaterial,
  Material,
  MeshBasicMaterial,
  MeshStandardMaterial,
  PointsMaterial,
  SRGBColorSpace,
  Vector2,
} from 'trefoil3d';
import { fields } from '../format.js';
import { METALLIC_ROUGHNESS, SURFACE } from '../materialProperties.js';
import { after, all, memo } from '../maybe.js';
import { number, numbers } from './checks.js';
import { assignUserData } from './userData.js';

/** @import { BufferGeometry } from 'trefoil3d' */
/** @import { GLTFMaterialDef, GLTFTextureInfoDef } from '../../../types/gltf.js' */
/** @import { GLTFParser } from '../GLTFParser.js' */
/** @import { MaterialDescription } from '../materialProperties.js' */

/**
 * @param {GLTFParser} parser
 * @param {unknown} value
 * @param {string} pointer
 */
export function readColor(parser, value, pointer) {
  const [r, g, b] = numbers(parser, value, 3, pointer);
  return new Color().setRGB(r, g, b, LinearSRGBColorSpace);
}

/**
 * Turns a described part of a material into constructor parameters.
 *
 * @param {GLTFParser} parser
 * @param {MaterialDescription} description
 * @param {object} def
 * @param {Record<string, unknown>} params
 * @param {string} pointer
 */
export function readProperties(parser, { factors, slots }, def, params, pointer) {
  for (const { key, property, initial, zero, scaledBy } of factors) {
    const given = fields(def)[key];
    const at = `${pointer}/${key}`;
    if (Array.isArray(initial)) params[property] = readColor(parser, given ?? initial, at);
    else params[property] = given == null ? initial : number(parser, given, at) || (zero ?? 0);
    if (scaledBy) params[scaledBy] = 1;
  }
  const pending = [];
  for (const { key, property, isColor, scale } of slots) {
    const info = /** @type {GLTFTextureInfoDef | undefined} */ (fields(def)[key]);
    if (!info) continue;
    const at = `${pointer}/${key}`;
    pending.push(
      parser.assignTexture(params, property, info, isColor ? SRGBColorSpace : undefined, at),
    );
    if (scale)
      params[scale] = new Vector2().setScalar(number(parser, info.scale ?? 1, `${at}/scale`));
  }
  return all(pending);
}

/**
 * @param {GLTFParser} parser
 * @param {number} index
 * @param {GLTFMaterialDef} def
 */
export function readMaterial(parser, index, def = parser.definition('materials', index)) {
  const pointer = `/materials/${index}`;
  const Type = parser._ask('getMaterialType', index) ?? parser.getMaterialType(index);
  const pbr = def.pbrMetallicRoughness ?? {};
  const at = `${pointer}/pbrMetallicRoughness`;
  const base = pbr.baseColorFactor ?? [1, 1, 1];
  /** @type {Record<string, unknown>} */
  const params = { color: readColor(parser, base, `${at}/baseColorFactor`), opacity: base[3] ?? 1 };
  /** @type {unknown[]} */
  const pending = [];
  if (pbr.baseColorTexture) {
    pending.push(
      parser.assignTexture(
        params,
        'map',
        pbr.baseColorTexture,
        SRGBColorSpace,
        `${at}/baseColorTexture`,
      ),
    );
  }
  if (def.doubleSided) params.side = DoubleSide;
  params.transparent = def.alphaMode === 'BLEND';
  if (params.transparent) params.depthWrite = false;
  if (def.alphaMode === 'MASK')
    params.alphaTest = number(parser, def.alphaCutoff ?? 0.5, `${pointer}/alphaCutoff`);

  if (Type !== MeshBasicMaterial) {
    pending.push(readProperties(parser, METALLIC_ROUGHNESS, pbr, params, at));
    pending.push(readProperties(parser, SURFACE, def, params, pointer));
    const packed = pbr.metallicRoughnessTexture;
    if (packed) {
      const request = parser.assignTexture(
        params,
        'roughnessMap',
        packed,
        undefined,
        `${at}/metallicRoughnessTexture`,
      );
      pending.push(after(request, (texture) => texture && (params.metalnessMap = texture)));
    }
    const strength = def.occlusionTexture?.strength;
    if (strength !== undefined)
      params.aoMapIntensity = number(parser, strength, `${pointer}/occlusionTexture/strength`);
  }
  for (const plugin of parser._with('extendMaterialParams')) {
    pending.push(plugin.extendMaterialParams(index, params));
  }
  return after(all(pending), () => {
    const material = new Type(/** @type {never} */ (params));
    if (def.name) material.name = def.name;
    assignUserData(parser, material, def);
    parser.associations.set(material, { materials: index });
    return material;
  });
}

/** @param {GLTFParser} parser */
export const defaultMaterial = (parser) =>
  (parser._state.defaultMaterial ??= new MeshStandardMaterial({ metalness: 1, roughness: 1 }));

/**
 * The form of a material that suits a primitive: glTF leaves it to the geometry whether there are
 * vertex colors, flat shading and tangents, and the engine leaves it to the material.
 *
 * @param {GLTFParser} parser
 * @param {Material} source
 * @param {{ geometry: BufferGeometry, isPoints?: unknown, isLine?: unknown }} object
 * @returns {Material}
 */
export function fitMaterial(parser, source, object) {
  source = parser._state.formSources.get(source) ?? source;
  const { color, normal, tangent } = object.geometry.attributes;
  const { isPoints, isLine } = object;
  const kind = isPoints ? 8 : isLine ? 16 : 0;
  const form = kind | (color ? 1 : 0) | (kind ? 0 : (normal ? 0 : 2) | (tangent ? 0 : 4));
  if (!form) return source;
  const forms = memo(parser._state.materialForms, source, () => new Map());
  return memo(forms, form, () => {
    let material;
    if (kind) {
      material = isPoints
        ? new PointsMaterial({ sizeAttenuation: false })
        : new LineBasicMaterial();
      Material.prototype.copy.call(material, source);
      const { color: tint, map = null } = /** @type {Partial<MeshBasicMaterial>} */ (source);
      if (tint) material.color.copy(tint);
      material.map = map;
    } else {
      material = source.clone();
      if (!normal) fields(material).flatShading = true;
      // A frame derived from texture coordinates has its bitangent along +V, and glTF's along -V.
      for (const name of tangent ? [] : ['normalScale', 'clearcoatNormalScale']) {
        const scale = /** @type {Vector2 | undefined} */ (fields(material)[name]);
        if (scale) scale.y *= -1;
      }
    }
    if (color) material.vertexColors = true;
    parser._state.formSources.set(material, source);
    const origin = parser.associations.get(source);
    if (origin) parser.associations.set(material, origin);
    return material;
  });
}
