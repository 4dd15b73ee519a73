import { BufferGeometry } from 'trefoil3d';
import { attributeLike, copyItem, refuse } from './storage.js';

/** @import { BufferAttribute, InterleavedBufferAttribute } from 'trefoil3d' */
/** @import { Attribute } from './storage.js' */

/** @param {Attribute} attribute */
function describeAttribute(attribute) {
  const traits = [`${attribute.itemSize} × ${attribute.array.constructor.name}`];
  if (attribute.normalized) traits.push('normalized');
  if ('isFloat16BufferAttribute' in attribute) traits.push('half float');
  return traits.join(' ');
}

/**
 * Lists everything about a geometry that must be alike for a merge, in words.
 *
 * @param {BufferGeometry} geometry
 */
function describeGeometry({ index, attributes, morphAttributes, morphTargetsRelative }) {
  const facts = index ? ['an index'] : [];
  for (const [name, attribute] of Object.entries(attributes)) {
    facts.push(`attribute "${name}" as ${describeAttribute(attribute)}`);
  }
  for (const [name, targets] of Object.entries(morphAttributes)) {
    const kind = morphTargetsRelative ? 'relative' : 'absolute';
    targets?.forEach((target, i) => {
      facts.push(`${kind} morph target ${i} of "${name}" as ${describeAttribute(target)}`);
    });
  }
  return facts;
}

/** @param {Attribute[]} attributes */
function concatenate(attributes) {
  const total = attributes.reduce((sum, { count }) => sum + count, 0);
  const result = attributeLike(attributes[0], total);
  let next = 0;
  for (const source of attributes) {
    for (let i = 0; i < source.count; i++) copyItem(source, i, result, next++);
  }
  return result;
}

/**
 * Joins attributes end to end; logs why and gives null if they are stored differently.
 *
 * @param {(BufferAttribute | InterleavedBufferAttribute)[]} attributes
 * @returns {BufferAttribute | null}
 */
export function mergeAttributes(attributes) {
  if (attributes.length === 0) return refuse('mergeAttributes: the list is empty.');
  const formats = attributes.map(describeAttribute);
  const odd = formats.findIndex((format) => format !== formats[0]);
  if (odd < 0) return concatenate(attributes);
  return refuse(
    `mergeAttributes: attribute ${odd} is ${formats[odd]}, but the first is ${formats[0]}.`,
  );
}

/**
 * Joins geometries into a new one; logs why and gives null if their attributes differ.
 *
 * @example
 * import { BoxGeometry } from 'trefoil3d';
 * import { mergeGeometries } from 'trefoil3d/addons/utils/BufferGeometryUtils.js';
 *
 * const pair = mergeGeometries([new BoxGeometry(), new BoxGeometry().translate(2, 0, 0)]);
 *
 * @param {BufferGeometry[]} geometries
 * @param {boolean} [useGroups] Gives each source a group, and so a material, of its own.
 * @returns {BufferGeometry | null}
 */
export function mergeGeometries(geometries, useGroups = false) {
  const [first] = geometries;
  if (!first) return refuse('mergeGeometries: the list is empty.');
  const wanted = describeGeometry(first);
  for (const [i, geometry] of geometries.entries()) {
    const found = describeGeometry(geometry);
    const missing = wanted.find((fact) => !found.includes(fact));
    const extra = found.find((fact) => !wanted.includes(fact));
    if (missing)
      return refuse(`mergeGeometries: geometry ${i} lacks ${missing}, which the first has.`);
    if (extra) return refuse(`mergeGeometries: geometry ${i} has ${extra}, which the first lacks.`);
  }

  const merged = new BufferGeometry();
  for (const name of Object.keys(first.attributes)) {
    merged.setAttribute(name, concatenate(geometries.map(({ attributes }) => attributes[name])));
  }
  const morphs = geometries.map(({ morphAttributes }) => new Map(Object.entries(morphAttributes)));
  for (const [name, targets] of morphs[0]) {
    const joined = targets?.map((_, i) =>
      concatenate(morphs.flatMap((of) => of.get(name)?.[i] ?? [])),
    );
    if (joined?.length) Object.assign(merged.morphAttributes, { [name]: joined });
  }
  merged.morphTargetsRelative = first.morphTargetsRelative;

  const corners = [];
  let firstVertex = 0;
  for (const [i, { index, attributes }] of geometries.entries()) {
    const vertices = (attributes.position ?? Object.values(attributes)[0])?.count ?? 0;
    if (useGroups)
      merged.addGroup(index ? corners.length : firstVertex, index?.count ?? vertices, i);
    for (let at = 0; index && at < index.count; at++) corners.push(firstVertex + index.getX(at));
    firstVertex += vertices;
  }
  if (first.index) merged.setIndex(corners);
  return merged;
}

/**
 * Reorders a geometry's index in place so that each material needs one group only.
 *
 * @template {BufferGeometry} T
 * @param {T} geometry
 * @returns {T}
 */
export function mergeGroups(geometry) {
  const { index } = geometry;
  if (geometry.groups.length === 0) return geometry;
  const limit = (index ?? geometry.attributes.position).count;
  const sorted = geometry.groups.toSorted(
    (a, b) => (a.materialIndex ?? 0) - (b.materialIndex ?? 0) || a.start - b.start,
  );
  const corners = [];
  geometry.clearGroups();
  for (const { start, count, materialIndex = 0 } of sorted) {
    if (geometry.groups.at(-1)?.materialIndex !== materialIndex) {
      geometry.addGroup(corners.length, 0, materialIndex);
    }
    for (let at = start; at < Math.min(start + count, limit); at++) {
      corners.push(index ? index.getX(at) : at);
    }
    const group = geometry.groups[geometry.groups.length - 1];
    group.count = corners.length - group.start;
  }
  geometry.dispose();
  return geometry.setIndex(corners);
}
