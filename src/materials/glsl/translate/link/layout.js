// The std140 layout (OpenGL ES 3.0, section 2.12.6.4), in words of 4 bytes. Samplers take no room.

/** @import { UniformLeaf } from '../interface.js' */
/** @import { ScalarKind, Type } from '../types.js' */

/** @type {WeakMap<Type, number[][]>} */
const offsetsByStruct = /* @__PURE__ */ new WeakMap();

/** @param {number} words */
const wholeRows = (words) => Math.ceil(words / 4) * 4;

/**
 * @param {Type} type
 * @param {boolean} rowMajor
 * @returns {number}
 */
export function wordsOf(type, rowMajor) {
  if (type.kind === 'array') return strideOf(type.element, rowMajor) * type.length;
  if (type.kind === 'struct') return offsetsOf(type, rowMajor)[type.fields.size];
  return type.columns > 1 ? 4 * (rowMajor ? type.size : type.columns) : type.size;
}

/**
 * The words from one element of an array to the next.
 *
 * @param {Type} element
 * @param {boolean} rowMajor
 */
export const strideOf = (element, rowMajor) => wholeRows(wordsOf(element, rowMajor));

/**
 * Where each field of a struct starts, followed by the struct's size.
 *
 * @param {Type} type
 * @param {boolean} rowMajor
 */
export function offsetsOf(type, rowMajor) {
  const both = offsetsByStruct.get(type) ?? [];
  offsetsByStruct.set(type, both);
  if (both[Number(rowMajor)]) return both[Number(rowMajor)];
  const offsets = [];
  let end = 0;
  for (const field of type.fields.values()) {
    const { size, columns, components } = field.type;
    const alignment = components === 0 ? 1 : columns === 1 && size < 3 ? size : 4;
    end = Math.ceil(end / alignment) * alignment;
    offsets.push(end);
    end += wordsOf(field.type, field.rowMajor ?? rowMajor);
  }
  offsets.push(wholeRows(end));
  return (both[Number(rowMajor)] = offsets);
}

/**
 * Spells a path as WebGL does, such as `lights[1].color`.
 *
 * @param {string} root Empty for a block without an instance name.
 * @param {(string | number)[]} path
 */
export function spellPath(root, path) {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return root ? root + steps : steps.slice(1);
}

/**
 * @param {string} root
 * @param {Type} rootType
 */
export function leavesOf(root, rootType) {
  /** @type {UniformLeaf[]} */
  const leaves = [];
  /**
   * @param {Type} type
   * @param {(string | number)[]} path
   * @param {number} offset
   * @param {boolean} rowMajor
   */
  function visit(type, path, offset, rowMajor) {
    const { element, length } = type;
    if (type.components === 0) return;
    if (element.size > 0) {
      const { size, columns } = element;
      leaves.push({
        name: spellPath(root, path),
        path,
        type: element.name,
        kind: /** @type {ScalarKind} */ (element.kind),
        size,
        columns,
        isArray: length > 0,
        count: length || 1,
        offset,
        rowMajor: rowMajor && columns > 1,
      });
    } else if (length > 0) {
      const stride = strideOf(element, rowMajor);
      for (let i = 0; i < length; i++) visit(element, [...path, i], offset + i * stride, rowMajor);
    } else {
      const offsets = offsetsOf(type, rowMajor);
      for (const field of type.fields.values()) {
        const start = offset + offsets[field.index];
        visit(field.type, [...path, field.name], start, field.rowMajor ?? rowMajor);
      }
    }
  }
  visit(rootType, [], 0, false);
  return leaves;
}
