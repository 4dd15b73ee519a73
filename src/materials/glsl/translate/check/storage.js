// Which qualifiers and types a variable may have (GLSL ES 3.00, section 4.3).
import { fail } from '../faults.js';
import { allowOnly } from '../read/specifiers.js';
import { aType } from '../types.js';

/** @import { Reader } from '../read/Reader.js' */
/** @import { Qualifiers } from '../read/specifiers.js' */
/** @import { Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */

/**
 * @param {Reader} reader
 * @param {Qualifiers} qualifiers
 * @param {number} line
 * @returns {Variable['storage']}
 */
export function storageOf({ stage, version, func }, qualifiers, line) {
  const { storage: word } = qualifiers;
  if (func || !word) {
    allowOnly(
      qualifiers,
      ['const', 'precision'],
      func ? 'a local variable' : 'this variable',
      line,
    );
    return qualifiers.const ? 'const' : func ? 'local' : 'global';
  }
  if (word === 'uniform') {
    allowOnly(qualifiers, ['storage', 'precision'], 'a uniform', line);
    return word;
  }
  const isVertex = stage === 'vertex';
  const isOld = word === 'attribute' || word === 'varying';
  if (word === 'inout' || isOld !== (version === 100) || (word === 'attribute' && !isVertex)) {
    fail(line, `a ${stage} shader of version ${version} has no "${word}" variables.`);
  }
  const storage = word === 'out' || (word === 'varying' && isVertex) ? 'out' : 'in';
  const allowed = ['storage', 'precision'];
  allowed.push(
    ...((storage === 'out') === isVertex ? ['interpolation', 'centroid'] : ['location']),
  );
  if (storage === 'out' || word === 'varying') allowed.push('invariant');
  allowOnly(qualifiers, allowed, `an ${storage}put of a ${stage} shader`, line);
  return storage;
}

/**
 * @param {Reader} reader
 * @param {Variable} variable
 */
export function checkStorage({ stage, version }, { name, type, storage, interpolation, line }) {
  if (type.samplers > 0 && storage !== 'uniform') {
    fail(line, `"${name}" holds a sampler, so it must be a uniform or a parameter.`);
  }
  if (storage !== 'in' && storage !== 'out') return;
  const { element } = type;
  const isVarying = (storage === 'out') === (stage === 'vertex');
  const isStruct = type.kind === 'struct' && isVarying;
  /** @type {Type[]} */
  const parts = isStruct ? [...type.fields.values()].map((field) => field.type) : [element];
  const fits =
    parts.every(({ kind, size }) => size > 0 && kind !== 'bool') &&
    (version === 300 || element.kind === 'f32') &&
    (isVarying || (stage === 'vertex' ? type === element : element.columns === 1));
  if (!fits) {
    const what = isVarying ? 'a varying' : stage === 'vertex' ? 'an attribute' : 'an output';
    fail(line, `${what} cannot be ${aType(type)}.`);
  }
  if (isVarying && interpolation !== 'flat' && parts.some(({ kind }) => kind !== 'f32')) {
    fail(line, `"${name}" holds integers, so it must be flat.`);
  }
}
