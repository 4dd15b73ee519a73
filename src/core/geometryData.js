import { BufferAttribute } from './BufferAttribute.js';
import { hasKeys, metadata } from './serialize.js';
import { arrayLike, arrayType } from './typedArrays.js';
/** @import { BufferGeometryJSON } from '../../types/json.js' */
/** @import { BufferGeometry, GeometryAttribute } from './BufferGeometry.js' */

/**
 * @template A, B
 * @param {Record<string, A>} record
 * @param {(value: A) => B} convert
 * @returns {Record<string, B>}
 */
export function mapValues(record, convert) {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, convert(value)]));
}

/**
 * Gives `target` the attributes, morph targets and groups of `source`.
 *
 * @param {BufferGeometry} target
 * @param {BufferGeometry} source
 * @param {(attribute: GeometryAttribute) => GeometryAttribute} convert
 */
export function copyAttributes(target, source, convert) {
  target.attributes = mapValues(source.attributes, convert);
  target.morphAttributes = mapValues(source.morphAttributes, (list) => list.map(convert));
  target.morphTargetsRelative = source.morphTargetsRelative;
  target.groups = source.groups.map((group) => ({ ...group }));
}

/**
 * Makes a plain attribute with one item for each index.
 *
 * @param {GeometryAttribute} attribute
 * @param {BufferAttribute} index
 * @returns {BufferAttribute}
 */
export function expandAttribute(attribute, index) {
  const { array, itemSize, normalized } = attribute;
  const stride = 'data' in attribute ? attribute.data.stride : itemSize;
  const offset = 'data' in attribute ? attribute.offset : 0;
  const values = arrayLike(array, index.count * itemSize);
  for (let i = 0, to = 0; i < index.count; i++) {
    const from = index.getX(i) * stride + offset;
    for (let c = 0; c < itemSize; c++) values[to++] = array[from + c];
  }
  // Half floats are bits that only their own class can read.
  const Class =
    'isFloat16BufferAttribute' in attribute
      ? /** @type {typeof BufferAttribute} */ (attribute.constructor)
      : BufferAttribute;
  return Object.assign(new Class(values, itemSize, normalized), { name: attribute.name });
}

/**
 * @param {BufferGeometry & { parameters?: object }} geometry
 * @returns {BufferGeometryJSON}
 */
export function geometryToJSON(geometry) {
  const { uuid, type, name, userData, parameters, index, groups, boundingSphere, drawRange } =
    geometry;
  /** @type {BufferGeometryJSON} */
  const json = { metadata: metadata('BufferGeometry'), uuid, type, name };
  if (hasKeys(userData)) json.userData = userData;
  if (drawRange.start > 0 || drawRange.count < Infinity)
    json.drawRange = [drawRange.start, drawRange.count];
  // Parameters that hold another geometry, as those of edges do, cannot be stored.
  if (parameters && !geometry._transformed && !('geometry' in parameters)) {
    for (const [key, value] of Object.entries(parameters))
      if (value !== undefined) json[key] = value;
    return json;
  }

  if (parameters) json.type = 'BufferGeometry';
  /** @type {NonNullable<BufferGeometryJSON['data']> & Parameters<import('./InterleavedBufferAttribute.js').InterleavedBufferAttribute['toJSON']>[0]} */
  const data = (json.data = { attributes: {} });
  const describe = (/** @type {GeometryAttribute} */ attribute) => attribute.toJSON(data);
  data.attributes = mapValues(geometry.attributes, describe);
  if (index) data.index = { type: arrayType(index.array), array: Array.from(index.array) };
  if (hasKeys(geometry.morphAttributes)) {
    data.morphAttributes = mapValues(geometry.morphAttributes, (list) => list.map(describe));
    data.morphTargetsRelative = geometry.morphTargetsRelative;
  }
  if (groups.length > 0) data.groups = groups.map((group) => ({ ...group }));
  if (boundingSphere) data.boundingSphere = boundingSphere.toJSON();
  return json;
}
