// Parses what a declaration starts with: qualifiers and a type (GLSL ES 3.00, chapter 4).
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { aType, FLOAT, INT, isInteger, numeric, structType, VOID } from '../types.js';
import { readArraySuffix, readInteger } from './expressions.js';

/** @import { Field, Type } from '../types.js' */
/** @import { Reader } from './Reader.js' */

/**
 * Each holds the word that was written, if any.
 *
 * @typedef {object} Qualifiers
 * @property {string} [invariant]
 * @property {string} [interpolation]
 * @property {string} [centroid]
 * @property {string} [const]
 * @property {string} [storage]
 * @property {string} [precision]
 * @property {string} [packing]
 * @property {string} [order] `row_major` or `column_major`.
 * @property {number} [location]
 */

/**
 * @param {Reader} reader
 * @param {string} word
 * @returns {Exclude<keyof Qualifiers, 'location'> | 'layout' | undefined}
 */
// prettier-ignore
export function slotOf({ version }, word) {
  switch (word) {
    case 'const': case 'invariant': return word;
    case 'highp': case 'mediump': case 'lowp': return 'precision';
    case 'in': case 'out': case 'inout': case 'uniform': case 'attribute': case 'varying':
      return 'storage';
    case 'flat': case 'smooth': return version === 300 ? 'interpolation' : undefined;
    case 'centroid': case 'layout': return version === 300 ? word : undefined;
    default: return undefined;
  }
}

/** Qualifiers must come in this order. */
const ORDER = ['layout', 'invariant', 'interpolation', 'const', 'centroid', 'storage', 'precision'];

/** @param {Reader} reader */
export function readQualifiers(reader) {
  /** @type {Qualifiers} */
  const found = {};
  let last = '';
  let lastRank = -1;
  for (let slot; (slot = slotOf(reader, reader.token.text));) {
    const { text, line } = reader.next();
    const rank = ORDER.indexOf(slot);
    if (rank <= lastRank) fail(line, `"${text}" cannot follow "${last}".`);
    last = text;
    lastRank = rank;
    if (slot === 'layout') readLayout(reader, found);
    else found[slot] = text;
  }
  return found;
}

/**
 * @param {Reader} reader
 * @param {Qualifiers} found
 */
function readLayout(reader, found) {
  reader.expect('(');
  do {
    const { text, line } = reader.next();
    if (text === 'std140') found.packing = text;
    else if (text === 'row_major' || text === 'column_major') found.order = text;
    else if (text === 'location') {
      reader.expect('=');
      found.location = readInteger(reader, 'a location');
      if (found.location < 0) fail(line, 'a location cannot be negative.');
    } else fail(line, `the layout "${text}" is not supported.`);
  } while (reader.accept(','));
  reader.expect(')');
}

/**
 * Refuses all qualifiers but some.
 *
 * @param {Qualifiers} qualifiers
 * @param {string[]} allowed Keys of `Qualifiers`.
 * @param {string} what
 * @param {number} line
 */
export function allowOnly(qualifiers, allowed, what, line) {
  for (const slot in qualifiers) {
    if (allowed.includes(slot)) continue;
    const word = slot === 'location' ? slot : qualifiers[/** @type {'storage'} */ (slot)];
    fail(line, `"${word}" cannot be used on ${what}.`);
  }
}

/**
 * The name under which a scope notes the default precision of a type, if that can have one.
 *
 * @param {Type} type
 */
function precisionKey({ element }) {
  if (element.kind === 'f32') return 'precision float';
  if (isInteger(element)) return 'precision int';
  return element.sampler ? `precision ${element.name}` : '';
}

/** @param {Reader} reader */
export function declareDefaultPrecisions({ stage, scopes }) {
  const names = ['int', 'sampler2D', 'samplerCube', ...(stage === 'vertex' ? ['float'] : [])];
  for (const name of names) scopes[0].set(`precision ${name}`, { is: 'block' });
}

/**
 * Reads what follows `precision`. All is computed in `highp`, as on desktop GPUs.
 *
 * @param {Reader} reader
 */
export function readPrecision(reader) {
  if (slotOf(reader, reader.token.text) !== 'precision')
    reader.unexpected('lowp, mediump or highp');
  reader.next();
  const type = reader.basicType(reader.token.text);
  if (!type || (type !== FLOAT && type !== INT && !type.sampler)) {
    return reader.unexpected('float, int or a sampler type');
  }
  reader.next();
  reader.expect(';');
  reader.scopes[reader.scopes.length - 1].set(precisionKey(type), { is: 'block' });
}

/**
 * @param {Reader} reader
 * @param {Qualifiers} qualifiers
 * @param {boolean} [mayDefine] Whether a struct may be defined here.
 * @returns {Type}
 */
export function readType(reader, { precision }, mayDefine = false) {
  const { kind, text, line } = reader.token;
  let type;
  if (reader.accept('struct')) {
    if (!mayDefine) fail(line, 'a struct cannot be defined here.');
    type = readStruct(reader, line);
  } else {
    type = reader.typeNamed(text);
    if (!type && kind === 'name' && !reader.isKeyword(text)) fail(line, `"${text}" is not a type.`);
    if (!type) return reader.unexpected('a type');
    reader.next();
  }
  const key = precisionKey(type);
  if (precision && !key) fail(line, `"${precision}" cannot be used on ${aType(type)}.`);
  if (key && !precision && !reader.find(key)) {
    const { name } = type.sampler ? type : numeric(type.kind);
    fail(line, `${aType(type)} needs a precision here, such as from "precision highp ${name};".`);
  }
  if (mayDefine && reader.token.text === '[') reader.needs300('a size after a type');
  return readArraySuffix(reader, type);
}

/**
 * Refuses a type that no variable, field or parameter can have.
 *
 * @param {Type} type
 * @param {string} name
 * @param {number} line
 */
export function checkComplete(type, name, line) {
  if (type === VOID) fail(line, `"${name}" cannot be void.`);
  if (type.kind === 'array' && !type.length) fail(line, `the array "${name}" needs a size.`);
}

/**
 * @param {Reader} reader
 * @param {number} line
 */
function readStruct(reader, line) {
  const name = reader.token.text === '{' ? '' : reader.newName();
  const fields = readFields(reader, null);
  const type = structType(name || 'struct', ++reader.structs, fields, line);
  if (type.depth > LIMITS.structDepth) failLimit(line, LIMITS.structDepth, 'nested structs');
  if (name) reader.declare(name, { is: 'struct', type }, line);
  return type;
}

/**
 * Reads the braces of a struct or a uniform block.
 *
 * @param {Reader} reader
 * @param {{ rowMajor: boolean } | null} block
 */
export function readFields(reader, block) {
  /** @type {Map<string, Field>} */
  const fields = new Map();
  reader.expect('{');
  do {
    const qualifiers = readQualifiers(reader);
    if (block && qualifiers.storage === 'uniform') delete qualifiers.storage;
    allowOnly(
      qualifiers,
      block ? ['precision', 'order'] : ['precision'],
      'a field',
      reader.token.line,
    );
    const base = readType(reader, qualifiers);
    const rowMajor = qualifiers.order ? qualifiers.order === 'row_major' : block?.rowMajor;
    do {
      const { line } = reader.token;
      const name = reader.newName();
      const type = readArraySuffix(reader, base);
      checkComplete(type, name, line);
      if (fields.has(name)) fail(line, `the field "${name}" is already declared.`);
      if (block && type.samplers > 0) fail(line, 'a uniform block cannot hold a sampler.');
      fields.set(name, { name, type, index: fields.size, rowMajor });
    } while (reader.accept(','));
    reader.expect(';');
  } while (!reader.accept('}'));
  return fields;
}
