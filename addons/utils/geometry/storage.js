import { BufferAttribute, Float16BufferAttribute, InstancedBufferAttribute } from 'trefoil3d';

/** @import { InterleavedBufferAttribute } from 'trefoil3d' */
/** @typedef {BufferAttribute | InterleavedBufferAttribute} Attribute */

/**
 * Makes a zeroed array of the kind that an attribute stores.
 *
 * @param {Attribute} model
 * @param {number} length
 * @returns {BufferAttribute['array']}
 */
export function arrayLike(model, length) {
  return Reflect.construct(model.array.constructor, [length]);
}

/**
 * Makes a zeroed, tightly packed attribute that stores its items as another does.
 *
 * @param {Attribute} model
 * @param {number} count
 * @returns {BufferAttribute}
 */
export function attributeLike(model, count) {
  const { itemSize, normalized } = model;
  const array = arrayLike(model, count * itemSize);
  const holder = 'data' in model ? model.data : model;
  let result;
  if ('meshPerAttribute' in holder) {
    result = new InstancedBufferAttribute(
      array,
      itemSize,
      normalized,
      Number(holder.meshPerAttribute),
    );
  } else if ('isFloat16BufferAttribute' in model) {
    result = new Float16BufferAttribute(array, itemSize, normalized);
  } else {
    result = new BufferAttribute(array, itemSize, normalized);
  }
  result.name = model.name;
  if ('gpuType' in model) result.gpuType = model.gpuType;
  return result;
}

/**
 * Copies one item as it is stored, so that normalized and half-float values keep their bits.
 *
 * @param {Attribute} source
 * @param {number} from
 * @param {Attribute} target
 * @param {number} to
 */
export function copyItem(source, from, target, to) {
  const read = startOf(source, from);
  const write = startOf(target, to);
  for (let i = 0; i < source.itemSize; i++) target.array[write + i] = source.array[read + i];
}

/**
 * @param {Attribute} attribute
 * @param {number} item
 */
function startOf(attribute, item) {
  return 'data' in attribute
    ? item * attribute.data.stride + attribute.offset
    : item * attribute.itemSize;
}

/**
 * Reports inputs that cannot be combined; callers of these utilities test for null.
 *
 * @param {string} message
 * @returns {null}
 */
export function refuse(message) {
  console.error(`Trefoil3D: BufferGeometryUtils.${message}`);
  return null;
}
