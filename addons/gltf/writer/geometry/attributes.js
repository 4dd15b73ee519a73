// Vertex attributes in the forms that glTF 2.0 allows (section 3.7.2).
import { ATTRIBUTE_NAMES, fields, ITEM_SIZES, keyOf } from '../../format.js';
import {
  addAccessor,
  clearNonFinite,
  floatItems,
  integerArrayOf,
  storedItems,
  VERTICES,
} from '../accessors.js';
import { exportError } from '../messages.js';
import { writeSkinAttributes } from './skinAttributes.js';

/** @import { Attribute, Components } from '../../format.js' */
/** @import { Items } from '../accessors.js' */
/** @import { GLTFWriter } from '../GLTFWriter.js' */
/** @import { Drawable, Span } from './ranges.js' */

/** @type {Record<string, number>} */
const SIZES = { POSITION: 3, NORMAL: 3, TANGENT: 4, TEXCOORD: 2 };

/** How far from unit length a direction may be: bytes cannot do better than the second. */
const [FLOAT_SLACK, INTEGER_SLACK] = [0.0005, 0.0067];

/** @param {string} name */
export const customSemantic = (name) => name.toUpperCase().replace(/^_?/, '_');

/** @param {string} name */
function semanticOf(name) {
  const isStandard = /^(position|normal|tangent|(texcoord|color)_[1-9]\d?)$/.test(name);
  return keyOf(ATTRIBUTE_NAMES, name) ?? (isStandard ? name.toUpperCase() : customSemantic(name));
}

/**
 * Gives directions unit length, and tangents a sign of ±1. Tells whether any had not.
 *
 * @param {Items} items
 * @param {number} slack
 */
function normalizeDirections({ array, itemSize }, slack) {
  let changed = false;
  for (let i = 0; i < array.length; i += itemSize) {
    const length = Math.sqrt(array[i] ** 2 + array[i + 1] ** 2 + array[i + 2] ** 2);
    if (Math.abs(length - 1) > slack) {
      for (let c = 0; c < 3; c++)
        array[i + c] = length > 0 ? array[i + c] / length : Number(c === 0);
      changed = true;
    }
    if (itemSize === 4 && Math.abs(array[i + 3]) !== 1) {
      array[i + 3] = array[i + 3] < 0 ? -1 : 1;
      changed = true;
    }
  }
  return changed;
}

/** @param {Components} array */
function clampColors(array) {
  let changed = false;
  for (let i = 0; i < array.length; i++) {
    if (array[i] >= 0 && array[i] <= 1) continue;
    changed ||= Math.abs(array[i] - 0.5) > 0.501;
    array[i] = array[i] < 0 ? 0 : 1;
  }
  return changed;
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {string} semantic
 * @param {Attribute} attribute
 * @param {Span} window
 * @param {{ base?: Attribute }} [morph] With the base to subtract from a target that is absolute.
 */
function conform(writer, object, semantic, attribute, { start, end }, morph) {
  const kind = semantic.split('_')[0];
  const count = end - start;
  const itemSize = SIZES[kind] ?? (attribute.itemSize > 3 ? 4 : 3);
  const floats = floatItems(attribute, start, count, itemSize);
  const bad = clearNonFinite(floats.array);
  if (bad >= 0) {
    const message = `has a ${semantic} that is not finite at vertex ${start + Math.floor(bad / itemSize)}`;
    if (kind === 'POSITION') throw exportError(object, `${message}.`);
    writer.warn(object, `${message}; such values become 0.`, 'GLTF_VALUE');
  }
  let Integers = itemSize === attribute.itemSize ? integerArrayOf(attribute) : undefined;
  if (morph?.base) {
    const { array } = floatItems(morph.base, start, count, itemSize);
    const shared = Math.min(itemSize, morph.base.itemSize);
    for (let i = 0; i < array.length; i++)
      floats.array[i] = i % itemSize < shared ? floats.array[i] - (array[i] || 0) : 0;
    return floats;
  }
  if (!morph && (kind === 'NORMAL' || kind === 'TANGENT')) {
    if (normalizeDirections(floats, Integers ? INTEGER_SLACK : FLOAT_SLACK)) Integers = undefined;
  }
  if (!morph && kind === 'COLOR' && clampColors(floats.array)) {
    writer.warn(object, 'has its vertex colors limited to the range from 0 to 1.', 'GLTF_VALUE');
  }
  if (!Integers) return floats;
  const isCore =
    attribute.normalized && (kind === 'COLOR' || kind === 'TEXCOORD') && Integers.name[0] === 'U';
  const isKept =
    isCore ||
    writer.plugins.some((plugin) => plugin.acceptAttribute?.(semantic, attribute, Boolean(morph)));
  return isKept ? storedItems(attribute, Integers, start, count) : floats;
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {string} semantic
 * @param {Attribute} attribute
 * @param {Span} window
 * @param {{ base?: Attribute }} [morph]
 */
function writeAttribute(writer, object, semantic, attribute, window, morph) {
  const { start, end } = window;
  const key = `attribute ${semantic} ${writer.getUID(attribute)} ${start} ${end} ${morph && writer.getUID(morph.base)}`;
  return writer._state.once(key, () =>
    semantic[0] === '_'
      ? Number(writer.processAccessor(attribute, object.geometry, start, end - start))
      : addAccessor(writer, conform(writer, object, semantic, attribute, window, morph), VERTICES),
  );
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {Span} window
 * @param {boolean} isFlat glTF asks for flat shading by leaving normals out.
 * @returns {Record<string, number>}
 */
export function writeAttributes(writer, object, window, isFlat) {
  const { attributes } = object.geometry;
  /** @type {Record<string, number>} */
  const written = {};
  for (const [name, attribute] of Object.entries(attributes)) {
    const semantic = semanticOf(name);
    const { isInstancedBufferAttribute, data } = fields(attribute);
    const leaveOut = (/** @type {string} */ why) =>
      writer.warn(object, `loses the attribute "${name}", which ${why}.`);
    if (isInstancedBufferAttribute || fields(data)?.isInstancedInterleavedBuffer) {
      if (!fields(object).isInstancedMesh) leaveOut('is per instance');
    } else if (attribute.count < window.end)
      leaveOut(`has ${attribute.count} items for ${window.end} vertices`);
    else if (!keyOf(ITEM_SIZES, attribute.itemSize))
      leaveOut(`has items of ${attribute.itemSize} numbers`);
    else if (semantic in written) leaveOut(`would be a second ${semantic}`);
    else if (name === 'skinIndex' || name === 'skinWeight') continue;
    else if ((name !== 'normal' && name !== 'tangent') || (attributes.normal && !isFlat)) {
      written[semantic] = writeAttribute(writer, object, semantic, attribute, window);
    }
  }
  return { ...written, ...writeSkinAttributes(writer, object, window) };
}

/**
 * glTF numbers its sets without gaps, and wants every set that a texture reads. The missing ones
 * hold what the engine would have drawn with: zeros, or white.
 *
 * @param {GLTFWriter} writer
 * @param {Record<string, number>} attributes
 * @param {Span} window
 * @param {number} uvSets
 */
export function fillSets(writer, attributes, { start, end }, uvSets) {
  for (const [kind, itemSize, value] of /** @type {const} */ ([
    ['TEXCOORD_', 2, 0],
    ['COLOR_', 3, 255],
  ])) {
    const own = Object.keys(attributes).filter((semantic) => semantic.startsWith(kind));
    const sets = Math.max(
      value ? 0 : uvSets,
      ...own.map((semantic) => Number(semantic.slice(kind.length))),
    );
    for (let set = 0; set < sets; set++) {
      attributes[kind + set] ??= writer._state.once(`filler ${kind} ${end - start}`, () => {
        const array = new Uint8Array((end - start) * itemSize).fill(value);
        return addAccessor(writer, { array, itemSize, normalized: true }, VERTICES);
      });
    }
  }
}

/**
 * @param {GLTFWriter} writer
 * @param {Drawable} object
 * @param {Record<string, number>} attributes Those of the primitive.
 * @param {Span} window
 * @returns {Record<string, number>[]}
 */
export function writeTargets(writer, object, attributes, window) {
  const { geometry } = object;
  /** @type {[string, Attribute[] | undefined][]} */
  const morphs = Object.entries(geometry.morphAttributes);
  /** @type {Record<string, number>[]} */
  const targets = Array.from(
    { length: Math.max(0, ...morphs.map(([, list]) => list?.length ?? 0)) },
    () => ({}),
  );
  for (const [name, list = []] of morphs) {
    const semantic = semanticOf(name);
    if (!['position', 'normal', 'color'].includes(name))
      writer.warn(object, `loses the morph targets of "${name}".`);
    else if (semantic in attributes) {
      const morph = geometry.morphTargetsRelative ? {} : { base: geometry.attributes[name] };
      list.forEach((attribute, i) => {
        if (attribute.count < window.end) {
          throw exportError(
            object,
            `has ${attribute.count} items in morph target ${i} of "${name}", for ${window.end} vertices.`,
          );
        }
        targets[i][semantic] = writeAttribute(writer, object, semantic, attribute, window, morph);
      });
    }
  }
  // A target may not be empty, nor be left out, since weights go by position.
  const count = window.end - window.start;
  for (const target of targets) {
    if (Object.keys(target).length > 0) continue;
    target.POSITION = writer._state.once(`still ${count}`, () =>
      addAccessor(writer, { array: new Float32Array(count * 3), itemSize: 3 }, VERTICES),
    );
  }
  return targets;
}
