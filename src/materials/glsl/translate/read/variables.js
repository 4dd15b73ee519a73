// Parses declarations of variables and of uniform blocks.
import { checkAssignable } from '../check/expressions.js';
import { checkStorage, storageOf } from '../check/storage.js';
import { fail } from '../faults.js';
import { structType } from '../types.js';
import { readArraySuffix, readAssignment } from './expressions.js';
import { allowOnly, checkComplete, readFields } from './specifiers.js';

/** @import { Expression, Statement, Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */
/** @import { Reader } from './Reader.js' */
/** @import { Qualifiers } from './specifiers.js' */

/**
 * Reads the names after a type, and the semicolon.
 *
 * @param {Reader} reader
 * @param {Qualifiers} qualifiers
 * @param {Type} base
 * @param {Statement[]} out Gets the declarations of local variables.
 */
export function readVariables(reader, qualifiers, base, out) {
  const storage = storageOf(reader, qualifiers, reader.token.line);
  if (reader.accept(';')) return;
  do readVariable(reader, qualifiers, storage, base, out);
  while (reader.accept(','));
  reader.expect(';');
}

/**
 * @param {Reader} reader
 * @param {Qualifiers} qualifiers
 * @param {Variable['storage']} storage
 * @param {Type} base
 * @param {Statement[]} out
 */
export function readVariable(reader, qualifiers, storage, base, out) {
  const { line } = reader.token;
  const name = reader.newName();
  let type = readArraySuffix(reader, base);
  let value = null;
  if (!reader.func) reader.uses = new Set();
  if (reader.accept('=')) {
    if (qualifiers.storage)
      fail(line, `the ${qualifiers.storage} "${name}" cannot have a value here.`);
    if (type.hasArray) reader.needs300('initializing an array', line);
    value = readAssignment(reader);
    const isOpen = type.kind === 'array' && !type.length;
    if (isOpen && value.type.length && value.type.element === type.element) type = value.type;
    checkAssignable(value.type, type, line);
  }
  checkComplete(type, name, line);

  /** @type {Variable} */
  const variable = { is: 'variable', name, type, storage, line };
  if (storage === 'const') {
    variable.value = value?.value ?? fail(line, `the constant "${name}" needs a constant value.`);
  } else if (storage === 'local') out.push({ op: 'declare', line, variable, value });
  else {
    if (value) setInitializer(reader, variable, value);
    const { interpolation, centroid, location } = qualifiers;
    variable.location = location;
    variable.interpolation = interpolation === 'flat' ? 'flat' : centroid ? 'centroid' : 'smooth';
    reader.globals.push(variable);
  }
  checkStorage(reader, variable);
  reader.declare(name, variable, line);
  return variable;
}

/**
 * In version 100, browsers also let a global start from uniforms and other globals.
 *
 * @param {Reader} reader
 * @param {Variable} variable
 * @param {Expression} value
 */
function setInitializer({ version, uses }, variable, value) {
  const isPlain = [...uses].every(({ storage }) => storage === 'uniform' || storage === 'global');
  if (!value.value && (version === 300 || value.effects || !isPlain)) {
    fail(variable.line, `the global "${variable.name}" must start with a constant value.`);
  }
  variable.initializer = value;
  variable.uses = uses;
}

/**
 * Reads a uniform block from its name on.
 *
 * @param {Reader} reader
 * @param {Qualifiers} qualifiers
 */
export function readBlock(reader, qualifiers) {
  const { line } = reader.token;
  reader.needs300('a uniform block');
  allowOnly(qualifiers, ['storage', 'packing', 'order'], 'a uniform block', line);
  const name = reader.newName();
  const rowMajor = qualifiers.order ? qualifiers.order === 'row_major' : reader.rowMajor;
  const type = structType(name, ++reader.structs, readFields(reader, { rowMajor }), line);
  type.isBlock = true;
  reader.declare(name, { is: 'block' }, line);

  /** @type {Variable} */
  const block = { is: 'variable', name, type, storage: 'uniform', line };
  if (reader.token.text === ';') {
    for (const field of type.fields.values()) {
      reader.declare(field.name, { is: 'member', block, field }, line);
    }
  } else {
    block.name = reader.newName();
    block.type = readArraySuffix(reader, type);
    checkComplete(block.type, block.name, line);
    reader.declare(block.name, block, line);
  }
  reader.expect(';');
  reader.globals.push(block);
}
