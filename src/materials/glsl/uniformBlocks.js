// Lays the values of a `UniformsGroup` out by the std140 rules of the OpenGL ES 3.0 specification.
import { warnOnce } from '../../utils/errors.js';

/**
 * @import { NodeFrame } from '../../nodes/core/NodeFrame.js'
 * @import { UniformsGroup } from '../../core/UniformsGroup.js'
 * @import { GlslMaterial } from './subjects.js'
 */

let words = /* @__PURE__ */ new Float32Array(64);
let length = 0;

/**
 * Takes room at the end.
 *
 * @param {number} size
 * @param {number} alignment
 * @returns {number} Where it begins.
 */
function reserve(size, alignment) {
  const at = Math.ceil(length / alignment) * alignment;
  if (at + size + 4 > words.length) {
    const old = words;
    (words = new Float32Array((at + size + 4) * 2)).set(old);
  }
  words.fill(0, length, (length = at + size) + 4);
  return at;
}

/**
 * @param {any} value Anything that a uniform can hold.
 * @param {number} least The least alignment: an element of an array begins a row.
 * @param {UniformsGroup} group
 */
function write(value, least, group) {
  if (typeof value === 'number' || typeof value === 'boolean') {
    const at = reserve(least, least);
    words[at] = Number(value);
  } else if (Array.isArray(value)) {
    for (const element of value) write(element, 4, group);
  } else if (ArrayBuffer.isView(value)) {
    const at = reserve(Math.ceil(value.byteLength / 4), 4);
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    new Uint8Array(words.buffer).set(bytes, at * 4);
  } else if (value?.elements) {
    const side = Math.sqrt(value.elements.length);
    const at = reserve(side * 4, 4);
    for (let i = 0; i < side * side; i++) {
      words[at + Math.floor(i / side) * 4 + (i % side)] = value.elements[i];
    }
  } else if (value?.isVector2 || value?.isVector3 || value?.isColor || value?.w !== undefined) {
    const size = value.isVector2 ? 2 : value.w === undefined ? 3 : 4;
    const at = reserve(Math.max(size, least), size === 2 ? Math.max(2, least) : 4);
    value.toArray(words, at);
  } else {
    warnOnce(
      `The uniforms group "${group.name}" cannot hold ${value?.isTexture ? 'a texture' : value}.`,
    );
  }
}

/**
 * @param {string} name
 * @returns {(frame: NodeFrame) => Float32Array} The next call overwrites the result.
 */
export function findBlock(name) {
  return ({ material }) => {
    const { uniformsGroups, type } = /** @type {GlslMaterial} */ (material);
    const group = uniformsGroups?.find((candidate) => candidate.name === name);
    length = 0;
    if (!group)
      warnOnce(`A ${type} reads the block ${name}, but has no uniforms group of that name.`);
    else {
      for (const entry of group.uniforms) {
        if (!Array.isArray(entry)) write(entry.value, 1, group);
        else for (const { value } of entry) write(value, 4, group);
      }
    }
    return words.subarray(0, Math.ceil(length / 4) * 4);
  };
}
