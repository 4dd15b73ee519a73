// Makes typed expressions by the rules of GLSL ES 3.00, chapter 5, and folds the constant ones.
import { fail, failLimit } from '../faults.js';
import { LIMITS } from '../limits.js';
import { precedenceOf } from '../operators.js';
import { aType, BOOL, isInteger, numeric, VOID } from '../types.js';
import { foldBinary, foldUnary, isProduct, numbersOf } from './fold.js';

/** @import { Reader } from '../read/Reader.js' */
/** @import { Expression, Value, Variable } from '../tree.js' */
/** @import { Type } from '../types.js' */

/**
 * @param {Expression['op']} op
 * @param {Type} type
 * @param {number} line
 * @param {Expression[]} args
 * @param {string} [text]
 * @param {Expression['detail']} [detail]
 * @returns {Expression}
 */
export function node(op, type, line, args, text = '', detail = null) {
  let effects = op === 'assign' || op === 'postfix';
  let isCostly = op === 'call' || op === 'lookup';
  let depth = 0;
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    effects ||= arg.effects;
    isCostly ||= arg.isCostly;
    if (arg.depth >= depth) depth = arg.depth + 1;
  }
  if (depth > LIMITS.expressionDepth) {
    failLimit(line, LIMITS.expressionDepth, 'chained operations in an expression');
  }
  const variable = op === 'field' || op === 'swizzle' || op === 'index' ? args[0].variable : null;
  return { op, type, line, args, text, effects, isCostly, depth, value: null, variable, detail };
}

/**
 * @param {Type} type
 * @param {Value | number} value A number stands for the value of a scalar.
 * @param {number} line
 */
export function constant(type, value, line) {
  const made = node('constant', type, line, []);
  made.value = typeof value === 'number' ? [value] : value;
  return made;
}

/**
 * @param {Reader} reader
 * @param {Variable} variable
 * @param {number} line
 */
export function reference(reader, variable, line) {
  const { storage, type, value } = variable;
  if (storage !== 'local' && storage !== 'parameter' && !value) reader.uses.add(variable);
  const made = value ? constant(type, value, line) : node('variable', type, line, []);
  made.variable = variable;
  return made;
}

/**
 * @param {Expression} base
 * @param {string} name
 * @param {number} line
 */
export function member(base, name, line) {
  const { type } = base;
  const field = type.fields.get(name);
  if (field) {
    if (base.value) return constant(field.type, base.value[field.index], line);
    return node('field', field.type, line, [base], '', field);
  }
  const letters = ['xyzw', 'rgba', 'stpq'].find((set) => set.includes(name[0])) ?? '';
  const picks = [...name].map((letter) => letters.indexOf(letter));
  const isVector = type.size > 1 && type.columns === 1;
  if (!isVector || picks.length > 4 || picks.some((pick) => pick < 0 || pick >= type.size)) {
    fail(line, `${aType(type)} has no ${isVector ? 'component' : 'field'} "${name}".`);
  }
  const picked = numeric(type.kind, picks.length);
  if (!base.value) return node('swizzle', picked, line, [base], '', picks);
  return constant(
    picked,
    picks.map((pick) => numbersOf(base)[pick]),
    line,
  );
}

/**
 * @param {Reader} reader
 * @param {Expression} base
 * @param {Expression} index
 * @param {number} line
 */
export function element(reader, base, index, line) {
  const { kind, size, columns, length } = base.type;
  if (kind !== 'array' && size < 2) fail(line, `${aType(base.type)} cannot be indexed.`);
  if (!isInteger(index.type) || index.type.size > 1) {
    fail(line, `an index must be an integer, not ${aType(index.type)}.`);
  }
  const count = length || (columns > 1 ? columns : size);
  const type = length ? base.type.element : numeric(kind, columns > 1 ? size : 1);
  const at = index.value && numbersOf(index)[0];
  if (at === null) {
    const isOutput = reader.stage === 'fragment' && base.variable?.storage === 'out';
    if (type.isBlock || (length && isOutput && reader.version === 300)) {
      fail(line, `an array of ${isOutput ? 'outputs' : 'blocks'} needs a constant index.`);
    }
  } else if (at < 0 || at >= count) fail(line, `${aType(base.type)} has no index ${at}.`);
  if (length && base.variable?.name === 'gl_FragData') {
    for (let i = 0; i < length; i++) if (at === null || at === i) reader.fragData.add(i);
  }
  if (at === null || !base.value) return node('index', type, line, [base, index]);
  const value = length ? base.value[at] : base.value.slice(at * type.size, (at + 1) * type.size);
  return constant(type, value, line);
}

/**
 * Refuses what can be named but is no value: void, a uniform block, or anything with a sampler.
 *
 * @param {Expression} operand
 * @param {string} operator
 */
function checkValue({ type, line }, operator) {
  if (type === VOID || type.samplers > 0 || type.element.isBlock) {
    fail(line, `"${operator}" cannot be used on ${aType(type)}.`);
  }
}

/**
 * @param {Reader} reader
 * @param {string} operator
 * @param {Expression} operand
 * @param {number} line
 */
export function unary(reader, operator, operand, line) {
  const { type } = operand;
  if (operator === '~') reader.needs300('"~"', line);
  const fits =
    operator === '!' ? type === BOOL : isInteger(type) || (operator !== '~' && type.kind === 'f32');
  if (!fits) fail(line, `"${operator}" cannot be used on ${aType(type)}.`);
  if (operand.value) return constant(type, foldUnary(operator, operand), line);
  return node('unary', type, line, [operand], operator);
}

/**
 * @param {string} operator
 * @param {Type} a
 * @param {Type} b
 * @returns {Type | false}
 */
function binaryResult(operator, a, b) {
  const precedence = precedenceOf(operator);
  if (precedence <= 3) return a === BOOL && b === BOOL && BOOL;
  if (precedence === 7) return a.key === b.key && BOOL;
  if (precedence === 8) return a === b && a.size === 1 && a !== BOOL && BOOL;
  if (precedence === 9)
    return isInteger(a) && isInteger(b) && (b.size === 1 || b.size === a.size) && a;
  if (a.kind !== b.kind) return false;
  if (!isInteger(a) && (a.kind !== 'f32' || precedence < 7 || operator === '%')) return false;
  if (operator !== '*' || !isProduct(a, b))
    return a.size === 1 ? b : (b.size === 1 || a === b) && a;
  if (a.columns === 1) return a.size === b.size && numeric('f32', b.columns);
  return a.columns === b.size && numeric('f32', a.size, b.columns);
}

/**
 * @param {Reader} reader
 * @param {string} operator
 * @param {Expression} left
 * @param {Expression} right
 * @param {number} line
 */
function checkBinary(reader, operator, left, right, line) {
  if (reader.version === 100 && /^([%&|^]|<<|>>)$/.test(operator))
    reader.needs300(`"${operator}"`, line);
  checkValue(left, operator);
  if (left.type.hasArray) reader.needs300(`"${operator}" on an array`, line);
  return (
    binaryResult(operator, left.type, right.type) ||
    fail(line, `"${operator}" cannot combine ${aType(left.type)} and ${aType(right.type)}.`)
  );
}

/**
 * @param {Reader} reader
 * @param {string} operator
 * @param {Expression} left
 * @param {Expression} right
 * @param {number} line
 */
export function binary(reader, operator, left, right, line) {
  const type = checkBinary(reader, operator, left, right, line);
  if (left.value && right.value) {
    if (left.type.size === 0) reader.comparedConstants += left.type.components;
    if (reader.comparedConstants > LIMITS.comparedConstants) {
      failLimit(line, LIMITS.comparedConstants, 'compared constants');
    }
    return constant(type, foldBinary(operator, left, right, type), line);
  }
  const op = operator === '&&' || operator === '||' ? 'logical' : 'binary';
  return node(op, type, line, [left, right], operator);
}

/** @param {Expression} test */
export function checkCondition(test) {
  if (test.type !== BOOL) fail(test.line, `a condition must be a bool, not ${aType(test.type)}.`);
  return test;
}

/**
 * @param {Expression} test
 * @param {Expression} yes
 * @param {Expression} no
 * @param {number} line
 */
export function choice(test, yes, no, line) {
  checkCondition(test);
  const { type } = yes;
  if (type.key !== no.type.key) {
    fail(line, `"?:" cannot choose between ${aType(type)} and ${aType(no.type)}.`);
  }
  if (type.size === 0) fail(line, `"?:" cannot be used on ${aType(type)}.`);
  if (!test.value || !yes.value || !no.value) return node('choice', type, line, [test, yes, no]);
  return constant(type, test.value[0] ? yes.value : no.value, line);
}

/**
 * @param {Reader} reader
 * @param {Expression[]} parts
 * @param {number} line
 */
export function sequence(reader, parts, line) {
  const last = parts[parts.length - 1];
  checkValue(last, ',');
  for (const { type } of parts) {
    if (type === VOID || type.hasArray) fail(line, `"," cannot be used on ${aType(type)}.`);
  }
  if (reader.version === 100 && last.value && parts.every(({ value }) => value)) {
    return constant(last.type, last.value, line);
  }
  return node('sequence', last.type, line, parts);
}

/**
 * Checks that an expression can be written to, and notes that it is.
 *
 * @param {Reader} reader
 * @param {Expression} target
 */
export function checkWritable(reader, target) {
  const { variable, line } = target;
  if (!variable) fail(line, 'only a variable, or a part of one, can be assigned to.');
  const { name, storage, direction } = variable;
  if (storage === 'uniform' || storage === 'in' || storage === 'const' || direction === 'const') {
    const what = storage === 'uniform' ? 'a uniform' : storage === 'in' ? 'an input' : 'a constant';
    fail(line, `"${name}" is ${what}, so it cannot be changed.`);
  }
  checkValue(target, '=');
  for (let part = target; part.op !== 'variable'; part = part.args[0]) {
    const { detail } = part;
    if (Array.isArray(detail) && new Set(detail).size < detail.length) {
      fail(line, 'a swizzle that repeats a component cannot be assigned to.');
    }
  }
  variable.isWritten = true;
  if (reader.func && storage !== 'local' && storage !== 'parameter') reader.func.effects = true;
}

/**
 * @param {Type} from
 * @param {Type} to
 * @param {number} line
 */
export function checkAssignable(from, to, line) {
  if (from.key !== to.key) fail(line, `${aType(from)} cannot be assigned to ${aType(to)}.`);
}

/**
 * @param {Reader} reader
 * @param {string} operator Without its `=`.
 * @param {Expression} target
 * @param {Expression} value
 * @param {number} line
 */
export function assignment(reader, operator, target, value, line) {
  checkWritable(reader, target);
  if (target.type.hasArray) reader.needs300('assigning an array', line);
  const type = operator ? checkBinary(reader, operator, target, value, line) : value.type;
  checkAssignable(type, target.type, line);
  return node('assign', type, line, [target, value], operator);
}

/**
 * @param {Reader} reader
 * @param {'assign' | 'postfix'} op
 * @param {string} operator `++` or `--`.
 * @param {Expression} target
 * @param {number} line
 */
export function increment(reader, op, operator, target, line) {
  const { type } = target;
  if (type.kind !== 'f32' && !isInteger(type)) {
    fail(line, `"${operator}" cannot be used on ${aType(type)}.`);
  }
  checkWritable(reader, target);
  return node(op, type, line, [target, constant(numeric(type.kind), 1, line)], operator[0]);
}
