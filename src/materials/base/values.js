// Setting, copying and saving a material's values. A property's kind is told from its value, so no
// class lists its properties twice, and a user's subclass is covered too.
import { Plane } from '../../math/Plane.js';
import { createError, warnOnce } from '../../utils/errors.js';

/** @import { Texture } from '../../textures/Texture.js' */
/** @import { Material } from '../Material.js' */
/** @import { MaterialJSON, MaterialMeta } from '../parameters.js' */
/** @typedef {Record<string, any>} Values A material seen as named values of any kind. */

const NOT_A_VALUE = /^(is[A-Z]|_|(id|uuid|type|version|userData|clippingPlanes)$)/;
const BEHIND_ACCESSOR =
  /^_(?=(alphaTest|anisotropy|clearcoat|diffuseRoughness|dispersion|iridescence|retroreflectivity|sheen|transmission)$)/;
const HOLDS_TEXTURE = /^map$|^matcap$|Map$/;

/**
 * Settings that JSON leaves out while their map is absent and they are at their default.
 *
 * @type {Record<string, [map: string, initial: string]>}
 */
const MAP_SETTINGS = {
  lightMapIntensity: ['lightMap', '1'],
  aoMapIntensity: ['aoMap', '1'],
  bumpScale: ['bumpMap', '1'],
  normalMapType: ['normalMap', '0'],
  normalScale: ['normalMap', '1,1'],
  clearcoatNormalScale: ['clearcoatNormalMap', '1,1'],
  displacementScale: ['displacementMap', '1'],
  displacementBias: ['displacementMap', '0'],
  combine: ['envMap', '0'],
};

/** @param {Material} material */
function valueNames(material) {
  const names = [];
  // Libraries derive a material by making another its prototype.
  for (const key in material) names.push(key.replace(BEHIND_ACCESSOR, ''));
  return names.filter((key) => !NOT_A_VALUE.test(key));
}

/** @param {any} value */
const isMath = (value) => value?.isColor || value?.isVector2 || value?.isVector3 || value?.isEuler;

/** @param {unknown} value */
const isPrimitive = (value) => Object(value) !== value;

/**
 * @param {Material & Values} material
 * @param {Values} values
 */
export function assignValues(material, values) {
  for (const key in values) {
    const value = values[key];
    const current = material[key];
    if (value === undefined) warnOnce(`${material.type}: the parameter "${key}" is undefined.`);
    else if (!(key in material) || key in Object.prototype)
      warnOnce(`${material.type} has no property "${key}".`);
    else if (current?.isColor) current.set(value);
    else if (isMath(current) && isMath(value)) current.copy(value);
    else if (isMath(current) && Array.isArray(value)) current.fromArray(value);
    else material[key] = value;
  }
}

/**
 * @param {Material & Values} material
 * @param {Material & Values} source
 */
export function copyValues(material, source) {
  for (const key of valueNames(material)) {
    const value = source[key];
    if (value === undefined) continue;
    if (isMath(value))
      material[key] = isMath(material[key]) ? material[key].copy(value) : value.clone();
    else if (isPrimitive(value) || value.isTexture || value.isNode) material[key] = value;
  }
  material.clippingPlanes = source.clippingPlanes?.map((plane) => plane.clone()) ?? null;
  material.userData = JSON.parse(JSON.stringify(source.userData));
}

/**
 * @param {Material & Values} material
 * @param {MaterialMeta} [meta]
 * @returns {MaterialJSON}
 */
export function writeValues(material, meta) {
  const shared = meta ?? { textures: {}, images: {} };
  const implied = /** @type {typeof Material} */ (material.constructor)._implied;
  /** @type {MaterialJSON} */
  const json = {
    metadata: { version: 4.7, type: 'Material', generator: 'Material.toJSON' },
    uuid: material.uuid,
    type: material.type,
  };
  if (material.isNodeMaterial) json.inputNodes = {};

  for (const key of valueNames(material)) {
    let value = material[key];
    if (value === undefined || value === implied[key]) continue;
    if (value === null && (HOLDS_TEXTURE.test(key) || /Node$|^precision$/.test(key))) continue;
    if (value?.isNode) {
      shared.nodes ??= {};
      (json.inputNodes ??= {})[key] = value.toJSON(shared).uuid;
      continue;
    }
    if (value?.isTexture) value = value.toJSON(shared).uuid;
    else if (value?.isColor) value = value.getHex();
    else if (isMath(value)) value = value.toArray();
    else if (!isPrimitive(value)) continue;
    const setting = MAP_SETTINGS[key];
    if (!setting || material[setting[0]] || String(value) !== setting[1]) json[key] = value;
  }

  if (material.clippingPlanes?.length) {
    json.clippingPlanes = material.clippingPlanes.map(({ normal, constant }) => ({
      normal: normal.toArray(),
      constant,
    }));
  }
  if (Object.keys(material.userData).length > 0) json.userData = material.userData;
  if (!meta) {
    for (const [kind, byUuid] of Object.entries(shared)) {
      const list = Object.values(byUuid).map(({ metadata, ...entry }) => entry);
      if (list.length > 0) json[kind] = list;
    }
  }
  return json;
}

/**
 * @param {Material & Values} material
 * @param {MaterialJSON} json
 * @param {Record<string, Texture>} textures
 */
export function readValues(material, json, textures) {
  /** @type {(code: string, key: string, cause: string) => Error} */
  const refuse = (code, key, cause) =>
    createError(code, `${material.type} "${json.name || json.uuid}", ${key}: ${cause}.`);

  const derived = ['reflectivity', 'iridescenceThicknessRange'].filter((key) => key in material);
  for (const key of [...derived, ...valueNames(material)]) {
    const value = json[key];
    const current = material[key];
    if (value === undefined) continue;
    if (
      value !== null &&
      (HOLDS_TEXTURE.test(key) || current?.isTexture) &&
      typeof value === 'string'
    ) {
      if (!Object.hasOwn(textures, value))
        throw refuse('MATERIAL_JSON_TEXTURE', key, `there is no texture with the uuid "${value}"`);
      material[key] = textures[value];
    } else if (current?.isColor && typeof value === 'number') current.setHex(value);
    else if (current?.isVector2 && typeof value === 'number') current.setScalar(value);
    else if (isMath(current) && Array.isArray(value)) current.fromArray(value);
    // JSON has no Infinity, and older files hold numbers for some switches.
    else if (key === 'attenuationDistance' && value === null) material[key] = Infinity;
    else if (typeof current === 'boolean' && typeof value === 'number') material[key] = value > 0;
    else if (
      current == null ||
      typeof value === typeof current ||
      (value === null && /^(blend.+Alpha|shadowSide|precision)$|[mM]ap$|^matcap$/.test(key))
    )
      material[key] = value;
    else throw refuse('MATERIAL_JSON_VALUE', key, `${JSON.stringify(value)} is not a valid value`);
  }

  if (json.uuid !== undefined) material.uuid = json.uuid;
  if (json.userData !== undefined) material.userData = json.userData;
  if (json.clippingPlanes) {
    material.clippingPlanes = json.clippingPlanes.map(
      (/** @type {{ normal: number[], constant: number }} */ { normal: [x, y, z], constant }) =>
        new Plane().setComponents(x, y, z, constant),
    );
  }
}

/**
 * Gives a material the fields and accessors of another that it lacks.
 *
 * @param {Values} material
 * @param {Values} source
 */
export function adoptValues(material, source) {
  for (let owner = source; owner; owner = Object.getPrototypeOf(owner)) {
    for (const [key, own] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (key in material || (owner !== source && !own.get)) continue;
      if (isMath(own.value)) own.value = own.value.clone();
      Object.defineProperty(material, key, own);
    }
  }
}
