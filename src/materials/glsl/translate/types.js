// GLSL's types. Basic types and structs exist once each; arrays are compared by `key`.
import { failLimit } from './faults.js';
import { LIMITS } from './limits.js';

/** @typedef {'f32' | 'i32' | 'u32' | 'bool'} ScalarKind */

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {Type} type
 * @property {number} index
 * @property {boolean} [rowMajor] Only in a uniform block.
 */

/**
 * @typedef {object} SamplerType
 * @property {'2d' | '2d-array' | '3d' | 'cube'} dimension
 * @property {'f32' | 'i32' | 'u32'} kind
 * @property {boolean} isShadow
 */

export class Type {
  /**
   * @param {string} name As GLSL spells it.
   * @param {ScalarKind | 'void' | 'sampler' | 'struct' | 'array'} kind
   * @param {number} [size]
   * @param {number} [columns]
   */
  constructor(name, kind, size = 0, columns = 0) {
    this.name = name;
    /** Equal for equal types of one stage. */
    this.key = name;
    this.kind = kind;
    /** The components of a vector or of a matrix's column. 1 for a scalar, 0 for all else. */
    this.size = size;
    /** 1 for a scalar or vector, more for a matrix, 0 for all else. */
    this.columns = columns;
    /** How many numbers a value holds. */
    this.components = size * columns;
    /** How many samplers it holds. */
    this.samplers = kind === 'sampler' ? 1 : 0;
    /** How deep structs go in it. */
    this.depth = 0;
    this.hasArray = false;
    this.isBlock = false;
    /** Of an array; 0 while it is not known. */
    this.length = 0;
    /**
     * Of an array; any other type is its own element.
     *
     * @type {Type}
     */
    this.element = this;
    /** @type {Map<string, Field>} */
    this.fields = NO_FIELDS;
    /** @type {SamplerType | null} */
    this.sampler = null;
  }
}

/** @type {Map<string, Field>} */
const NO_FIELDS = /* @__PURE__ */ new Map();
const SCALARS = { f32: 'float', i32: 'int', u32: 'uint', bool: 'bool' };
const PREFIXES = { f32: '', i32: 'i', u32: 'u', bool: 'b' };

function createBasicTypes() {
  const byName = new Map([['void', new Type('void', 'void')]]);
  /** @type {Record<string, Type[]>} */
  const byShape = {};
  for (const kind of /** @type {const} */ (['f32', 'i32', 'u32', 'bool'])) {
    byShape[kind] = [];
    for (let size = 1; size <= 4; size++) {
      const type = new Type(
        size > 1 ? `${PREFIXES[kind]}vec${size}` : SCALARS[kind],
        kind,
        size,
        1,
      );
      byName.set(type.name, (byShape[kind][size + 4] = type));
      for (let columns = 2; kind === 'f32' && size > 1 && columns <= 4; columns++) {
        const full = `mat${columns}x${size}`;
        const matrix = new Type(columns === size ? `mat${size}` : full, kind, size, columns);
        byName.set(full, matrix).set(matrix.name, (byShape[kind][size + 4 * columns] = matrix));
      }
    }
    if (kind === 'bool') continue;
    const shapes = /** @type {const} */ ([
      ['2D', '2d'],
      ['3D', '3d'],
      ['Cube', 'cube'],
      ['2DArray', '2d-array'],
    ]);
    for (const [word, dimension] of shapes) {
      for (const isShadow of kind === 'f32' && word !== '3D' ? [false, true] : [false]) {
        const type = new Type(
          `${PREFIXES[kind]}sampler${word}${isShadow ? 'Shadow' : ''}`,
          'sampler',
        );
        type.sampler = { dimension, kind, isShadow };
        byName.set(type.name, type);
      }
    }
  }
  return { byName, byShape };
}

const BASIC = /* @__PURE__ */ createBasicTypes();

/** @param {string} name */
export const basicType = (name) => BASIC.byName.get(name);

/**
 * A scalar, vector or matrix type.
 *
 * @param {string} kind
 * @param {number} [size]
 * @param {number} [columns]
 */
export const numeric = (kind, size = 1, columns = 1) => BASIC.byShape[kind][size + 4 * columns];

export const VOID = /** @type {Type} */ (/* @__PURE__ */ basicType('void'));
export const FLOAT = /* @__PURE__ */ numeric('f32');
export const INT = /* @__PURE__ */ numeric('i32');
export const UINT = /* @__PURE__ */ numeric('u32');
export const BOOL = /* @__PURE__ */ numeric('bool');

/** @param {Type} type */
export const isInteger = ({ kind }) => kind === 'i32' || kind === 'u32';

/**
 * @param {Type} element
 * @param {number} length
 * @param {number} line
 */
export function arrayType(element, length, line) {
  if (length > LIMITS.arrayLength) failLimit(line, LIMITS.arrayLength, 'elements in an array');
  const type = new Type(`${element.name}[${length || ''}]`, 'array');
  type.key = `${element.key}[${length}]`;
  type.element = element;
  type.length = length;
  type.hasArray = true;
  type.depth = element.depth;
  type.components = element.components * length;
  type.samplers = element.samplers * length;
  return checkSize(type, line);
}

/**
 * @param {string} name
 * @param {number} id Tells it from other structs of that name.
 * @param {Map<string, Field>} fields
 * @param {number} line
 */
export function structType(name, id, fields, line) {
  if (fields.size > LIMITS.fields) failLimit(line, LIMITS.fields, 'fields in a struct');
  const type = new Type(name, 'struct');
  type.key = `#${id}`;
  type.fields = fields;
  for (const field of fields.values()) {
    type.components += field.type.components;
    type.samplers += field.type.samplers;
    type.hasArray ||= field.type.hasArray;
    type.depth = Math.max(type.depth, field.type.depth + 1);
  }
  return checkSize(type, line);
}

/**
 * @param {Type} type
 * @param {number} line
 */
function checkSize(type, line) {
  if (type.components > LIMITS.components) failLimit(line, LIMITS.components, 'numbers in a value');
  if (type.samplers > LIMITS.samplers) failLimit(line, LIMITS.samplers, 'samplers in a value');
  return type;
}

/**
 * The type's name with its article, for messages.
 *
 * @param {Type} type
 */
export function aType({ name }) {
  return name === 'void' ? 'void' : `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}
